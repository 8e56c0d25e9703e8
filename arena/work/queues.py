"""Queues whose content is in PostgreSQL.

A Celery job names only a queue. The worker that gets it claims that queue's oldest due item, and
goes on until none is left. So a lost job delays work until the next sweep, a duplicate finds
nothing to do, and order survives the loss of Redis.

Each queue has its own slots in a worker. A job that finds them all taken returns at once, since
their holders will look for more; slow work thus never occupies a thread that quick work needs.
"""

import threading
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial

from celery import current_app
from django.db import transaction

from arena import sql
from arena.redis import client, if_reachable
from arena.work import names


@dataclass(frozen=True)
class Backlog:
    """`due` may stop counting at the limit it was asked for."""

    due: int
    running: int


@dataclass(frozen=True)
class Queue:
    name: str
    # How many items this machine runs at once; 0 if it cannot serve the queue.
    slots: Callable[[], int]
    # Claims and handles one due item; False if there was none.
    run_next: Callable[[], bool]
    backlog: Callable[[int], Backlog]


QUEUES: dict[str, Queue] = {}
_free_slots: dict[str, threading.Semaphore] = {}
_stopping = threading.Event()


def register(queue: Queue) -> None:
    QUEUES[queue.name] = queue


def wake_on_commit(queue: str) -> None:
    transaction.on_commit(partial(wake, queue), robust=True)


def wake(queue: str) -> None:
    send = partial(current_app.send_task, names.WORK_JOB, [queue], ignore_result=True)
    if_reachable(partial(send, queue=names.broker_queue(queue)))


def top_up(live_slots: Mapping[str, int]) -> None:
    """Send a job for each due item that a free slot could take, less the jobs already waiting."""
    for name, slots in live_slots.items():
        if name not in QUEUES:
            continue
        backlog = QUEUES[name].backlog(slots)
        # A dead worker's items count as running until their leases lapse, so always send one.
        wanted = min(backlog.due, max(slots - backlog.running, 1))
        if wanted:
            waiting = if_reachable(partial(client().llen, names.broker_queue(name)))
            for _ in range(wanted - (waiting if isinstance(waiting, int) else 0)):
                wake(name)


def serve(slots: Mapping[str, int]) -> None:
    _free_slots.update({name: threading.Semaphore(count) for name, count in slots.items()})


def stop_serving() -> None:
    _stopping.set()


def drain(name: str) -> None:
    slot = _free_slots[name]
    if not slot.acquire(blocking=False):
        return
    try:
        while not _stopping.is_set() and QUEUES[name].run_next():
            sql.release_connection()
    finally:
        slot.release()
