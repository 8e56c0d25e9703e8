"""Refusals, and the two shapes they take on the wire."""

import logging
import math
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from typing import Any

from django.core.exceptions import DisallowedHost, SuspiciousOperation
from django.http.multipartparser import MultiPartParserError
from rest_framework.exceptions import ValidationError

from arena.sql import DATABASE_DOWN
from evaluation.problems import Invalid, Problem
from storage.artifacts import StorageUnavailable

log = logging.getLogger(__name__)
MAX_PROBLEMS = 200
_PROBLEMS_IN_MESSAGE = 3


class ApiError(Exception):
    """Services raise this; pages and the admin show its message."""

    def __init__(
        self,
        status: int,
        code: str,
        message: str,
        *,
        details: dict[str, Any] | None = None,
        retry_after: float | None = None,
        headers: dict[str, str] | None = None,
    ) -> None:
        super().__init__(message)
        self.status = status
        self.code = code
        self.message = message
        self.details = details
        self.headers = dict(headers or {})
        if retry_after is not None:
            self.headers["Retry-After"] = str(max(1, math.ceil(retry_after)))
        if status == 401:
            self.headers["WWW-Authenticate"] = "Bearer"

    @property
    def problems(self) -> list[Problem]:
        listed = (self.details or {}).get("errors", [{"field": "", "message": self.message}])
        return [Problem(**problem) for problem in listed]

    def body(self, path: str) -> dict[str, Any]:
        """The ladder's clients expect a flat error, and the tasks API's an envelope."""
        if path.startswith("/api/") and not path.startswith("/api/v1"):
            return {"error": self.message, "code": self.code, **(self.details or {})}
        details = {"details": self.details} if self.details else {}
        return {"error": {"code": self.code, "message": self.message, **details}}


def invalid(problems: Sequence[Problem], code: str = "VALIDATION_ERROR") -> ApiError:
    message = " ".join(str(problem) for problem in problems[:_PROBLEMS_IN_MESSAGE])
    if len(problems) > _PROBLEMS_IN_MESSAGE:
        message += f" And {len(problems) - _PROBLEMS_IN_MESSAGE} more."
    listed = [asdict(problem) for problem in problems[:MAX_PROBLEMS]]
    details = {"field": problems[0].field, "errors": listed}
    return ApiError(400, code, message, details=details)


def invalid_field(field: str, message: str) -> ApiError:
    return invalid([Problem(field, message)])


def not_found(what: str) -> ApiError:
    return ApiError(404, "NOT_FOUND", f"There is no such {what}, or it is not yours. Check the id.")


def wrong_status(message: str) -> ApiError:
    return ApiError(409, "WRONG_STATUS", message)


def wrong_method(method: str | None, allowed: Sequence[str]) -> ApiError:
    message = f"This route does not take {method}. Use {' or '.join(allowed)}."
    return ApiError(405, "METHOD_NOT_ALLOWED", message, headers={"Allow": ", ".join(allowed)})


def problems_in(detail: Any, place: str = "") -> Iterator[Problem]:
    """Flatten a serializer's errors."""
    if isinstance(detail, dict):
        for key, inner in detail.items():
            step = f"[{key}]" if isinstance(key, int) else f".{key}"
            inner_place = place if key == "non_field_errors" else (place + step).lstrip(".")
            yield from problems_in(inner, inner_place)
    elif isinstance(detail, list):
        for inner in detail:
            yield from problems_in(inner, place)
    else:
        yield Problem(place, str(detail))


def as_api_error(error: BaseException | None) -> ApiError:
    match error:
        case ApiError():
            return error
        case Invalid():
            return invalid(error.problems)
        case ValidationError():
            return invalid(list(problems_in(error.detail)))
        case DisallowedHost():
            return invalid_field("Host", "Not this server's name. It is set in KOLK_PUBLIC_URL.")
        case SuspiciousOperation() | MultiPartParserError():
            return invalid_field("", f"The request cannot be read: {error}")
    if isinstance(error, (*DATABASE_DOWN, StorageUnavailable)):
        what = "Storage" if isinstance(error, StorageUnavailable) else "The database"
        log.warning("%s is unavailable: %s", what, error)
        message = f"{what} is unavailable. Send the same request again shortly."
        return ApiError(503, "UNAVAILABLE", message, retry_after=1)
    log.error("A request failed.", exc_info=error)
    message = "The server failed. Try again; if it persists, give the operator the X-Request-ID."
    return ApiError(500, "INTERNAL_ERROR", message)
