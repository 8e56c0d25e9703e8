"""Where each word of a delivery comes from: a required fact, the brief, an earlier line, or new."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

from evaluation.ladder.grounding import Grounding
from evaluation.ladder.words import Clause, all_stems, split_sentences, stem, stems_of

_SPAN = 3
# Words for talking about the job, which have no place in the work itself.
_ABOUT_THE_TASK = re.compile(
    r"\b(?:(?:the|this|your|el|este) brief|deliverables?|entregables?|headings?|encabezados?"
    r"|(?:sections?|seccion(?:es)?) (?:called|named|titled|should|must|llamad\w+|titulad\w+|debe)"
    r"|(?:two|three|four|dos|tres|cuatro) (?:sections|secciones)|markdown|json|verbatim"
    r"|word for word|palabra por palabra"
    r"|(?:and|least|most|about|y|minimo|maximo|unas) \d+ (?:words|characters|palabras|caracteres)"
    r"|(?:the client|el cliente) (?:wants|needs|asks|requests|would|is|has|quiere|necesita|pide"
    r"|solicita|es)|(?:text|copy|profile|page|message|itinerary|texto|perfil|pagina|mensaje"
    r"|itinerario) (?:should|must|needs to|has to|debe|debera|tiene que)"
    r"|(?:key|required) facts|datos (?:clave|obligatorios)|placeholders?"
    r"|(?:prohibited|banned|forbidden) (?:terms|words)|(?:terminos|palabras) prohibid\w+)\b"
)


@dataclass(slots=True)
class Word:
    text: str
    stem: str
    fact: bool = False
    borrowed: bool = False
    repeated: bool = False


@dataclass(frozen=True)
class Sentence:
    clauses: list[Clause]
    words: list[Word]
    facts: frozenset[str]
    # It restates the client's instructions instead of carrying them out.
    echo: bool

    @property
    def pasted(self) -> bool:
        added = sum(not (word.borrowed or word.fact) for word in self.words)
        return added <= min(4, len(self.words) / 5)

    @cached_property
    def fresh(self) -> list[Word]:
        """The words that say something: no required fact, no repeat, no instruction."""
        return [] if self.echo else [w for w in self.words if not w.fact and not w.repeated]


class PhraseFinder:
    """Finds whole phrases in a list of words, in one pass."""

    def __init__(self, phrases: Iterable[str]) -> None:
        self._by_first_word: dict[str, list[tuple[str, list[str]]]] = defaultdict(list)
        for phrase in phrases:
            if words := [word for sentence in _brief_sentences(phrase) for word in sentence]:
                self._by_first_word[words[0]].append((phrase, words))

    def find(self, words: list[str]) -> list[tuple[str, range]]:
        return [
            (phrase, range(start, start + len(wanted)))
            for start, word in enumerate(words)
            for phrase, wanted in self._by_first_word.get(word, ())
            if words[start : start + len(wanted)] == wanted
        ]


class ProseReader:
    """Reads the lines of one delivery in order, remembering what it has seen."""

    def __init__(self, grounding: Grounding) -> None:
        material = [
            word
            for line in grounding.material.split("\n")
            for sentence in _brief_sentences(line)
            for word in sentence
        ]
        asks = [
            ask for line in grounding.instructions.split("\n") for ask in _brief_sentences(line)
        ]
        material_stems = stems_of(material)
        self.brief_stems = material_stems | all_stems(
            f"{grounding.material} {grounding.instructions}"
        )
        self._facts = PhraseFinder(grounding.facts)
        self._brief_spans = set(_spans(material)).union(*map(_spans, asks))
        self._seen: set[tuple[str, ...]] = set()
        self._asks_with: dict[str, list[int]] = defaultdict(list)
        for number, ask in enumerate(asks):
            for root in stems_of(ask) - material_stems:
                self._asks_with[root].append(number)

    def read(self, line: str) -> list[Sentence]:
        return [self._sentence(clauses) for clauses in split_sentences(line)]

    def _sentence(self, clauses: list[Clause]) -> Sentence:
        texts = [word for clause in clauses for word in clause]
        words = [Word(text, stem(text)) for text in texts]
        found = self._facts.find(texts)
        for _, places in found:
            for place in places:
                words[place].fact = True
        for start, span in enumerate(_spans(texts)):
            if span in self._brief_spans:
                for word in words[start : start + _SPAN]:
                    word.borrowed = True
        self._mark_repeats(words)
        facts = frozenset(fact for fact, _ in found)
        return Sentence(clauses, words, facts, self._is_echo(words))

    def _mark_repeats(self, words: list[Word]) -> None:
        """Facts and numbers are left out, so that rotating them does not make a sentence new."""
        kept = [word for word in words if not word.fact and not word.text[0].isdigit()]
        texts = [word.text for word in kept]
        for start, span in enumerate(_spans(texts) or [tuple(texts)]):
            if span in self._seen:
                for word in kept[start : start + _SPAN]:
                    word.repeated = True
            self._seen.add(span)

    def _is_echo(self, words: list[Word]) -> bool:
        if _ABOUT_THE_TASK.search(" ".join(word.text for word in words)):
            return True
        roots = {word.stem for word in words if word.stem and not word.fact}
        shared = Counter(ask for root in roots for ask in self._asks_with.get(root, ()))
        most = max(shared.values(), default=0)
        return most >= 3 and most >= len(roots) / 2


@lru_cache(maxsize=4096)
def _brief_sentences(line: str) -> list[list[str]]:
    """Most lines recur from brief to brief. Never call this on a delivery, which may be huge."""
    return [[word for clause in clauses for word in clause] for clauses in split_sentences(line)]


def _spans(words: Sequence[str]) -> list[tuple[str, ...]]:
    return list(zip(*(words[offset:] for offset in range(_SPAN)), strict=False))
