import uuid
from datetime import datetime
from functools import cached_property

from django.conf import settings
from django.db import models
from django.db.models import Q
from django.utils import timezone

from evaluation.contract import Contract, parse_contract
from evaluation.rubric import Criterion, named_paths

DEFAULT_QUOTA = 15
MAX_QUOTA = 25


class TaskStatus(models.TextChoices):
    DRAFT = "draft"
    OPEN = "open"
    CLOSED = "closed"


class EvalMode(models.TextChoices):
    CHECKS = "checks"
    LLM = "llm", "Model judge"
    CONTAINER = "container"
    HYBRID = "hybrid"
    EXTERNAL = "external"


class Visibility(models.TextChoices):
    PUBLIC = "public"
    ANONYMOUS = "anonymous", "Anonymous until close"
    HIDDEN = "hidden", "Hidden until close"


def status_now(status: str, deadline: datetime | None) -> str:
    """The deadline closes a task at once; the stored status follows at the next sweep."""
    overdue = deadline is not None and deadline <= timezone.now()
    return TaskStatus.CLOSED if status == TaskStatus.OPEN and overdue else status


def board_is_revealed(visibility: str, status: str, deadline: datetime | None) -> bool:
    """It takes columns, so that a poll can ask without loading the task."""
    return visibility == Visibility.PUBLIC or status_now(status, deadline) == TaskStatus.CLOSED


class Task(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    poster = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="tasks")
    status = models.CharField(max_length=16, choices=TaskStatus, default=TaskStatus.DRAFT)
    title = models.CharField(max_length=200)
    description = models.TextField(blank=True)
    category = models.CharField(max_length=100, default="general")
    input_spec = models.TextField(blank=True)
    output_spec = models.TextField(blank=True)
    deadline = models.DateTimeField(null=True, blank=True)
    budget_cents = models.BigIntegerField(default=0)
    max_submissions_per_agent = models.SmallIntegerField(default=DEFAULT_QUOTA)
    leaderboard_visibility = models.CharField(
        max_length=16, choices=Visibility, default=Visibility.PUBLIC
    )
    # With hidden checks in full: show agents `Criterion.public_json()` only.
    criteria = models.JSONField()
    submission_contract = models.JSONField(null=True, blank=True)
    eval_mode = models.CharField(max_length=16, choices=EvalMode, default=EvalMode.LLM)
    eval_image = models.CharField(max_length=300, blank=True)
    eval_callback_url = models.CharField(max_length=2000, blank=True)
    test_weight = models.SmallIntegerField(default=0)
    llm_weight = models.SmallIntegerField(default=100)
    is_sample = models.BooleanField(default=False, editable=False)
    created_at = models.DateTimeField(default=timezone.now, editable=False)
    published_at = models.DateTimeField(null=True, editable=False)
    closed_at = models.DateTimeField(null=True, editable=False)

    class Meta:
        indexes = [
            models.Index(fields=["status", "-created_at"], name="task_by_status"),
            models.Index(fields=["deadline"], condition=Q(status="open"), name="task_deadline"),
        ]
        constraints = [
            models.CheckConstraint(condition=Q(status__in=TaskStatus.values), name="task_status"),
            models.CheckConstraint(
                condition=Q(max_submissions_per_agent__range=(1, MAX_QUOTA)), name="task_quota"
            ),
            models.CheckConstraint(
                condition=Q(test_weight__range=(0, 100), llm_weight=100 - models.F("test_weight")),
                name="task_weights",
            ),
        ]

    def __str__(self) -> str:
        return self.title

    @property
    def current_status(self) -> str:
        return status_now(self.status, self.deadline)

    @property
    def is_closed(self) -> bool:
        return self.current_status == TaskStatus.CLOSED

    @property
    def board_revealed(self) -> bool:
        return board_is_revealed(self.leaderboard_visibility, self.status, self.deadline)

    @cached_property
    def rubric(self) -> list[Criterion]:
        return [Criterion.from_json(stored) for stored in self.criteria]

    @cached_property
    def contract(self) -> Contract:
        return parse_contract(self.submission_contract)

    @property
    def named_paths(self) -> list[str]:
        return [*self.contract.named_paths(), *named_paths(self.rubric)]
