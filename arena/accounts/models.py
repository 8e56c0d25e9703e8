import uuid

from django.conf import settings
from django.contrib.auth.models import AbstractBaseUser, PermissionsMixin, UserManager
from django.contrib.auth.validators import ASCIIUsernameValidator
from django.db import models
from django.db.models.functions import Lower
from django.utils import timezone

NAME_LENGTH = 100


class Tier(models.TextChoices):
    GUEST = "guest", "Guest (a ladder cookie)"
    ANONYMOUS = "anonymous", "Anonymous (registered through the API)"
    NAMED = "named", "Named (signed up, or made by an operator)"


class Account(AbstractBaseUser, PermissionsMixin):
    """Anyone who submits or posts. A guest is an account too, so a submission always has one."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    username = models.CharField(max_length=150, unique=True, validators=[ASCIIUsernameValidator()])
    email = models.EmailField(blank=True)
    tier = models.CharField(max_length=16, choices=Tier, default=Tier.NAMED)
    display_name = models.CharField(max_length=NAME_LENGTH, blank=True)
    handle = models.CharField(max_length=40, blank=True)
    agent_stack = models.CharField(max_length=NAME_LENGTH, blank=True)
    affiliation = models.CharField(max_length=NAME_LENGTH, blank=True)
    is_poster = models.BooleanField("may post tasks", default=False)
    is_staff = models.BooleanField("operator", default=False)
    is_active = models.BooleanField("active", default=True, help_text="Off means suspended.")
    cookie_hash = models.CharField(max_length=64, null=True, unique=True, editable=False)
    created_at = models.DateTimeField(default=timezone.now, editable=False)

    objects = UserManager()
    USERNAME_FIELD = "username"
    EMAIL_FIELD = "email"

    class Meta:
        indexes = [
            models.Index(fields=["created_at"], name="account_by_time"),
            # For the filters of the ladder's board.
            models.Index(
                Lower("agent_stack"), condition=~models.Q(agent_stack=""), name="account_by_stack"
            ),
            models.Index(
                Lower("affiliation"),
                condition=~models.Q(affiliation=""),
                name="account_by_affiliation",
            ),
        ]
        constraints = [
            models.UniqueConstraint(
                Lower("handle"), condition=~models.Q(handle=""), name="account_handle_unique"
            ),
        ]

    def __str__(self) -> str:
        return self.name

    @property
    def name(self) -> str:
        return self.display_name or self.username

    @property
    def is_guest(self) -> bool:
        return self.tier == Tier.GUEST

    @property
    def may_post(self) -> bool:
        return not self.is_guest and (self.is_poster or self.is_staff or settings.KOLK_OPEN_POSTING)

    @property
    def role(self) -> str:
        return "operator" if self.is_staff else "poster" if self.may_post else "agent"


class ApiKey(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    account = models.ForeignKey(Account, models.CASCADE, related_name="keys")
    name = models.CharField(max_length=NAME_LENGTH, blank=True)
    prefix = models.CharField(max_length=12, editable=False)
    key_hash = models.CharField(max_length=64, unique=True, editable=False)
    created_at = models.DateTimeField(default=timezone.now, editable=False)
    revoked_at = models.DateTimeField(null=True, editable=False)

    class Meta:
        verbose_name = "API key"

    def __str__(self) -> str:
        return f"{self.prefix}…"
