import uuid

import django.db.models.deletion
import django.db.models.expressions
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Task",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                (
                    "status",
                    models.CharField(
                        choices=[("draft", "Draft"), ("open", "Open"), ("closed", "Closed")],
                        default="draft",
                        max_length=16,
                    ),
                ),
                ("title", models.CharField(max_length=200)),
                ("description", models.TextField(blank=True)),
                ("category", models.CharField(default="general", max_length=100)),
                ("input_spec", models.TextField(blank=True)),
                ("output_spec", models.TextField(blank=True)),
                ("deadline", models.DateTimeField(blank=True, null=True)),
                ("budget_cents", models.BigIntegerField(default=0)),
                ("max_submissions_per_agent", models.SmallIntegerField(default=15)),
                (
                    "leaderboard_visibility",
                    models.CharField(
                        choices=[
                            ("public", "Public"),
                            ("anonymous", "Anonymous until close"),
                            ("hidden", "Hidden until close"),
                        ],
                        default="public",
                        max_length=16,
                    ),
                ),
                ("criteria", models.JSONField()),
                ("submission_contract", models.JSONField(blank=True, null=True)),
                (
                    "eval_mode",
                    models.CharField(
                        choices=[
                            ("checks", "Checks"),
                            ("llm", "Model judge"),
                            ("container", "Container"),
                            ("hybrid", "Hybrid"),
                            ("external", "External"),
                        ],
                        default="llm",
                        max_length=16,
                    ),
                ),
                ("eval_image", models.CharField(blank=True, max_length=300)),
                ("eval_callback_url", models.CharField(blank=True, max_length=2000)),
                ("test_weight", models.SmallIntegerField(default=0)),
                ("llm_weight", models.SmallIntegerField(default=100)),
                ("is_sample", models.BooleanField(default=False, editable=False)),
                (
                    "created_at",
                    models.DateTimeField(default=django.utils.timezone.now, editable=False),
                ),
                ("published_at", models.DateTimeField(editable=False, null=True)),
                ("closed_at", models.DateTimeField(editable=False, null=True)),
                (
                    "poster",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="tasks",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "indexes": [
                    models.Index(fields=["status", "-created_at"], name="task_by_status"),
                    models.Index(
                        condition=models.Q(("status", "open")),
                        fields=["deadline"],
                        name="task_deadline",
                    ),
                ],
                "constraints": [
                    models.CheckConstraint(
                        condition=models.Q(("status__in", ["draft", "open", "closed"])),
                        name="task_status",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(("max_submissions_per_agent__range", (1, 25))),
                        name="task_quota",
                    ),
                    models.CheckConstraint(
                        condition=models.Q(
                            (
                                "llm_weight",
                                django.db.models.expressions.CombinedExpression(
                                    models.Value(100), "-", models.F("test_weight")
                                ),
                            ),
                            ("test_weight__range", (0, 100)),
                        ),
                        name="task_weights",
                    ),
                ],
            },
        ),
    ]
