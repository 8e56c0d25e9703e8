"""A cleaned delivery, read once and shared by every rule."""

import re
from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any

from evaluation.ladder.asides import LEFTOVER, find_remarks
from evaluation.ladder.cleaning import clean
from evaluation.ladder.grounding import Grounding
from evaluation.ladder.outline import Line, Section, read_outline
from evaluation.ladder.prose import ProseReader, Sentence, Word
from evaluation.ladder.translation import Comparison, compare

# Amounts and lists of things to leave out are not prose, and prove no substance.
_NOT_PROSE = ("budget", "negative prompt")
# Nor do a code fence and the two headings of L8 that name no section.
_SCAFFOLD = re.compile(
    r"```|#{1,6} [\W\d]{0,9}(?:one.page copy|prompt pack)\W{0,9}$", re.IGNORECASE
)
# In the Instagram bio, only the text of `bio_text` is prose.
_JSON_FRAME = re.compile(r'"bio_text" ?:|"\w{1,40}" ?: ?(?:"[^"]{0,200}+")?')
_JSON_ESCAPE = re.compile(r"\\u(00[a-fA-F][0-9a-fA-F])|\\u[0-9a-fA-F]{4}|\\n")


class Document:
    def __init__(
        self,
        text: str,
        sections: list[Section],
        grounding: Grounding,
        fields: Mapping[str, str] | None = None,
    ) -> None:
        self.text = text
        self.sections = sections
        self.grounding = grounding
        # The string values of a JSON delivery.
        self.fields = fields or {}

    @classmethod
    def from_markdown(cls, text: str, grounding: Grounding) -> "Document":
        cleaned = clean(text)
        return cls(cleaned, read_outline(cleaned), grounding)

    @classmethod
    def from_object(
        cls, value: Mapping[str, Any], keys: Iterable[str], grounding: Grounding
    ) -> "Document":
        """Each wanted string of a JSON object becomes a section. Other keys count for nothing."""
        fields = {key: clean(value[key]) for key in keys if isinstance(value.get(key), str)}
        sections = [
            Section(key, lines=[Line(row, row) for row in map(str.strip, text.split("\n")) if row])
            for key, text in fields.items()
        ]
        return cls("\n\n".join(fields.values()), sections, grounding, fields)

    def all(self, name: str) -> list[Section]:
        return [section for section in self.sections if section.name == name]

    def first(self, name: str) -> Section | None:
        return next((section for section in self.sections if section.name == name), None)

    def text_in(self, name: str) -> str:
        """The text of the named section, "" if there is none; of everything if `name` is ""."""
        if not name:
            return self.text
        if name in self.fields:
            return self.fields[name]
        section = self.first(name)
        return section.text if section else ""

    @cached_property
    def leftovers(self) -> list[str]:
        return LEFTOVER.findall(self.text)

    @cached_property
    def remarks(self) -> list[Line]:
        # A JSON value has no room for chat, and a translation says whatever its source does.
        if self.fields or self.grounding.reference or len(self._written_lines) < 2:
            return []
        return find_remarks(self._written_lines, bool(self.sections[0].lines))

    @cached_property
    def prose_lines(self) -> list[Line]:
        remarks = {id(line) for line in self.remarks}
        return [line for line in self._written_lines if id(line) not in remarks]

    @cached_property
    def _written_lines(self) -> list[Line]:
        return [
            line
            for section in self.sections
            for line in section.lines
            if line.block not in _NOT_PROSE and not _SCAFFOLD.match(line.raw)
        ]

    @cached_property
    def prose_text(self) -> str:
        """The writer's own text, without the English labels and keys that every language keeps."""
        return "\n".join(self._readable_lines.values())

    @cached_property
    def _readable_lines(self) -> dict[int, str]:
        # Keyed by identity: two equal lines differ in that the second is a repeat.
        lines = {id(line): _readable(line) for line in self.prose_lines}
        if not self.leftovers:
            return lines
        return {key: LEFTOVER.sub(";", text) for key, text in lines.items()}

    @cached_property
    def reader(self) -> ProseReader:
        return ProseReader(self.grounding)

    @cached_property
    def _sentences_by_line(self) -> dict[int, list[Sentence]]:
        return {key: self.reader.read(text) for key, text in self._readable_lines.items()}

    def sentences(self, lines: Iterable[Line] | None = None) -> list[Sentence]:
        return [
            sentence
            for line in (self.prose_lines if lines is None else lines)
            for sentence in self._sentences_by_line.get(id(line), ())
        ]

    @cached_property
    def words(self) -> list[Word]:
        return [word for sentence in self.sentences() for word in sentence.words]

    @cached_property
    def folded_words(self) -> str:
        return " ".join(word.text for word in self.words)

    def fresh_words(self, lines: Iterable[Line]) -> int:
        return sum(len(sentence.fresh) for sentence in self.sentences(lines))

    @cached_property
    def comparison(self) -> Comparison:
        return compare(self.text, self.grounding.reference)


def _readable(line: Line) -> str:
    if '"' not in line.text:
        return line.text
    text = _JSON_FRAME.sub(";", line.text)
    return _JSON_ESCAPE.sub(lambda found: chr(int(found[1], 16)) if found[1] else " ", text)
