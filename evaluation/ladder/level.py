"""What a level is: its place in the catalog, and how it turns a client into a request."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from evaluation.ladder.client import Client
from evaluation.ladder.grounding import Genre
from evaluation.ladder.rules.base import Rule


@dataclass(frozen=True)
class RubricItem:
    """Something that the brief asks for and that only a reader can assess."""

    key: str
    question: str
    # "coverage", or the quality subscore: "toneFit", "clarity", "usefulness" or "businessFit".
    dimension: str = "coverage"


@dataclass(frozen=True, kw_only=True)
class Request:
    """One level's part of a brief, in the client's language."""

    variant: str
    title: str
    ask: str
    # The client's notes, by heading; then, after the requirements, whatever else must come last.
    notes: dict[str, str] = field(default_factory=dict)
    appendix: dict[str, str] = field(default_factory=dict)
    skeleton: str = ""
    fields: dict[str, Any]
    facts: tuple[str, ...]
    structure: tuple[Rule, ...]
    coverage: tuple[Rule, ...]
    rubric: tuple[RubricItem, ...]
    # For the substance guard; see Grounding.
    least_words: int = 0
    genre: Genre = "copy"
    reference: str = ""


@dataclass(frozen=True, kw_only=True)
class Level:
    number: int
    name: str
    family: str
    band: str
    suggested_time_minutes: int
    # "text", "markdown" or "json": what `primaryText` holds.
    output_kind: str
    # The keys of the structure checks that this level's briefs can have.
    deterministic_checks: tuple[str, ...]
    request: Callable[[Client], Request]
    unlock_rule: str = "dual_gate"

    @property
    def ai_judged(self) -> bool:
        """Whether a judge scores it. Which judge is the server's choice."""
        return self.number > 0

    @property
    def leaderboard_eligible(self) -> bool:
        return self.number > 0

    @property
    def requires_auth(self) -> bool:
        return self.number >= 6
