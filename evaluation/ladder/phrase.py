"""A piece of text in both of the ladder's languages, varied in step so that the two stay parallel.

A phrase is written `English | Español` and may hold:

- `[morning/afternoon]`: a choice; the n-th choice takes the same option in both languages;
- `{8-20}`: a whole number from that range, the same in both languages, and round if the ends are;
- `{name}`: a slot that the caller fills.
"""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from random import Random
from typing import Literal

Language = Literal["en", "es-MX"]
LANGUAGES: tuple[Language, Language] = ("en", "es-MX")

_CHOICE = re.compile(r"\[([^\[\]]*)\]")
_RANGE = re.compile(r"\{(\d{1,6})-(\d{1,6})\}")
_SLOT = re.compile(r"\{([a-z_]+)\}")
_STRAY = re.compile(r"[\[\]{}<>]")


@dataclass(frozen=True)
class Phrase:
    en: str
    es: str

    def __getitem__(self, language: Language) -> str:
        return self.en if language == "en" else self.es

    def vary(self, rng: Random, slots: Mapping[str, "Phrase | str"] | None = None) -> "Phrase":
        """Settle every choice, number and slot, alike in both languages."""
        if "[" not in self.en and "{" not in self.en:
            return self
        picks = [rng.randrange(group.count("/") + 1) for group in _CHOICE.findall(self.en)]
        numbers = {
            found[0]: str(_draw_number(rng, int(found[1]), int(found[2])))
            for found in _RANGE.finditer(self.en)
        }

        def settle(language: Language) -> str:
            pending = iter(picks)
            text = _CHOICE.sub(lambda found: found[1].split("/")[next(pending)], self[language])
            text = _RANGE.sub(lambda found: numbers[found[0]], text)
            return _SLOT.sub(lambda found: _in((slots or {})[found[1]], language), text)

        return Phrase(settle("en"), settle("es-MX"))


def parse_phrase(text: str, slots: Collection[str] = ()) -> Phrase:
    """Read `English | Español`. Raises ValueError that says how to fix it."""
    halves = [" ".join(half.split()) for half in text.split("|")]
    if len(halves) != 2 or not all(halves):
        raise ValueError("write both languages as `English | Español`, with one | between them")
    en, es = halves
    if "[" in text or "]" in text or "{" in text or "}" in text or "<" in text or ">" in text:
        _check_markers(en, es, slots)
    return Phrase(en, es)


def _check_markers(en: str, es: str, slots: Collection[str]) -> None:
    for half in (en, es):
        if stray := _STRAY.search(_SLOT.sub("", _RANGE.sub("", _CHOICE.sub(r"\1", half)))):
            raise ValueError(f"stray {stray[0]}: write [one/other], {{2-9}} or a {{slot}}")
    options = [[group.count("/") + 1 for group in _CHOICE.findall(half)] for half in (en, es)]
    if options[0] != options[1]:
        raise ValueError(
            f"the [one/other] choices must match in order and size: English has {options[0]} "
            f"options, Spanish {options[1]}"
        )
    if set(_RANGE.findall(en)) != set(_RANGE.findall(es)):
        raise ValueError("both languages need the same {low-high} numbers")
    for low, high in _RANGE.findall(en):
        if not 2 <= int(low) <= int(high):
            raise ValueError(f"{{{low}-{high}}} must rise from 2 or more, so that plurals hold")
    used = set(_SLOT.findall(en))
    if used != set(_SLOT.findall(es)):
        raise ValueError("both languages need the same {slots}")
    if unknown := sorted(used - set(slots)):
        allowed = ", ".join(f"{{{slot}}}" for slot in slots) or "none"
        raise ValueError(f"unknown slot {{{unknown[0]}}}; allowed here: {allowed}")


def _draw_number(rng: Random, low: int, high: int) -> int:
    """Round ends give a round number: a cleaning takes "about 45 minutes", not 43."""
    step = next((s for s in (50, 10, 5) if low % s == high % s == 0 and high - low >= 2 * s), 1)
    return round(rng.randint(low, high) / step) * step


def _in(value: Phrase | str, language: Language) -> str:
    return value if isinstance(value, str) else value[language]
