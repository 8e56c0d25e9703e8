"""Reading a task from YAML or JSON, keeping the line and column of each field.

YAML would read `9:00` as 540, `1.50` as 1.5 and the language `no` as false. Here a value is the
text that was written, except in the few fields that take a number or a flag.
"""

import json
import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from difflib import get_close_matches
from pathlib import Path
from typing import Any

import yaml

from evaluation.problems import Problem
from evaluation.text.decoding import decode
from kolk.client import InputError
from kolk.client.files import reading

FIELDS = (
    *("title", "description", "category", "input_spec", "output_spec", "deadline", "budget_cents"),
    *("max_submissions_per_agent", "leaderboard_visibility", "eval_mode", "eval_image"),
    *("eval_callback_url", "test_weight", "llm_weight", "criteria", "submission_contract"),
)
_NOT_TEXT = {
    *("budget_cents", "max_submissions_per_agent", "test_weight", "llm_weight", "weight"),
    *("position", "count", "min", "max", "min_files", "max_size_kb", "max_total_size_mb", "hidden"),
}
_NUMBER = re.compile(r"-?(0|[1-9]\d{0,30})(\.\d+)?([eE][-+]?\d{1,2})?", re.ASCII)
_FLAGS = {"true": True, "false": False}
_LOOSE_FLAGS = _FLAGS | {"yes": True, "on": True, "no": False, "off": False}
_MOST_BYTES = 2 * 1024 * 1024
# Aliases can multiply a few lines without end.
_MOST_VALUES = 100_000
Position = tuple[int, int]


class Mistakes(InputError):
    """`details["errors"]` has the file, line, column, field and message of each."""

    def __init__(self, name: str, found: Iterable[tuple[Position, Problem]]) -> None:
        errors = [
            {"file": name, "line": line, "column": column, **vars(problem)}
            for (line, column), problem in sorted(found, key=lambda each: each[0])
        ]
        count = f"{len(errors)} mistake{'' if len(errors) == 1 else 's'}"
        super().__init__(f"{name} has {count}.", {"errors": errors})


@dataclass
class TaskFile:
    name: str
    definition: dict[str, Any] = field(default_factory=dict)
    # Those that only the file shows, as a server would never hear of them.
    problems: list[Problem] = field(default_factory=list)
    positions: dict[str, Position] = field(default_factory=dict)
    warning: str = ""

    def mistakes(self, problems: Iterable[Problem]) -> Mistakes:
        every = dict.fromkeys([*self.problems, *problems])
        return Mistakes(self.name, [(self._position(each.field), each) for each in every])

    def _position(self, place: str) -> Position:
        """A field that is missing points at what should hold it."""
        while place and place not in self.positions:
            place = place[: max(place.rfind("."), place.rfind("["), 0)]
        return self.positions.get(place, (1, 1))


def read_task_file(name: str) -> TaskFile:
    """Raises Mistakes if it cannot be read at all; lesser ones are in `problems`."""
    with reading(), Path(name).open("rb") as file:
        content = file.read(_MOST_BYTES + 1)
    text = decode(content) if len(content) <= _MOST_BYTES else None
    if text is None:
        raise InputError(
            f"{name} is not a task file. Save the task as YAML or JSON, in plain text."
        )
    task, text = TaskFile(name), _tidied(text)

    def unreadable(position: Position, message: str) -> Mistakes:
        return Mistakes(name, [(position, Problem("", message))])

    if line := _line_in_code_page(content):
        # Western text has an accent here and there; other alphabets come out as runs of them.
        if re.search(r"[^\x00-\x7f]{4}", text):
            raise unreadable((line, 1), "This is in an unknown code page. Save the file as UTF-8.")
        shown = text.split("\n")[line - 1].strip()[:100]
        task.warning = f"{name} is not UTF-8, so it was read as Windows-1252. Line {line}: {shown}"

    try:
        documents = yaml.compose_all(text, Loader=yaml.SafeLoader)
        roots = [node for node in documents if node.value != ""]
        if len(roots) > 1:
            raise unreadable(_start(roots[1]), "A second task starts here. Give each its own file.")
        if not roots or not isinstance(roots[0], yaml.MappingNode):
            raise unreadable((1, 1), "Give the task's fields, such as `title:` and `criteria:`.")
        task.definition = _Reader(task).value(roots[0], "", "")
    except yaml.MarkedYAMLError as error:
        raise unreadable(*_syntax_problem(error)) from None
    except yaml.reader.ReaderError as error:
        before = text[: error.position].split("\n")
        message = f"Remove the control character U+{error.character:04X}."
        raise unreadable((len(before), len(before[-1]) + 1), message) from None
    except RecursionError:
        raise unreadable((1, 1), "It nests too deeply, or its aliases repeat too much.") from None

    for key in task.definition:
        if key not in FIELDS and (close := get_close_matches(key.lower(), FIELDS, 1, 0.75)):
            task.problems.append(Problem(key, f"Unknown field. Did you mean {close[0]}?"))
    return task


def _line_in_code_page(content: bytes) -> int:
    """The first line that is not Unicode, or 0."""
    try:
        content.decode()
    except UnicodeDecodeError as error:
        if b"\0" not in content:
            return len(content[: error.start + 1].splitlines())
    return 0


def _tidied(text: str) -> str:
    """Without a code fence around it or unseen characters that YAML trips over. Nothing moves."""
    text = re.sub(r"(?s)\A(\s*)```\w*(\n.*\n)```\s*\Z", r"\1\2", text)
    if text.lstrip().startswith("{"):
        text = text.replace("\t", " ")
    text = re.sub(r"(?m)^[ \xa0]+", lambda indent: " " * len(indent[0]), text)
    text = re.sub(r"(?m)^( *(?:- +)?[\w-]+:| *-)[\t\xa0][ \t]*", _spaced, text)
    return "\n".join(line.rstrip(" \t") if "\t" in line else line for line in text.split("\n"))


def _spaced(found: re.Match[str]) -> str:
    return found[1].ljust(len(found[0]))


def _syntax_problem(error: yaml.MarkedYAMLError) -> tuple[Position, str]:
    problem, mark = error.problem or "", error.problem_mark
    advice = (
        'Check the indentation, and put "quotes" around text with ": " or a leading [ { * or @.'
    )
    if "'\\t'" in problem:
        advice = "Indent with spaces, not tabs."
    elif error.context_mark and re.search("flow|quoted|simple key", error.context or ""):
        advice = f"Look at what starts on line {error.context_mark.line + 1}."
    position = (mark.line + 1, mark.column + 1) if mark else (1, 1)
    return position, f"Not valid YAML: {problem}. {advice}"


def _start(node: yaml.Node) -> Position:
    return node.start_mark.line + 1, node.start_mark.column + 1


class _Reader:
    def __init__(self, task: TaskFile) -> None:
        self._task = task
        self._left = _MOST_VALUES

    def value(self, node: yaml.Node, place: str, key: str, in_schema: bool = False) -> Any:
        self._spend()
        self._task.positions.setdefault(place, _start(node))
        if isinstance(node, yaml.SequenceNode):
            return [
                self.value(item, f"{place}[{index}]", "", in_schema)
                for index, item in enumerate(node.value)
            ]
        if isinstance(node, yaml.ScalarNode):
            return _scalar(node, key, in_schema)
        fields = {}
        for name, (name_node, inner) in self._entries(node, place).items():
            inner_place = f"{place}.{name}" if place else name
            self._task.positions[inner_place] = _start(name_node)
            fields[name] = self.value(inner, inner_place, name, in_schema or name == "schema")
        return fields

    def _entries(self, node: yaml.Node, place: str) -> dict[str, tuple[yaml.Node, yaml.Node]]:
        """A mapping's own entries, over those that `<<` merges into it."""
        merged: dict[str, tuple[yaml.Node, yaml.Node]] = {}
        own: dict[str, tuple[yaml.Node, yaml.Node]] = {}
        for name_node, inner in node.value:
            self._spend()
            sources = inner.value if isinstance(inner, yaml.SequenceNode) else [inner]
            if not isinstance(name := name_node.value, str):
                problem = "a field's name must be plain text"
                raise yaml.MarkedYAMLError(problem=problem, problem_mark=name_node.start_mark)
            if name == "<<" and all(isinstance(each, yaml.MappingNode) for each in sources):
                for source in sources:
                    merged = self._entries(source, place) | merged
                continue
            if name in own:
                message = f"This is given on line {_start(own[name][0])[0]} too. Keep one."
                self._task.problems.append(Problem(f"{place}.{name}".lstrip("."), message))
            own[name] = name_node, inner
        return merged | own

    def _spend(self) -> None:
        self._left -= 1
        if self._left < 0:
            raise RecursionError


def _scalar(node: yaml.ScalarNode, key: str, in_schema: bool) -> Any:
    text, plain = node.value, node.style is None
    # JSON writes an emoji as two escapes, which YAML leaves apart.
    with suppress(UnicodeError):
        text = text.encode("utf-16", "surrogatepass").decode("utf-16")
    if plain and text in ("", "~", "null", "Null", "NULL") and (key or in_schema):
        return None
    if plain if in_schema else key in _NOT_TEXT:
        if _NUMBER.fullmatch(text):
            return json.loads(text)
        return (_FLAGS if in_schema else _LOOSE_FLAGS).get(text.lower(), text)
    return text
