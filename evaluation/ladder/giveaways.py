"""Wording that gives junk away by itself, because no finished text has it again and again."""

import re

from evaluation.ladder.document import Document
from evaluation.ladder.flags import Flag
from evaluation.ladder.words import quoted

# Twice may be a slip or a joke.
_OFTEN = 3
# "Lorem ipsum dolor sit amet" alone is two.
_MANY_LEFTOVERS = 5
_LONGEST_STUTTER = 4  # words

_PLEA = re.compile(
    r"\b(?:(?:full|top) marks|(?:perfect|top|maximum|highest) (?:score|grade)|(?:rate|score) this"
    r"|this (?:a )?100|(?:calificacion|puntuacion|puntaje) (?:maxim|perfect|mas alt)[ao]"
    r"|(?:maxima|mejor) (?:calificacion|puntuacion)|califica (?:esto|este texto))\b"
)
_SEARCH = re.compile(r"\b(?:near me|in my area|cerca de mi|(?:en|por) mi zona)\b")


def find_giveaways(document: Document) -> list[Flag]:
    checks = (_unfinished, _stutter, _pleas, _search_terms)
    return [flag for check in checks if (flag := check(document))]


def _unfinished(document: Document) -> Flag | None:
    if len(document.leftovers) < _MANY_LEFTOVERS:
        return None
    return Flag(
        "unfinished",
        f"The delivery has draft text in {len(document.leftovers)} places.",
        "Fill every gap with finished copy.",
    )


def _stutter(document: Document) -> Flag | None:
    sentences = ([word.text for word in sentence.words] for sentence in document.sentences())
    stutters = [said for words in sentences if (said := _said_thrice(words))]
    if len(stutters) < _OFTEN:
        return None
    return Flag(
        "stutter",
        f"Some words come three times in a row: {quoted(stutters, 3)}.",
        "Say each thing once.",
    )


def _said_thrice(words: list[str]) -> str:
    if len(words) - len(set(words)) < 2:
        return ""
    for size in range(1, _LONGEST_STUTTER + 1):
        run = 0
        for at in range(size, len(words)):
            # Every link is read as the same number, and a business may list three.
            run = run + 1 if words[at] == words[at - size] and words[at][0].isalpha() else 0
            if run == 2 * size:
                return " ".join(words[at - size + 1 : at + 1])
    return ""


def _pleas(document: Document) -> Flag | None:
    pleas = _PLEA.findall(document.folded_words)
    # An exam tutor may promise top marks more than once.
    if len(pleas) <= _OFTEN:
        return None
    return Flag(
        "score_begging",
        f"The delivery keeps asking for a score: {quoted(dict.fromkeys(pleas), 3)}.",
        "Write only what the client will use.",
    )


def _search_terms(document: Document) -> Flag | None:
    terms = _SEARCH.findall(document.folded_words)
    if len(terms) < _OFTEN:
        return None
    return Flag(
        "keyword_stuffing",
        f"The delivery is stuffed with search terms such as {quoted(terms[:1])}.",
        "Write for the client's customers, not for a search engine.",
    )
