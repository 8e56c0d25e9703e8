"""One input of the task form, and its value on the way in and out.

An input's name is the place that the API's errors use, such as `criteria[0].checks[1].facts`.
Reading converts and no more: what is valid is for `arena.tasks.definition` to say.
"""

import json
import math
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any, Literal

Kind = Literal["text", "long", "number", "lines", "json", "flag", "choice", "time"]


@dataclass(frozen=True)
class Input:
    key: str
    label: str
    kind: Kind = "text"
    hint: str = ""
    example: str = ""
    choices: Mapping[str, str] = field(default_factory=dict)

    def show(self, value: Any) -> str:
        if value is None or value is False:
            return ""
        if self.kind == "lines":
            # Checks ignore runs of white space, so a phrase can be put on one line.
            return "\n".join(" ".join(phrase.split()) for phrase in value)
        if self.kind == "json":
            return json.dumps(value, indent=2, ensure_ascii=False)
        # A one-line input would drop a line break and join two words.
        return str(value) if self.kind == "long" else " ".join(str(value).splitlines())

    def read(self, typed: str) -> Any:
        """Raises ValueError with advice."""
        text = typed.replace("\r\n", "\n").strip()
        if not text:
            return None
        match self.kind:
            case "flag":
                return True
            case "lines":
                return [line.strip() for line in text.split("\n") if line.strip()]
            case "number":
                return _number(text)
            case "json":
                return _json(text)
        return text


def _number(text: str) -> float:
    with suppress(ValueError):
        if math.isfinite(value := float(text)):
            return int(value) if value.is_integer() else value
    raise ValueError("Give a number in digits, such as 25 or 12.5.")


def _json(text: str) -> Any:
    try:
        return json.loads(text, parse_constant=_number)
    except json.JSONDecodeError as error:
        raise ValueError(f"This is not JSON: {error}.") from None
    except RecursionError:
        raise ValueError("This nests too deeply. Flatten it.") from None
