"""Runs a Celery worker that serves some or all of the queues."""

import logging
import os
import secrets
import socket
import threading
import warnings
from typing import Any

from celery import signals
from celery.exceptions import SecurityWarning
from celery.worker.consumer import Consumer

import arena.work.jobs  # noqa: F401  (registers the jobs)
from arena.work import names, presence
from arena.work.queues import QUEUES, serve
from arena.work.signals import worker_starting, worker_stopping
from kolk.celery import app
from kolk.errors import StartupError
from storage.artifacts import connect_in_background

log = logging.getLogger(__name__)
# For the sweeper and housekeeping, and for jobs that find their queue's slots taken and return.
SPARE_THREADS = 6


class _PromptConsumer(Consumer):
    def ensure_connected(self, conn: Any) -> Any:
        # Celery's own pauses between reconnections grow to 30 s, long after Redis is back.
        def report(error: Exception, pause: float) -> None:
            log.warning("Redis does not answer (%s); trying again.", error)

        return conn.ensure_connection(
            report,
            max_retries=None,
            interval_start=0.5,
            interval_step=0.5,
            interval_max=2,
            callback=self.controller.state.maybe_shutdown,
        )


def run_worker(wanted: list[str]) -> None:
    if unknown := sorted(set(wanted) - set(QUEUES)):
        raise StartupError(f"--queues names {unknown[0]!r}. Choose from: {', '.join(QUEUES)}.")
    slots = {name: count for name in wanted or QUEUES if (count := QUEUES[name].slots())}
    if missing := sorted(set(wanted) - set(slots)):
        raise StartupError(f"This machine cannot serve the {missing[0]} queue; see the settings.")
    serve(slots)
    connect_in_background()
    worker_starting.send_robust(None, queues=list(slots))
    name = f"{socket.gethostname()}-{os.getpid()}-{secrets.token_hex(2)}"
    heartbeat = presence.Heartbeat(name, slots)
    leaving = threading.Lock()

    def leave() -> None:
        heartbeat.stop()
        worker_stopping.send_robust(None)
        # All work is settled or handed back. A thread inside a model call cannot be interrupted,
        # and Celery would wait for it.
        os._exit(0)

    def on_shutdown(**kwargs: Any) -> None:
        if leaving.acquire(blocking=False):
            threading.Thread(target=leave, name="leave").start()

    def on_ready(**kwargs: Any) -> None:
        heartbeat.start()
        log.info("Worker %s serves %s.", name, ", ".join(slots))

    signals.setup_logging.connect(lambda **kwargs: None, weak=False)
    signals.worker_ready.connect(on_ready, weak=False)
    signals.worker_shutting_down.connect(on_shutdown, weak=False)
    # Its warning about root concerns pickled jobs, and these are JSON.
    warnings.filterwarnings("ignore", category=SecurityWarning)
    app.Worker(
        hostname=name,
        pool_cls="threads",
        concurrency=sum(slots.values()) + SPARE_THREADS,
        consumer_cls=_PromptConsumer,
        queues=[names.broker_queue(queue) for queue in [names.MAINTENANCE, *slots]],
        without_gossip=True,
        without_mingle=True,
        without_heartbeat=True,
        redirect_stdouts=False,
        quiet=True,
    ).start()
