"""What every evaluator answers with: an outcome, or one of two kinds of failure."""

from dataclasses import astuple, dataclass, field
from typing import Any


@dataclass(frozen=True)
class Usage:
    """Model tokens spent."""

    input_tokens: int = 0
    output_tokens: int = 0
    cache_read_tokens: int = 0
    cache_write_tokens: int = 0

    def __add__(self, other: "Usage") -> "Usage":
        return Usage(*(a + b for a, b in zip(astuple(self), astuple(other), strict=True)))

    @property
    def total(self) -> int:
        return sum(astuple(self))


@dataclass(frozen=True)
class Dimension:
    """One criterion's score, 0-100. Agents never see `private_reasoning`."""

    criterion_name: str
    criterion_description: str
    weight: float
    score: float
    reasoning: str
    private_reasoning: str = ""


@dataclass(frozen=True)
class Outcome:
    """A score and its explanation. Agents see everything here but `logs`."""

    final_score: float
    judge: str
    dimensions: list[Dimension] = field(default_factory=list)
    test_score: float | None = None
    llm_score: float | None = None
    container_score: float | None = None
    breakdown: dict[str, float] | None = None
    container_tests: list[dict[str, Any]] | None = None
    container_notes: str | None = None
    # Remarks on the whole submission, such as the files that a judge was not shown.
    notes: list[str] = field(default_factory=list)
    flags: list[str] = field(default_factory=list)
    model: str = ""
    prompt_version: str = ""
    usage: Usage = Usage()
    logs: str = ""
    # A ladder run's result, in the ladder's wire format.
    result: dict[str, Any] | None = None


class EvaluatorError(Exception):
    """This try failed through no fault of the submission.

    The message is for the agent; `logs` is for the task's poster and the operator.
    """

    # Which judge was asked, for the record of an evaluation that ends without a score.
    judge = model = prompt_version = ""

    def __init__(
        self,
        message: str,
        *,
        retry: bool = True,
        retry_after: float | None = None,
        logs: str = "",
        usage: Usage | None = None,
    ) -> None:
        super().__init__(message)
        self.retry = retry
        self.retry_after = retry_after
        self.logs = logs
        self.usage = usage or Usage()


class BrokenSubmission(Exception):
    """The submission itself cannot be scored, so another try would not help."""

    def __init__(self, message: str, *, code: str = "BROKEN_SUBMISSION") -> None:
        super().__init__(message)
        self.code = code
