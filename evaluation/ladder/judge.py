"""The one interface of the ladder's two judges: what they are given and what they answer."""

from dataclasses import dataclass, field
from typing import Literal, Protocol

from evaluation.ladder.brief import Brief
from evaluation.ladder.flags import Flag
from evaluation.ladder.measurement import Measured
from evaluation.outcome import Usage

MAX_COVERAGE = 30
QUALITY_SUBSCORES = ("toneFit", "clarity", "usefulness", "businessFit")
MAX_SUBSCORE = 7.5


@dataclass(frozen=True)
class FieldScore:
    field: str
    score: float
    reason: str


@dataclass(frozen=True)
class Verdict:
    # 0 to MAX_COVERAGE. It must rise and fall with `Measured.coverage`.
    coverage: float
    # Each of QUALITY_SUBSCORES, 0 to MAX_SUBSCORE.
    subscores: dict[str, float]
    field_scores: tuple[FieldScore, ...] = ()
    flags: tuple[Flag, ...] = ()
    usage: Usage = field(default_factory=Usage)

    @property
    def quality(self) -> float:
        return sum(self.subscores.values())


class LadderJudge(Protocol):
    @property
    def kind(self) -> Literal["rules", "model"]: ...

    @property
    def version(self) -> str: ...

    @property
    def model(self) -> str:
        """The model's name; "" for the rules judge."""

    def judge(self, brief: Brief, delivery: str, measured: Measured) -> Verdict:
        """Score a cleaned delivery that passed Gate 1. May raise EvaluatorError."""
