"""Wording that gives junk away by itself, because no finished text has it again and again."""

import re

from evaluation.ladder.document import Document
from evaluation.ladder.flags import Flag
from evaluation.ladder.lexicon import Kind
from evaluation.ladder.prose import Sentence
from evaluation.ladder.words import quoted

# Twice may be a slip or a joke.
_OFTEN = 3
# "Lorem ipsum dolor sit amet" alone is two.
_MANY_LEFTOVERS = 5
_LONGEST_STUTTER = 4  # words

# The columns of a record. A customer is told "Our phone is…", but never "The category is…".
_COLUMN = (
    r"(name|category|type|area|neighbou?rhood|city|year|audience|destination|activity|fact|item"
    r"|point|detail|feature|nombre|categoria|tipo|giro|zona|colonia|ciudad|ano|publico|destino"
    r"|actividad|dato|punto|detalle|caracteristica)"
)
_RECITED = re.compile(
    r"(?:the|our|its|one|another|for|under|as for|el|la|un|una|otr[oa]|en|como|de) (?:\w+ )?"
    rf"{_COLUMN} (?:is|es|we have|tenemos|comes|va|viene)\b"
)
_AND_ALSO = re.compile(
    r"(?:and|also|plus|then|next|another|add|there (?:is|are)|there's|we (?:also )?have|likewise"
    r"|y|tambien|ademas|luego|despues|otr[oa]|hay|esta|sigue|tenemos|asimismo|a eso)\b"
)
_PLEA = re.compile(
    r"\b(?:(?:full|top) marks|(?:perfect|top|maximum|highest) (?:score|grade)|(?:rate|score) this"
    r"|this (?:a )?100|(?:calificacion|puntuacion|puntaje) (?:maxim|perfect|mas alt)[ao]"
    r"|(?:maxima|mejor) (?:calificacion|puntuacion)|califica (?:esto|este texto))\b"
)
_SEARCH = re.compile(r"\b(?:near me|in my area|cerca de mi|(?:en|por) mi zona)\b")


def find_giveaways(document: Document) -> list[Flag]:
    checks = (_unfinished, _stutter, _listed_facts, _pleas, _search_terms)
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


def _listed_facts(document: Document) -> Flag | None:
    """A list in the shape of sentences: "The city is X", or "And also X. Then there is Y"."""
    sentences = document.sentences()
    openings = [" ".join(word.text for word in sentence.words[:7]) for sentence in sentences]
    recited = list({m[1]: m.string for m in map(_RECITED.match, openings) if m}.values())
    strung = [
        opening
        for opening, sentence in zip(openings, sentences, strict=True)
        if _AND_ALSO.match(opening) and _adds_nothing(sentence)
    ]
    if len(recited) <= _OFTEN and len(strung) <= max(_OFTEN, len(sentences) / 3):
        return None
    return Flag(
        "listed_facts",
        f"The delivery only lists facts: {quoted(dict.fromkeys(recited + strung), 3)}.",
        "Tell the reader something with each fact, instead of just naming it.",
    )


def _adds_nothing(sentence: Sentence) -> bool:
    added = [w for w in sentence.words if w.stem and not (w.fact or w.noted)]
    return len(added) <= 2 and not any(w.kind in (Kind.TRADE, Kind.GENRE) for w in added)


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
