"""JSON Schema validation that always ends.

A worker thread cannot be interrupted, so the validator itself watches its time and its stack.
"""

import re
import sys
import time
from collections.abc import Hashable, Iterator
from contextvars import ContextVar
from fractions import Fraction
from functools import cache, lru_cache
from itertools import islice
from typing import Any

import regex
from jsonschema import ValidationError, validators
from referencing import Registry
from referencing.exceptions import Unresolvable

MAX_DEPTH = 64
CPU_SECONDS = 5.0
LATEST_DRAFT = "https://json-schema.org/draft/2020-12/schema"
_DRAFTS = {
    "json-schema.org/draft-04/schema": validators.Draft4Validator,
    "json-schema.org/draft-06/schema": validators.Draft6Validator,
    "json-schema.org/draft-07/schema": validators.Draft7Validator,
    "json-schema.org/draft/2019-09/schema": validators.Draft201909Validator,
    "json-schema.org/draft/2020-12/schema": validators.Draft202012Validator,
}
_LONGEST_MESSAGE = 200
# The library's search for unevaluated members takes quadratic time and cannot be watched.
_MOST_UNEVALUATED = 5000
# An escape, a character class, a repeat count or any other character.
PATTERN_PART = re.compile(r"\\.|\[\^?\]?(?:\\.|[^\]\\])*\]|\{(\d+)(?:,\d*)?\}|.", re.DOTALL)
_deadline: ContextVar[float] = ContextVar("deadline")

Errors = Iterator[ValidationError]


class GivenUp(Exception):
    """Validation was given up. The message completes "could not be checked: ..."."""


def levels(value: Any) -> list[list[Any]]:
    """The values inside a JSON value, by depth, without recursion and to just past MAX_DEPTH."""
    found = [[value]]
    while len(found) <= MAX_DEPTH:
        inner: list[Any] = []
        for item in found[-1]:
            if isinstance(item, dict):
                inner += [*item, *item.values()]
            elif isinstance(item, list):
                inner += item
        if not inner:
            break
        found.append(inner)
    return found


def draft_of(schema: dict[str, Any]) -> Any:
    """The validator class for the schema's draft, or None for one that is not supported."""
    dialect = str(schema.get("$schema", LATEST_DRAFT))
    return _DRAFTS.get(dialect.rstrip("#").partition("://")[2])


def violations(
    value: Any, schema: dict[str, Any], most: int, seconds: float | None = None
) -> list[str]:
    """The first few ways in which the value does not fit, each with its place."""
    draft = draft_of(schema)
    # At a $ref to the root, $schema would switch to the library's unbounded validator.
    schema = {key: part for key, part in schema.items() if key != "$schema"}
    _deadline.set(time.thread_time() + (seconds or CPU_SECONDS))
    # An empty registry has no way to fetch anything.
    errors = _bounded(draft)(schema, registry=Registry()).iter_errors(value)
    try:
        return [f"{error.json_path}: {error.message}" for error in islice(errors, most)]
    except TimeoutError:
        raise GivenUp("matching one of the schema's patterns takes too long") from None
    except (TypeError, AttributeError, Unresolvable):
        # The library trips over a few valid schemas, such as boolean items with additionalItems.
        raise GivenUp("the schema combines keywords in a way that is not supported") from None


def _seconds_left() -> float:
    left = _deadline.get() - time.thread_time()
    if left <= 0:
        raise GivenUp("applying the schema takes too long")
    return left


def _watch() -> None:
    _seconds_left()
    try:
        # Stop short of RecursionError, which the library's native parts turn into a panic.
        sys._getframe(sys.getrecursionlimit() * 2 // 3)
    except ValueError:
        return
    raise GivenUp("the schema's references nest too deeply")


@cache
def _bounded(draft: Any) -> Any:
    keywords = {
        "pattern": _pattern,
        "patternProperties": _pattern_properties,
        "additionalProperties": _additional_properties,
        "uniqueItems": _unique_items,
        "multipleOf": _multiple_of,
    }

    def capped(keyword: str) -> Any:
        def apply(validator: Any, rule: Any, value: Any, schema: Any) -> Errors:
            if isinstance(value, dict | list) and len(value) > _MOST_UNEVALUATED:
                raise GivenUp(f"{keyword} applies to at most {_MOST_UNEVALUATED:,} members")
            return draft.VALIDATORS[keyword](validator, rule, value, schema)

        return apply

    keywords |= {name: capped(name) for name in draft.VALIDATORS if name.startswith("unevaluated")}
    bounded = validators.extend(draft, keywords)
    evolve, descend = bounded.evolve, bounded.descend

    def watched_evolve(self: Any, **changes: Any) -> Any:
        _watch()
        return evolve(self, **changes)

    def brief_descend(self: Any, *args: Any, **kwargs: Any) -> Errors:
        # Each message quotes the whole value, and anyOf keeps every message.
        for error in descend(self, *args, **kwargs):
            _seconds_left()
            if len(error.message) > _LONGEST_MESSAGE:
                half = _LONGEST_MESSAGE // 2 - 1
                error.message = f"{error.message[:half]}…{error.message[-half:]}"
                error.args = ()
            yield error

    bounded.evolve, bounded.descend = watched_evolve, brief_descend
    return bounded


@lru_cache(maxsize=64)
def compile_pattern(pattern: str) -> regex.Pattern[str]:
    """With ECMAScript's `$`, which unlike Python's does not allow a final line break."""
    parts = (r"\Z" if part[0] == "$" else part[0] for part in PATTERN_PART.finditer(pattern))
    return regex.compile("".join(parts), cache_pattern=False)


def _matches(pattern: str, text: str) -> bool:
    found = compile_pattern(pattern).search(text, timeout=_seconds_left(), concurrent=True)
    return found is not None


def _pattern(validator: Any, pattern: str, value: Any, schema: Any) -> Errors:
    if isinstance(value, str) and not _matches(pattern, value):
        yield ValidationError(f"{value!r} does not match {pattern!r}")


def _pattern_properties(validator: Any, rules: dict[str, Any], value: Any, schema: Any) -> Errors:
    if isinstance(value, dict):
        for pattern, rule in rules.items():
            for key in value:
                if _matches(pattern, key):
                    yield from validator.descend(value[key], rule, path=key, schema_path=pattern)


def _additional_properties(validator: Any, rule: Any, value: Any, schema: Any) -> Errors:
    if not isinstance(value, dict):
        return
    named, patterns = schema.get("properties", {}), schema.get("patternProperties", {})
    for key in value:
        if key in named or any(_matches(pattern, key) for pattern in patterns):
            continue
        if rule is False:
            yield ValidationError(f"{key!r} is not an allowed property")
        else:
            yield from validator.descend(value[key], rule, path=key)


def _multiple_of(validator: Any, step: float, value: Any, schema: Any) -> Errors:
    """In decimal: as binary fractions, 19.99 is no multiple of 0.01."""
    if type(value) in (int, float) and Fraction(str(value)) % Fraction(str(step)):
        yield ValidationError(f"{value!r} is not a multiple of {step}")


def _unique_items(validator: Any, wanted: bool, value: Any, schema: Any) -> Errors:
    if wanted and isinstance(value, list):
        first: dict[Hashable, int] = {}
        for index, item in enumerate(value):
            if (earlier := first.setdefault(_identity(item), index)) != index:
                yield ValidationError(f"item {index} repeats item {earlier}")
                return


def _identity(value: Any) -> Hashable:
    """Equal for equal JSON. Numbers go by their spelling, whose hash no sender can predict."""
    if isinstance(value, dict):
        return frozenset((key, _identity(item)) for key, item in value.items())
    if isinstance(value, list):
        return tuple(map(_identity, value))
    return repr(int(value) if isinstance(value, float) and value.is_integer() else value)
