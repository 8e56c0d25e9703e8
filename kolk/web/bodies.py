"""Receives each request's body on the event loop, within its route's limit.

A slow or endless upload therefore holds none of Django's threads, and a large one waits on disk.
"""

import asyncio
import re
from tempfile import SpooledTemporaryFile
from typing import IO

from starlette.types import ASGIApp, Message, Receive, Scope, Send

from arena.api.errors import ApiError
from arena.live.endpoints import error_response
from storage.limits import MAX_INLINE_BYTES, MAX_ZIP_BYTES

MB = 1024 * 1024
DEFAULT_LIMIT = 2 * MB
STALL_SECONDS = 30
_FORM_OVERHEAD = MB
_LIMITS = [
    (
        re.compile(r"/api/v1/tasks/[^/]+/quick-submit"),
        # Base64 adds a third, and names and JSON syntax some more.
        MAX_INLINE_BYTES * 8 // 5,
        "Quick-submit takes 25 MB of files. Send more as a zip, in artifact mode.",
    ),
    (
        re.compile(r"/api/v1/(uploads/[^/]+|submissions/[^/]+/upload)|/tasks/[^/]+/submit"),
        MAX_ZIP_BYTES + _FORM_OVERHEAD,
        "A zip may have 200 MB. Leave out build output and dependencies.",
    ),
]


class _Disconnected(Exception):
    pass


class BodyGuard:
    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)
        headers = dict(scope["headers"])
        if "\0" in scope["path"] or b"%00" in scope["query_string"]:
            # PostgreSQL refuses NUL, and this spares every view the check.
            error = ApiError(400, "VALIDATION_ERROR", "The address holds a NUL (%00). Remove it.")
            return await error_response(scope["path"], error)(scope, receive, send)
        declared = int(headers.get(b"content-length", 0))
        if not declared and b"transfer-encoding" not in headers:
            return await self.app(scope, receive, send)

        with SpooledTemporaryFile(max_size=MB) as body:
            try:
                size = await _spool(scope["path"], declared, receive, body)
            except _Disconnected:
                return None
            except ApiError as error:
                return await error_response(scope["path"], error)(scope, receive, send)
            if not declared:
                # Django reads no more than Content-Length, which a chunked request lacks.
                framing = (b"content-length", b"transfer-encoding")
                kept = [pair for pair in scope["headers"] if pair[0] not in framing]
                scope["headers"] = [*kept, (b"content-length", b"%d" % size)]
            return await self.app(scope, _replay(body, size, receive), send)


async def _spool(path: str, declared: int, receive: Receive, body: IO[bytes]) -> int:
    limit, advice = next(
        ((limit, advice) for pattern, limit, advice in _LIMITS if pattern.fullmatch(path)),
        (DEFAULT_LIMIT, "Send less."),
    )
    size, more = 0, True
    while max(size, declared) <= limit:
        if not more:
            return size
        try:
            async with asyncio.timeout(STALL_SECONDS):
                message = await receive()
        except TimeoutError:
            advice = f"No part of the body arrived for {STALL_SECONDS} s. Send it again."
            raise ApiError(408, "REQUEST_TIMEOUT", advice) from None
        if message["type"] == "http.disconnect":
            raise _Disconnected
        size += body.write(message.get("body", b""))
        more = message.get("more_body", False)
    raise ApiError(
        413,
        "FILE_TOO_LARGE",
        f"The request body is over {limit // MB} MB. {advice}",
        details={"limit_bytes": limit},
    )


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
