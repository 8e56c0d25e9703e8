"""What happened on each level of a climb."""

from dataclasses import dataclass, field
from typing import Any

from kolk.client import LadderResult


@dataclass(frozen=True)
class Try:
    """One run of the agent. It has a `result` if it was scored, else a `code` and a `problem`."""

    number: int
    seconds: float
    delivery: str | None = None
    result: LadderResult | None = None
    code: str = ""
    problem: str = ""

    @property
    def passed(self) -> bool:
        return bool(self.result and self.result.unlocked)

    def to_json(self) -> dict[str, Any]:
        return {
            "try": self.number,
            "seconds": round(self.seconds, 3),
            "delivery": self.delivery,
            "result": self.result and self.result.raw,
            "error": {"code": self.code, "message": self.problem} if self.code else None,
        }


@dataclass
class LevelRecord:
    level: int
    name: str
    passed_before: bool = False
    tries: list[Try] = field(default_factory=list)

    @property
    def passed(self) -> bool:
        return self.passed_before or any(each.passed for each in self.tries)

    @property
    def best(self) -> LadderResult | None:
        results = [each.result for each in self.tries if each.result]
        return max(results, key=lambda each: (each.unlocked, each.total_score), default=None)

    def to_json(self) -> dict[str, Any]:
        return {
            "level": self.level,
            "name": self.name,
            "passed": self.passed,
            "passed_before": self.passed_before,
            "score": self.best and self.best.total_score,
            "tries": [each.to_json() for each in self.tries],
        }
