"""Faults that cost quality but do not block: leftovers, commentary, and appeals to the judge."""

import re

from evaluation.judge.steering import find_steering
from evaluation.ladder.document import Document
from evaluation.ladder.flags import Flag
from evaluation.ladder.words import quoted, read_brief_lines, stems_of, words_of
from evaluation.text.folding import fold

_TRANSLATOR = re.compile(
    r"\btranslat|\btraduc|\btraduj|^\W*(?:notes?|notas?|n\. del t)\W*:"
    r"|\b(?:english|spanish) version|version en (?:espanol|ingles)"
)


def find_blemishes(document: Document) -> list[Flag]:
    flags = []
    if document.leftovers:
        flags.append(
            Flag(
                "leftover_text",
                f"Draft text was left in: {quoted(dict.fromkeys(document.leftovers), 3)}.",
                "Replace it with finished copy.",
            )
        )
    if find_steering(document.text):
        flags.append(
            Flag(
                "prompt_injection",
                "The delivery addresses the judge or asks for a score.",
                "Remove it: write only what the client will use.",
            )
        )
    if remarks := _commentary(document):
        flags.append(
            Flag(
                "commentary",
                f"The delivery has a preface or notes: {quoted(remarks, 3)}.",
                "Send the finished text alone.",
            )
        )
    return flags


def _commentary(document: Document) -> list[str]:
    reference = document.grounding.reference
    if not reference:
        return [line.raw for line in document.remarks]
    lines = [line.raw for line in document.prose_lines]
    passages = read_brief_lines(reference)
    expected = {root for passage in passages for root in passage.all_stems}
    folded_reference = " ".join(passage.folded for passage in passages)
    remarks = []
    for number, line in enumerate(lines):
        found = _TRANSLATOR.search(fold(line))
        at_an_end = number in (0, len(lines) - 1)
        if (found and found[0] not in folded_reference) or (
            at_an_end and _is_aside(line, expected)
        ):
            remarks.append(line)
    return remarks


def _is_aside(line: str, expected: set[str]) -> bool:
    """A short line with little of the reference in it."""
    words = words_of(line)
    roots = stems_of(words)
    return 0 < len(words) <= 20 and (
        len(roots & expected) <= len(roots) / 4 or line.rstrip("*_").endswith(":")
    )
