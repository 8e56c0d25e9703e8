"""Keeps this worker's leases alive, and hands them back when it stops."""

import logging
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

from django.conf import settings

from arena import sql
from arena.submissions import lifecycle
from arena.submissions.tries import Try
from evaluation.outcome import EvaluatorError

log = logging.getLogger(__name__)
# At shutdown: how long tries may take to finish, and then to clear up once cancelled.
GRACE_SECONDS = 2
CLEAN_UP_SECONDS = 3

# Each running try, with the time by which it must be done.
_held: dict[Try, float] = {}


@contextmanager
def kept_alive(try_: Try, time_limit: float) -> Iterator[None]:
    _held[try_] = time.monotonic() + time_limit
    try:
        yield
    finally:
        del _held[try_]


def start_renewing(**kwargs: Any) -> None:
    threading.Thread(target=_renew_for_ever, name="leases", daemon=True).start()


def renew_all() -> None:
    for try_, deadline in _held.copy().items():
        if try_.cancelled.is_set():
            continue
        if time.monotonic() > deadline:
            lifecycle.settle(try_.lease, EvaluatorError("The evaluation ran out of time."))
            try_.cancelled.set()
        elif not lifecycle.renew(try_.lease):
            try_.cancelled.set()


def hand_back(**kwargs: Any) -> None:
    _wait_until_idle(GRACE_SECONDS)
    unfinished = list(_held)
    # Released before it is cancelled, so that the failure which cancelling causes is fenced off.
    with suppress(*sql.DATABASE_DOWN):
        for try_ in unfinished:
            lifecycle.release(try_.lease)
    for try_ in unfinished:
        try_.cancelled.set()
    _wait_until_idle(CLEAN_UP_SECONDS)


def _wait_until_idle(seconds: float) -> None:
    deadline = time.monotonic() + seconds
    # It sleeps first, for a claim that has committed but is not held yet.
    while time.monotonic() < deadline:
        time.sleep(0.1)
        if not _held:
            return


def _renew_for_ever() -> None:
    while True:
        time.sleep(min(settings.KOLK_LEASE_SECONDS / 3, 5))
        try:
            renew_all()
        except sql.DATABASE_DOWN as error:
            log.warning("Leases could not be renewed: %s", error)
        except Exception:
            log.exception("Leases could not be renewed.")
        finally:
            sql.release_connection()
