"""How the server is doing, for the console's front page and `/metrics`.

Every figure comes from PostgreSQL, so all web processes agree. Every query walks an index and
stops at a limit, so none slows down as submissions accumulate.
"""

from dataclasses import dataclass
from datetime import datetime, timedelta

from django.db.models import Min

from arena import sql
from arena.submissions.lifecycle import IS_IN_A_TRY, IS_WAITING
from arena.submissions.models import ENDED
from arena.webhooks.models import Delivery
from arena.work import names
from arena.work.presence import live_slots
from arena.work.queues import QUEUES

MOST_COUNTED = 100_000
MOST_TIMED = 1000
QUANTILES = (0.5, 0.95, 0.99)
HOUR = timedelta(hours=1)

_OLDEST_WAITING = f"""
    SELECT min(due_at) AS due_at FROM submissions_submission WHERE queue = %s AND {IS_WAITING}
"""
_PARKED = f"""
    SELECT
        (SELECT count(*) FROM (
            SELECT FROM submissions_submission
            WHERE queue = ANY(%s) AND {IS_WAITING} AND due_at > now() LIMIT {MOST_COUNTED}
        ) later) AS retrying,
        (SELECT count(*) FROM (
            SELECT stage FROM submissions_submission WHERE {IS_IN_A_TRY} LIMIT {MOST_COUNTED}
        ) tries WHERE stage = 'awaiting_external') AS awaiting_external,
        (SELECT greatest(extract(epoch FROM now() - min(due_at)), 0)::float
         FROM submissions_submission WHERE {IS_IN_A_TRY}) AS overdue_seconds
"""
_NEWEST_ENDINGS = f"""(
    SELECT status, ended_at FROM submissions_evaluation WHERE ended_at >= %s
    ORDER BY ended_at DESC LIMIT {MOST_COUNTED}
) newest"""
_BY_STATUS = f"SELECT status, count(*) FROM {_NEWEST_ENDINGS} GROUP BY 1"
_BY_HOUR = f"""
    SELECT date_trunc('hour', ended_at, 'UTC') AS hour, status, count(*)
    FROM {_NEWEST_ENDINGS} GROUP BY 1, 2
"""
# An iteration's first event is its entry into the queue.
_TIME_TO_SCORE = f"""
    SELECT percentile_disc(%s::float[]) WITHIN GROUP (
        ORDER BY extract(epoch FROM newest.ended_at - queued.created_at)::float
    ) AS seconds
    FROM (
        SELECT submission_id, iteration, status, ended_at FROM submissions_evaluation
        WHERE ended_at >= %s ORDER BY ended_at DESC LIMIT {MOST_TIMED}
    ) newest, LATERAL (
        SELECT created_at FROM submissions_event
        WHERE submission_id = newest.submission_id AND iteration = newest.iteration
        ORDER BY version LIMIT 1
    ) queued
    WHERE newest.status = 'completed'
"""


@dataclass(frozen=True)
class QueueLoad:
    name: str
    waiting: int
    running: int
    # Of all live workers together.
    slots: int
    oldest_wait_seconds: float


@dataclass(frozen=True)
class Parked:
    """Submissions that wait for something other than a free slot."""

    retrying: int
    awaiting_external: int
    # How long ago the oldest lease lapsed. The sweeper keeps this near zero.
    overdue_seconds: float


@dataclass(frozen=True)
class Hour:
    start: datetime
    endings: dict[str, int]


def queue_loads(now: datetime) -> list[QueueLoad]:
    slots, loads = live_slots(), []
    for name, queue in sorted(QUEUES.items()):
        backlog, due_at = queue.backlog(MOST_COUNTED), _oldest_due(name)
        wait = max((now - due_at).total_seconds(), 0) if due_at else 0
        loads.append(QueueLoad(name, backlog.due, backlog.running, slots[name], wait))
    return loads


def parked() -> Parked:
    return Parked(**sql.rows(_PARKED, [list(QUEUES)])[0])


def endings_since(start: datetime) -> dict[str, int]:
    """Evaluations, by the status that they ended in."""
    return _no_endings() | {row["status"]: row["count"] for row in sql.rows(_BY_STATUS, [start])}


def endings_by_hour(now: datetime, hours: int) -> list[Hour]:
    """Oldest first, up to the current hour. Hours that the limit cut off are left out."""
    first = now.replace(minute=0, second=0, microsecond=0) - (hours - 1) * HOUR
    counted = {first + step * HOUR: _no_endings() for step in range(hours)}
    found = sql.rows(_BY_HOUR, [first])
    for row in found:
        # The hour may have turned since `now`.
        counted.setdefault(row["hour"], _no_endings())[row["status"]] = row["count"]
    if sum(row["count"] for row in found) == MOST_COUNTED:
        first = min(min(row["hour"] for row in found) + HOUR, max(counted))
    return [Hour(start, endings) for start, endings in sorted(counted.items()) if start >= first]


def time_to_score(now: datetime) -> dict[float, float]:
    """Seconds from queued to scored in the last hour, by quantile. Empty if nothing was scored."""
    seconds = sql.rows(_TIME_TO_SCORE, [list(QUANTILES), now - HOUR])[0]["seconds"]
    return dict(zip(QUANTILES, seconds, strict=True)) if seconds else {}


def _no_endings() -> dict[str, int]:
    return {status.value: 0 for status in ENDED}


def _oldest_due(queue: str) -> datetime | None:
    if queue == names.WEBHOOKS:
        pending = Delivery.objects.filter(due_at__isnull=False, sending=False)
        return pending.aggregate(oldest=Min("due_at"))["oldest"]
    return sql.rows(_OLDEST_WAITING, [queue])[0]["due_at"]
