"""How a stored value is shown. Whatever is not marked safe here gets escaped by the template."""

import json
from datetime import datetime
from typing import Any
from uuid import UUID

from django.contrib.admin.utils import quote
from django.db import models
from django.urls import reverse
from django.utils.html import format_html
from django.utils.text import Truncator

NOTHING = "–"
_BRIEF_LENGTH = 60


def moment(value: datetime) -> str:
    return format_html("<time>{}</time>", f"{value:%Y-%m-%d %H:%M:%S}")


def duration(seconds: float) -> str:
    if seconds < 1:
        return f"{seconds * 1000:.0f} ms"
    if seconds < 60:
        return f"{seconds:.1f} s"
    minutes, rest = divmod(round(seconds), 60)
    return f"{minutes} min {rest} s" if minutes < 60 else f"{minutes // 60} h {minutes % 60} min"


def badge(state: str) -> str:
    return format_html('<span class="badge {}">{}</span>', state, state.replace("_", " "))


def admin_url(model: type[models.Model], pk: object = None) -> str:
    """A record's page or, without a key, its model's list."""
    name = f"admin:{model._meta.app_label}_{model._meta.model_name}"
    if pk is None:
        return reverse(f"{name}_changelist")
    return reverse(f"{name}_change", args=[quote(str(pk))])


def is_shown_by_key(field: models.ForeignKey) -> bool:
    """Accounts and tasks have names. Anything else is linked by its id, which needs no join."""
    return field.related_model._meta.model_name not in ("account", "task")


def cell(record: models.Model, field: Any, *, brief: bool = False) -> str:
    """`brief` is for lists: ids are shortened, and so are long texts."""
    value = getattr(record, field.attname)
    if value in (None, "", {}):
        return NOTHING
    if field.is_relation:
        label = value if is_shown_by_key(field) else str(getattr(record, field.name))
        url = admin_url(field.related_model, value)
        return format_html('<a href="{}">{}</a>', url, _plain(label, brief))
    if field.name == "status":
        return badge(value)
    if isinstance(field, models.JSONField):
        value = json.dumps(value, ensure_ascii=False, indent=None if brief else 2)
    if isinstance(field, models.JSONField | models.TextField) and not brief:
        return format_html("<pre>{}</pre>", value)
    return _plain(value, brief)


def _plain(value: object, brief: bool) -> str:
    match value:
        case bool():
            return "yes" if value else "no"
        case float():
            return f"{value:g}"
        case datetime():
            return moment(value)
        case UUID():
            return format_html("<code>{}</code>", value.hex[:8] if brief else value)
    return Truncator(str(value)).chars(_BRIEF_LENGTH) if brief else str(value)
