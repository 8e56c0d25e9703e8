"""Reading the ladder's YAML files, with errors that name the file, the line and the field."""

import unicodedata
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path

import yaml

from evaluation.ladder.phrase import Phrase, parse_phrase
from evaluation.text.decoding import decode

# The base loader keeps every scalar a string, so `no` and `1:30` mean what they say.
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_QUOTE_HINT = 'put the whole text in "quotes" if it holds ": " or " #", or starts with [ or {'


class ThemeError(ValueError):
    """A theme file cannot be used. The message names the file, the place and the fix."""


@dataclass(frozen=True)
class Entry:
    """One place in a data file."""

    path: Path
    node: yaml.Node
    place: str = ""

    def error(self, problem: str) -> ThemeError:
        place = f", {self.place}" if self.place else ""
        return ThemeError(f"{self.path}, line {self.node.start_mark.line + 1}{place}: {problem}")

    def fields(self, names: Collection[str]) -> dict[str, "Entry"]:
        """The entries of a mapping that must have exactly these keys."""
        if not isinstance(self.node, yaml.MappingNode):
            raise self.error(f"expected the fields {', '.join(names)}")
        found: dict[str, Entry] = {}
        for key, value in self.node.value:
            name = str(key.value)
            if name not in names or name in found:
                problem = "appears twice" if name in found else f"is not one of {', '.join(names)}"
                raise Entry(self.path, key, self.place).error(f"the field `{name}` {problem}")
            found[name] = Entry(self.path, value, f"{self.place} {name}".strip())
        if missing := [name for name in names if name not in found]:
            raise self.error(f"add the missing fields: {', '.join(missing)}")
        return found

    def items(self, at_least: int = 1) -> list["Entry"]:
        if not isinstance(self.node, yaml.SequenceNode):
            raise self.error("expected a list, one `- item` a line")
        if len(self.node.value) < at_least:
            raise self.error(f"found {len(self.node.value)} items, expected at least {at_least}")
        return [
            Entry(self.path, node, f"{self.place} item {number}")
            for number, node in enumerate(self.node.value, 1)
        ]

    def text(self) -> str:
        if not isinstance(self.node, yaml.ScalarNode):
            raise self.error(f"expected text; {_QUOTE_HINT}")
        if not self.node.value.strip():
            raise self.error("is empty")
        return " ".join(self.node.value.split())

    def phrase(self, slots: Collection[str] = ()) -> Phrase:
        text = self.text()
        try:
            return parse_phrase(text, slots)
        except ValueError as problem:
            raise self.error(str(problem)) from None


def read_datafile(path: Path) -> Entry:
    try:
        text = decode(path.read_bytes())
        if text is None:
            raise yaml.YAMLError
        node = yaml.compose(unicodedata.normalize("NFC", text), Loader=_LOADER)
    except OSError as problem:
        raise ThemeError(f"{path}: cannot be read: {problem.strerror}") from None
    except yaml.MarkedYAMLError as problem:
        line = problem.problem_mark.line + 1 if problem.problem_mark else 1
        raise ThemeError(
            f"{path}, line {line}: not valid YAML ({problem.problem}); indent with spaces, and "
            f"{_QUOTE_HINT}"
        ) from None
    except yaml.YAMLError:
        raise ThemeError(f"{path}: not a text file; save it as UTF-8") from None
    if node is None:
        raise ThemeError(f"{path}: the file is empty")
    return Entry(path, node)
