import uuid
from datetime import datetime, timedelta

from django.conf import settings
from django.db import models
from django.db.models import Q

from arena.submissions.models import Submission

EVAL_MODE = "ladder"
TIME_LIMIT = timedelta(hours=24)


class Judge(models.TextChoices):
    RULES = "rules"
    MODEL = "model"

    @classmethod
    def current(cls) -> "Judge":
        return cls.RULES if settings.KOLK_JUDGE == "rules" else cls.MODEL


class Attempt(models.Model):
    """One fetched brief. Its id is the `challengeId`."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    player = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.CASCADE, related_name="attempts", db_index=False
    )
    # Kept readable, since its player may list it again and it is of no use to anyone else.
    token = models.CharField(max_length=64, editable=False)
    level = models.SmallIntegerField()
    # A public label. The brief comes from other randomness, which is kept nowhere.
    seed = models.IntegerField()
    # Holds hidden parts, such as L1's reference translation.
    brief = models.JSONField()
    started_at = models.DateTimeField()
    # Set once housekeeping has found that it has runs, so that it need not look again.
    kept = models.BooleanField(default=False)

    class Meta:
        indexes = [
            models.Index(fields=["player", "-started_at"], name="attempt_by_player"),
            models.Index(fields=["started_at"], condition=Q(kept=False), name="attempt_to_review"),
        ]
        constraints = [models.UniqueConstraint(fields=["token"], name="attempt_token_unique")]

    def __str__(self) -> str:
        return f"L{self.level} {self.id}"

    @property
    def deadline(self) -> datetime:
        return self.started_at + TIME_LIMIT


class Run(models.Model):
    """The ladder's side of a submission: the text, and what its score means for the player."""

    submission = models.OneToOneField(
        Submission, models.PROTECT, primary_key=True, related_name="run"
    )
    attempt = models.ForeignKey(Attempt, models.PROTECT, related_name="runs")
    player = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, related_name="runs", db_index=False
    )
    level = models.SmallIntegerField()
    judge = models.CharField(max_length=8, choices=Judge)
    text = models.TextField()
    repo_url = models.TextField(blank=True)
    commit_hash = models.TextField(blank=True)
    solve_seconds = models.IntegerField()
    created_at = models.DateTimeField()

    score = models.FloatField(null=True)
    passed = models.BooleanField(default=False)
    # A pass that is not disqualified. Progress and boards rest on these alone.
    counts = models.BooleanField(default=False)
    # Whether `arena.ladder.percentiles` has it in its tally.
    in_cohort = models.BooleanField(default=False)

    class Meta:
        indexes = [
            models.Index(fields=["player", "-created_at"], name="run_by_player"),
            models.Index(
                fields=["player", "level", "judge", "-score", "solve_seconds", "created_at"],
                condition=Q(counts=True),
                name="run_best",
            ),
            models.Index(fields=["created_at"], condition=Q(in_cohort=True), name="run_in_cohort"),
        ]
        constraints = [
            models.UniqueConstraint(
                fields=["attempt"], condition=Q(passed=True), name="attempt_passes_once"
            ),
            models.CheckConstraint(
                condition=Q(passed=True, score__isnull=False)
                | Q(passed=False, counts=False, in_cohort=False),
                name="run_counts_only_if_passed",
            ),
        ]

    def __str__(self) -> str:
        return f"L{self.level} {self.submission_id}"


class Spend(models.Model):
    """A submit that reached the guards, which count these rows. A refund deletes the row.

    It also holds the idempotency key, with the run or the refusal that answers a repeat.
    """

    attempt = models.ForeignKey(Attempt, models.CASCADE, related_name="spends")
    player = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.CASCADE, related_name="+", db_index=False
    )
    spent_at = models.DateTimeField()
    idempotency_key = models.CharField(max_length=255)
    request_hash = models.CharField(max_length=64)
    run = models.OneToOneField(Run, models.CASCADE, null=True, related_name="+")
    refusal = models.JSONField(null=True)
    # The end of a cooldown, after which the same key is a new submit.
    refused_until = models.DateTimeField(null=True)

    class Meta:
        indexes = [
            models.Index(fields=["player", "idempotency_key"], name="spend_by_key"),
            models.Index(fields=["player", "spent_at"], name="spend_by_time"),
        ]

    def __str__(self) -> str:
        return f"{self.attempt_id} at {self.spent_at}"


class Standing(models.Model):
    """A player's row on one judge's board, derived from the runs that count."""

    player = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, related_name="standings", db_index=False
    )
    judge = models.CharField(max_length=8, choices=Judge)
    # Level, score and solve time as one number; the higher ranks first.
    merit = models.BigIntegerField()
    highest_level = models.SmallIntegerField()
    best_score = models.FloatField()
    solve_seconds = models.IntegerField()
    reached_at = models.DateTimeField()
    total_score = models.FloatField()
    levels_completed = models.SmallIntegerField()

    class Meta:
        indexes = [
            models.Index(fields=["judge", "-merit", "reached_at", "player"], name="standing_order"),
        ]
        constraints = [models.UniqueConstraint(fields=["player", "judge"], name="standing_once")]

    def __str__(self) -> str:
        return f"{self.player_id} on the {self.judge} board"
