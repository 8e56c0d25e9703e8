"""Receives each request's body on the event loop, within its route's limit.

A slow or endless upload therefore holds none of Django's threads, and a large one waits on disk.
"""

import asyncio
import re
from contextlib import AsyncExitStack
from dataclasses import dataclass
from tempfile import SpooledTemporaryFile
from typing import IO

from starlette.types import ASGIApp, Message, Receive, Scope, Send

from arena.api.errors import ApiError
from arena.live.endpoints import error_response
from storage.limits import MAX_INLINE_BYTES, MAX_ZIP_BYTES, MB

STALL_SECONDS = 30
# Over all requests of this process, so that uploads cannot fill the disk.
MAX_WAITING_BYTES = 4096 * MB


@dataclass(frozen=True)
class _Limit:
    path: re.Pattern[str]
    size: int
    advice: str
    # How many large bodies Django works on at once. The rest wait here, without a thread.
    turns: asyncio.Semaphore


class _Disconnected(Exception):
    pass


class BodyGuard:
    def __init__(self, app: ASGIApp) -> None:
        self.app = app
        self._waiting_bytes = 0
        self._limits = [
            _Limit(
                re.compile(r"/api/v1/tasks/[^/]+/quick-submit"),
                # Base64 adds a third, and names and JSON syntax some more.
                MAX_INLINE_BYTES * 8 // 5,
                "Quick-submit takes 25 MB of files. Send more as a zip, in artifact mode.",
                # Parsed, such a body takes several times its size in memory.
                asyncio.Semaphore(1),
            ),
            _Limit(
                re.compile(r"/api/v1/(uploads/[^/]+|submissions/[^/]+/upload)|/tasks/[^/]+/submit"),
                MAX_ZIP_BYTES + MB,
                "A zip may have 200 MB. Leave out build output and dependencies.",
                asyncio.Semaphore(4),
            ),
            _Limit(re.compile(".*", re.DOTALL), 2 * MB, "Send less.", asyncio.Semaphore(4)),
        ]

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        headers = dict(scope.get("headers", ()))
        declared = int(headers.get(b"content-length", 0))
        if not declared and b"transfer-encoding" not in headers:
            return await self.app(scope, receive, send)

        limit = next(limit for limit in self._limits if limit.path.fullmatch(scope["path"]))
        async with AsyncExitStack() as held:
            body = held.enter_context(SpooledTemporaryFile(max_size=MB))  # noqa: SIM115
            try:
                size = await self._spool(limit, declared, receive, body, held)
            except _Disconnected:
                return None
            except ApiError as error:
                return await error_response(scope["path"], error)(scope, receive, send)
            if not declared:
                # Django reads no more than Content-Length, which a chunked request lacks.
                framing = (b"content-length", b"transfer-encoding")
                kept = [pair for pair in scope["headers"] if pair[0] not in framing]
                scope["headers"] = [*kept, (b"content-length", b"%d" % size)]
            if size > MB:
                await held.enter_async_context(limit.turns)
            return await self.app(scope, _replay(body, size, receive), send)

    async def _spool(
        self, limit: _Limit, declared: int, receive: Receive, body: IO[bytes], held: AsyncExitStack
    ) -> int:
        size, more = 0, True

        @held.callback
        def forget() -> None:
            self._waiting_bytes -= size

        while max(size, declared) <= limit.size:
            if not more:
                return size
            message = await _next_part(receive)
            part, more = message.get("body", b""), message.get("more_body", False)
            size += len(part)
            self._waiting_bytes += len(part)
            try:
                if size > MB and self._waiting_bytes > MAX_WAITING_BYTES:
                    raise OSError("too many uploads at once")
                body.write(part)
            except OSError as error:
                advice = f"The server has no room for this upload now ({error}). Send it again."
                raise ApiError(503, "UNAVAILABLE", advice, retry_after=10) from None
        advice = f"The request body is over {limit.size // MB} MB. {limit.advice}"
        raise ApiError(413, "FILE_TOO_LARGE", advice, details={"limit_bytes": limit.size})


async def _next_part(receive: Receive) -> Message:
    try:
        async with asyncio.timeout(STALL_SECONDS):
            message = await receive()
    except TimeoutError:
        advice = f"No part of the body arrived for {STALL_SECONDS} s. Send it again."
        raise ApiError(408, "REQUEST_TIMEOUT", advice) from None
    if message["type"] == "http.disconnect":
        raise _Disconnected
    return message


def _replay(body: IO[bytes], size: int, receive: Receive) -> Receive:
    body.seek(0)
    finished = False

    async def replayed() -> Message:
        nonlocal finished
        if finished:
            return await receive()
        chunk = body.read(256 * 1024)
        finished = body.tell() >= size
        return {"type": "http.request", "body": chunk, "more_body": not finished}

    return replayed
