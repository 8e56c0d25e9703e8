"""What kind of word each word of a delivery is: the trade's, any shop's, empty, or out of place."""

import re
from dataclasses import dataclass
from enum import IntEnum, auto
from functools import cache, lru_cache
from pathlib import Path

from evaluation.ladder.datafile import read_datafile
from evaluation.ladder.grounding import Grounding
from evaluation.ladder.phrase import Language
from evaluation.ladder.words import all_stems, stem, words_of

_GENRE_LISTS = {"plan": "travel", "prompts": "image"}
# Spanish words with something on their end: a pronoun, as in "véanlo", or "-ito", as in "sopita".
_SUFFIXED = re.compile(
    r"(\w{2,20}?(?:[ae]n?|ndo))(?:[mts]e|nos|l[aoe]s?)|(\w{2,20}?)(?:e?c)?it[ao]s?"
)


class Kind(IntEnum):
    """In order of how much the word says for the text."""

    # A function word or a number.
    GLUE = auto()
    # Of the client's trade, or of its notes.
    TRADE = auto()
    # At home in any itinerary, or in any image prompt.
    GENRE = auto()
    # An everyday word that this trade has a use for.
    APT = auto()
    SHOP = auto()
    PLAIN = auto()
    EMPTY = auto()
    META = auto()
    HOSTILE = auto()
    # In no list. Honest copy has some; text about something else has little but these.
    FOREIGN = auto()


@dataclass(frozen=True)
class Lexicon:
    # By root, the words that mean the same whatever the trade.
    common: dict[str, Kind]
    hostile: frozenset[str]
    genres: dict[str, frozenset[str]]


@cache
def load_lexicon(language: Language) -> Lexicon:
    kinds = {"meta": Kind.META, "empty": Kind.EMPTY, "plain": Kind.PLAIN, "shop": Kind.SHOP}
    entry = read_datafile(Path(__file__).with_name(f"{language}.yaml"))
    lists = entry.fields((*kinds, "hostile", *_GENRE_LISTS.values()))
    return Lexicon(
        common={
            root: kind for name, kind in kinds.items() for root in all_stems(lists[name].text())
        },
        hostile=frozenset(words_of(lists["hostile"].text())),
        genres={
            genre: frozenset(all_stems(lists[name].text())) for genre, name in _GENRE_LISTS.items()
        },
    )


@lru_cache(maxsize=64)
def _roots(vocabulary: str) -> frozenset[str]:
    return frozenset(all_stems(vocabulary))


class Sorter:
    """Gives words their kind, for one brief. `noted` holds the roots of the client's notes."""

    def __init__(self, grounding: Grounding, noted: set[str]) -> None:
        self._lexicon = load_lexicon(grounding.language)
        self._spanish = grounding.language != "en"
        self._noted = noted
        self._trade = _roots(grounding.vocabulary)
        self._genre = self._lexicon.genres.get(grounding.genre, frozenset())
        self._sorted: dict[str, tuple[str, Kind, bool]] = {}

    def sort(self, word: str) -> tuple[str, Kind, bool]:
        """The word's root, its kind, and whether the client's notes have it."""
        if word not in self._sorted:
            root = stem(word)
            self._sorted[word] = root, self._kind(word, root), root in self._noted
        return self._sorted[word]

    def _kind(self, word: str, root: str) -> Kind:
        if not root:
            return Kind.GLUE
        own = root in self._noted or root in self._trade
        # A language school has "false friends", and an operator may add a casino.
        if word in self._lexicon.hostile and not own:
            return Kind.HOSTILE
        common = self._lexicon.common.get(root)
        if common is Kind.SHOP:
            return common
        if own or root in self._genre:
            if common not in (None, Kind.META):
                return Kind.APT
            return Kind.GENRE if root in self._genre and root not in self._noted else Kind.TRADE
        if common is None and "-" in word:
            parts = (self._kind(part, stem(part)) for part in word.split("-", 3)[:3])
            known = [kind for kind in parts if kind is not Kind.GLUE]
            return min(known, default=Kind.PLAIN)
        if common is None and self._spanish and (found := _SUFFIXED.fullmatch(word)):
            bare = found[1] or f"{found[2]}o"
            return self._kind(bare, stem(bare))
        return common or Kind.FOREIGN
