import uuid
from dataclasses import fields
from datetime import datetime

from django.conf import settings
from django.db import models
from django.db.models import Q
from django.utils import timezone

from arena.accounts.models import NAME_LENGTH
from arena.tasks.models import Task
from evaluation.outcome import Usage


class Status(models.TextChoices):
    REGISTERED = "registered"
    RUNNING = "running"
    COMPLETED = "completed"
    EVALUATION_FAILED = "evaluation_failed"
    FAILED = "failed"


class Stage(models.TextChoices):
    QUEUED = "queued"
    EVALUATING = "evaluating"
    RETRYING = "retrying"
    AWAITING_EXTERNAL = "awaiting_external"


ENDED = (Status.COMPLETED, Status.EVALUATION_FAILED, Status.FAILED)
WAITING = (Stage.QUEUED, Stage.RETRYING)
IN_A_TRY = (Stage.EVALUATING, Stage.AWAITING_EXTERNAL)


def _rule(name: str, condition: Q) -> models.CheckConstraint:
    return models.CheckConstraint(condition=condition, name=name)


class Submission(models.Model):
    """One delivery and where it stands. Only `arena.submissions.states` writes a status."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    agent = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, related_name="submissions", db_index=False
    )
    # A ladder run has none.
    task = models.ForeignKey(
        Task, models.PROTECT, null=True, related_name="submissions", db_index=False
    )
    eval_mode = models.CharField(max_length=16)
    agent_display_name = models.CharField(max_length=NAME_LENGTH)
    idempotency_key = models.CharField(max_length=255, blank=True)
    request_hash = models.CharField(max_length=64, blank=True)

    artifact_name = models.CharField(max_length=200, blank=True)
    artifact_sha256 = models.CharField(max_length=64, blank=True)
    artifact_size = models.BigIntegerField(default=0)
    # While registered: the address to upload to.
    upload = models.JSONField(null=True)

    status = models.CharField(max_length=20, choices=Status)
    stage = models.CharField(max_length=20, choices=Stage, blank=True)
    # Counts changes, for streams.
    version = models.IntegerField(default=0)
    error_code = models.CharField(max_length=40, blank=True)
    error_message = models.TextField(blank=True)

    # The evaluation in progress, or the last one.
    iteration = models.IntegerField(default=0)
    queue = models.CharField(max_length=20, blank=True)
    tries = models.IntegerField(default=0)
    # Counts claims and never goes down; a try's writes must name its own.
    fence = models.IntegerField(default=0)
    # When it next needs attention: its turn, its retry, or the end of its lease or registration.
    due_at = models.DateTimeField(null=True)
    # What one try leaves for the next.
    carry = models.JSONField(default=dict)

    # The score that stands, also while a re-evaluation runs.
    scored_iteration = models.IntegerField(null=True)
    final_score = models.FloatField(null=True)
    disqualified = models.BooleanField(default=False)

    created_at = models.DateTimeField(default=timezone.now)
    # When the work itself arrived, which orders equal scores: registering early earns nothing.
    submitted_at = models.DateTimeField(null=True)
    started_at = models.DateTimeField(null=True)
    completed_at = models.DateTimeField(null=True)
    re_evaluation_requested_at = models.DateTimeField(null=True)

    # The database's clock when the row was locked.
    now: datetime

    class Meta:
        indexes = [
            models.Index(fields=["agent", "-created_at", "-id"], name="submission_by_agent"),
            models.Index(fields=["task", "-created_at", "-id"], name="submission_by_task"),
            models.Index(fields=["task", "agent"], name="submission_by_task_agent"),
            models.Index(fields=["created_at"], name="submission_by_time"),
            models.Index(
                fields=["status", "created_at"],
                condition=Q(status__in=[Status.EVALUATION_FAILED, Status.FAILED]),
                name="submission_unscored",
            ),
            models.Index(
                fields=["created_at"],
                condition=Q(disqualified=True),
                name="submission_disqualified",
            ),
            models.Index(fields=["artifact_name"], name="submission_by_artifact"),
            models.Index(
                fields=["queue", "due_at"],
                condition=Q(stage__in=WAITING),
                name="submission_waiting",
            ),
            models.Index(
                fields=["due_at"], condition=Q(stage__in=IN_A_TRY), name="submission_in_a_try"
            ),
            models.Index(
                fields=["due_at"],
                condition=Q(status=Status.REGISTERED),
                name="submission_registered",
            ),
        ]
        constraints = [
            models.UniqueConstraint(
                fields=["agent", "idempotency_key"],
                condition=~Q(idempotency_key=""),
                name="submission_idempotency",
            ),
            _rule(
                "submission_has_stage_while_running",
                Q(status=Status.RUNNING, stage__in=Stage.values)
                | Q(status__in=[Status.REGISTERED, *ENDED], stage=""),
            ),
            # This is what makes "stuck" impossible to store.
            _rule(
                "submission_is_due_until_ended",
                Q(status__in=ENDED, due_at=None, completed_at__isnull=False)
                | (~Q(status__in=ENDED) & Q(due_at__isnull=False, completed_at=None)),
            ),
            _rule(
                "submission_score_fits_status",
                (Q(final_score=None, scored_iteration=None) & ~Q(status=Status.COMPLETED))
                | Q(
                    final_score__isnull=False,
                    final_score__range=(0, 100),
                    scored_iteration__isnull=False,
                    status__in=[Status.RUNNING, Status.COMPLETED],
                ),
            ),
            _rule(
                "submission_failure_has_cause",
                ~Q(status__in=[Status.EVALUATION_FAILED, Status.FAILED], error_message=""),
            ),
            _rule(
                "submission_has_artifact",
                Q(task=None)
                | Q(status__in=[Status.REGISTERED, Status.FAILED])
                | ~Q(artifact_name=""),
            ),
        ]

    def __str__(self) -> str:
        return str(self.id)


class Evaluation(models.Model):
    """How one iteration ended. Written once, so an iteration cannot have two scores."""

    submission = models.ForeignKey(
        Submission, models.CASCADE, related_name="evaluations", db_index=False
    )
    iteration = models.IntegerField()
    status = models.CharField(max_length=20, choices=Status)
    tries = models.IntegerField()
    final_score = models.FloatField(null=True)
    test_score = models.FloatField(null=True)
    llm_score = models.FloatField(null=True)
    # The rest of the outcome. Its dimensions hold hidden checks' reasons.
    report = models.JSONField(default=dict)
    error_message = models.TextField(blank=True)
    # For the task's poster and the operator.
    logs = models.TextField(blank=True)
    judge = models.CharField(max_length=40, blank=True)
    model = models.CharField(max_length=200, blank=True)
    prompt_version = models.CharField(max_length=100, blank=True)
    # Over all its tries.
    input_tokens = models.BigIntegerField(default=0)
    output_tokens = models.BigIntegerField(default=0)
    cache_read_tokens = models.BigIntegerField(default=0)
    cache_write_tokens = models.BigIntegerField(default=0)
    started_at = models.DateTimeField(null=True)
    ended_at = models.DateTimeField(db_index=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["submission", "iteration"], name="evaluation_once"),
            _rule(
                "evaluation_score_fits_status",
                Q(status=Status.COMPLETED, final_score__isnull=False, final_score__range=(0, 100))
                | Q(status__in=[Status.EVALUATION_FAILED, Status.FAILED], final_score=None),
            ),
        ]

    def __str__(self) -> str:
        return f"{self.submission_id} #{self.iteration}"

    @property
    def usage(self) -> Usage:
        return Usage(*(getattr(self, field.name) for field in fields(Usage)))


class EventKind(models.TextChoices):
    REGISTERED = "registered"
    QUEUED = "queued"
    TRY_STARTED = "try_started"
    TRY_FAILED = "try_failed"
    TRY_RELEASED = "try_released"
    AWAITING_EXTERNAL = "awaiting_external"
    SCORED = "scored"
    EVALUATION_FAILED = "evaluation_failed"
    FAILED = "failed"
    RE_EVALUATION_REQUESTED = "re_evaluation_requested"
    CANCELLED = "cancelled"
    DISQUALIFIED = "disqualified"
    REINSTATED = "reinstated"


class Event(models.Model):
    """One step in a submission's history."""

    submission = models.ForeignKey(
        Submission, models.CASCADE, related_name="events", db_index=False
    )
    version = models.IntegerField()
    kind = models.CharField(max_length=30, choices=EventKind)
    previous_status = models.CharField(max_length=20, choices=Status, blank=True)
    status = models.CharField(max_length=20, choices=Status)
    stage = models.CharField(max_length=20, choices=Stage, blank=True)
    iteration = models.IntegerField()
    tries = models.IntegerField()
    message = models.TextField(blank=True)
    # For the task's poster and the operator.
    logs = models.TextField(blank=True)
    # The operator who did it, if one did.
    operator = models.CharField(max_length=150, blank=True)
    created_at = models.DateTimeField()

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["submission", "version"], name="event_once"),
        ]

    def __str__(self) -> str:
        return f"{self.submission_id} {self.kind}"


class BoardEntry(models.Model):
    """An agent's best submission to a task."""

    task = models.ForeignKey(Task, models.CASCADE, related_name="board", db_index=False)
    agent = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="+")
    submission = models.OneToOneField(Submission, models.CASCADE, related_name="+")
    # Hundredths of a point short of 100, so that one ascending index orders the board.
    shortfall = models.SmallIntegerField()
    submitted_at = models.DateTimeField()

    class Meta:
        verbose_name_plural = "board entries"
        indexes = [
            models.Index(
                fields=["task", "shortfall", "submitted_at", "submission"], name="board_order"
            ),
        ]
        constraints = [
            models.UniqueConstraint(fields=["task", "agent"], name="board_entry_once"),
        ]

    def __str__(self) -> str:
        return f"{self.agent_id} on {self.task_id}"
