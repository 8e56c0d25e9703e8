"""Gives each request an id, which its log lines and its response carry."""

import logging
import re
import secrets
import time

from starlette.types import ASGIApp, Message, Receive, Scope, Send

from arena.tracing import traced

log = logging.getLogger("kolk.requests")
_USABLE_ID = re.compile(rb"[A-Za-z0-9._-]{8,64}")
# These addresses are credentials in themselves.
_SECRET_PART = re.compile(r"(/uploads/|/downloads/|/reset/key/|/confirm-email/).+")


class RequestLog:
    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)
        given = dict(scope["headers"]).get(b"x-request-id", b"")
        request_id = given if _USABLE_ID.fullmatch(given) else secrets.token_hex(8).encode()
        started = time.perf_counter()

        async def send_logged(message: Message) -> None:
            if message["type"] == "http.response.start":
                message["headers"] = [*message.get("headers", []), (b"x-request-id", request_id)]
                if log.isEnabledFor(logging.INFO):
                    _log(scope, message["status"], time.perf_counter() - started)
            await send(message)

        with traced(request_id=request_id.decode()):
            return await self.app(scope, receive, send_logged)


def _log(scope: Scope, status: int, seconds: float) -> None:
    path = _SECRET_PART.sub(r"\1…", scope["path"])
    client = scope["client"][0] if scope.get("client") else None
    fields = {"status": status, "ms": round(seconds * 1000, 1), "client": client}
    log.info("%s %s %d", scope["method"], path, status, extra={"fields": fields})
