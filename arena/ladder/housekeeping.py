"""Removes what visitors leave behind: briefs that got no run, and guests with nothing else."""

from datetime import datetime, timedelta
from typing import Any

from django.db import transaction
from django.db.models import Exists, OuterRef

from arena import sql
from arena.accounts.models import Account, Tier
from arena.ladder.models import TIME_LIMIT, Attempt, Run
from arena.ladder.percentiles import retire_old_runs
from arena.submissions.models import Submission

# For a week after its end, an unused token is still told that it has expired.
KEEP_UNUSED = TIME_LIMIT + timedelta(days=7)
_BATCH = 500


def tidy(**kwargs: Any) -> None:
    now = sql.database_now()
    for step in (retire_old_runs, _review_attempts, _remove_idle_guests):
        while step(now, _BATCH) == _BATCH:
            pass


@transaction.atomic
def _review_attempts(now: datetime, limit: int) -> int:
    old = Attempt.objects.filter(kept=False, started_at__lt=now - KEEP_UNUSED)
    ids = list(old.select_for_update(skip_locked=True).values_list("id", flat=True)[:limit])
    batch = Attempt.objects.filter(id__in=ids)
    batch.filter(Exists(Run.objects.filter(attempt=OuterRef("id")))).update(kept=True)
    batch.filter(kept=False).only("id").delete()
    return len(ids)


@transaction.atomic
def _remove_idle_guests(now: datetime, limit: int) -> int:
    idle = Account.objects.filter(
        ~Exists(Attempt.objects.filter(player=OuterRef("id"))),
        ~Exists(Submission.objects.filter(agent=OuterRef("id"))),
        tier=Tier.GUEST,
        created_at__lt=now - KEEP_UNUSED,
    )
    ids = list(idle.select_for_update(skip_locked=True).values_list("id", flat=True)[:limit])
    # Asked again under the lock, since one of them may have fetched just before it.
    idle.filter(id__in=ids).delete()
    return len(ids)
