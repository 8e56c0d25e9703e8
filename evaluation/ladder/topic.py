"""The words that show a text to be about one trade rather than about any business."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from evaluation.ladder.phrase import Language, Phrase
from evaluation.ladder.stock_words import EVERYDAY, PUFFERY
from evaluation.ladder.theme import Theme
from evaluation.ladder.words import all_stems


@dataclass(frozen=True)
class Trade:
    # The theme's vocabulary, and the words that name the business.
    vocabulary: set[str]
    # The words of the theme's texts that few other themes use.
    distinctive: set[str]


def trade_of(theme: Theme, themes: Sequence[Theme], language: Language) -> Trade:
    return _trades(tuple(themes), language)[theme]


@lru_cache(maxsize=8)
def _trades(themes: tuple[Theme, ...], language: Language) -> dict[Theme, Trade]:
    used = {theme: _stems(_texts(theme), language) for theme in themes}
    spread = Counter(root for roots in used.values() for root in roots)
    few = max(2, len(themes) // 4)
    return {
        theme: Trade(
            vocabulary=_stems([theme.kind, theme.category, theme.vocabulary], language),
            distinctive={root for root in roots if spread[root] <= few},
        )
        for theme, roots in used.items()
    }


def _texts(theme: Theme) -> list[Phrase]:
    texts = [part for service in theme.services for part in (service.name, service.detail)]
    texts += [*theme.audiences, *theme.features, *theme.actions, *theme.notes, *theme.steps]
    return [*texts, *theme.shots, *theme.story]


def _stems(phrases: list[Phrase], language: Language) -> set[str]:
    return all_stems(" ".join(phrase[language] for phrase in phrases)) - EVERYDAY - PUFFERY
