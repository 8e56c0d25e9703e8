"""The front page: the figures, what among them needs attention, and a chart."""

from dataclasses import dataclass
from typing import Any

from django.conf import settings

from arena import sql
from arena.judging.budget import tokens_used_today
from arena.monitoring import figures
from arena.submissions.models import Status
from arena.work.presence import live_workers

HOURS = 24
_SWEEPER_SILENT_SECONDS = 30


@dataclass(frozen=True)
class Bar:
    """One hour. Lengths are percentages of the chart."""

    hour: figures.Hour
    x: float
    # Status, top and height.
    parts: list[tuple[str, float, float]]


def overview() -> dict[str, Any]:
    now = sql.database_now()
    queues, parked = figures.queue_loads(now), figures.parked()
    hours = figures.endings_by_hour(now, HOURS)
    peak = max(sum(hour.endings.values()) for hour in hours)
    workers, tokens = list(live_workers().order_by("name")), tokens_used_today()
    timing = figures.time_to_score(now)
    return {
        "problems": _problems(queues, parked, has_workers=bool(workers), tokens=tokens),
        "queues": queues,
        "waiting": sum(queue.waiting for queue in queues),
        "running": sum(queue.running for queue in queues),
        "oldest_wait": max(queue.oldest_wait_seconds for queue in queues),
        "parked": parked,
        "workers": workers,
        "last_hour": figures.endings_since(now - figures.HOUR),
        "median": timing.get(0.5),
        "slow": timing.get(0.95),
        "tokens": tokens,
        "budget": settings.KOLK_JUDGE_DAILY_TOKENS,
        "judge_is_on": settings.KOLK_JUDGE != "rules",
        "peak": peak,
        "bars": [_bar(hour, place / len(hours), peak) for place, hour in enumerate(hours)],
        "bar_width": 85 / len(hours),
    }


def _problems(
    queues: list[figures.QueueLoad], parked: figures.Parked, *, has_workers: bool, tokens: int
) -> list[str]:
    if not has_workers:
        return ["No worker is alive, so nothing is being scored. Start one with “kolk worker”."]
    problems = [
        f"No live worker serves the {queue.name} queue, and work is waiting in it."
        for queue in queues
        if queue.waiting and not queue.slots
    ]
    if parked.overdue_seconds > _SWEEPER_SILENT_SECONDS:
        problems.append("Lapsed leases are not being swept. Check that beat and Redis are running.")
    if settings.KOLK_JUDGE != "rules" and tokens >= settings.KOLK_JUDGE_DAILY_TOKENS:
        problems.append("The judge has spent today's budget (KOLK_JUDGE_DAILY_TOKENS).")
    return problems


def _bar(hour: figures.Hour, place: float, peak: int) -> Bar:
    parts, top = [], 100.0
    # Failures lie at the bottom, where they can be compared from hour to hour.
    for status in (Status.EVALUATION_FAILED, Status.FAILED, Status.COMPLETED):
        if count := hour.endings[status]:
            height = 100 * count / peak
            top -= height
            parts.append((status.value, top, height))
    return Bar(hour, 100 * place, parts)
