"""Async routes whose handlers take Django's request, and so share its helpers with the views."""

import io
from collections.abc import Awaitable, Callable, Mapping
from typing import Any

from a2wsgi.wsgi import build_environ
from django.core.handlers.wsgi import WSGIRequest
from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route
from starlette.types import ASGIApp, Receive, Scope, Send

from arena.api.errors import ApiError, as_api_error, wrong_method
from arena.api.rendering import to_json

Handler = Callable[..., Awaitable[ASGIApp]]
API_HEADERS = {"Cache-Control": "no-store", "X-Content-Type-Options": "nosniff"}


def route(path: str, method: str, handler: Handler, *, any_host: bool = False) -> Route:
    """`handler(request, **path parameters)` returns a response or raises ApiError."""
    return Route(path, Endpoint(method, handler, any_host), name=handler.__name__)


class Endpoint:
    def __init__(self, method: str, handler: Handler, any_host: bool) -> None:
        self.method = method
        self.handler = handler
        self._any_host = any_host

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        response = await self._respond(scope, receive)
        await response(scope, receive, send)

    async def _respond(self, scope: Scope, receive: Receive) -> ASGIApp:
        """Apart from the sending, so that an open stream does not keep its request in memory."""
        try:
            is_head = scope["method"] == "HEAD" and not scope["path"].endswith("/stream")
            if ("GET" if is_head else scope["method"]) != self.method:
                raise wrong_method(scope["method"], [self.method])
            body = b"" if self.method == "GET" else await Request(scope, receive).body()
            request = WSGIRequest(build_environ(scope, io.BytesIO(body)))  # type: ignore[arg-type]
            if not self._any_host:
                request.get_host()
            return await self.handler(request, **scope["path_params"])
        except Exception as error:
            return error_response(scope["path"], as_api_error(error))


def json_response(
    document: Any, status: int = 200, headers: Mapping[str, str] | None = None
) -> Response:
    body = document if isinstance(document, bytes) else to_json(document)
    return Response(body, status, {**API_HEADERS, **(headers or {})}, "application/json")


def error_response(path: str, error: ApiError) -> Response:
    return json_response(error.body(path), error.status, error.headers)
