"""Recognising a delivery that was written for another brief."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache

from evaluation.checks import missing_facts
from evaluation.ladder.client import website_of
from evaluation.ladder.document import Document
from evaluation.ladder.grounding import Grounding
from evaluation.ladder.phrase import Language, Phrase
from evaluation.ladder.prose import PhraseFinder
from evaluation.ladder.signs import Signs
from evaluation.ladder.theme import Theme, load_themes
from evaluation.ladder.words import read_brief_lines, stems_of, words_of

_PHONE = re.compile(r"\b555-01\d\d\b")
# A delivery that is full of its own client's details is spared the search for another's.
_FEW_DETAILS = 0.15
_RUN = 5


def traces_of_another_client(document: Document, signs: Signs) -> list[str]:
    """What it has of another brief; nothing if that may be chance."""
    grounding = document.grounding
    words = [word.text for word in document.words]
    traces = [name for name, _ in PhraseFinder(grounding.strangers).find(words)]
    if "://" in document.text:
        # Names in another alphabet all have the same address.
        urls = (url for url in map(website_of, grounding.strangers) if url in document.text)
        traces += [url for url in urls if url not in grounding.material]
    swapped = alternatives_in(document)
    swapped |= {phone for phone in _PHONE.findall(document.text) if phone not in grounding.material}
    # A color or a neighborhood may come up anywhere; two in place of the client's own do not.
    # Neither do three sights or dishes of another city.
    if (grounding.genre == "plan" and len(swapped) > 2) or (
        len(swapped) > 1 and len(missing_facts(document.text, grounding.facts)) > 1
    ):
        traces += sorted(swapped)
    if signs.noted < _FEW_DETAILS and not grounding.reference:
        traces += _lines_of_another_trade(words, grounding)
    return list(dict.fromkeys(traces))


def alternatives_in(document: Document) -> set[str]:
    finder = PhraseFinder(document.grounding.alternatives)
    return {phrase for phrase, _ in finder.find([word.text for word in document.words])}


def _lines_of_another_trade(words: list[str], grounding: Grounding) -> list[str]:
    """Swapping the key facts leaves the rest of the other client's notes in place."""
    told = " ".join(word for line in read_brief_lines(grounding.material) for word in line.words)
    phrases = _built_in_phrases(grounding.language)
    found: dict[Theme, dict[Phrase, str]] = defaultdict(dict)
    for run in _runs(words):
        if run in phrases and run not in told:
            theme, line = phrases[run]
            found[theme][line] = run
    return [
        run
        for theme, lines in found.items()
        if len(lines) > 1 and not any(name in grounding.material for name in theme.names)
        for run in lines.values()
    ]


@cache
def _built_in_phrases(language: Language) -> dict[str, tuple[Theme, Phrase]]:
    return {
        run: (theme, line)
        for theme in load_themes()
        for line in theme.details
        for run in _runs(words_of(line[language]))
        if len(stems_of(run.split())) > 1
    }


def _runs(words: list[str]) -> Iterator[str]:
    return (" ".join(words[start : start + _RUN]) for start in range(len(words) - _RUN + 1))
