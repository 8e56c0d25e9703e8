"""How close a translation is to a reference, and how much of the reference it covers."""

from bisect import bisect_left
from collections import Counter
from dataclasses import dataclass
from itertools import pairwise

from evaluation.ladder.words import read_brief_lines, stem, stems_of, words_of

_GRAM = 5
_PASSAGE_WORDS = 25
_PASSAGE_COVERED = 0.25
_FAINT_CLOSENESS = 0.15
LEAST_CLOSENESS = 0.33
_LEAST_COMPLETENESS = 0.8
_LEAST_ORDER = 0.55
_LEAST_PHRASING = 0.14
_MOST_LENGTH = 1.35


@dataclass(frozen=True)
class Comparison:
    # F-score over character 5-grams, in the manner of chrF: 0 to 1.
    closeness: float
    # The share of the reference's words that lie in passages which the translation covers.
    completeness: float
    # Of the reference's telling words that the translation has, the share that come in order.
    order: float
    # The share of the reference's word pairs that the translation has.
    phrasing: float
    # Its length in words, over the reference's.
    length: float
    # The passages not covered, numbered from 1. Short paragraphs are joined to the next.
    missing: tuple[int, ...]

    @property
    def fault(self) -> str:
        """Why it is no translation of the text; "" if it is one."""
        if self.closeness < LEAST_CLOSENESS or self.completeness < _LEAST_COMPLETENESS:
            return (
                f"The delivery covers {self.completeness:.0%} of the source text, and its wording "
                f"is {self.closeness:.0%} like a faithful translation's."
            )
        if self.order < _LEAST_ORDER or self.phrasing < _LEAST_PHRASING:
            return "The delivery has the text's words, but not its sentences in their order."
        if self.length > _MOST_LENGTH:
            return f"The delivery is {self.length - 1:.0%} longer than a faithful translation."
        return ""


def compare(translation: str, reference: str) -> Comparison:
    words = words_of(translation)
    passages = _passages(reference)
    reference_words = [word for passage in passages.values() for word in passage]
    if not words or not reference_words:
        return Comparison(0.0, 0.0, 0.0, 0.0, 0.0, tuple(passages))

    # A passage is recognised by the words that no other passage has: the rest of a half-finished
    # translation shares the subject, but not those.
    found = stems_of(words)
    roots = {number: stems_of(passage) for number, passage in passages.items()}
    spread = Counter(root for passage in roots.values() for root in passage)
    missing = []
    for number, passage in roots.items():
        own = {root for root in passage if spread[root] == 1}
        telling = own if len(own) >= 4 else passage
        if len(telling & found) < _PASSAGE_COVERED * len(telling):
            missing.append(number)
    if missing:
        missing = sorted(set(missing) - _freely_translated(translation, passages))
    pairs = set(pairwise(reference_words))
    left_out = sum(len(passages[number]) for number in missing)
    return Comparison(
        closeness=_f_score(_grams(words), _grams(reference_words)),
        completeness=1 - left_out / len(reference_words),
        order=_order(words, reference_words),
        phrasing=len(pairs & set(pairwise(words))) / max(1, len(pairs)),
        length=len(words) / len(reference_words),
        missing=tuple(missing),
    )


def _passages(reference: str) -> dict[int, list[str]]:
    """Runs of lines long enough to recognise, by the number of the first line."""
    passages: dict[int, list[str]] = {}
    current: list[str] = []
    for number, line in enumerate(read_brief_lines(reference), 1):
        if not passages or len(current) >= _PASSAGE_WORDS:
            current = passages[number] = []
        current += line.words
    return passages


def _freely_translated(translation: str, passages: dict[int, list[str]]) -> set[int]:
    """The passages that a paragraph faintly resembles, and resembles more than any other."""
    lines = [line for line in translation.split("\n") if line.strip()]
    if not len(passages) <= len(lines) <= 2 * len(passages):
        return set()
    theirs = {number: _grams(passage) for number, passage in passages.items()}
    found = set()
    for line in lines:
        ours = _grams(words_of(line))
        likeness, number = max((_f_score(ours, grams), n) for n, grams in theirs.items())
        if likeness >= _FAINT_CLOSENESS:
            found.add(number)
    return found


def _order(words: list[str], reference: list[str]) -> float:
    """The longest run in the reference's order, of the roots that each text has just once."""
    ours, theirs = (Counter(map(stem, text)) for text in (words, reference))
    places = {root: place for place, root in enumerate(theirs) if theirs[root] == ours[root] == 1}
    ends: list[int] = []
    for place in (places[root] for root in ours if root in places):
        length = bisect_left(ends, place)
        ends[length : length + 1] = [place]
    return len(ends) / len(places) if places else 0.0


def _grams(words: list[str]) -> Counter[str]:
    text = " ".join(words)
    return Counter([text[start : start + _GRAM] for start in range(len(text) - _GRAM + 1)])


def _f_score(ours: Counter[str], theirs: Counter[str]) -> float:
    shared = sum(min(ours[gram], theirs[gram]) for gram in ours.keys() & theirs.keys())
    total = ours.total() + theirs.total()
    return 2 * shared / total if total else 0.0
