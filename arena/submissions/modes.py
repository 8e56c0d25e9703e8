"""Evaluation modes. A feature registers its own when its app is ready."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from django.conf import settings

from evaluation.outcome import Outcome

if TYPE_CHECKING:
    from arena.submissions.models import Submission
    from arena.submissions.tries import Try
    from arena.tasks.models import Task


@dataclass(frozen=True)
class Deferred:
    """The outcome will be reported from outside; after `seconds` without it the try has failed."""

    seconds: float


@dataclass(frozen=True)
class Mode:
    name: str
    # One try. It raises EvaluatorError or BrokenSubmission. It starts without a database
    # connection, and calls `sql.release_connection()` before it waits if it has used one.
    evaluate: Callable[["Try"], Outcome | Deferred]
    queue: Callable[[], str]
    # A try that takes longer has failed, even if its worker lives.
    time_limit: Callable[[], float] = lambda: 300
    # Why this server cannot evaluate in this mode, naming the setting.
    unavailable: Callable[[], str | None] = lambda: None
    # What the task's document tells its poster alone.
    poster_fields: Callable[["Task"], dict[str, Any]] = lambda task: {}
    retry_delays: Callable[[], Sequence[float]] = lambda: settings.KOLK_RETRY_DELAYS
    # Runs inside the transaction that stores the score, with the submission locked. It may
    # amend the outcome, or raise BrokenSubmission (before it has written anything) to refuse it.
    settle: Callable[["Submission", Outcome], Outcome] = lambda submission, outcome: outcome


MODES: dict[str, Mode] = {}


def register(mode: Mode) -> None:
    MODES[mode.name] = mode
