"""Whether a passage that the model quotes is really there."""

import re
from collections.abc import Iterable

from evaluation.text.folding import fold

# Latin words and numbers match whole, so "120" is not in "1200". Other scripts match by the
# character, since some put no spaces between words. Punctuation counts for nothing.
_TOKEN = re.compile(r"[a-z0-9]+|[^\W_]|[\u2600-\u27bf\U0001f300-\U0001faff]")
# A model that quotes from a JSON string may or may not resolve its escapes.
_ESCAPE = re.compile(r"\\u([0-9a-fA-F]{4})|\\[nrt]")
_ELLIPSIS = re.compile(r"\.{3}|…")


class Source:
    """Texts to quote from. Case, accents, spacing, punctuation and Markdown may differ."""

    def __init__(self, texts: Iterable[str]) -> None:
        self._texts = [_words(text) for text in texts]

    def has(self, quotation: str) -> bool:
        parts = [part for part in map(_words, _ELLIPSIS.split(quotation)) if part.strip()]
        return bool(parts) and any(_in_order(parts, text) for text in self._texts)


def _words(text: str) -> str:
    text = _ESCAPE.sub(lambda found: chr(int(found[1], 16)) if found[1] else " ", text)
    return f" {' '.join(_TOKEN.findall(fold(text)))} "


def _in_order(parts: list[str], text: str) -> bool:
    position = 0
    for part in parts:
        position = text.find(part, position)
        if position < 0:
            return False
        position += len(part) - 1
    return True
