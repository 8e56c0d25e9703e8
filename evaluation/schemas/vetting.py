"""Refusing a poster's schema while the poster can still fix it."""

import json
import re
from collections.abc import Iterator
from typing import Any

import jsonschema
import regex
from referencing import Registry
from referencing.exceptions import Unresolvable
from referencing.jsonschema import specification_with

from evaluation.fields import UNSTORABLE
from evaluation.schemas.bounded import (
    LATEST_DRAFT,
    PATTERN_PART,
    GivenUp,
    compile_pattern,
    draft_of,
    levels,
    violations,
)
from evaluation.text.quoting import quote, shorten

MAX_SCHEMA_LENGTH = 32_000
MAX_SCHEMA_DEPTH = 32
_LONGEST_PATTERN = 500
_MOST_UNROLLED = 50_000


class _Refused(Exception):
    """The message is for the poster."""


def schema_problem(schema: object) -> str | None:
    """What is wrong with the schema and how to fix it, or None if it can be used."""
    if not isinstance(schema, dict):
        return 'Give a JSON Schema object, such as {"type": "object"}.'
    try:
        _vet_size(schema)
        _vet_parts(schema)
        samples: list[Any] = [None, 0, "", [], {}]
        for sample in samples:
            violations(sample, schema, 100, seconds=0.2)
    except _Refused as error:
        return str(error)
    except jsonschema.SchemaError as error:
        return (
            f"Not a valid JSON Schema. Fix {shorten(f'{error.json_path}: {error.message}', 300)}."
        )
    except GivenUp as error:
        return f"Validation fails, as {error}. Simplify it, and see if a $ref leads back to itself."
    return None


def _vet_size(schema: dict[str, Any]) -> None:
    nested = levels(schema)
    if len(nested) > MAX_SCHEMA_DEPTH:
        raise _Refused(f"The schema is nested more than {MAX_SCHEMA_DEPTH} deep. Use $ref.")
    for value in (value for level in nested for value in level):
        if isinstance(value, str) and UNSTORABLE.search(value):
            raise _Refused("Remove the NUL character or lone surrogate.")
        if isinstance(value, int | float) and not abs(value) < 1e308:
            raise _Refused("Remove NaN, Infinity and numbers beyond 1e308.")
    if len(json.dumps(schema, separators=(",", ":"), ensure_ascii=False)) > MAX_SCHEMA_LENGTH:
        raise _Refused(f"The schema is longer than {MAX_SCHEMA_LENGTH:,} characters. Shorten it.")


def _vet_parts(schema: dict[str, Any]) -> None:
    draft = draft_of(schema)
    if not draft:
        raise _Refused(f"Leave $schema out, or name a draft from 4 on, such as {LATEST_DRAFT}.")
    draft.check_schema(schema, format_checker=None)
    keywords: set[str] = set()
    unrolled = 0
    for part in _subschemas(schema, draft):
        if part is not schema and "$schema" in part:
            raise _Refused("Give $schema only at the top of the schema.")
        keywords.update(part)
        for pattern in [part.get("pattern", ""), *part.get("patternProperties", {})]:
            unrolled += _unrolled_size(pattern)
            _vet_pattern(pattern, unrolled)
    if {"unevaluatedProperties", "patternProperties"} <= keywords:
        raise _Refused(
            "unevaluatedProperties cannot be combined with patternProperties. "
            "Use additionalProperties."
        )


def _subschemas(schema: dict[str, Any], draft: Any) -> Iterator[dict[str, Any]]:
    """Every object that validation can reach, by nesting or by reference."""
    specification = specification_with(draft.ID_OF(draft.META_SCHEMA))
    root = specification.create_resource(schema)
    pending: list[tuple[Any, Any]] = [(schema, Registry().resolver_with_root(root))]
    referred: list[tuple[Any, Any]] = []
    seen = set()
    while pending or referred:
        nested = bool(pending)
        part, resolver = (pending or referred).pop()
        if isinstance(part, bool) or id(part) in seen:
            continue
        if not nested:  # A reference may lead to a place that the metaschema did not look at.
            draft.check_schema(part, format_checker=None)
        seen.add(id(part))
        yield part
        for keyword in ("$ref", "$dynamicRef", "$recursiveRef"):
            if keyword in part:
                referred.append(_resolve(part[keyword], resolver))
        # The library's own walk misses schemas among lists of names in `dependencies`.
        mixed = part.get("dependencies", {}).values()
        for inner in [*specification.subresources_of(part), *mixed]:
            if isinstance(inner, dict):
                try:
                    scope = resolver.in_subresource(specification.create_resource(inner))
                except ValueError:
                    raise _Refused("An $id is not a valid URI. Fix or remove it.") from None
                pending.append((inner, scope))


def _resolve(reference: Any, resolver: Any) -> tuple[Any, Any]:
    try:
        target = resolver.lookup(reference)
    except (Unresolvable, ValueError, TypeError, AttributeError):
        raise _Refused(
            f"The reference {quote(str(reference))} is not inside this schema, and remote ones "
            'are not fetched. Put its target under $defs and refer to "#/$defs/NAME".'
        ) from None
    return target.contents, target.resolver


def _unrolled_size(pattern: str) -> int:
    """Compiling copies a repeated group once for each required repeat, so nesting multiplies."""
    groups: list[list[int]] = [[]]
    for part in PATTERN_PART.finditer(pattern[:_LONGEST_PATTERN]):
        if part[0] == "(":
            groups.append([])
        elif part[0] == ")" and len(groups) > 1:
            inner = groups.pop()
            groups[-1].append(sum(inner) + 1)
        elif (part[1] or part[0] == "+") and groups[-1]:
            groups[-1][-1] *= int(part[1] or 1) + 1
        else:
            groups[-1].append(1)
    return sum(map(sum, groups))


def _vet_pattern(pattern: str, unrolled: int) -> None:
    if len(pattern) > _LONGEST_PATTERN or unrolled > _MOST_UNROLLED:
        raise _Refused(
            f"The pattern {quote(pattern)} is too large. Keep it to {_LONGEST_PATTERN} characters, "
            "and use minLength in place of large repeat counts."
        )
    # Comments, verbose mode, recursion and POSIX classes are not ECMAScript, and hide a size.
    if re.search(r"(?<!\\)(?:\\\\)*\(\?(?![:=!<]|P<|[ims]+[:)])|\[:\^?\w+:\]", pattern):
        raise _Refused(f"The pattern {quote(pattern)} is not ECMAScript syntax. Rewrite it.")
    try:
        compile_pattern(pattern)
    except (regex.error, RecursionError, OverflowError, ValueError) as error:
        raise _Refused(f"Fix the pattern {quote(pattern)}: {shorten(str(error))}.") from None
