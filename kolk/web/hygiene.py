"""Puts each request's address and headers into a form that no view has to doubt."""

import re

from starlette.types import ASGIApp, Receive, Scope, Send

from arena.api.errors import invalid_field
from arena.live.endpoints import error_response

_UUID = re.compile(r"[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}", re.IGNORECASE)
_BOUNDARY = re.compile(rb';\s*boundary=("[^"]*"|[^;]*)', re.IGNORECASE)


class Hygiene:
    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)
        path = scope["path"]
        if "\0" in path or b"%00" in scope["query_string"]:
            # PostgreSQL refuses NUL.
            error = invalid_field("", "The address holds a NUL (%00). Remove it.")
            return await error_response(path, error)(scope, receive, send)
        if not path.islower():
            # Some languages print a UUID in capitals, and Django's routes take only small letters.
            scope["path"] = _UUID.sub(lambda found: found[0].lower(), path)
        scope["headers"] = [(name, _cleaned(name, value)) for name, value in scope["headers"]]
        return await self.app(scope, receive, send)


def _cleaned(name: bytes, value: bytes) -> bytes:
    if name == b"content-type":
        # Django would decode the query and the form with whatever codec `charset` names.
        boundary = _BOUNDARY.search(value)
        return value.partition(b";")[0] + (boundary[0] if boundary else b"")
    if name == b"cookie":
        # Octal escapes, which none of our cookies has, can spell a NUL.
        return value.replace(b"\\", b"")
    return value
