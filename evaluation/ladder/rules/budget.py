"""`math_verify`: the `Budget:` lines of an itinerary against the client's budget."""

import re
from dataclasses import dataclass

from evaluation.ladder.document import Document
from evaluation.ladder.phrase import Phrase
from evaluation.ladder.rules.base import Finding, Rule
from evaluation.text.folding import fold

_AMOUNT = r"(?:\d{1,3}(?:[,. ]\d{3}(?!\d)){1,4}|\d{1,12})(?:[.,]\d{1,2}(?!\d))?(?: ?(?:k|mil)\b)?"
_BEFORE = r"(?:(?:us|mx|usd|mxn)? ?\$|usd|mxn) ?"
_AFTER = r" ?(?:usd|mxn|pesos|dollars|dolares)\b"
_RANGE = rf"{_AMOUNT}(?:(?:{_AFTER})? ?(?:-|to|and|a|y) ?(?:{_BEFORE})?{_AMOUNT})?"
# These read folded text.
MONEY = re.compile(rf"{_BEFORE}{_RANGE}|(?<![\d.,]){_RANGE}(?={_AFTER})")
_BARE = re.compile(_RANGE)
_PARTS = re.compile(r"^([\d,. ]+?)(?:[.,](\d{1,2}))? ?(k|mil)?$")
_CURRENCIES = {"USD": re.compile(r"usd|dollars|dolares"), "MXN": re.compile(r"mxn|pesos")}


def read_amount(line: str) -> float | None:
    """The first sum of money on a line, or the top of its range. A bare number will do."""
    text = fold(line[:400])
    found = MONEY.search(text) or _BARE.search(text)
    if not found:
        return None
    return max(_value(amount) for amount in re.findall(_AMOUNT, found[0]))


def _value(amount: str) -> float:
    [(whole, cents, thousands)] = _PARTS.findall(amount)
    return float(f"{re.sub(r'[,. ]', '', whole)}.{cents or 0}") * (1000 if thousands else 1)


@dataclass(frozen=True, kw_only=True)
class WithinBudget(Rule):
    kind = "math_verify"
    title = "Total within budget"
    total: int
    currency: str

    def statement(self) -> Phrase:
        budget = f"${self.total:,} {self.currency}"
        return Phrase(
            f"The daily amounts add up to {budget} or less, counting the top of each range.",
            f"Los montos diarios suman {budget} o menos, tomando el tope de cada rango.",
        )

    def check(self, document: Document) -> Finding:
        days = document.all("day")
        spent = 0.0
        for day in days:
            texts = [line.text for line in day.labelled("Budget")]
            amounts = [read_amount(text) or 0 for text in texts]
            if not amounts or not all(amounts):
                return Finding(
                    0,
                    f'Day {day.number} has no amount to add up. Give it a "Budget:" line with one.',
                )
            named = [code for code, name in _CURRENCIES.items() if name.search(fold(texts[0]))]
            if named and self.currency not in named:
                return Finding(0, f"Day {day.number} is in {named[0]}. Use {self.currency}.")
            spent += sum(amounts)
        summary = f"The Budget lines add up to {spent:,.0f} of {self.total:,} {self.currency}."
        if not days or spent > self.total:
            return Finding(0, f"{summary} Give every day an amount, and keep the sum within it.")
        return Finding(1, summary)
