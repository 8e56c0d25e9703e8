"""How well a word fits each language, from langdetect's character n-gram profiles.

langdetect's own detector samples n-grams at random and answers for a whole text. Summing all of
them gives the same answer every time, and one for each word, which a mixed text needs.
"""

import json
import math
import struct
import threading
from collections import Counter, defaultdict
from functools import cache, lru_cache
from pathlib import Path

from langdetect.detector_factory import PROFILES_DIRECTORY
from langdetect.utils.ngram import NGram

_FILES = sorted(Path(PROFILES_DIRECTORY).glob("[a-z]*"))
LANGUAGES = [file.name.partition("-")[0] for file in _FILES]
UNITS_PER_NAT = 16

# One integer holds a 32-bit score for each language, so that one addition updates them all.
_LANES = struct.Struct(f"<{len(LANGUAGES)}I")
_UNSEEN_PROBABILITY = 0.00001  # Of an n-gram that a profile lacks.
_loading = threading.Lock()
_normalise = lru_cache(maxsize=8192)(NGram.normalize)


def warm_up() -> None:
    """Load the profiles now, so that no evaluation waits for them. Safe from any thread."""
    _table()


@lru_cache(maxsize=20_000)
def packed_fit(word: str) -> int:
    """The log-likelihoods of a lower-case word. Add these up, then `unpack` the sum."""
    letters = "".join(map(_normalise, word))
    # Chinese and Japanese come in arbitrary pieces, whose edges say nothing.
    padded = letters if "\u3040" <= word[0] <= "\u9fff" else f" {letters} "
    table = _table()
    return sum(
        table.get(padded[start : start + size], 0)
        for size in (1, 2, 3)
        for start in range(len(padded) - size + 1)
    )


def unpack(packed: int) -> tuple[int, ...]:
    """A score for each of `LANGUAGES`; higher fits better."""
    return _LANES.unpack(packed.to_bytes(_LANES.size, "little"))


def _table() -> dict[str, int]:
    with _loading:
        return _load()


@cache
def _load() -> dict[str, int]:
    table: dict[str, int] = defaultdict(int)
    for lane, file in enumerate(_FILES):
        profile = json.loads(file.read_bytes())
        counts: Counter[str] = Counter()
        for gram, count in profile["freq"].items():
            # The Korean profile is rich enough in Chinese characters to claim Chinese text.
            if file.name != "ko" or not any("\u4e00" <= letter <= "\u9fff" for letter in gram):
                counts[gram.replace("İ", "i").lower()] += count
        for gram, count in counts.items():
            odds = count / profile["n_words"][len(gram) - 1] / _UNSEEN_PROBABILITY
            table[gram] += round(UNITS_PER_NAT * math.log1p(odds)) << (32 * lane)
    return dict(table)
