"""Rules for a WhatsApp message, in L5 and L8. Lengths are in code points."""

import re
from dataclasses import dataclass

import regex

from evaluation.ladder.document import Document
from evaluation.ladder.phrase import Phrase
from evaluation.ladder.rules.base import Finding, Rule, partly
from evaluation.ladder.words import quoted

CUSTOMER_NAME = "{{customer_name}}"
_MOST_EMOJI = 2
_EMOJI = regex.compile(
    r"[[\p{Extended_Pictographic}\p{Regional_Indicator}\p{Emoji_Modifier}\u20e3]--[©®™]]", regex.V1
)
_GOOD_PLACEHOLDER = re.compile(r"\{\{[^{}\n]{1,40}\}\}")
_BAD_PLACEHOLDER = re.compile(r"\{[\w ]{1,40}\}|\[[^\W\d][\w ]{1,40}\](?!\()|<[^\W\d][\w ]{1,40}>")
_MARKUP = re.compile(r'\*\*|__|`|\]\(|^#{1,6} |^> |\A\{\s*+"|\*\w[^*\n]{0,80}\*', re.MULTILINE)


@dataclass(frozen=True, kw_only=True)
class LengthRange(Rule):
    kind = "length"
    title = "Length"
    shortest: int = 1
    longest: int

    def statement(self) -> Phrase:
        if self.shortest == 1:
            return Phrase(
                f"At most {self.longest} characters.", f"Máximo {self.longest} caracteres."
            )
        return Phrase(
            f"Between {self.shortest} and {self.longest} characters.",
            f"Entre {self.shortest} y {self.longest} caracteres.",
        )

    def check(self, document: Document) -> Finding:
        return check_length(document.text_in(self.within), self.shortest, self.longest)


def check_length(text: str, shortest: int, longest: int) -> Finding:
    """Only next to no text earns nothing."""
    found = f"Found {len(text)} characters"
    if len(text) < shortest:
        share = 0.3 if len(text) >= shortest / 4 else 0
        return partly(share, f"{found}, expected at least {shortest}. Add {shortest - len(text)}.")
    if len(text) > longest:
        return partly(0.3, f"{found}, expected at most {longest}. Cut {len(text) - longest}.")
    return Finding(1, f"{found}.")


@dataclass(frozen=True, kw_only=True)
class GreetsByName(Rule):
    kind = "placeholder"
    title = "Placeholders"

    def statement(self) -> Phrase:
        return Phrase(
            f"Greet the customer as `{CUSTOMER_NAME}`; any other placeholder also takes double "
            "braces.",
            f"Saluda con `{CUSTOMER_NAME}`; cualquier otro campo variable también lleva llaves "
            "dobles.",
        )

    def check(self, document: Document) -> Finding:
        text = document.text_in(self.within)
        if CUSTOMER_NAME not in text:
            return Finding(0, f"{CUSTOMER_NAME} is missing. Add it exactly so, with both braces.")
        if others := _BAD_PLACEHOLDER.findall(_GOOD_PLACEHOLDER.sub("", text)):
            return partly(0.7, f"Found {quoted(others, 3)}. Write placeholders as {{{{name}}}}.")
        return Finding(1, f"Found {CUSTOMER_NAME}.")


@dataclass(frozen=True, kw_only=True)
class FewEmoji(Rule):
    kind = "emoji"
    title = "Emoji"

    def statement(self) -> Phrase:
        return Phrase(f"At most {_MOST_EMOJI} emoji.", f"Máximo {_MOST_EMOJI} emojis.")

    def check(self, document: Document) -> Finding:
        count = len(_EMOJI.findall(document.text_in(self.within)))
        if count <= _MOST_EMOJI:
            return Finding(1, f"Found {count} emoji.")
        return Finding(
            0,
            f"Found {count} emoji code points, expected at most {_MOST_EMOJI}. Remove some; "
            "flags, skin tones and joined emoji count as several.",
        )


@dataclass(frozen=True, kw_only=True)
class PlainText(Rule):
    kind = "plain_text"
    title = "Plain text"

    def statement(self) -> Phrase:
        return Phrase(
            "Plain text, with no Markdown or code.", "Texto simple, sin Markdown ni código."
        )

    def check(self, document: Document) -> Finding:
        if markup := _MARKUP.search(document.text_in(self.within)):
            return Finding(0, f"Found markup: {quoted([markup[0]])}. Write plain text.")
        return Finding(1, "The message is plain text.")
