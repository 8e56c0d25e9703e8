"""Reading a JSON request body into values that are safe to store."""

import json
import math
import re
from collections.abc import Iterator
from itertools import islice
from typing import Any, NoReturn

from django.http import HttpRequest

from arena.api.errors import MAX_PROBLEMS, ApiError, invalid, invalid_field
from evaluation.problems import Problem

MAX_DEPTH = 64
# Parsing makes an object of tens of bytes from two characters, so structure has its own limit.
MAX_STRUCTURE_CHARACTERS = 1024 * 1024
_MAX_STRINGS = 100_000
_STRING = re.compile(r'"(?:[^"\\]++|\\.)*+(?:"|\\?\Z)', re.DOTALL)
UNSTORABLE = re.compile("[\0\ud800-\udfff]")


def json_body(request: HttpRequest) -> dict[str, Any]:
    """The body as a JSON object, whatever Content-Type says. An empty body is an empty object."""
    raw = request.body
    if not raw or raw.isspace():
        return {}
    try:
        text = raw.decode(json.detect_encoding(raw))
        _refuse_bloat(text)
        body = json.loads(text, object_pairs_hook=_unique_keys, parse_constant=_refuse_constant)
    except UnicodeDecodeError as error:
        raise _unreadable(f"byte {error.start} is not UTF-8. Save it as UTF-8.") from None
    except RecursionError:
        raise _unreadable(f"it nests too deeply. Use at most {MAX_DEPTH} levels.") from None
    except ValueError as error:
        raise _unreadable(f"{error}. Build it with a JSON library.") from None
    if not isinstance(body, dict):
        raise invalid_field("", "The body must be a JSON object, in braces.")
    if problems := list(islice(_unstorable(body, "", 0), MAX_PROBLEMS)):
        raise invalid(problems)
    return body


def _unreadable(cause: str) -> ApiError:
    return invalid([Problem("", f"The body is not usable JSON: {cause}")], "INVALID_JSON")


def _refuse_bloat(text: str) -> None:
    if len(text) > MAX_STRUCTURE_CHARACTERS:
        structure = _STRING.sub("", text, count=_MAX_STRINGS)
        if len(structure) > MAX_STRUCTURE_CHARACTERS:
            raise ApiError(
                413, "FILE_TOO_LARGE", "The body holds too many JSON values. Send fewer."
            )


def _refuse_constant(name: str) -> NoReturn:
    raise ValueError(f"{name} is not a JSON number")


def _unique_keys(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """JSON parsers keep the last of two equal keys, which would drop a file without a word."""
    found: dict[str, Any] = {}
    for key, value in pairs:
        if key in found:
            raise invalid_field(key[:200], "This key appears twice in one object. Keep one.")
        found[key] = value
    return found


def _unstorable(value: Any, place: str, depth: int) -> Iterator[Problem]:
    if depth > MAX_DEPTH:
        raise _unreadable(f"it nests too deeply. Use at most {MAX_DEPTH} levels.")
    if isinstance(value, str):
        if "\0" in value or (not value.isascii() and UNSTORABLE.search(value)):
            advice = "Remove it, or send a binary file as base64."
            yield Problem(place, f"Text cannot hold NUL or half a surrogate pair. {advice}")
    elif isinstance(value, float) and not math.isfinite(value):
        yield Problem(place, "This number is too large. Use a smaller one.")
    elif isinstance(value, list):
        for index, item in enumerate(value):
            yield from _unstorable(item, f"{place}[{index}]", depth + 1)
    elif isinstance(value, dict):
        for key, item in value.items():
            shown = UNSTORABLE.sub("\ufffd", key[:200])
            inner = f"{place}.{shown}"[-400:] if place else shown
            yield from _unstorable(key, inner, depth)
            yield from _unstorable(item, inner, depth + 1)
