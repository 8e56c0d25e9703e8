"""Deliveries that are refused instead of scored."""

import json
import re
from typing import Any, NoReturn

# What JavaScript's trim() removes, since clients test their output with JSON.parse(text.trim()).
_BLANK = (
    "\t\n\v\f\r \xa0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a"
    "\u2028\u2029\u202f\u205f\u3000\ufeff"
)
_STRING_OR_CONSTANT = re.compile(r'"(?>(?:[^"\\]++|\\.)*)"|(NaN|-?Infinity)')


class DeliveryRefused(ValueError):
    """The message says what is wrong and how to fix it."""


class GreetingMissing(DeliveryRefused):
    """An L0 delivery has neither of its two words."""


class InvalidJson(DeliveryRefused):
    """An L5 delivery is not one JSON object. The position counts code points from 0."""

    def __init__(self, message: str, parser_position: int = 0) -> None:
        super().__init__(message)
        self.parser_position = parser_position


def parse_json_object(text: str) -> dict[str, Any]:
    """Parse as strictly as JSON.parse, and accept only an object."""
    body = text.lstrip(_BLANK)
    offset = len(text) - len(body)

    def refuse(problem: str, position: int = 0) -> NoReturn:
        position += offset
        raise InvalidJson(f"{problem} (position {position}).", position) from None

    def refuse_constant(name: str) -> NoReturn:
        position = next(found.start() for found in _STRING_OR_CONSTANT.finditer(body) if found[1])
        refuse(f"{name} is not JSON: write a number or a string", position)

    if body.startswith("```"):
        refuse("Remove the Markdown code fence and send the JSON object alone")
    try:
        # No number is ever used, and int() refuses very long ones that JSON allows.
        value = json.loads(body.rstrip(_BLANK), parse_constant=refuse_constant, parse_int=float)
    except json.JSONDecodeError as problem:
        refuse(
            "Send one JSON object with nothing around it, and write line breaks inside strings as "
            f"\\n. The parser stopped with: {problem.msg.removesuffix(' at')}",
            problem.pos,
        )
    except RecursionError:
        refuse("The JSON is nested too deeply: send one flat object of strings")
    if not isinstance(value, dict):
        refuse("The JSON is valid, but it must be an object: put the fields inside { and }")
    return value
