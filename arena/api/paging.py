"""Cursor paging. A cursor names the last row seen, so a page costs the same at any depth."""

import base64
import json
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any, TypeVar
from uuid import UUID

from django.db.models import Q, QuerySet
from django.http import HttpRequest

from arena.api.errors import invalid_field

T = TypeVar("T")
DEFAULT_LIMIT = 20
MAX_LIMIT = 100


@dataclass(frozen=True)
class Page:
    limit: int = DEFAULT_LIMIT
    cursor: str = ""

    @classmethod
    def of(cls, request: HttpRequest) -> "Page":
        limit = whole_parameter(request, "limit", default=DEFAULT_LIMIT)
        return cls(min(limit, MAX_LIMIT), request.GET.get("cursor", ""))

    def after(self, *parsers: Callable[[str], Any]) -> list[Any] | None:
        """The sort key in the cursor, each part read by its parser."""
        if not self.cursor:
            return None
        try:
            parts = json.loads(base64.urlsafe_b64decode(self.cursor + "=="))
            return [parse(str(part)) for parse, part in zip(parsers, parts, strict=True)]
        except (ValueError, TypeError, RecursionError):
            raise invalid_field("cursor", "Pass next_cursor exactly as it was given.") from None

    def cut(
        self, found: Sequence[T], key: Callable[[T], Sequence[object]]
    ) -> tuple[Sequence[T], dict[str, Any]]:
        """Split up to `limit + 1` rows into the page and its `pagination`."""
        shown, cursor = found[: self.limit], None
        if len(found) > self.limit:
            parts = json.dumps([str(part) for part in key(shown[-1])])
            cursor = base64.urlsafe_b64encode(parts.encode()).decode().rstrip("=")
        return shown, {"has_more": cursor is not None, "next_cursor": cursor}

    def newest_first(self, records: QuerySet[Any]) -> tuple[Sequence[Any], dict[str, Any]]:
        """For a model with `created_at` and a UUID key."""
        if after := self.after(aware_time, UUID):
            records = records.filter(Q(created_at__lt=after[0]) | Q(id__lt=after[1]))
            records = records.filter(created_at__lte=after[0])
        found = list(records.order_by("-created_at", "-id")[: self.limit + 1])
        return self.cut(found, lambda record: (record.created_at, record.id))

    def in_order_of(
        self, number: str, records: QuerySet[Any]
    ) -> tuple[Sequence[Any], dict[str, Any]]:
        """For records that an integer field numbers."""
        if after := self.after(int):
            records = records.filter(**{f"{number}__gt": after[0]})
        found = list(records.order_by(number)[: self.limit + 1])
        return self.cut(found, lambda record: [getattr(record, number)])


def aware_time(text: str) -> datetime:
    moment = datetime.fromisoformat(text)
    if moment.utcoffset() is None or moment.utcoffset():
        raise ValueError("not UTC")
    return moment


def whole_parameter(request: HttpRequest, name: str, *, default: int) -> int:
    text = request.GET.get(name, "")
    if not text:
        return default
    if not (text.isascii() and text.isdigit() and len(text) < 10 and int(text) > 0):
        raise invalid_field(name, "Must be a whole number from 1 to 999999999.")
    return int(text)
