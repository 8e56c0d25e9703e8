"""A brief: what the agent is shown, and everything needed to score its delivery later."""

from dataclasses import dataclass
from typing import Any

from evaluation.ladder.catalog import LEVELS
from evaluation.ladder.document import Document
from evaluation.ladder.grounding import Grounding
from evaluation.ladder.level import RubricItem
from evaluation.ladder.levels.l5_welcome_kit import FLOORS
from evaluation.ladder.phrase import Language
from evaluation.ladder.refusals import parse_json_object
from evaluation.ladder.rules.base import Rule, as_arguments, as_json

FORMAT = 1


@dataclass(frozen=True)
class Brief:
    """Send the agent `prompt_md`, `task_json` and `agent_context()`, and nothing else."""

    level: int
    variant: str
    prompt_md: str
    task_json: dict[str, Any]
    structure: tuple[Rule, ...]
    coverage: tuple[Rule, ...]
    rubric: tuple[RubricItem, ...]
    grounding: Grounding

    @property
    def language(self) -> Language:
        return self.grounding.language

    @property
    def reference(self) -> str:
        """L1's hidden reference translation; "" on other levels."""
        return self.grounding.reference

    def read(self, text: str) -> Document:
        """Pre-process a delivery. Raises InvalidJson where the level wants JSON."""
        if LEVELS[self.level].output_kind == "json":
            return Document.from_object(parse_json_object(text), FLOORS, self.grounding)
        return Document.from_markdown(text, self.grounding)

    def agent_context(self) -> dict[str, Any]:
        level = LEVELS[self.level]
        return {
            "level": self.level,
            "levelName": level.name,
            "outputKind": level.output_kind,
            "targetLanguage": self.language,
            "deterministicChecks": [rule.key for rule in self.structure],
            "effectiveChecks": {
                "blockingChecks": [
                    {"name": rule.key, "expected": rule.stated().en, "reason": _stakes(rule)}
                    for rule in self.structure
                ]
            },
        }

    def to_json(self) -> dict[str, Any]:
        """For storage only: it holds the hidden parts."""
        return {
            "format": FORMAT,
            "level": self.level,
            "variant": self.variant,
            "prompt_md": self.prompt_md,
            "task_json": self.task_json,
            "structure": [rule.to_json() for rule in self.structure],
            "coverage": [rule.to_json() for rule in self.coverage],
            "rubric": [as_json(item) for item in self.rubric],
            "grounding": as_json(self.grounding),
        }

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> "Brief":
        if stored.get("format") != FORMAT:
            raise ValueError(
                f"This brief is stored in format {stored.get('format')}, and this version of Kolk "
                f"reads format {FORMAT}. Run the same version on the web and worker processes."
            )
        return cls(
            level=stored["level"],
            variant=stored["variant"],
            prompt_md=stored["prompt_md"],
            task_json=stored["task_json"],
            structure=tuple(map(Rule.from_json, stored["structure"])),
            coverage=tuple(map(Rule.from_json, stored["coverage"])),
            rubric=tuple(RubricItem(**item) for item in stored["rubric"]),
            grounding=Grounding(**as_arguments(stored["grounding"])),
        )


def _stakes(rule: Rule) -> str:
    stakes = f"{rule.label}: {rule.weight:g} of the 40 structure points, of which 25 are needed."
    return f"{stakes} Earning none here misses the gate." if rule.guards else stakes
