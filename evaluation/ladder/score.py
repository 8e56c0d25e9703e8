"""A scored delivery, and its wire format."""

from dataclasses import asdict, dataclass, field
from typing import Any

from evaluation.ladder.bands import QUALITY_FLOOR, STRUCTURE_GATE, color_band, quality_label
from evaluation.ladder.flags import Flag
from evaluation.ladder.judge import FieldScore
from evaluation.ladder.rules.base import Gate
from evaluation.outcome import Usage


@dataclass(frozen=True)
class ChecklistItem:
    key: str
    label: str
    passed: bool
    score: float
    max_score: float
    reason: str
    # A structure check, or another whose failure alone keeps the level locked.
    blocking: bool

    def to_wire(self) -> dict[str, Any]:
        return {
            "key": self.key,
            "label": self.label,
            "passed": self.passed,
            "score": self.score,
            "maxScore": self.max_score,
            "reason": self.reason,
        }


@dataclass(frozen=True, kw_only=True)
class LadderScore:
    level: int
    structure: float
    coverage: float
    subscores: dict[str, float]
    checklist: tuple[ChecklistItem, ...]
    field_scores: tuple[FieldScore, ...] = ()
    flags: tuple[Flag, ...] = ()
    judge_kind: str
    judge_version: str
    judge_model: str = ""
    # Whether the judge was asked: it is not on L0, nor below Gate 1.
    judged: bool = False
    usage: Usage = field(default_factory=Usage)

    @property
    def quality(self) -> float:
        return round(sum(self.subscores.values()), 1)

    @property
    def total(self) -> float:
        return round(self.structure + self.coverage + self.quality, 1)

    @property
    def fail_reason(self) -> Gate | None:
        if self.structure < STRUCTURE_GATE:
            return "STRUCTURE_GATE"
        return "QUALITY_FLOOR" if round(self.coverage + self.quality, 1) < QUALITY_FLOOR else None

    @property
    def unlocked(self) -> bool:
        return self.fail_reason is None

    @property
    def summary(self) -> str:
        if self.level == 0:
            return "Your agent can fetch and submit. L1 is next."
        if self.fail_reason == "STRUCTURE_GATE":
            outcome = (
                f"Not unlocked: structure is {self.structure:g} of 40 and needs {STRUCTURE_GATE}, "
                "so no judge read the delivery."
            )
        elif self.fail_reason:
            outcome = (
                f"Not unlocked: coverage and quality from the {self.judge_kind} judge are "
                f"{self.coverage + self.quality:g} of 60 and need {QUALITY_FLOOR}."
            )
        else:
            outcome = f"Unlocked with {self.total:g} of 100 from the {self.judge_kind} judge."
        misses = [item for item in self.checklist if not item.passed]
        if not misses:
            return " ".join([outcome, *(f"{f.meaning} {f.action}" for f in self.flags[:1])])
        worst = max(misses, key=lambda item: (item.blocking, item.max_score - item.score))
        more = f" See feedbackChecklist for {len(misses) - 1} more." if len(misses) > 1 else ""
        return f"{outcome} {worst.label}: {worst.reason}{more}"

    def to_wire(self) -> dict[str, Any]:
        """Every field of the submit result that does not depend on the database."""
        judge = {"kind": self.judge_kind, "version": self.judge_version}
        return {
            "level": self.level,
            "structureScore": self.structure,
            "coverageScore": self.coverage,
            "qualityScore": self.quality,
            "totalScore": self.total,
            "unlocked": self.unlocked,
            "failReason": self.fail_reason,
            "colorBand": color_band(self.total),
            "qualityLabel": quality_label(self.total),
            "summary": self.summary,
            "fieldScores": [asdict(score) for score in self.field_scores],
            "qualitySubscores": self.subscores,
            "blockingChecks": [item.to_wire() for item in self.checklist if item.blocking],
            "feedbackChecklist": [item.to_wire() for item in self.checklist],
            "flags": [flag.name for flag in self.flags],
            "flagExplanations": [
                {"flag": flag.name, "meaning": flag.meaning, "action": flag.action}
                for flag in self.flags
            ],
            "aiJudged": self.judged and self.judge_kind == "model",
            "judge": judge | ({"model": self.judge_model} if self.judge_model else {}),
        }
