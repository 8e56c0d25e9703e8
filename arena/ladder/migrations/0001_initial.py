import uuid

import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("submissions", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Attempt",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("token", models.CharField(editable=False, max_length=64)),
                ("level", models.SmallIntegerField()),
                ("seed", models.IntegerField()),
                ("brief", models.JSONField()),
                ("started_at", models.DateTimeField()),
                ("kept", models.BooleanField(default=False)),
                (
                    "player",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="attempts",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Run",
            fields=[
                (
                    "submission",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.PROTECT,
                        primary_key=True,
                        related_name="run",
                        serialize=False,
                        to="submissions.submission",
                    ),
                ),
                ("level", models.SmallIntegerField()),
                (
                    "judge",
                    models.CharField(
                        choices=[("rules", "Rules"), ("model", "Model")], max_length=8
                    ),
                ),
                ("text", models.TextField()),
                ("repo_url", models.TextField(blank=True)),
                ("commit_hash", models.TextField(blank=True)),
                ("solve_seconds", models.IntegerField()),
                ("created_at", models.DateTimeField()),
                ("score", models.FloatField(null=True)),
                ("passed", models.BooleanField(default=False)),
                ("counts", models.BooleanField(default=False)),
                ("in_cohort", models.BooleanField(default=False)),
                (
                    "attempt",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="runs",
                        to="ladder.attempt",
                    ),
                ),
                (
                    "player",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="runs",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Spend",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("spent_at", models.DateTimeField()),
                ("idempotency_key", models.CharField(max_length=255)),
                ("request_hash", models.CharField(max_length=64)),
                ("refusal", models.JSONField(null=True)),
                ("refused_until", models.DateTimeField(null=True)),
                (
                    "attempt",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="spends",
                        to="ladder.attempt",
                    ),
                ),
                (
                    "player",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "run",
                    models.OneToOneField(
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="ladder.run",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Standing",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "judge",
                    models.CharField(
                        choices=[("rules", "Rules"), ("model", "Model")], max_length=8
                    ),
                ),
                ("merit", models.BigIntegerField()),
                ("highest_level", models.SmallIntegerField()),
                ("best_score", models.FloatField()),
                ("solve_seconds", models.IntegerField()),
                ("reached_at", models.DateTimeField()),
                ("total_score", models.FloatField()),
                ("levels_completed", models.SmallIntegerField()),
                (
                    "player",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="standings",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
        ),
        migrations.AddIndex(
            model_name="attempt",
            index=models.Index(fields=["player", "-started_at"], name="attempt_by_player"),
        ),
        migrations.AddIndex(
            model_name="attempt",
            index=models.Index(
                condition=models.Q(("kept", False)), fields=["started_at"], name="attempt_to_review"
            ),
        ),
        migrations.AddConstraint(
            model_name="attempt",
            constraint=models.UniqueConstraint(fields=("token",), name="attempt_token_unique"),
        ),
        migrations.AddIndex(
            model_name="run",
            index=models.Index(fields=["player", "-created_at"], name="run_by_player"),
        ),
        migrations.AddIndex(
            model_name="run",
            index=models.Index(
                condition=models.Q(("counts", True)),
                fields=["player", "level", "judge", "-score", "solve_seconds", "created_at"],
                name="run_best",
            ),
        ),
        migrations.AddIndex(
            model_name="run",
            index=models.Index(
                condition=models.Q(("in_cohort", True)), fields=["created_at"], name="run_in_cohort"
            ),
        ),
        migrations.AddConstraint(
            model_name="run",
            constraint=models.UniqueConstraint(
                condition=models.Q(("passed", True)),
                fields=("attempt",),
                name="attempt_passes_once",
            ),
        ),
        migrations.AddConstraint(
            model_name="run",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    models.Q(("passed", True), ("score__isnull", False)),
                    models.Q(("counts", False), ("in_cohort", False), ("passed", False)),
                    _connector="OR",
                ),
                name="run_counts_only_if_passed",
            ),
        ),
        migrations.AddIndex(
            model_name="spend",
            index=models.Index(fields=["player", "idempotency_key"], name="spend_by_key"),
        ),
        migrations.AddIndex(
            model_name="spend",
            index=models.Index(fields=["player", "spent_at"], name="spend_by_time"),
        ),
        migrations.AddIndex(
            model_name="standing",
            index=models.Index(
                fields=["judge", "-merit", "reached_at", "player"], name="standing_order"
            ),
        ),
        migrations.AddConstraint(
            model_name="standing",
            constraint=models.UniqueConstraint(fields=("player", "judge"), name="standing_once"),
        ),
    ]
