"""`word_count`: the text's length lies within the given bounds."""

import re

import regex

from evaluation.checks.base import CheckResult, CheckType, Parameters
from evaluation.fields import Fields
from evaluation.text.folding import tidy
from evaluation.text.markup import readable

_MOST = 1_000_000
_NOT_WORDS = re.compile(r"^[ \t]*+(?:\d{1,3}[.)] |[-*+] \[[xX]\]|```\w+$)|—|--+|\|", re.MULTILINE)
_IDEOGRAPHIC = r"\p{Han}\p{Hiragana}\p{Katakana}"
_WORD = regex.compile(rf"[{_IDEOGRAPHIC}]|[\p{{L}}\p{{N}}][^\s{_IDEOGRAPHIC}]*")


def count_words(text: str) -> int:
    """Words that a reader sees. Each Chinese or Japanese character counts as one."""
    return _WORD.subn("", tidy(_NOT_WORDS.sub(" ", readable(text))))[1]


def word_count(text: str, minimum: int | None = None, maximum: int | None = None) -> CheckResult:
    count = count_words(text)
    found = f"Found {count} word{'' if count == 1 else 's'}"
    if minimum is not None and count < minimum:
        return CheckResult(0, f"{found}, expected at least {minimum}. Add {minimum - count}.")
    if maximum is not None and count > maximum:
        return CheckResult(0, f"{found}, expected at most {maximum}. Cut {count - maximum}.")
    return CheckResult(100, f"{found}, within the limits.")


def _parse(fields: Fields) -> Parameters:
    minimum, maximum = fields.integer("min", 0, _MOST), fields.integer("max", 0, _MOST)
    if fields.get("min") is None and fields.get("max") is None:
        fields.refuse("", "Give min, max or both.")
    elif minimum is not None and maximum is not None and minimum > maximum:
        fields.refuse("max", f"Give a number no lower than min, which is {minimum}.")
    return {key: bound for key, bound in (("min", minimum), ("max", maximum)) if bound is not None}


CHECK = CheckType(
    _parse,
    lambda texts, file, given: word_count(texts.read(file), given.get("min"), given.get("max")),
)
