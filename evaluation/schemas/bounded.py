"""JSON Schema validation that always ends.

A worker thread cannot be interrupted, so the validator itself watches its time and its stack.
"""

import sys
import time
from collections.abc import Hashable, Iterator
from contextvars import ContextVar
from functools import cache
from itertools import islice
from typing import Any

import regex
from jsonschema import Draft202012Validator, ValidationError, validators
from referencing import Registry

MAX_DEPTH = 64
CPU_SECONDS = 5.0
_LONGEST_MESSAGE = 200
# The library's search for unevaluated members takes quadratic time and cannot be watched.
_MOST_UNEVALUATED = 5000
_deadline: ContextVar[float] = ContextVar("deadline")

Errors = Iterator[ValidationError]


class TooCostly(Exception):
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


def violations(value: Any, schema: Any, most: int, seconds: float | None = None) -> list[str]:
    """The first few ways in which the value does not fit, each with its place."""
    draft = validators.validator_for(schema, default=Draft202012Validator)
    if isinstance(schema, dict):
        # At a $ref to the root, $schema would switch to the library's unbounded validator.
        schema = {key: part for key, part in schema.items() if key != "$schema"}
    _deadline.set(time.thread_time() + (seconds or CPU_SECONDS))
    # An empty registry has no way to fetch anything.
    errors = _bounded(draft)(schema, registry=Registry()).iter_errors(value)
    try:
        return [f"{error.json_path}: {error.message}" for error in islice(errors, most)]
    except TimeoutError:
        raise TooCostly("matching one of the schema's patterns takes too long") from None
    except OverflowError:
        raise TooCostly("a number is too large") from None


def _seconds_left() -> float:
    left = _deadline.get() - time.thread_time()
    if left <= 0:
        raise TooCostly("applying the schema takes too long")
    return left


def _watch() -> None:
    _seconds_left()
    try:
        # Stop short of RecursionError, which the library's native parts turn into a panic.
        sys._getframe(sys.getrecursionlimit() * 2 // 3)
    except ValueError:
        return
    raise TooCostly("the schema's references nest too deeply")


@cache
def _bounded(draft: Any) -> Any:
    keywords = {
        "pattern": _pattern,
        "patternProperties": _pattern_properties,
        "additionalProperties": _additional_properties,
        "uniqueItems": _unique_items,
    }

    def capped(keyword: str) -> Any:
        def apply(validator: Any, rule: Any, value: Any, schema: Any) -> Errors:
            if isinstance(value, dict | list) and len(value) > _MOST_UNEVALUATED:
                raise TooCostly(f"{keyword} applies to at most {_MOST_UNEVALUATED:,} members")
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


def _matches(pattern: str, text: str) -> bool:
    return regex.search(pattern, text, timeout=_seconds_left(), concurrent=True) is not None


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
