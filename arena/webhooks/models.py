import uuid

from django.conf import settings
from django.db import models
from django.db.models import Q
from django.db.models.functions import Now
from django.utils import timezone


class EventName(models.TextChoices):
    SUBMISSION_CREATED = "submission.created"
    SUBMISSION_COMPLETED = "submission.completed"
    SUBMISSION_FAILED = "submission.failed"
    EVALUATION_COMPLETED = "evaluation.completed"
    TASK_STATUS_CHANGED = "task.status_changed"


class DeliveryStatus(models.TextChoices):
    PENDING = "pending"
    DELIVERED = "delivered"
    FAILED = "failed"


class Webhook(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="webhooks")
    url = models.CharField(max_length=2000)
    # A list of `EventName`s.
    events = models.JSONField()
    # Not hashed, because every delivery is signed with it.
    secret = models.CharField(max_length=64, editable=False)
    active = models.BooleanField(default=True)
    # When the present unbroken run of failed tries began.
    failing_since = models.DateTimeField(null=True, editable=False)
    created_at = models.DateTimeField(default=timezone.now, editable=False)

    def __str__(self) -> str:
        return str(self.id)


class Delivery(models.Model):
    """One event for one webhook. Its id and body are the same on every try."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    webhook = models.ForeignKey(Webhook, models.CASCADE, related_name="deliveries", db_index=False)
    event = models.CharField(max_length=40)
    body = models.TextField()
    status = models.CharField(
        max_length=16, choices=DeliveryStatus, db_default=DeliveryStatus.PENDING
    )
    tries = models.IntegerField(db_default=0)
    # Its next try or, while `sending`, the end of the worker's lease.
    due_at = models.DateTimeField(null=True, db_default=Now())
    sending = models.BooleanField(db_default=False)
    # How the last try ended.
    response_status = models.SmallIntegerField(null=True)
    error = models.TextField(blank=True, db_default="")
    created_at = models.DateTimeField(db_default=Now())
    ended_at = models.DateTimeField(null=True, db_index=True)

    class Meta:
        verbose_name_plural = "deliveries"
        indexes = [
            models.Index(fields=["webhook", "-created_at", "-id"], name="delivery_by_webhook"),
            models.Index(
                fields=["due_at"], condition=Q(due_at__isnull=False), name="delivery_pending"
            ),
            models.Index(fields=["webhook"], condition=Q(sending=True), name="delivery_sending"),
        ]
        constraints = [
            models.CheckConstraint(
                condition=Q(status=DeliveryStatus.PENDING, due_at__isnull=False, ended_at=None)
                | Q(
                    status__in=[DeliveryStatus.DELIVERED, DeliveryStatus.FAILED],
                    due_at=None,
                    ended_at__isnull=False,
                    sending=False,
                ),
                name="delivery_is_due_until_ended",
            ),
        ]

    def __str__(self) -> str:
        return f"{self.event} {self.id}"
