"""`item_count`: exactly so many headings start with the given words."""

import re

import regex

from evaluation.checks.base import CheckResult, Parameters, text_check
from evaluation.fields import Fields
from evaluation.text.folding import fold
from evaluation.text.markup import UNSPACED, headings
from evaluation.text.quoting import quote

_LEVEL = re.compile(r"\s*(#{0,6})(.*)", re.DOTALL)
_ORNAMENT = re.compile(r"\W*(?:\d+[.)] )?")
# Matches where a prefix would end inside a word or a number.
_MIDWAY = regex.compile(rf"(?<=[\p{{L}}--[{UNSPACED}]])\p{{L}}|(?<=\d)[.,:]?\d", regex.V1)


def item_count(text: str, heading: str, count: int) -> CheckResult:
    """`heading` is a prefix: "Day" counts headings of any level, "## Day" only that level."""
    marks, words = _LEVEL.findall(heading)[0]
    prefix = fold(words)
    levels = [item.level for item in headings(text) if _starts_with(fold(item.title), prefix)]
    found = levels.count(len(marks)) if marks else len(levels)
    summary = f"Found {found} heading{'' if found == 1 else 's'} starting with {quote(heading)}"
    if found == count:
        return CheckResult(100, f"{summary}, as expected.")
    if found > count:
        fix = f"Remove {found - count}."
    elif len(levels) > found:
        fix = f"Some are at another level: start each with {marks}."
    else:
        example = quote(f"{marks or '##'} {words.strip()}")
        fix = (
            f"Add {count - found}, each on a line that starts with {example}, outside code blocks."
        )
    return CheckResult(0, f"{summary}, expected {count}. {fix}")


def _starts_with(title: str, prefix: str) -> bool:
    """Also after an emoji or a list number."""
    return any(
        start.startswith(prefix) and not _MIDWAY.match(start, len(prefix))
        for start in (title, _ORNAMENT.sub("", title, count=1))
    )


def _parse(fields: Fields) -> Parameters:
    return {
        "heading": fields.phrase("heading"),
        "count": fields.integer("count", 0, 10_000, required=True),
    }


CHECK = text_check(_parse, item_count)
