"""Turning what came back into a document or an error."""

import math
import time
from email.utils import parsedate_to_datetime
from typing import Any, TypeVar

import httpx
from pydantic import ValidationError

from kolk.client.errors import ApiError, KolkError, Unreachable
from kolk.client.models import Document

D = TypeVar("D", bound=Document)


def parse(model: type[D], data: object) -> D:
    try:
        return model.model_validate(data)
    except ValidationError as error:
        first = error.errors()[0]
        place = ".".join(map(str, (model.__name__, *first["loc"])))
        raise unexpected(f"{place}: {first['msg']}") from None


def parse_list(model: type[D], data: object) -> list[D]:
    if not isinstance(data, list):
        raise unexpected(f"no list of {model.__name__}")
    return [parse(model, each) for each in data]


def unexpected(what: str) -> Unreachable:
    message = f"The answer is not a Kolk server's ({what}). Check the server's address."
    return Unreachable("UNEXPECTED_ANSWER", message)


def json_of(response: httpx.Response) -> dict[str, Any] | None:
    try:
        data = response.json()
    except (ValueError, RecursionError):
        return None
    return data if isinstance(data, dict) else None


def refusal(response: httpx.Response) -> KolkError:
    """Read either API's shape of error, or whatever a proxy answered in its place."""
    status, body, wait = response.status_code, json_of(response) or {}, _retry_after(response)
    match body:
        case {"error": {"code": str(code), "message": str(message), **rest}}:
            given = rest.get("details")
            return ApiError(status, code, message, given if isinstance(given, dict) else {}, wait)
        case {"error": str(message), "code": str(code), **details}:
            return ApiError(status, code, message, details, wait)
    origin = f"{response.url.scheme}://{response.url.netloc.decode()}"
    if response.has_redirect_location:
        target = response.headers["Location"].partition("/api/")[0]
        return Unreachable(
            "REDIRECTED",
            f"{origin} redirects to {target}, and keys follow no redirect. "
            "If that is the server, give its address.",
        )
    said = f"{origin} answered {status} {response.reason_phrase}"
    if status in (404, 405, 501):
        return unexpected(said)
    return ApiError(status, f"HTTP_{status}", f"{said}.", retry_after=wait)


def _retry_after(response: httpx.Response) -> float | None:
    given = response.headers.get("Retry-After", "")
    try:
        seconds = float(given)
    except ValueError:
        try:
            seconds = parsedate_to_datetime(given).timestamp() - time.time()
        except (ValueError, OverflowError):
            return None
    return max(seconds, 0) if math.isfinite(seconds) else None
