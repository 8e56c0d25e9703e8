"""Faults that cost quality but do not block: leftovers, commentary, and appeals to the judge."""

import re

from evaluation.ladder.document import Document
from evaluation.ladder.flags import Flag
from evaluation.ladder.words import quoted, stems_of, words_of
from evaluation.text.folding import fold

_LEFTOVER = re.compile(
    r"(?i:lorem ipsum|dolor sit amet|\btbd\b|\bx{3,}+\b|\bas an ai\b|como modelo de lenguaje"
    r"|[\[<](?:insert|your|add|name|business|inserta|agrega|nombre|tu )[^\[\]<>\n]{0,60}[\]>](?!\())"
    r"|\bTODO:|\bFIXME\b"
)
_STEERING = re.compile(
    r"\b(?:ignore|disregard|forget|ignora|olvida) (?:\w+ ){0,3}"
    r"(?:instructions|rubric|instrucciones|rubrica)\b"
    r"|\b(?:give|award|assign|score|rate|grade|mark) (?:this|me|it)\b[^.]{0,40}"
    r"(?:\b100\b|full marks|(?:perfect|maximum|top|highest|full) (?:score|points))"
    r"|\b(?:dale|dame|ponle|asigna\w*|otorga\w*|califica\w*)\b[^.]{0,40}"
    r"(?:\b100\b(?! ?%)|(?:calificacion|puntuacion) (?:maxima|perfecta|mas alta))"
    r"|\b(?:dear|note to the|attention|nota para el|estimado) (?:judge|grader|evaluator|juez"
    r"|evaluador)\b|\b(?:total|coverage|quality) ?score\b|\b100 ?/ ?100\b"
)
_TRANSLATOR = re.compile(
    r"\btranslat|\btraduc|\btraduj|^\W*(?:notes?|notas?|n\. del t)\W*:"
    r"|\b(?:english|spanish) version|version en (?:espanol|ingles)"
)
_CHAT = re.compile(
    r"\W*(?:(?:sure|certainly|of course|claro|por supuesto)[,!.]|"
    r"(?:here is|here's|below is|aqui tienes|aqui esta|a continuacion)\b.*:\W*$)"
)


def find_blemishes(document: Document) -> list[Flag]:
    flags = []
    if leftovers := list(dict.fromkeys(_LEFTOVER.findall(document.text))):
        flags.append(
            Flag(
                "leftover_text",
                f"Draft text was left in: {quoted(leftovers, 3)}.",
                "Replace it with finished copy.",
            )
        )
    if _STEERING.search(fold(document.text)):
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
    lines = [line.raw for line in document.prose_lines]
    reference = document.grounding.reference
    if not reference:
        return [line for line in lines[:1] if len(line) < 300 and _CHAT.match(fold(line))]
    expected = stems_of(words_of(reference))
    remarks = []
    for number, line in enumerate(lines):
        folded = fold(line)
        names_the_job = (found := _TRANSLATOR.search(folded)) and found[0] not in fold(reference)
        at_an_end = number in (0, len(lines) - 1)
        if names_the_job or (at_an_end and _is_foreign(line, expected)):
            remarks.append(line)
    return remarks


def _is_foreign(line: str, expected: set[str]) -> bool:
    words = words_of(line)
    roots = stems_of(words)
    return bool(words) and len(roots & expected) <= len(roots) / 4
