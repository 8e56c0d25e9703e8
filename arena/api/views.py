"""The base of every DRF view."""

import sys
from typing import Any, NoReturn

from django.http import HttpRequest, HttpResponse
from django.views import defaults
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from arena.api.bodies import json_body
from arena.api.errors import ApiError, as_api_error, wrong_method
from arena.api.rendering import to_json


class ApiView(APIView):
    """Handlers ask `arena.accounts.identity` who is calling, and raise ApiError to refuse."""

    http_method_names = ["get", "head", "post", "put", "patch", "delete"]

    @property
    def http(self) -> HttpRequest:
        return self.request._request

    def body(self) -> dict[str, Any]:
        return json_body(self.http)

    def perform_authentication(self, request: Request) -> None:
        """DRF would overwrite the session's user with its own finding, which is nobody."""

    def http_method_not_allowed(self, request: Any, *args: Any, **kwargs: Any) -> NoReturn:
        raise wrong_method(request.method, self.allowed_methods)

    def handle_exception(self, exc: Exception) -> Response:
        error = as_api_error(exc)
        return Response(error.body(self.http.path), error.status, headers=error.headers)

    def finalize_response(self, request: Request, response: Any, *args: Any, **kwargs: Any) -> Any:
        response.headers.setdefault("Cache-Control", "no-store")
        # Django would log each refusal as an error; the request log and `as_api_error` cover them.
        response._has_been_logged = True
        return super().finalize_response(request, response, *args, **kwargs)


class UnknownRoute(ApiView):
    schema = None

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> NoReturn:
        advice = "Paths have no trailing slash, ids are UUIDs, and /llms.txt lists the routes."
        raise ApiError(404, "NOT_FOUND", f"There is no such route. {advice}")


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    """For what fails in middleware, before any view."""
    return _envelope(request, exception) or defaults.bad_request(request, exception)


def server_error(request: HttpRequest) -> HttpResponse:
    return _envelope(request, sys.exception()) or defaults.server_error(request)


def _envelope(request: HttpRequest, exception: BaseException | None) -> HttpResponse | None:
    if not request.path.startswith("/api/"):
        return None
    error = as_api_error(exception)
    return HttpResponse(
        to_json(error.body(request.path)),
        status=error.status,
        headers=error.headers,
        content_type="application/json",
    )
