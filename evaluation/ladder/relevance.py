"""Whether prose is about this client, by its words alone."""

from collections.abc import Set
from dataclasses import dataclass

from evaluation.ladder.grounding import Genre, Grounding
from evaluation.ladder.prose import Sentence, Word
from evaluation.ladder.stock_words import EVERYDAY, PUFFERY, VOICE
from evaluation.ladder.words import stem

# Any text has a few of the specifics by chance, and a longer one has more. These are the shares
# of its different words that it needs, on top of the few.
_BY_CHANCE = 2.5
_LEAST_SPECIFIC: dict[Genre, float] = {"copy": 0.07, "message": 0.07, "prompts": 0.07, "plan": 0.17}
# Trade words can be sprinkled over anything, so some of the sentences must be about the client.
# A welcome may be nearly all courtesy.
_LEAST_SHARE: dict[Genre, float] = {"copy": 0.3, "message": 0.1, "prompts": 0.3, "plan": 0.3}
# Honest sales copy can have as much stock praise as boilerplate, but ties it to the client.
_MUCH_PUFFERY = 0.3
_LEAST_SHARE_WITH_PUFFERY = 0.55
_EMPTY = EVERYDAY | PUFFERY | {""}


@dataclass(frozen=True)
class Relevance:
    # The fresh words of the sentences that are about the client and not pasted from the brief.
    own_words: list[Word]
    # Their share of all the sentences that are not pasted, less those that only carry a fact.
    share: float
    on_topic: bool


def measure_relevance(sentences: list[Sentence], grounding: Grounding) -> Relevance:
    topic, specifics = set(grounding.topic), set(grounding.specifics)
    written = [sentence for sentence in sentences if not sentence.pasted]
    about = [sentence for sentence in written if _is_about(sentence, topic)]
    own = [word for sentence in about for word in sentence.fresh]
    telling = sum(len(sentence.fresh) for sentence in about if not _only_carries(sentence, topic))
    share = telling / max(1, sum(len(sentence.fresh) for sentence in written))
    fresh = [word for sentence in sentences for word in sentence.fresh]
    added = [word for word in fresh if not word.borrowed]
    least = _LEAST_SPECIFIC[grounding.genre]

    # Pasted notes must not vouch for the filler between them, though a welcome may be all courtesy.
    added_belongs = (
        share >= 0.7
        or _beyond_chance(added, specifics, least)
        or (_addresses_customer(added) and (share >= 0.45 or grounding.genre == "message"))
    )
    on_topic = added_belongs and _beyond_chance(fresh, specifics, least)
    on_topic = on_topic or (grounding.genre == "copy" and _alludes(added, specifics))
    puffed = grounding.genre != "message" and _is_puffery(added)
    needed = _LEAST_SHARE_WITH_PUFFERY if puffed else _LEAST_SHARE[grounding.genre]
    return Relevance(own, share, on_topic and share >= needed)


def _is_about(sentence: Sentence, topic: Set[str]) -> bool:
    """A long sentence needs more than one chance word of the trade."""
    meaningful = [word for word in sentence.words if word.stem and not word.fact]
    hits = sum(word.borrowed or _is_in(word, topic) for word in meaningful)
    hits += min(len(sentence.facts), 2)
    return hits > 0 and hits >= len(meaningful) / 6


def _only_carries(sentence: Sentence, topic: Set[str]) -> bool:
    """Any fact would fit in "Ask about X when you come", which says nothing about this one."""
    if not sentence.facts:
        return False
    telling = [word for word in sentence.words if not word.fact and word.stem not in _EMPTY]
    return len(telling) < 2 and not any(_is_in(word, topic) for word in telling)


def _is_puffery(words: list[Word]) -> bool:
    stems = [word.stem for word in words if word.stem]
    return sum(root in PUFFERY for root in stems) > 2 + _MUCH_PUFFERY * len(stems)


def _beyond_chance(words: list[Word], specifics: Set[str], least: float) -> bool:
    different = _different(words)
    hits = sum(_is_in(word, specifics) for word in different)
    return hits >= _BY_CHANCE + least * len(different)


def _alludes(words: list[Word], specifics: Set[str]) -> bool:
    """Good copy may only hint at the trade. News has no voice, and boilerplate no hints."""
    different = _different(words)
    return (
        sum(_is_in(word, specifics) for word in different) >= max(4, 0.055 * len(different))
        and sum(word.stem in PUFFERY for word in different) < len(different) / 3
        and _addresses_customer(words)
    )


def _addresses_customer(words: list[Word]) -> bool:
    voiced = sum(word.text in VOICE or word.text.endswith(("amos", "emos")) for word in words)
    return voiced >= 0.04 * len(words)


def _different(words: list[Word]) -> list[Word]:
    return list({word.stem: word for word in words if word.stem}.values())


def _is_in(word: Word, stems: Set[str]) -> bool:
    if "-" in word.text and any(stem(part) in stems for part in word.text.split("-")):
        return True
    return word.stem in stems
