"""Which workers are alive, and what they serve."""

import logging
import threading
from collections import Counter
from contextlib import suppress
from datetime import timedelta

from django.db.models import QuerySet
from django.db.models.functions import Now

from arena import sql
from arena.work import queues
from arena.work.models import Worker

log = logging.getLogger(__name__)
BEAT_SECONDS = 2
SILENCE = timedelta(seconds=10)
FORGOTTEN = timedelta(days=1)


def live_workers() -> QuerySet[Worker]:
    return Worker.objects.filter(seen_at__gt=Now() - SILENCE)


def live_slots() -> Counter[str]:
    """The slots of all live workers, by queue."""
    found = sql.rows("SELECT slots FROM work_worker WHERE seen_at > now() - %s", [SILENCE])
    return sum((Counter(worker["slots"]) for worker in found), Counter())


def forget_dead_workers() -> None:
    Worker.objects.filter(seen_at__lt=Now() - FORGOTTEN).delete()


class Heartbeat:
    def __init__(self, name: str, slots: dict[str, int]) -> None:
        self._name = name
        self._slots = slots
        self._stopped = threading.Event()
        self._thread = threading.Thread(target=self._run, name="heartbeat", daemon=True)

    def start(self) -> None:
        self._thread.start()

    def stop(self) -> None:
        queues.stop_serving()
        self._stopped.set()
        if self._thread.is_alive():
            self._thread.join(2)

    def _run(self) -> None:
        while not self._stopped.is_set():
            try:
                self._beat()
            except sql.DATABASE_DOWN as error:
                log.warning("The database does not answer: %s", error)
            except Exception:
                log.exception("The heartbeat failed.")
            finally:
                sql.release_connection()
            self._stopped.wait(BEAT_SECONDS)
        with suppress(*sql.DATABASE_DOWN):
            # No longer live, but the sweeper still needs to know when its queues were served.
            Worker.objects.filter(name=self._name).update(seen_at=Now() - SILENCE)
        sql.release_connection()

    def _beat(self) -> None:
        if not Worker.objects.filter(name=self._name).update(seen_at=Now()):
            Worker.objects.create(
                name=self._name, slots=self._slots, started_at=Now(), seen_at=Now()
            )
