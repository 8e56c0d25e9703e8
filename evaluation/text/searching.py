"""Substring search in folded text, in which a number matches only as a whole."""

import re
from functools import cached_property

from evaluation.text.folding import plain_letters, tidy

_DIGITS = r"(?:(?<![\w.)])\.)?\d+(?:[.,:]\d+|'\d{3}(?!\d))*(?:k\b)?"
_SPACED_THOUSANDS = r"(?<![+-])\d{1,3}(?: \d{3}){1,5}(?![\d:-]| \d)(?:[.,]\d+)?"
_NUMBER = re.compile(rf"(?=[\d.])(?:{_SPACED_THOUSANDS}|{_DIGITS})")
_UNSPACED_NUMBER = re.compile(rf"(?=[\d.]){_DIGITS}")
_DASHES = re.compile(r" ?-[ -]*")
_PHONE_DIGITS = 7


class Haystack:
    """`phrase in Haystack(text)`. Several texts are searched one by one, never across."""

    def __init__(self, *texts: str) -> None:
        # Tidying removes control characters, so no phrase can hold this separator.
        self._folded = "\x03".join(plain_letters(tidy(text)) for text in texts)
        self._marked = _mark(self._folded, _NUMBER)

    @cached_property
    def _marked_by_group(self) -> str:
        return _mark(self._folded, _UNSPACED_NUMBER)

    def __contains__(self, phrase: str) -> bool:
        folded = plain_letters(tidy(phrase))
        if not folded.strip():
            return False
        if _mark(folded, _NUMBER) in self._marked:
            return True
        # A phone number's groups look like thousands, and may follow a dialling code.
        return (
            sum(map(str.isdigit, folded)) >= _PHONE_DIGITS
            and _mark(folded, _UNSPACED_NUMBER) in self._marked_by_group
        )


def _mark(folded: str, number: re.Pattern[str]) -> str:
    """Bracket each number, so that a plain substring search cannot stop inside one."""
    marked = number.sub(lambda found: f"\x01{found[0]}\x02", folded)
    return _DASHES.sub("-", " ".join(marked.split()))
