"""The rule that a page says something about each service, and about the right one."""

import re
from dataclasses import dataclass

from evaluation.ladder.document import Document
from evaluation.ladder.lexicon import Kind
from evaluation.ladder.phrase import Phrase
from evaluation.ladder.prose import Sentence
from evaluation.ladder.rules.base import Finding, Rule, tally
from evaluation.ladder.words import all_stems

# How many sentences after its name may be about a service, as when its name is a heading.
_FOLLOWING = 2


@dataclass(frozen=True, kw_only=True)
class DescribesServices(Rule):
    kind = "services_described"
    title = "Services described"
    names: tuple[str, ...]
    details: tuple[str, ...]
    prices: tuple[str, ...]

    @classmethod
    def of(cls, services: list[dict[str, str]], weight: float) -> "DescribesServices":
        names, details, prices = (
            tuple(service[key] for service in services) for key in ("name", "detail", "price")
        )
        return cls(
            weight=weight, guards="QUALITY_FLOOR", names=names, details=details, prices=prices
        )

    def statement(self) -> Phrase:
        return Phrase(
            "Next to the name of each service, say what it includes or what it costs.",
            "Junto al nombre de cada servicio, explica qué incluye o cuánto cuesta.",
        )

    def check(self, document: Document) -> Finding:
        sentences, problems = document.sentences(), []
        for name, detail, price in zip(self.names, self.details, self.prices, strict=True):
            roots, digits = all_stems(detail), _digits(price)
            if not any(_describes(p, roots, digits) for p in self._passages(name, sentences)):
                problems.append(f'Nothing describes "{name}"')
        fix = "Say what the customer gets, using the client's notes on that service."
        return tally(problems, len(self.names), fix, "Every service is described.")

    def _passages(self, name: str, sentences: list[Sentence]) -> list[list[Sentence]]:
        """Each sentence that names it, with those that follow before another service."""
        passages: list[list[Sentence]] = []
        left = 0
        for sentence in sentences:
            if name in sentence.facts:
                passages.append([sentence])
                left = _FOLLOWING
            elif left and sentence.facts.isdisjoint(self.names):
                passages[-1].append(sentence)
                left -= 1
            else:
                left = 0
        return passages


def _describes(passage: list[Sentence], detail: set[str], price: str) -> bool:
    words = [word for sentence in passage for word in sentence.words if not word.fact]
    matches = {word.stem: word.kind for word in words if word.stem in detail}
    if Kind.TRADE in matches.values() or len(matches) > 1:
        return True
    # Foreign words may be a flourish, or the description of some other service.
    foreign = sum(word.kind is Kind.FOREIGN for word in words)
    priced = any(word.text[0].isdigit() and _digits(word.text) == price for word in words)
    if priced and foreign <= 2:
        return True
    # A writer may put it all in other words, and then they are words of the trade.
    own = sum(word.kind is Kind.TRADE and not word.noted for word in words)
    near = sum((w.kind is Kind.APT or w.noted) and not w.fact for w in passage[0].words)
    return 3 * (own + priced) + near + len(matches) >= 3 + 2 * foreign


def _digits(text: str) -> str:
    return re.sub(r"\D", "", text.removesuffix(".00"))
