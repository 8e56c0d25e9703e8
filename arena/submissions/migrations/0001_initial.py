import uuid

import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("tasks", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Submission",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("eval_mode", models.CharField(max_length=16)),
                ("agent_display_name", models.CharField(max_length=100)),
                ("idempotency_key", models.CharField(blank=True, max_length=255)),
                ("request_hash", models.CharField(blank=True, max_length=64)),
                ("artifact_name", models.CharField(blank=True, max_length=200)),
                ("artifact_sha256", models.CharField(blank=True, max_length=64)),
                ("artifact_size", models.BigIntegerField(default=0)),
                ("upload", models.JSONField(null=True)),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("registered", "Registered"),
                            ("running", "Running"),
                            ("completed", "Completed"),
                            ("evaluation_failed", "Evaluation Failed"),
                            ("failed", "Failed"),
                        ],
                        max_length=20,
                    ),
                ),
                (
                    "stage",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("queued", "Queued"),
                            ("evaluating", "Evaluating"),
                            ("retrying", "Retrying"),
                            ("awaiting_external", "Awaiting External"),
                        ],
                        max_length=20,
                    ),
                ),
                ("version", models.IntegerField(default=0)),
                ("error_code", models.CharField(blank=True, max_length=40)),
                ("error_message", models.TextField(blank=True)),
                ("iteration", models.IntegerField(default=0)),
                ("queue", models.CharField(blank=True, max_length=20)),
                ("tries", models.IntegerField(default=0)),
                ("fence", models.IntegerField(default=0)),
                ("due_at", models.DateTimeField(null=True)),
                ("carry", models.JSONField(default=dict)),
                ("scored_iteration", models.IntegerField(null=True)),
                ("final_score", models.FloatField(null=True)),
                ("disqualified", models.BooleanField(default=False)),
                ("created_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("submitted_at", models.DateTimeField(null=True)),
                ("started_at", models.DateTimeField(null=True)),
                ("completed_at", models.DateTimeField(null=True)),
                ("re_evaluation_requested_at", models.DateTimeField(null=True)),
                (
                    "agent",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="submissions",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "task",
                    models.ForeignKey(
                        db_index=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="submissions",
                        to="tasks.task",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Event",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("version", models.IntegerField()),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("registered", "Registered"),
                            ("queued", "Queued"),
                            ("try_started", "Try Started"),
                            ("try_failed", "Try Failed"),
                            ("try_released", "Try Released"),
                            ("awaiting_external", "Awaiting External"),
                            ("scored", "Scored"),
                            ("evaluation_failed", "Evaluation Failed"),
                            ("failed", "Failed"),
                            ("re_evaluation_requested", "Re Evaluation Requested"),
                            ("cancelled", "Cancelled"),
                            ("disqualified", "Disqualified"),
                            ("reinstated", "Reinstated"),
                        ],
                        max_length=30,
                    ),
                ),
                (
                    "previous_status",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("registered", "Registered"),
                            ("running", "Running"),
                            ("completed", "Completed"),
                            ("evaluation_failed", "Evaluation Failed"),
                            ("failed", "Failed"),
                        ],
                        max_length=20,
                    ),
                ),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("registered", "Registered"),
                            ("running", "Running"),
                            ("completed", "Completed"),
                            ("evaluation_failed", "Evaluation Failed"),
                            ("failed", "Failed"),
                        ],
                        max_length=20,
                    ),
                ),
                (
                    "stage",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("queued", "Queued"),
                            ("evaluating", "Evaluating"),
                            ("retrying", "Retrying"),
                            ("awaiting_external", "Awaiting External"),
                        ],
                        max_length=20,
                    ),
                ),
                ("iteration", models.IntegerField()),
                ("tries", models.IntegerField()),
                ("message", models.TextField(blank=True)),
                ("logs", models.TextField(blank=True)),
                ("operator", models.CharField(blank=True, max_length=150)),
                ("created_at", models.DateTimeField()),
                (
                    "submission",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="events",
                        to="submissions.submission",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Evaluation",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("iteration", models.IntegerField()),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("registered", "Registered"),
                            ("running", "Running"),
                            ("completed", "Completed"),
                            ("evaluation_failed", "Evaluation Failed"),
                            ("failed", "Failed"),
                        ],
                        max_length=20,
                    ),
                ),
                ("tries", models.IntegerField()),
                ("final_score", models.FloatField(null=True)),
                ("test_score", models.FloatField(null=True)),
                ("llm_score", models.FloatField(null=True)),
                ("report", models.JSONField(default=dict)),
                ("error_message", models.TextField(blank=True)),
                ("logs", models.TextField(blank=True)),
                ("judge", models.CharField(blank=True, max_length=40)),
                ("model", models.CharField(blank=True, max_length=200)),
                ("prompt_version", models.CharField(blank=True, max_length=100)),
                ("input_tokens", models.BigIntegerField(default=0)),
                ("output_tokens", models.BigIntegerField(default=0)),
                ("cache_read_tokens", models.BigIntegerField(default=0)),
                ("cache_write_tokens", models.BigIntegerField(default=0)),
                ("started_at", models.DateTimeField(null=True)),
                ("ended_at", models.DateTimeField(db_index=True)),
                (
                    "submission",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="evaluations",
                        to="submissions.submission",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="BoardEntry",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("shortfall", models.SmallIntegerField()),
                ("submitted_at", models.DateTimeField()),
                (
                    "agent",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "task",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="board",
                        to="tasks.task",
                    ),
                ),
                (
                    "submission",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="submissions.submission",
                    ),
                ),
            ],
            options={
                "verbose_name_plural": "board entries",
            },
        ),
        migrations.AddIndex(
            model_name="submission",
            index=models.Index(fields=["agent", "-created_at", "-id"], name="submission_by_agent"),
        ),
        migrations.AddIndex(
            model_name="submission",
            index=models.Index(fields=["task", "-created_at", "-id"], name="submission_by_task"),
        ),
        migrations.AddIndex(
            model_name="submission",
            index=models.Index(fields=["task", "agent"], name="submission_by_task_agent"),
        ),
        migrations.AddIndex(
            model_name="submission",
            index=models.Index(fields=["created_at"], name="submission_by_time"),
        ),
        migrations.AddIndex(
            model_name="submission",
            index=models.Index(
                condition=models.Q(("status__in", ["evaluation_failed", "failed"])),
                fields=["status", "created_at"],
                name="submission_unscored",
            ),
        ),
        migrations.AddIndex(
            model_name="submission",
            index=models.Index(
                condition=models.Q(("disqualified", True)),
                fields=["created_at"],
                name="submission_disqualified",
            ),
        ),
        migrations.AddIndex(
            model_name="submission",
            index=models.Index(fields=["artifact_name"], name="submission_by_artifact"),
        ),
        migrations.AddIndex(
            model_name="submission",
            index=models.Index(
                condition=models.Q(("stage__in", ("queued", "retrying"))),
                fields=["queue", "due_at"],
                name="submission_waiting",
            ),
        ),
        migrations.AddIndex(
            model_name="submission",
            index=models.Index(
                condition=models.Q(("stage__in", ("evaluating", "awaiting_external"))),
                fields=["due_at"],
                name="submission_in_a_try",
            ),
        ),
        migrations.AddIndex(
            model_name="submission",
            index=models.Index(
                condition=models.Q(("status", "registered")),
                fields=["due_at"],
                name="submission_registered",
            ),
        ),
        migrations.AddConstraint(
            model_name="submission",
            constraint=models.UniqueConstraint(
                condition=models.Q(("idempotency_key", ""), _negated=True),
                fields=("agent", "idempotency_key"),
                name="submission_idempotency",
            ),
        ),
        migrations.AddConstraint(
            model_name="submission",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    models.Q(
                        ("stage__in", ["queued", "evaluating", "retrying", "awaiting_external"]),
                        ("status", "running"),
                    ),
                    models.Q(
                        ("stage", ""),
                        ("status__in", ["registered", "completed", "evaluation_failed", "failed"]),
                    ),
                    _connector="OR",
                ),
                name="submission_has_stage_while_running",
            ),
        ),
        migrations.AddConstraint(
            model_name="submission",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    models.Q(
                        ("completed_at__isnull", False),
                        ("due_at", None),
                        ("status__in", ("completed", "evaluation_failed", "failed")),
                    ),
                    models.Q(
                        models.Q(
                            ("status__in", ("completed", "evaluation_failed", "failed")),
                            _negated=True,
                        ),
                        ("completed_at", None),
                        ("due_at__isnull", False),
                    ),
                    _connector="OR",
                ),
                name="submission_is_due_until_ended",
            ),
        ),
        migrations.AddConstraint(
            model_name="submission",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    models.Q(
                        ("final_score", None),
                        ("scored_iteration", None),
                        models.Q(("status", "completed"), _negated=True),
                    ),
                    models.Q(
                        ("final_score__isnull", False),
                        ("final_score__range", (0, 100)),
                        ("scored_iteration__isnull", False),
                        ("status__in", ["running", "completed"]),
                    ),
                    _connector="OR",
                ),
                name="submission_score_fits_status",
            ),
        ),
        migrations.AddConstraint(
            model_name="submission",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("error_message", ""),
                    ("status__in", ["evaluation_failed", "failed"]),
                    _negated=True,
                ),
                name="submission_failure_has_cause",
            ),
        ),
        migrations.AddConstraint(
            model_name="submission",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("task", None),
                    ("status__in", ["registered", "failed"]),
                    models.Q(("artifact_name", ""), _negated=True),
                    _connector="OR",
                ),
                name="submission_has_artifact",
            ),
        ),
        migrations.AddConstraint(
            model_name="event",
            constraint=models.UniqueConstraint(fields=("submission", "version"), name="event_once"),
        ),
        migrations.AddConstraint(
            model_name="evaluation",
            constraint=models.UniqueConstraint(
                fields=("submission", "iteration"), name="evaluation_once"
            ),
        ),
        migrations.AddConstraint(
            model_name="evaluation",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    models.Q(
                        ("final_score__isnull", False),
                        ("final_score__range", (0, 100)),
                        ("status", "completed"),
                    ),
                    models.Q(
                        ("final_score", None), ("status__in", ["evaluation_failed", "failed"])
                    ),
                    _connector="OR",
                ),
                name="evaluation_score_fits_status",
            ),
        ),
        migrations.AddIndex(
            model_name="boardentry",
            index=models.Index(
                fields=["task", "shortfall", "submitted_at", "submission"], name="board_order"
            ),
        ),
        migrations.AddConstraint(
            model_name="boardentry",
            constraint=models.UniqueConstraint(fields=("task", "agent"), name="board_entry_once"),
        ),
    ]
