"""What is said about one method of one route, and the parts that many of them share."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import Enum
from typing import Any

from drf_spectacular.utils import OpenApiParameter
from rest_framework.serializers import Serializer

from arena.api.paging import DEFAULT_LIMIT, MAX_LIMIT
from arena.openapi.shapes import ID, ORDINAL, TEXT, Schema

JSON = "application/json"


class Access(Enum):
    """The security schemes that an operation takes. "" is none at all."""

    UNCHECKED = ()
    ANYONE = ("key", "session", "")
    ANY_PLAYER = ("key", "session", "guest", "")
    ACCOUNT = ("key", "session")
    ACCOUNT_OR_GUEST = ("key", "session", "guest")


@dataclass(frozen=True)
class Body:
    """A JSON body: a schema, or the view's own serializer with `fields` added or refined."""

    shape: Schema | Serializer
    example: dict[str, Any]
    fields: dict[str, Schema] = field(default_factory=dict)
    also_required: Sequence[str] = ()
    optional: bool = False


@dataclass(frozen=True)
class Operation:
    # Such as "GET /api/v1/tasks/{id}".
    route: str
    # Generated clients name their methods after it, so it never changes.
    name: str
    summary: str
    description: str = ""
    access: Access = Access.ACCOUNT
    parameters: Sequence[OpenApiParameter] = ()
    body: Body | None = None
    # A body that is not JSON, by media type.
    upload: dict[str, Schema] = field(default_factory=dict)
    answers: dict[int, dict[str, Any]] = field(default_factory=dict)
    # Beyond those that `error_codes` infers.
    errors: Sequence[str] = ()

    @property
    def error_codes(self) -> list[str]:
        return [
            "VALIDATION_ERROR",
            *(["INVALID_JSON"] if self.body else []),
            *(["UNAUTHORIZED", "FORBIDDEN"] if self.access.value else []),
            *(["NOT_FOUND"] if "{" in self.route else []),
            *self.errors,
            *([] if self.route.startswith("GET ") else ["REQUEST_TIMEOUT", "FILE_TOO_LARGE"]),
            "INTERNAL_ERROR",
            "UNAVAILABLE",
        ]


def answer(
    description: str,
    schema: Schema | None = None,
    *,
    media_type: str = JSON,
    headers: dict[str, str] | None = None,
) -> dict[str, Any]:
    response: dict[str, Any] = {"description": description}
    if schema:
        response["content"] = {media_type: {"schema": schema}}
    if headers:
        response["headers"] = {
            name: {"description": meaning, "schema": TEXT} for name, meaning in headers.items()
        }
    return response


def stream(event: str, document: Schema, terminal: Schema, example: str) -> dict[str, Any]:
    """OpenAPI 3.1 cannot type an event's data, so `x-events` has the schemas by event name."""
    return {
        "description": (
            f"Server-sent events. `{event}` carries the whole document, now and at each change; "
            "`terminal` is the last. If the stream closes without it, connect again."
        ),
        "content": {
            "text/event-stream": {
                "example": f"id: 1\nevent: {event}\ndata: {{…}}\n\n"
                f"id: 1\nevent: terminal\ndata: {example}\n\n",
                "x-events": {event: document, "terminal": terminal},
            }
        },
    }


def in_path(name: str, description: str, schema: Schema = ID) -> OpenApiParameter:
    return OpenApiParameter(name, schema, "path", description=description)


def in_query(name: str, schema: Schema, description: str) -> OpenApiParameter:
    return OpenApiParameter(name, schema, "query", description=description)


def in_header(
    name: str, schema: Schema, description: str, *, required: bool = False
) -> OpenApiParameter:
    return OpenApiParameter(name, schema, "header", required, description)


def page_size(default: int, most: int) -> OpenApiParameter:
    return in_query("limit", {**ORDINAL, "default": default}, f"More than {most} gives {most}.")


LIMIT = page_size(DEFAULT_LIMIT, MAX_LIMIT)
PAGING = (LIMIT, in_query("cursor", TEXT, "`next_cursor` from the page before."))
TASK_ID = in_path("id", "The task's id.")
SUBMISSION_ID = in_path("id", "The submission's id.")
