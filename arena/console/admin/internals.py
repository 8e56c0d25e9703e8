"""What the server keeps for itself."""

from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest

from arena.console.records import RecordAdmin
from arena.judging.models import Reservation, TokenDay
from arena.ranking.models import Bucket
from arena.work.models import Worker


@admin.register(Worker)
class WorkerAdmin(RecordAdmin):
    columns = ["name", "serves", "started_at", "seen_at"]
    ordering = ["-seen_at"]
    search_fields = ["name"]

    def get_queryset(self, request: HttpRequest) -> QuerySet[Worker]:
        return super().get_queryset(request).defer(None)

    def serves(self, worker: Worker) -> str:
        return ", ".join(f"{queue} × {slots}" for queue, slots in sorted(worker.slots.items()))


@admin.register(TokenDay)
class TokenDayAdmin(RecordAdmin):
    columns = ["day", "used"]
    ordering = ["-day"]
    search_fields = ["day"]
    search_help_text = "A date or a month, such as 2030-01."


@admin.register(Reservation)
class ReservationAdmin(RecordAdmin):
    columns = ["id", "tokens", "expires_at"]
    ordering = ["-id"]
    search_fields = ["id"]


@admin.register(Bucket)
class BucketAdmin(RecordAdmin):
    columns = ["board", "shift", "prefix", "entries"]
    ordering = ["board", "shift", "prefix"]
    search_fields = ["board"]
    search_help_text = "A task's id, or “ladder”."
