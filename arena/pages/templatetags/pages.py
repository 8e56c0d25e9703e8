"""What the templates need beyond Django's own tags."""

import json
from datetime import UTC, datetime
from typing import Any

from django import template
from django.conf import settings
from django.template import Context
from django.urls import reverse
from django.utils.html import format_html

from arena.links import base_url
from arena.pages.markdown import excerpt, render_markdown
from arena.pages.wording import CHECK_NAMES, EVENTS, MODES, STANDINGS, check_terms
from evaluation.ladder.bands import QUALITY_FLOOR, STRUCTURE_GATE, color_band

register = template.Library()
register.filter("markdown", render_markdown)
register.filter("excerpt", excerpt)
register.filter("check_terms", check_terms)


@register.simple_tag(takes_context=True)
def nav_link(context: Context, name: str, label: str, *also_under: str) -> str:
    address = reverse(name)
    path = getattr(context.get("request"), "path", "")
    if path.startswith((address, *also_under)):
        return format_html('<a href="{}" aria-current="page">{}</a>', address, label)
    return format_html('<a href="{}">{}</a>', address, label)


@register.simple_tag(takes_context=True)
def server_address(context: Context) -> str:
    return base_url(context["request"])


@register.simple_tag
def registration_is_open() -> bool:
    return bool(settings.KOLK_OPEN_REGISTRATION)


@register.filter
def when(moment: datetime | str | None, style: str = "full") -> str:
    """UTC, which the browser rewrites in its own zone: as `full`, `short`, `clock` or `ago`."""
    if not moment:
        return ""
    moment = (datetime.fromisoformat(moment) if isinstance(moment, str) else moment).astimezone(UTC)
    text = f"{moment.day} {moment:%b %Y, %H:%M} UTC"
    stamp = moment.isoformat(timespec="seconds")
    return format_html('<time datetime="{}" data-style="{}">{}</time>', stamp, style, text)


@register.filter
def number(value: float | None) -> str:
    """0 is a score; only None is missing."""
    return "–" if value is None else f"{value:,.2f}".rstrip("0").rstrip(".")


@register.filter
def band(score: float) -> str:
    return color_band(score).lower()


@register.filter
def duration(seconds: float | None) -> str:
    if seconds is None:
        return "–"
    minutes, rest = divmod(round(seconds), 60)
    if minutes >= 60:
        return f"{minutes // 60} h {minutes % 60} min"
    return f"{minutes} min {rest} s" if minutes else f"{rest} s"


@register.filter
def cents(amount: int) -> str:
    return f"{amount // 100:,}.{amount % 100:02}"


@register.filter
def pretty_json(value: Any) -> str:
    return json.dumps(value, indent=2, ensure_ascii=False)


@register.filter
def pairs(mapping: dict[str, Any] | None) -> list[tuple[str, Any]]:
    """For keys that users chose: `.items` in a template would find a key named "items" first."""
    return list((mapping or {}).items())


@register.filter
def mode_name(mode: str) -> str:
    return MODES.get(mode, mode)


@register.filter
def check_name(kind: str) -> str:
    return CHECK_NAMES.get(kind, kind)


@register.filter
def event_name(kind: str) -> str:
    return EVENTS.get(kind, kind)


@register.filter
def standing(submission: dict[str, Any]) -> str:
    state = "disqualified" if submission["disqualified"] else submission["stage"]
    state = state or submission["status"]
    return format_html('<span class="tag state-{}">{}</span>', state, STANDINGS[state])


@register.inclusion_tag("pages/parts/gates.html")
def gates(result: dict[str, Any]) -> dict[str, Any]:
    judged = round(result["coverageScore"] + result["qualityScore"], 1)
    return {
        "result": result,
        "judged": judged,
        "structure_gate": STRUCTURE_GATE,
        "floor": QUALITY_FLOOR,
        # Gate 2 is on the sum, so the mark on one bar is what the other leaves to be made up.
        "coverage_gate": max(QUALITY_FLOOR - result["qualityScore"], 0),
        "quality_gate": max(QUALITY_FLOOR - result["coverageScore"], 0),
        "first": "green" if result["structureScore"] >= STRUCTURE_GATE else "red",
        "second": "green" if judged >= QUALITY_FLOOR else "red",
    }


@register.inclusion_tag("pages/parts/bar.html")
def bar(value: float, most: float = 100, gate: float = 0, colour: str = "") -> dict[str, str]:
    """Drawn in SVG, whose attributes the policy allows where it refuses an inline width."""
    return {
        "filled": f"{100 * value / most:.1f}%",
        "gate": f"{100 * gate / most:.1f}%" if gate else "",
        "colour": colour or band(100 * value / most),
    }
