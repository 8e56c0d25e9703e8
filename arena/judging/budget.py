"""The daily token budget, shared by all workers.

A call's cost is known only when it ends, so each reserves a generous estimate first. A call starts
only while used and reserved tokens together are under the budget. However many are in flight, the
day then ends about one call over at most.
"""

import logging
import threading
import time
from datetime import timedelta
from typing import Any

from django.conf import settings
from django.db import transaction
from django.db.models.functions import Now

from arena import sql
from arena.judging.models import Reservation
from evaluation.outcome import EvaluatorError

log = logging.getLogger(__name__)

_TODAY = "(now() AT TIME ZONE 'UTC')::date"
# Also locks today's row, which puts the reservations of all workers in one order.
_ADD_TO_TODAY = f"""
    INSERT INTO judging_tokenday AS today (day, used) VALUES ({_TODAY}, %(used)s)
    ON CONFLICT (day) DO UPDATE SET used = today.used + excluded.used RETURNING used
"""
_RESERVE = """
    INSERT INTO judging_reservation (tokens, expires_at)
    SELECT %(tokens)s, now() + %(lasting)s
    WHERE (SELECT coalesce(sum(tokens), 0) FROM judging_reservation WHERE expires_at > now())
        < %(left)s
    RETURNING id
"""
_SETTLE = f"WITH ended AS (DELETE FROM judging_reservation WHERE id = %(id)s) {_ADD_TO_TODAY}"
_POLL_SECONDS = 0.5


def tokens_used_today() -> int:
    today = sql.row(f"SELECT used FROM judging_tokenday WHERE day = {_TODAY}")
    return today["used"] if today else 0


def reserve(tokens: int, cancelled: threading.Event) -> int:
    """A reservation's id. Calls in flight usually cost less than they hold, so wait for them."""
    deadline = time.monotonic() + settings.KOLK_JUDGE_SECONDS
    while not cancelled.is_set() and time.monotonic() < deadline:
        reservation = _try_to_reserve(tokens)
        sql.release_connection()
        if reservation is not None:
            return reservation
        cancelled.wait(_POLL_SECONDS)
    if cancelled.is_set():
        raise EvaluatorError("The try was cancelled before the judge was called.")
    raise EvaluatorError(
        "Other evaluations are holding what is left of the judge's daily token budget "
        "(KOLK_JUDGE_DAILY_TOKENS)."
    )


def settle(reservation: int, used: int) -> None:
    try:
        sql.rows(_SETTLE, {"id": reservation, "used": used})
    except sql.DATABASE_DOWN:
        # The verdict has been paid for, and can still be stored if the outage is short.
        log.warning("The database is down, so %d tokens are missing from today's count.", used)
    sql.release_connection()


def remove_expired(**kwargs: Any) -> None:
    Reservation.objects.filter(expires_at__lt=Now()).delete()


@transaction.atomic
def _try_to_reserve(tokens: int) -> int | None:
    budget = settings.KOLK_JUDGE_DAILY_TOKENS
    used = sql.rows(_ADD_TO_TODAY, {"used": 0})[0]["used"]
    if used >= budget:
        raise EvaluatorError(
            f"The judge has spent its daily budget of {budget:,} tokens. Try again after "
            "00:00 UTC, or ask the operator to raise KOLK_JUDGE_DAILY_TOKENS.",
            retry=False,
        )
    lasting = timedelta(seconds=settings.KOLK_JUDGE_SECONDS + 10)
    made = sql.row(_RESERVE, {"tokens": tokens, "lasting": lasting, "left": budget - used})
    return made["id"] if made else None
