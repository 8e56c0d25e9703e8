"""Which language each word of a text is in."""

from collections import Counter
from functools import lru_cache
from operator import add

from evaluation.text.profiles import LANGUAGES, UNITS_PER_NAT, packed_fit, unpack
from evaluation.text.prose import clauses

UNKNOWN = "unknown"

# One word says little, so a change of language must be paid for by the evidence that follows.
_CHANGE_BETWEEN_CLAUSES = 12 * UNITS_PER_NAT
_CHANGE_INSIDE_CLAUSE = 30 * UNITS_PER_NAT
# The benefit of the doubt: once for the text, and a little for each word.
_HEAD_START = 8 * UNITS_PER_NAT
_BONUS = UNITS_PER_NAT // 2
# What a letter earns as UNKNOWN, which wins where no candidate knows the script.
_UNKNOWN_LETTER = UNITS_PER_NAT
_WINDOW = 12
_MOST_RIVALS = 4


def label_words(text: str, expected: str) -> list[tuple[str, str]]:
    """Each word of the prose with its language code, by the likeliest path (Viterbi)."""
    grouped = clauses(text)
    words = [word for clause in grouped for word in clause]
    if not words:
        return []
    lanes = tuple(_candidates(words, expected))
    codes = [*(LANGUAGES[lane] for lane in lanes), UNKNOWN]
    bonuses = tuple(_BONUS * (code == expected) for code in codes)
    totals = [_HEAD_START * (code == expected) for code in codes]
    fits = {word: _fits(word, lanes, bonuses) for word in set(words)}
    # For each word: the best language before it, and the languages best reached from that one.
    steps: list[tuple[int, int]] = []
    for clause in grouped:
        cost = _CHANGE_BETWEEN_CLAUSES
        for word in clause:
            best = max(totals)
            leader, changed, floor = totals.index(best), 0, best - cost
            for state, fit in enumerate(fits[word]):
                if totals[state] < floor:
                    totals[state] = floor + fit
                    changed |= 1 << state
                else:
                    totals[state] += fit
            steps.append((leader, changed))
            cost = _CHANGE_INSIDE_CLAUSE

    state = totals.index(max(totals))
    labels = []
    for leader, changed in reversed(steps):
        labels.append(codes[state])
        if changed >> state & 1:
            state = leader
    return list(zip(words, reversed(labels), strict=True))


@lru_cache(maxsize=20_000)
def _fits(word: str, lanes: tuple[int, ...], bonuses: tuple[int, ...]) -> tuple[int, ...]:
    """How well the word fits each candidate, and last UNKNOWN."""
    scores = unpack(packed_fit(word))
    fits = [*(scores[lane] for lane in lanes), _UNKNOWN_LETTER * len(word)]
    return tuple(map(add, fits, bonuses))


def _candidates(words: list[str], expected: str) -> list[int]:
    """The expected language's profiles, then those that win the most stretches of the text."""
    wins: Counter[int] = Counter()
    for start in range(0, len(words), _WINDOW):
        scores = unpack(sum(map(packed_fit, words[start : start + _WINDOW])))
        if best := max(scores):
            wins[scores.index(best)] += 1
    own = [lane for lane, code in enumerate(LANGUAGES) if code == expected]
    return own + [lane for lane, _ in wins.most_common() if lane not in own][:_MOST_RIVALS]
