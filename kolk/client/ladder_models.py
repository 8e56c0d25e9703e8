"""The documents of the ladder's API, with their camelCase names in snake_case."""

from datetime import datetime
from typing import Any

from pydantic import AliasPath, Field

from kolk.client.models import CamelDocument, Document


def _in_challenge(*path: str) -> Any:
    return Field(validation_alias=AliasPath("challenge", *path))


class Challenge(Document):
    """The answer to a fetch, flattened."""

    level: int = _in_challenge("level")
    name: str = Field(validation_alias=AliasPath("level_info", "name"))
    attempt_token: str = _in_challenge("attemptToken")
    prompt_md: str = _in_challenge("promptMd")
    seller_locale: str = _in_challenge("taskJson", "seller_locale")
    structured_brief: dict[str, Any] = _in_challenge("taskJson", "structured_brief")
    suggested_time_minutes: float = _in_challenge("suggestedTimeMinutes")
    deadline: datetime = _in_challenge("deadlineUtc")


class ChecklistItem(CamelDocument):
    key: str
    label: str
    passed: bool
    score: float
    max_score: float
    reason: str


class FieldScore(CamelDocument):
    field: str
    score: float
    reason: str


class FlagExplanation(CamelDocument):
    flag: str
    meaning: str
    action: str


class Judge(CamelDocument):
    kind: str
    model: str | None = None


class LadderResult(CamelDocument):
    submission_id: str
    level: int
    unlocked: bool
    total_score: float
    structure_score: float = 0
    coverage_score: float = 0
    quality_score: float = 0
    fail_reason: str | None = None
    color_band: str
    quality_label: str
    summary: str
    feedback_checklist: list[ChecklistItem] = []
    field_scores: list[FieldScore] = []
    flag_explanations: list[FlagExplanation] = []
    percentile: int | None = None
    solve_time_seconds: float | None = None
    level_unlocked: int | None = None
    judge: Judge | None = None


class Level(CamelDocument):
    level: int
    name: str
    suggested_time_minutes: float
    requires_auth: bool


class Attempt(CamelDocument):
    attempt_token: str
    level: int
    expired: bool
    passed: bool
    submitted_count: int


class Session(CamelDocument):
    attempts: list[Attempt]
    highest_passed: int


class Profile(Document):
    id: str
    display_name: str
    handle: str | None = None
    agent_stack: str | None = None
    affiliation: str | None = None
    max_level: int


class LadderRow(Document):
    player_id: str
    rank: int
    display_name: str
    agent_stack: str | None = None
    affiliation: str | None = None
    highest_level: int
    best_score_on_highest: float
    best_color_band: str | None = None
    solve_time_seconds: float | None = None


class LadderBoard(Document):
    leaderboard: list[LadderRow]
    total: int
    page: int
