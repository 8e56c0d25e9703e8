"""Server-sent events: a document now and at each change, then `terminal`."""

import asyncio
import secrets
from collections import defaultdict
from collections.abc import AsyncIterator, Callable, Hashable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from django.conf import settings
from django.http import HttpRequest
from starlette.datastructures import Headers
from starlette.types import ASGIApp, Receive, Scope, Send

from arena.accounts.models import Account
from arena.api import throttles
from arena.api.errors import ApiError
from arena.api.rendering import to_json
from arena.live.endpoints import API_HEADERS
from arena.live.hub import Listener, hub
from arena.live.threads import executor, in_thread

KEEP_ALIVE_SECONDS = 15
_HEADERS = Headers(
    # The last asks nginx not to hold events back.
    {**API_HEADERS, "Content-Type": "text/event-stream; charset=utf-8", "X-Accel-Buffering": "no"}
).raw


@dataclass(frozen=True)
class Snapshot:
    document: dict[str, Any]
    # The last event's data, once there is nothing more to wait for.
    terminal: dict[str, Any] | None
    # A submission's count of changes.
    version: int | None = None

    @cached_property
    def data(self) -> bytes:
        # ASCII, because some clients also split lines at U+2028 and U+0085.
        return to_json(self.document, ascii_only=True)


@dataclass(frozen=True)
class Watch:
    """What one authorised caller may follow. Callers with an equal `view` share each read."""

    account: Account | None
    first: Snapshot
    view: Hashable
    load: Callable[[], Snapshot]


async def changes(listener: Listener, watch: Watch) -> AsyncIterator[Snapshot]:
    """The first snapshot and each that differs from the last, up to the terminal one."""
    last = watch.first
    while True:
        if last.version is not None:
            listener.version = last.version
        yield last
        if last.terminal:
            return
        while True:
            try:
                snapshot = await listener.next(watch.view, watch.load)
            except ApiError:
                # It was deleted.
                return
            if snapshot is None:
                return
            if _is_news(snapshot, last):
                last = snapshot
                break


def _is_news(snapshot: Snapshot, last: Snapshot) -> bool:
    if snapshot.version is not None and last.version is not None:
        return snapshot.version > last.version
    return snapshot.data != last.data


async def wait_for_end(listener: Listener, watch: Watch, seconds: float) -> Snapshot:
    """The terminal snapshot, or the latest when the time is up or the process is stopping."""
    latest = watch.first
    try:
        async with asyncio.timeout(seconds):
            async for snapshot in changes(listener, watch):
                latest = snapshot
    except TimeoutError:
        # A place in the queue moves without a wake-up.
        latest = await in_thread(watch.load)
    return latest


async def open_stream(
    request: HttpRequest, *, topic: str, event: str, authorise: Callable[[], Watch]
) -> ASGIApp:
    """`authorise` runs in a thread, and what it raises is an ordinary JSON error."""
    with ExitStack() as held:
        listener = held.enter_context(hub.listen(topic))
        watch = await in_thread(authorise)
        if settings.KOLK_RATE_LIMITS and not watch.first.terminal:
            who = str(watch.account.id) if watch.account else throttles.client_address(request)
            await in_thread(throttles.count_stream, who, held.enter_context(_open.counted(who)))
        return _Stream(_events(event, changes(listener, watch)), held.pop_all())


async def _events(event: str, snapshots: AsyncIterator[Snapshot]) -> AsyncIterator[bytes]:
    number = 0
    async for snapshot in snapshots:
        number = snapshot.version or number + 1
        frame = b"id: %d\nevent: %s\ndata: %s\n\n"
        chunk = frame % (number, event.encode(), snapshot.data)
        if snapshot.terminal:
            chunk += frame % (number, b"terminal", to_json(snapshot.terminal))
        yield chunk


class _Stream:
    """Written out because sse-starlette's task groups make an idle stream much dearer."""

    def __init__(self, events: AsyncIterator[bytes], held: ExitStack) -> None:
        self._events = events
        self._held = held

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def write(chunk: bytes) -> None:
            await send({"type": "http.response.body", "body": chunk, "more_body": bool(chunk)})

        async def relay() -> None:
            async for chunk in self._events:
                await write(chunk)

        async def client_leaves() -> None:
            while (await receive())["type"] != "http.disconnect":
                pass

        with self._held:
            await send({"type": "http.response.start", "status": 200, "headers": _HEADERS})
            tasks = {asyncio.create_task(relay()), asyncio.create_task(client_leaves())}
            try:
                while True:
                    done, _ = await asyncio.wait(
                        tasks, timeout=KEEP_ALIVE_SECONDS, return_when=asyncio.FIRST_COMPLETED
                    )
                    if done:
                        break
                    await write(b": ping\n\n")
            finally:
                for task in tasks:
                    task.cancel()
            done.pop().result()
            await write(b"")


class _OpenStreams:
    """This process's streams by caller, whose entries in Redis it keeps alive."""

    def __init__(self) -> None:
        self._streams: defaultdict[str, set[str]] = defaultdict(set)
        self._renewal: asyncio.TimerHandle | None = None

    @contextmanager
    def counted(self, who: str) -> Iterator[str]:
        stream = secrets.token_hex(8)
        self._streams[who].add(stream)
        if self._renewal is None:
            self._schedule_renewal()
        try:
            yield stream
        finally:
            self._streams[who].discard(stream)
            if not self._streams[who]:
                del self._streams[who]
            executor.submit(throttles.forget_stream, who, stream)

    def _schedule_renewal(self) -> None:
        seconds = throttles.STREAM_LEASE_SECONDS / 3
        self._renewal = asyncio.get_running_loop().call_later(seconds, self._renew)

    def _renew(self) -> None:
        self._renewal = None
        if streams := {who: list(names) for who, names in self._streams.items()}:
            executor.submit(throttles.renew_streams, streams)
            self._schedule_renewal()


_open = _OpenStreams()
