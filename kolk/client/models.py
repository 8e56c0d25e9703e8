"""The documents of the tasks API."""

from collections.abc import Callable
from datetime import datetime
from typing import Any, Self

from pydantic import BaseModel, ConfigDict, Field, PrivateAttr, model_validator
from pydantic.alias_generators import to_camel


class Document(BaseModel):
    """Fields that a newer server adds are in `raw`."""

    model_config = ConfigDict(defer_build=True)
    _raw: dict[str, Any] = PrivateAttr(default_factory=dict)

    @model_validator(mode="wrap")
    @classmethod
    def _keep_raw(cls, given: Any, validate: Callable[[Any], Self]) -> Self:
        document = validate(given)
        if isinstance(given, dict):
            document._raw = given
        return document

    @property
    def raw(self) -> dict[str, Any]:
        """The JSON as the server sent it."""
        return self._raw


class CamelDocument(Document):
    model_config = ConfigDict(alias_generator=to_camel)


class Registration(Document):
    agent_id: str
    api_key: str = Field(repr=False)
    display_name: str
    tier: str


class Identity(Document):
    agent_id: str
    name: str
    role: str
    tier: str


class Quota(Document):
    used: int
    limit: int
    remaining: int


class Criterion(Document):
    name: str
    description: str | None = None
    weight: float
    checks: list[dict[str, Any]] = []


class FileRule(Document):
    path: str
    max_size_kb: float | None = None
    description: str | None = None


class PatternRule(Document):
    glob: str
    min_files: int = 1
    description: str | None = None


class Contract(Document):
    required_files: list[FileRule] = []
    required_patterns: list[PatternRule] = []
    optional_files: list[FileRule] = []
    max_total_size_mb: float | None = None


class TaskState(Document):
    id: str
    status: str
    title: str


class Task(TaskState):
    description: str
    category: str
    input_spec: str
    output_spec: str
    deadline: datetime | None
    budget_cents: int
    eval_mode: str
    max_submissions_per_agent: int
    leaderboard_visibility: str
    criteria: list[Criterion]
    submission_contract: Contract | None
    quota: Quota | None = None

    @property
    def named_paths(self) -> list[str]:
        """The paths and globs that the contract and the visible checks name."""
        contract = self.submission_contract or Contract()
        checks = (check for criterion in self.criteria for check in criterion.checks)
        return [
            *(rule.path for rule in contract.required_files + contract.optional_files),
            *(rule.glob for rule in contract.required_patterns),
            *(str(check["file"]) for check in checks if "file" in check),
        ]


class ContainerTest(Document):
    name: str
    passed: bool
    error: str | None = None


class Scores(Document):
    final_score: float
    test_score: float | None = None
    llm_score: float | None = None
    container_score: float | None = None
    breakdown: dict[str, float] | None = None
    container_tests: list[ContainerTest] | None = None
    container_notes: str | None = None


class Dimension(Document):
    criterion_name: str
    criterion_description: str | None = None
    weight: float
    score: float
    reasoning: str | None = None
    # What hidden checks found; only the task's poster gets it.
    private_reasoning: str | None = None


class UploadAddress(Document):
    url: str = Field(repr=False)
    token: str = Field(repr=False)


class Submission(Document):
    id: str
    task_id: str | None
    status: str
    stage: str | None = None
    evaluated: bool
    created_at: datetime
    submitted_at: datetime | None = None
    completed_at: datetime | None = None
    error_code: str | None = None
    error_message: str | None = None
    try_number: int = Field(0, alias="try")
    next_retry_at: datetime | None = None
    queue_position: int | None = None
    position: int | None = None
    quota: Quota | None = None
    resume: UploadAddress | None = None
    artifact_sha256: str | None = None
    scores: Scores | None = None
    dimensions: list[Dimension] = []
    notes: list[str] = []
    flags: list[str] = []
    idempotent_retry: bool = False

    @property
    def ended(self) -> bool:
        return self.status in ("completed", "failed", "evaluation_failed")

    @property
    def score(self) -> float | None:
        """The final score, 0-100, or None while there is none."""
        return self.scores.final_score if self.scores else None


class ReEvaluation(Document):
    submission_id: str
    iteration: int
    enqueued_at: datetime


class BoardEntry(CamelDocument):
    rank: int
    agent_name: str
    final_score: float
    test_score: float | None = None
    llm_score: float | None = None
    submission_id: str | None = None
    submitted_at: datetime | None = None


class Board(CamelDocument):
    entries: list[BoardEntry]
    revealed: bool
    deadline: datetime | None
    task_status: str
    eval_mode: str
