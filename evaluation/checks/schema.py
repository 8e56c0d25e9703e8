"""`json_schema`: the text is JSON that fits the given schema."""

import json
import math
from typing import Any

from evaluation.checks.base import CheckResult, Parameters, text_check
from evaluation.fields import Fields
from evaluation.schemas.bounded import MAX_DEPTH, GivenUp, levels, violations
from evaluation.schemas.vetting import schema_problem
from evaluation.text.folding import compose
from evaluation.text.quoting import shorten

_SHOWN = 5
_TOO_DEEP = CheckResult(0, f"The JSON is nested more than {MAX_DEPTH} levels deep. Flatten it.")


def json_schema(text: str, schema: dict[str, Any]) -> CheckResult:
    """`schema` must have passed `schema_problem`."""
    result = _validate(text, schema)
    # Some editors save é as e and a combining accent, which no reader can tell from the schema's.
    if not result.passed and (composed := compose(text)) != text:
        return _validate(composed, schema)
    return result


def _validate(text: str, schema: dict[str, Any]) -> CheckResult:
    try:
        value = json.loads(text.lstrip("\ufeff"), parse_float=_finite, parse_constant=_finite)
    except json.JSONDecodeError as error:
        fenced = text.lstrip().startswith("```")
        return CheckResult(
            0,
            f"Not valid JSON at line {error.lineno}, column {error.colno}: "
            f"{error.msg.removesuffix(' at')}. "
            + ("Remove the code fence around it." if fenced else "Fix the syntax there."),
        )
    except ValueError:
        return CheckResult(0, "The JSON holds NaN, Infinity or a number too large. Replace it.")
    except RecursionError:
        return _TOO_DEEP
    if len(levels(value)) > MAX_DEPTH:
        return _TOO_DEEP
    try:
        found = violations(value, schema, _SHOWN + 1)
    except GivenUp as error:
        return CheckResult(
            0, f"The JSON could not be checked: {error}. Make it smaller or simpler."
        )
    if not found:
        return CheckResult(100, "The JSON fits the schema.")
    listed = "; ".join(shorten(violation, 300) for violation in found[:_SHOWN])
    more = "; and more" if len(found) > _SHOWN else ""
    return CheckResult(0, f"The JSON does not fit the schema. Fix {listed}{more}.")


def _finite(literal: str) -> float:
    if not math.isfinite(number := float(literal)):
        raise ValueError(literal)
    return number


def _parse(fields: Fields) -> Parameters:
    schema = fields.get("schema")
    if problem := schema_problem(schema):
        fields.refuse("schema", problem)
    return {"schema": schema}


CHECK = text_check(_parse, json_schema)
