"""A short way to write JSON Schema. Objects stay open, since a later release may add fields."""

from collections.abc import Iterable
from typing import Any

Schema = dict[str, Any]

TEXT: Schema = {"type": "string"}
FLAG: Schema = {"type": "boolean"}
COUNT: Schema = {"type": "integer", "minimum": 0}
ORDINAL: Schema = {"type": "integer", "minimum": 1}
ID: Schema = {"type": "string", "format": "uuid"}
TIME: Schema = {"type": "string", "format": "date-time"}
URL: Schema = {"type": "string", "format": "uri"}
ZIP: Schema = {"type": "string", "format": "binary"}
SIGNED_TOKEN: Schema = {"type": "string", "pattern": "^[A-Za-z0-9_.-]+$"}


def up_to(highest: float) -> Schema:
    return {"type": "number", "minimum": 0, "maximum": highest}


SCORE = up_to(100)


def whole(lowest: int, highest: int) -> Schema:
    return {"type": "integer", "minimum": lowest, "maximum": highest}


def text(longest: int, shortest: int = 1) -> Schema:
    return {**TEXT, "minLength": shortest, "maxLength": longest}


def one_of(values: Iterable[str]) -> Schema:
    return {**TEXT, "enum": list(values)}


def ref(name: str) -> Schema:
    return {"$ref": f"#/components/schemas/{name}"}


def list_of(item: Schema, **limits: int) -> Schema:
    return {"type": "array", "items": item, **limits}


def map_of(value: Schema, **limits: int) -> Schema:
    return {"type": "object", "additionalProperties": value, **limits}


def record(always: dict[str, Schema], sometimes: dict[str, Schema] | None = None) -> Schema:
    required = {"required": list(always)} if always else {}
    return {"type": "object", "properties": always | (sometimes or {}), **required}


def extended(base: Schema, more: dict[str, Schema]) -> Schema:
    return {
        **base,
        "properties": base["properties"] | more,
        "required": [*base["required"], *more],
    }


def page_of(name: str) -> Schema:
    return record({"data": list_of(ref(name)), "pagination": ref("Pagination")})


def note(schema: Schema, description: str) -> Schema:
    return {**schema, "description": description}


def nullable(schema: Schema, description: str = "") -> Schema:
    if "type" not in schema:
        either: Schema = {"anyOf": [schema, {"type": "null"}]}
    else:
        either = {**schema, "type": [schema["type"], "null"]}
        if "enum" in schema:
            either["enum"] = [*schema["enum"], None]
    return note(either, description) if description else either
