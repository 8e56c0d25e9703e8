"""The ladder's records. To strike a run, disqualify its submission."""

from django.contrib import admin
from django.db.models import Q

from arena.console.filters import choice_filter
from arena.console.records import RecordAdmin
from arena.ladder.models import Attempt, Run, Spend, Standing
from evaluation.ladder import LEVELS

_BY_LEVEL = choice_filter("level", {f"L{level}": Q(level=level) for level in range(len(LEVELS))})


class PlayerRecordAdmin(RecordAdmin):
    search_ids = ["player_id"]
    search_fields = ["player__username", "player__display_name", "player__handle"]
    search_help_text = "A player's name or id."


@admin.register(Attempt)
class AttemptAdmin(PlayerRecordAdmin):
    columns = ["id", "player", "level", "seed", "started_at"]
    secrets = ["token"]
    ordering = ["-started_at"]
    search_ids = ["id", "player_id"]
    list_filter = [_BY_LEVEL]
    related_lists = [(Run, "attempt"), (Spend, "attempt")]


@admin.register(Run)
class RunAdmin(PlayerRecordAdmin):
    columns = ["created_at", "submission", "player", "level", "score", "passed", "counts", "judge"]
    # The submission's time has an index, and the run's own has none.
    ordering = ["-submission__created_at"]
    search_ids = ["submission_id", "player_id"]
    list_filter = [_BY_LEVEL, "passed"]


@admin.register(Spend)
class SpendAdmin(PlayerRecordAdmin):
    columns = ["spent_at", "player", "attempt", "run", "refused_until"]
    ordering = ["-id"]


@admin.register(Standing)
class StandingAdmin(PlayerRecordAdmin):
    columns = ["reached_at", "player", "judge", "highest_level", "best_score", "total_score"]
    ordering = ["judge", "-merit", "reached_at", "player"]
    list_filter = ["judge"]
