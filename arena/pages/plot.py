"""A task's best score over time, as the steps of a plot."""

from dataclasses import dataclass
from datetime import datetime
from itertools import pairwise
from typing import Any

from django.core.cache import cache
from django.utils import timezone

from arena import sql
from arena.tasks.models import Task

_SHARED_SECONDS = 5
_RECORDS = """
    SELECT submitted_at, final_score, coalesce(best_before, 0) AS previous FROM (
        SELECT submitted_at, final_score, max(final_score) OVER (
            ORDER BY submitted_at, id ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
        ) AS best_before
        FROM submissions_submission
        WHERE task_id = %s AND final_score IS NOT NULL AND NOT disqualified
    ) scored
    WHERE best_before IS NULL OR final_score > best_before ORDER BY submitted_at
"""


@dataclass(frozen=True)
class Step:
    """A record, which stands from `x` to `until`. Places are percentages from the top left."""

    score: float
    previous: float
    x: float
    until: float

    @property
    def width(self) -> float:
        return round(self.until - self.x, 2)

    @property
    def y(self) -> float:
        return round(100 - self.score, 2)

    @property
    def from_y(self) -> float:
        return round(100 - self.previous, 2)


@dataclass(frozen=True)
class Plot:
    start: datetime
    end: datetime
    steps: list[Step]


def best_over_time(task: Task, leader: dict[str, Any]) -> Plot | None:
    """`leader` is the board's first entry.

    Finding the records reads all of a task's scores, and everyone who watches asks at the same
    moment, so they share an answer for a few seconds unless the lead changes.
    """
    key = f"records:{leader['submissionId']}:{leader['finalScore']}"
    records = cache.get_or_set(key, lambda: sql.rows(_RECORDS, [task.id]), _SHARED_SECONDS)
    if not records:
        return None
    times = [record["submitted_at"] for record in records]
    start = times[0]
    end = max(task.closed_at or timezone.now(), times[-1])
    span = (end - start).total_seconds() or 1
    places = [round(100 * (at - start).total_seconds() / span, 2) for at in times]
    steps = [
        Step(record["final_score"], record["previous"], x, until)
        for record, (x, until) in zip(records, pairwise([*places, 100.0]), strict=True)
    ]
    return Plot(start, end, steps)
