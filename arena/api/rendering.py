"""How documents become JSON."""

import json
from datetime import UTC, datetime
from typing import Any
from uuid import UUID

from rest_framework.negotiation import BaseContentNegotiation
from rest_framework.renderers import BaseRenderer


def timestamp(moment: datetime) -> str:
    return moment.astimezone(UTC).isoformat().replace("+00:00", "Z")


def _plain(value: object) -> str:
    if isinstance(value, datetime):
        return timestamp(value)
    if isinstance(value, UUID):
        return str(value)
    raise TypeError(f"{type(value).__name__} is not part of a document")


def to_json(document: Any, *, ascii_only: bool = False) -> bytes:
    text = json.dumps(document, default=_plain, separators=(",", ":"), ensure_ascii=ascii_only)
    # An error may quote a lone surrogate back.
    return text.encode(errors="replace")


class Renderer(BaseRenderer):
    media_type = "application/json"
    format = "json"
    charset = None

    def render(self, data: Any, *args: Any, **kwargs: Any) -> bytes:
        return b"" if data is None else to_json(data)


class AlwaysJson(BaseContentNegotiation):
    """No 406: whatever a client says it accepts, JSON is all there is."""

    def select_renderer(self, request: Any, renderers: Any, format_suffix: Any = None) -> Any:
        return renderers[0], renderers[0].media_type
