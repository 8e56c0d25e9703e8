"""The Celery jobs."""

import logging
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from celery import shared_task

from arena import sql
from arena.work import names, presence, queues, signals

log = logging.getLogger(__name__)
_sweeping = threading.Lock()
_housekeeping = threading.Lock()


@shared_task(name=names.WORK_JOB)
def work(queue: str) -> None:
    with _database():
        queues.drain(queue)


@shared_task(name=names.SWEEP_JOB)
def sweep() -> None:
    _alone(_sweeping, run_sweep)


@shared_task(name=names.HOUSEKEEPING_JOB)
def housekeeping() -> None:
    _alone(_housekeeping, run_housekeeping)


def run_sweep() -> None:
    live_slots = presence.live_slots()
    signals.sweeping.send_robust(None, live_slots=live_slots)
    queues.top_up(live_slots)


def run_housekeeping() -> None:
    presence.forget_dead_workers()
    signals.housekeeping.send_robust(None)


def _alone(lock: threading.Lock, action: Callable[[], None]) -> None:
    """These pile up during an outage, and one does the work of all."""
    if lock.acquire(blocking=False):
        try:
            with _database():
                action()
        finally:
            lock.release()


@contextmanager
def _database() -> Iterator[None]:
    try:
        yield
    except sql.DATABASE_DOWN as error:
        log.warning("The database does not answer; a later sweep resumes the work: %s", error)
    finally:
        sql.release_connection()
