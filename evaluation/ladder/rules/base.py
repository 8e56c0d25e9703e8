"""A rule is one object that both states itself in the brief and checks the delivery."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from typing import Any, ClassVar, Literal

from evaluation.ladder.document import Document
from evaluation.ladder.phrase import Phrase
from evaluation.ladder.words import listing

Gate = Literal["STRUCTURE_GATE", "QUALITY_FLOOR"]

# However small a miss is, it costs this share of the rule's points.
_LEAST_LOSS = 0.3
_PLACES = {
    "maps": "Google Maps Description",
    "whatsapp": "WhatsApp Welcome",
    "style_rules": "Style Rules",
    "forbidden_mistakes": "Forbidden Mistakes",
}


@dataclass(frozen=True)
class Finding:
    """The share of a rule's points earned, 0 to 1, and why. A miss says how to fix it."""

    score: float
    reason: str

    @property
    def passed(self) -> bool:
        return self.score >= 1


def partly(share: float, reason: str) -> Finding:
    return Finding(max(share, 0) * (1 - _LEAST_LOSS), reason)


def tally(
    problems: Sequence[str], out_of: int, fix: str, fine: str, slight: Sequence[str] = ()
) -> Finding:
    """The finding of a rule that looks at several things, such as every day of a trip.

    `out_of` problems earn nothing. A `slight` one counts half.
    """
    if not problems and not slight:
        return Finding(1, fine)
    lost = len(problems) + len(slight) / 2
    return partly(1 - lost / out_of, f"{listing([*problems, *slight])}. {fix}")


@dataclass(frozen=True, kw_only=True)
class Rule(ABC):
    """Stored briefs name their rules by `kind` and by field, so neither may be renamed."""

    kind: ClassVar[str]
    title: ClassVar[str]
    _kinds: ClassVar[dict[str, type["Rule"]]] = {}

    # Structure weights are points out of 40; coverage weights are relative to each other.
    weight: float
    # The gate that a delivery misses if it earns nothing here, whatever its other points.
    guards: Gate | None = None
    # The section or JSON field that the rule is about; "" for the whole delivery.
    within: str = ""

    def __init_subclass__(cls) -> None:
        Rule._kinds[cls.kind] = cls

    @abstractmethod
    def statement(self) -> Phrase:
        """The rule as the client words it."""

    @abstractmethod
    def check(self, document: Document) -> Finding: ...

    @property
    def key(self) -> str:
        return f"{self.within}.{self.kind}" if self.within else self.kind

    @property
    def label(self) -> str:
        return f"{self.title} in {self.place}" if self.within else self.title

    @property
    def place(self) -> str:
        return _PLACES.get(self.within, self.within)

    def stated(self) -> Phrase:
        """The statement, with the place that it applies to."""
        statement = self.statement()
        if not self.within:
            return statement
        return Phrase(f"`{self.place}`: {statement.en}", f"`{self.place}`: {statement.es}")

    def to_json(self) -> dict[str, Any]:
        return {"kind": self.kind, **as_json(self)}

    @staticmethod
    def from_json(stored: dict[str, Any]) -> "Rule":
        arguments = as_arguments(stored)
        return Rule._kinds[arguments.pop("kind")](**arguments)


def as_json(flat: Any) -> dict[str, Any]:
    """A dataclass of scalars and tuples of scalars, as JSON holds it."""
    return {k: list(v) if isinstance(v, tuple) else v for k, v in asdict(flat).items()}


def as_arguments(stored: dict[str, Any]) -> dict[str, Any]:
    return {k: tuple(v) if isinstance(v, list) else v for k, v in stored.items()}
