"""Wakes this process's listeners, from one Redis subscription and a slow re-read beneath it."""

import asyncio
import logging
from collections.abc import AsyncIterator, Callable, Hashable, Iterator
from contextlib import asynccontextmanager, contextmanager, suppress
from typing import Any, TypeVar

import redis.asyncio
from django.conf import settings
from redis.asyncio.retry import Retry
from redis.backoff import NoBackoff

from arena import sql
from arena.live import topics
from arena.live.threads import in_thread
from arena.redis import FAILURES

T = TypeVar("T")
log = logging.getLogger(__name__)

REREAD_SECONDS = 5
REREAD_SECONDS_WITHOUT_REDIS = 1
# A busy board is read at most this often, however many scores land.
BOARD_PAUSE_SECONDS = 0.2
_VERSIONS = "SELECT id, version FROM submissions_submission WHERE id = ANY(%s::uuid[])"


class Topic:
    def __init__(self, pause: float) -> None:
        self.listeners: set[Listener] = set()
        # Counts the wake-ups, so that a listener knows whether it has missed one.
        self.generation = 0
        self._pause = pause
        self._resting = self._missed = False
        self._woken = asyncio.Event()
        self._reads: dict[Hashable, asyncio.Future[Any]] = {}

    def wake(self) -> None:
        if self._resting:
            self._missed = True
            return
        self.generation += 1
        self._reads = {}
        self.release()
        if self._pause:
            self._resting = True
            asyncio.get_running_loop().call_later(self._pause, self._end_rest)

    def release(self) -> None:
        self._woken.set()
        self._woken.clear()

    async def woken(self) -> None:
        await self._woken.wait()

    async def read(self, view: Hashable, load: Callable[[], T]) -> T:
        """One read for each wake-up and view, however many listeners share the view."""
        if view not in self._reads:
            reading = self._reads[view] = asyncio.ensure_future(in_thread(load))
            # Its listeners may all have left by the time it fails.
            reading.add_done_callback(lambda done: done.cancelled() or done.exception())
        result: T = await asyncio.shield(self._reads[view])
        return result

    def _end_rest(self) -> None:
        missed, self._missed, self._resting = self._missed, False, False
        if missed:
            self.wake()


class Listener:
    def __init__(self, hub: "Hub", topic: Topic) -> None:
        self.topic = topic
        # The version of the submission that it holds.
        self.version = -1
        self._hub = hub
        self._seen = topic.generation

    async def next(self, view: Hashable, load: Callable[[], T]) -> T | None:
        """What `load` gives after the next wake-up; None when the process is stopping."""
        while not self._hub.closed:
            if self._seen == self.topic.generation:
                await self.topic.woken()
                continue
            self._seen = self.topic.generation
            # The re-read wakes the topic again once the database is back.
            with suppress(*sql.DATABASE_DOWN):
                return await self.topic.read(view, load)
        return None


class Hub:
    def __init__(self) -> None:
        self.closed = False
        self._subscribed = False
        self._topics: dict[str, Topic] = {}

    @contextmanager
    def listen(self, name: str) -> Iterator[Listener]:
        """Enter this before reading the first snapshot, so that no change falls between the two."""
        if name not in self._topics:
            pause = 0 if name.startswith(topics.SUBMISSION) else BOARD_PAUSE_SECONDS
            self._topics[name] = Topic(pause)
        topic = self._topics[name]
        listener = Listener(self, topic)
        topic.listeners.add(listener)
        try:
            yield listener
        finally:
            topic.listeners.remove(listener)
            if not topic.listeners:
                del self._topics[name]

    @asynccontextmanager
    async def running(self) -> AsyncIterator[None]:
        self.closed = False
        loops = [asyncio.create_task(self._subscribe()), asyncio.create_task(self._reread())]
        try:
            yield
        finally:
            for loop in loops:
                loop.cancel()
            await asyncio.wait(loops, timeout=2)

    def close(self) -> None:
        self.closed = True
        for topic in self._topics.values():
            topic.release()

    async def _subscribe(self) -> None:
        while True:
            try:
                await self._relay_messages()
            except FAILURES as error:
                if self._subscribed:
                    log.warning("Redis does not answer (%s); streams re-read meanwhile.", error)
            self._subscribed = False
            await asyncio.sleep(0.5)

    async def _relay_messages(self) -> None:
        connection = redis.asyncio.Redis.from_url(
            settings.KOLK_REDIS_URL,
            socket_connect_timeout=2,
            socket_timeout=5,
            retry=Retry(NoBackoff(), 0),
        )
        async with connection, connection.pubsub() as subscription:
            await subscription.subscribe(topics.CHANNEL)
            awaiting_answer = True
            while True:
                message = await subscription.get_message(timeout=5)
                if message is None:
                    if awaiting_answer:
                        raise TimeoutError("no answer to a ping")
                    await subscription.ping()
                elif message["type"] == "message":
                    for name in message["data"].decode(errors="replace").split():
                        if topic := self._topics.get(name):
                            topic.wake()
                elif message["type"] == "subscribe":
                    self._subscribed = True
                    await self._wake_what_may_have_changed()
                awaiting_answer = message is None

    async def _reread(self) -> None:
        waited = 0
        while True:
            await asyncio.sleep(REREAD_SECONDS_WITHOUT_REDIS)
            waited += REREAD_SECONDS_WITHOUT_REDIS
            if waited >= REREAD_SECONDS or not self._subscribed:
                waited = 0
                await self._wake_what_may_have_changed()

    async def _wake_what_may_have_changed(self) -> None:
        """Submissions are many, so one query finds those that changed. The rest are few."""
        ids = []
        for name, topic in self._topics.items():
            if name.startswith(topics.SUBMISSION):
                ids.append(name.removeprefix(topics.SUBMISSION))
            else:
                topic.wake()
        if not ids:
            return
        try:
            versions = await in_thread(sql.rows, _VERSIONS, ["{" + ",".join(ids) + "}"])
        except Exception as error:
            log.warning("Streams could not be re-read: %s", error)
            return
        for found in versions:
            watched = self._topics.get(topics.submission(found["id"]))
            if watched and any(each.version < found["version"] for each in watched.listeners):
                watched.wake()


hub = Hub()
