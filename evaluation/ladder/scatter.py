"""Spotting the client's words where they were sprinkled rather than used."""

from collections import defaultdict
from collections.abc import Iterable

from evaluation.ladder.lexicon import Kind
from evaluation.ladder.prose import Sentence
from evaluation.ladder.words import read_brief_lines, stem

# Words this close in a sentence of the notes, function words apart, belong together.
_NEAR = 4


def count_scattered(sentences: Iterable[Sentence], material: str) -> int:
    """How many concrete words of the notes stand without any of their neighbors in the notes."""
    if not (places := _places(material)):
        return 0

    def belong_together(one: str, other: str) -> bool:
        return one != other and any(abs(a - b) <= _NEAR for a in places[one] for b in places[other])

    scattered = 0
    for sentence in sentences:
        noted = [word for word in sentence.words if word.noted]
        for at, word in enumerate(noted):
            if word.kind is Kind.TRADE and not (word.fact or word.borrowed or word.repeated):
                beside = noted[max(at - 2, 0) : at + 3]
                scattered += not any(belong_together(word.stem, other.stem) for other in beside)
    return scattered


def _places(material: str) -> dict[str, list[int]]:
    places: dict[str, list[int]] = defaultdict(list)
    place = 0
    for sentence in (s for line in read_brief_lines(material) for s in line.sentences):
        for root in filter(None, map(stem, sentence)):
            place += 1
            places[root].append(place)
        place += _NEAR
    return places
