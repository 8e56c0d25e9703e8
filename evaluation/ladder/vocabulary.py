"""The words that a text about one trade is likely to have."""

from functools import lru_cache

from evaluation.ladder.phrase import Language
from evaluation.ladder.theme import Theme
from evaluation.ladder.words import stem, words_of


@lru_cache(maxsize=256)
def vocabulary_of(theme: Theme, language: Language) -> str:
    """One word for each root of the theme's vocabulary and texts."""
    texts = [theme.kind, theme.category, theme.vocabulary, *theme.details, *theme.story]
    words = words_of(" ".join(text[language] for text in texts))
    return " ".join({stem(word): word for word in words if stem(word)}.values())
