"""What every page shares: refusals become pages, and nothing personal is cached."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest, HttpResponse, HttpResponseBase, JsonResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from arena.api.errors import ApiError, as_api_error
from arena.sql import DATABASE_DOWN
from storage.artifacts import StorageUnavailable

View = Callable[..., HttpResponseBase]
REFUSALS = (ApiError, StorageUnavailable, *DATABASE_DOWN)
_HEADINGS = {
    400: "That request does not work",
    401: "Sign in first",
    403: "Not allowed",
    404: "Nothing here",
    429: "Too many requests",
    503: "Back in a moment",
}


def page(*methods: str) -> Callable[[View], View]:
    """For a view that raises ApiError to refuse. It takes GET unless `methods` are given."""
    methods = methods or ("GET",)
    allowed = [*methods, "HEAD"] if "GET" in methods else methods

    def decorate(view: View) -> View:
        @wraps(view)
        def guarded(request: HttpRequest, **parameters: Any) -> HttpResponseBase:
            try:
                return view(request, **parameters)
            except REFUSALS as error:
                return _refusal(request, as_api_error(error))

        return never_cache(require_http_methods(allowed)(guarded))

    return decorate


def wants_json(request: HttpRequest) -> bool:
    return request.headers.get("Accept") == "application/json"


def problem_lines(error: ApiError) -> list[str]:
    listed = (error.details or {}).get("errors", [])
    return [problem["message"] for problem in listed] or [error.message]


def _refusal(request: HttpRequest, error: ApiError) -> HttpResponse:
    if wants_json(request):
        return JsonResponse(error.body(request.path), status=error.status, headers=error.headers)
    if error.status == 401 and "Authorization" not in request.headers:
        return redirect_to_login(request.get_full_path() if request.method == "GET" else "/")
    if (error.details or {}).get("field") == "cursor":
        # A visitor followed a link, and has never seen the `next_cursor` that the API speaks of.
        return render(request, "pages/bad_cursor.html", status=error.status)
    context = {
        "status": error.status,
        "heading": _HEADINGS.get(error.status, "That cannot be done now"),
        "message": error.message,
    }
    # Without the request, the page does not ask a failing database who is signed in.
    known = request if error.status < 500 else None
    response = render(known, "pages/refusal.html", context, status=error.status)
    for name, value in error.headers.items():
        response[name] = value
    return response
