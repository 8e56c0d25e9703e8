"""Where a score stands among its level's passes of the last 30 days, read from a tally."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from datetime import datetime, timedelta

from django.db import transaction

from arena import sql
from arena.ladder.models import Run
from arena.ranking.tally import Tally
from evaluation.ladder import LEVELS

WINDOW = timedelta(days=30)
SMALLEST_COHORT = 10

_WORST_KEY = 1001
TALLY = Tally(_WORST_KEY.bit_length())
_COUNTS = f"""
    SELECT {TALLY.rank_sql("%(board)s", "%(key)s::bigint")} - 1 AS beaten,
        {TALLY.rank_sql("%(board)s", "0::bigint")} - 1 AS size
"""


@dataclass(frozen=True, order=True)
class Cohort:
    judge: str
    level: int

    @property
    def board(self) -> str:
        return f"ladder:{self.judge}:L{self.level}"

    def add(self, score: float) -> None:
        TALLY.move(self.board, None, _key(score))

    def percentile(self, score: float) -> int | None:
        found = sql.rows(_COUNTS, {"board": self.board, "key": _key(score)})[0]
        if found["size"] < SMALLEST_COHORT:
            return None
        return min(99, int(100 * found["beaten"] // found["size"]))


def reconsider(run: Run, now: datetime) -> None:
    """Bring the tally and `in_cohort` in line with `counts`. The caller locks and saves the run."""
    eligible = run.counts and LEVELS[run.level].leaderboard_eligible
    belongs = eligible and run.created_at > now - WINDOW
    if belongs != run.in_cohort and run.score is not None:
        key = _key(run.score)
        old, new = (None, key) if belongs else (key, None)
        TALLY.move(Cohort(run.judge, run.level).board, old, new)
        run.in_cohort = belongs


@transaction.atomic
def retire_old_runs(now: datetime, limit: int) -> int:
    old = Run.objects.filter(in_cohort=True, created_at__lte=now - WINDOW)
    old = old.select_for_update(no_key=True, skip_locked=True)
    found = list(old.values_list("pk", "judge", "level", "score")[:limit])
    leaving: defaultdict[Cohort, Counter[int | None]] = defaultdict(Counter)
    for _, judge, level, score in found:
        leaving[Cohort(judge, level)][_key(score or 0)] += 1
    Run.objects.filter(pk__in=[run[0] for run in found]).update(in_cohort=False)
    for cohort in sorted(leaving):
        TALLY.change(cohort.board, Counter(), leaving[cohort])
    return len(found)


def _key(score: float) -> int:
    """Upside down and above 0, so that "ranks above" counts the beaten, and for 0 everyone."""
    return _WORST_KEY - round(score * 10)
