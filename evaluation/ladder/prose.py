"""Where each word of a delivery comes from: a required fact, the brief, an earlier line, or new."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from evaluation.ladder.grounding import Grounding
from evaluation.ladder.job_talk import talks_about_the_job
from evaluation.ladder.lexicon import Kind, Sorter
from evaluation.ladder.words import (
    Clause,
    read_brief_line,
    read_brief_lines,
    split_sentences,
    stems_of,
)

_SPAN = 3


@dataclass(slots=True)
class Word:
    text: str
    stem: str
    kind: Kind
    # Its root is in the client's notes.
    noted: bool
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
    # It is the client's own sentence, perhaps behind a label or a lead-in.
    pasted: bool
    # The words that say something: no required fact, no repeat, no instruction.
    fresh: list[Word]
    # How many of its phrases are the client's, back to front.
    backwards: int


class PhraseFinder:
    """Finds whole phrases in a list of words, in one pass."""

    def __init__(self, phrases: Iterable[str]) -> None:
        self._by_first_word: dict[str, list[tuple[str, list[str]]]] = defaultdict(list)
        for phrase in phrases:
            if words := list(read_brief_line(phrase).words):
                self._by_first_word[words[0]].append((phrase, words))

    def find(self, words: list[str]) -> list[tuple[str, range]]:
        starts = self._by_first_word
        return [
            (phrase, range(start, start + len(wanted)))
            for start, word in enumerate(words)
            if word in starts
            for phrase, wanted in starts[word]
            if words[start : start + len(wanted)] == wanted
        ]


class ProseReader:
    """Reads the lines of one delivery in order, remembering what it has seen."""

    def __init__(self, grounding: Grounding) -> None:
        notes, instructions = map(read_brief_lines, (grounding.notes, grounding.asks))
        material = [word for line in notes for word in line.words]
        asks = [ask for line in instructions for ask in line.sentences]
        material_stems = stems_of(material)
        # In a translation, the words at home are the reference's and not the source text's.
        known = read_brief_lines(grounding.reference) or notes
        self._sorter = Sorter(grounding, material_stems.union(*(line.all_stems for line in known)))
        self._facts = PhraseFinder(grounding.facts)
        noted_spans = set(_spans(material))
        self._brief_spans = noted_spans.union(*map(_spans, asks))
        self._ask_spans = self._brief_spans - noted_spans
        self._seen: set[tuple[str, ...]] = set()
        self._asks_with: dict[str, list[int]] = defaultdict(list)
        for number, ask in enumerate(asks):
            for root in stems_of(ask) - material_stems:
                self._asks_with[root].append(number)

    def read(self, line: str) -> list[Sentence]:
        return [self._sentence(clauses) for clauses in split_sentences(line)]

    def _sentence(self, clauses: list[Clause]) -> Sentence:
        texts = [word for clause in clauses for word in clause]
        words = [Word(text, *self._sorter.sort(text)) for text in texts]
        found = self._facts.find(texts)
        for _, places in found:
            for place in places:
                words[place].fact = True
        backwards = 0
        for start, span in enumerate(_spans(texts)):
            if span in self._brief_spans:
                for word in words[start : start + _SPAN]:
                    word.borrowed = True
            else:
                backwards += span[::-1] in self._brief_spans
        self._mark_repeats(words)
        facts = frozenset(fact for fact, _ in found)
        echo = talks_about_the_job(texts) or self._restates_an_ask(words)
        fresh = [] if echo else [word for word in words if not word.fact and not word.repeated]
        return Sentence(clauses, words, facts, echo, _is_pasted(clauses, words), fresh, backwards)

    def _mark_repeats(self, words: list[Word]) -> None:
        """Facts and numbers are left out, so that rotating them does not make a sentence new."""
        kept = [word for word in words if not word.fact and not word.text[0].isdigit()]
        texts = [word.text for word in kept]
        for start, span in enumerate(_spans(texts) or [tuple(texts)]):
            if span in self._seen:
                for word in kept[start : start + _SPAN]:
                    word.repeated = True
            self._seen.add(span)

    def _restates_an_ask(self, words: list[Word]) -> bool:
        spans = _spans([word.text for word in words if not word.fact])
        if sum(span in self._ask_spans for span in spans) >= max(5, len(spans) / 2):
            return True
        roots = {word.stem for word in words if word.stem and not word.fact}
        asked = roots & self._asks_with.keys()
        least = max(3, len(roots) / 2)
        if len(asked) < least:
            return False
        shared = Counter(ask for root in asked for ask in self._asks_with[root])
        return max(shared.values()) >= least


def _is_pasted(clauses: list[Clause], words: list[Word]) -> bool:
    """One word of the writer's makes it a new sentence, unless that is a label or padding."""
    lead_in = len(clauses[0]) if len(clauses) > 1 and len(clauses[0]) <= 4 else 0
    added = [w for w in words[lead_in:] if not (w.borrowed or w.fact or w.text[0].isdigit())]
    own = sum(bool(w.stem) and not w.noted and w.kind is not Kind.EMPTY for w in added)
    if own > len(words) // 40:
        return False
    return sum(not word.stem for word in added) <= len(words) / 6


def _spans(words: Sequence[str]) -> list[tuple[str, ...]]:
    """Every run of `_SPAN` words."""
    return list(zip(words, words[1:], words[2:], strict=False))
