"""The steps of an evaluation: queued, claimed, and settled one way or another.

Steps that take a locked submission run in the caller's transaction. Those that take a `Lease` lock
it themselves, and change nothing unless the lease is still the submission's current one.
"""

import random
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict, dataclass
from datetime import timedelta
from functools import partial
from typing import Any
from uuid import UUID

from django.conf import settings
from django.db import transaction

from arena import sql
from arena.api.bodies import UNSTORABLE
from arena.submissions import board
from arena.submissions.models import IN_A_TRY, Evaluation, EventKind, Stage, Status, Submission
from arena.submissions.modes import MODES
from arena.submissions.states import lock, lock_first, move
from arena.work.queues import wake_on_commit
from evaluation.outcome import BrokenSubmission, EvaluatorError, Outcome, Usage
from storage.artifacts import artifact_store

MAX_TRIES = 4
# Spelled out so that a prepared statement can use the partial indexes.
IS_WAITING = "stage IN ('queued', 'retrying')"
IS_IN_A_TRY = "stage IN ('evaluating', 'awaiting_external')"
_MAX_MESSAGE = 4000
_MAX_LOGS = 256 * 1024
_USAGE = "usage"


@dataclass(frozen=True)
class Lease:
    submission_id: UUID
    fence: int


def enqueue(
    submission: Submission, kind: EventKind = EventKind.QUEUED, *, operator: str = ""
) -> None:
    """Begin an evaluation of a new or locked submission."""
    submission.iteration += 1
    submission.queue = MODES[submission.eval_mode].queue()
    submission.tries, submission.carry = 0, {}
    submission.started_at = submission.upload = None
    submission.error_code = submission.error_message = ""
    move(submission, kind, Stage.QUEUED, operator=operator)
    wake_on_commit(submission.queue)


@transaction.atomic
def claim(queue: str) -> Submission | None:
    """Begin a try of whatever has waited longest."""
    submission = lock_first(f"queue = %s AND {IS_WAITING} AND due_at <= now()", [queue])
    if submission:
        submission.tries += 1
        submission.fence += 1
        submission.started_at = submission.started_at or submission.now
        lease_seconds = settings.KOLK_LEASE_SECONDS
        move(submission, EventKind.TRY_STARTED, Stage.EVALUATING, due_in=lease_seconds)
    return submission


def renew(lease: Lease) -> bool:
    return bool(
        sql.rows(
            "UPDATE submissions_submission SET due_at = clock_timestamp() + %s "
            "WHERE id = %s AND fence = %s AND stage = 'evaluating' RETURNING id",
            [timedelta(seconds=settings.KOLK_LEASE_SECONDS), lease.submission_id, lease.fence],
        )
    )


@contextmanager
def holding(lease: Lease) -> Iterator[Submission | None]:
    """The locked submission, or None if this try is over."""
    with transaction.atomic():
        submission = lock(lease.submission_id)
        current = submission.fence == lease.fence and submission.stage in IN_A_TRY
        yield submission if current else None


def settle(lease: Lease, result: Outcome | EvaluatorError | BrokenSubmission) -> bool:
    """End a try. False if it had ended already."""
    with holding(lease) as submission:
        if submission is None:
            return False
        if isinstance(result, Outcome):
            _add_usage(submission, result.usage)
            try:
                result = MODES[submission.eval_mode].settle(submission, result)
            except BrokenSubmission as refusal:
                result = refusal
        if isinstance(result, Outcome):
            _store_score(submission, result)
        elif isinstance(result, EvaluatorError):
            fail_try(submission, result)
        else:
            _drop_artifact(submission)
            end_unscored(submission, Status.FAILED, result.code, str(result))
        return True


def remember(lease: Lease, key: str, value: Any) -> None:
    """Keep part of the work for the evaluation's later tries."""
    with holding(lease) as submission:
        if submission:
            submission.carry[key] = _storable(value)
            sql.update(submission)


def defer(lease: Lease, seconds: float) -> None:
    with holding(lease) as submission:
        if submission:
            move(submission, EventKind.AWAITING_EXTERNAL, Stage.AWAITING_EXTERNAL, due_in=seconds)


def release(lease: Lease) -> None:
    """Hand a try back uncounted, because its worker was asked to stop."""
    with holding(lease) as submission:
        if submission and submission.stage == Stage.EVALUATING:
            submission.tries -= 1
            message = "The worker was shut down. This try does not count."
            move(submission, EventKind.TRY_RELEASED, Stage.QUEUED, message=message)
            wake_on_commit(submission.queue)


def fail_try(submission: Submission, error: EvaluatorError, *, at_once: bool = False) -> None:
    _add_usage(submission, error.usage)
    message, logs = _storable(str(error))[:_MAX_MESSAGE], _storable(error.logs)[-_MAX_LOGS:]
    if not error.retry or submission.tries >= MAX_TRIES:
        if submission.tries > 1:
            message = f"Gave up after {submission.tries} tries. {message}"
        asked = {"judge": error.judge, "model": error.model, "prompt_version": error.prompt_version}
        status = Status.EVALUATION_FAILED
        end_unscored(submission, status, "EVALUATION_FAILED", message, logs=logs, asked=asked)
        return
    delays = MODES[submission.eval_mode].retry_delays()
    # Jitter, so that what failed together does not come back together.
    delay = delays[min(submission.tries, len(delays)) - 1] * random.uniform(1, 1.2)
    delay = 0 if at_once else max(delay, error.retry_after or 0)
    move(submission, EventKind.TRY_FAILED, Stage.RETRYING, due_in=delay, message=message, logs=logs)
    if not delay:
        wake_on_commit(submission.queue)


def end_unscored(
    submission: Submission,
    status: Status,
    code: str,
    message: str,
    *,
    kind: EventKind | None = None,
    logs: str = "",
    operator: str = "",
    asked: dict[str, str] | None = None,
) -> None:
    """End a registered or running submission. After a re-evaluation, the old score returns."""
    kind = kind or EventKind(status.value)
    message = _storable(message)[:_MAX_MESSAGE]
    if submission.status == Status.RUNNING:
        _record(submission, status=status, error_message=message, logs=logs, **asked or {})
    submission.error_code, submission.error_message, submission.upload = code, message, None
    if submission.final_score is not None:
        status = Status.COMPLETED
        submission.error_message = (
            f"The re-evaluation failed, so the earlier score stands. {message}"
        )
    move(submission, kind, status, message=message, logs=logs, operator=operator)


def _drop_artifact(submission: Submission) -> None:
    """A broken zip gives its slot back, so keeping it would let one agent fill the store."""
    if submission.artifact_name and submission.final_score is None:
        transaction.on_commit(partial(artifact_store().discard, submission.artifact_name))
        submission.artifact_name, submission.artifact_size = "", 0


def _store_score(submission: Submission, outcome: Outcome) -> None:
    report = _storable({**vars(outcome), "dimensions": list(map(vars, outcome.dimensions))})
    del report["usage"]
    score = report["final_score"] = round(outcome.final_score, 2)
    report["logs"] = report["logs"][-_MAX_LOGS:]
    columns = ("final_score", "test_score", "llm_score", "judge", "model", "prompt_version", "logs")
    own_columns = {name: report.pop(name) for name in columns}
    _record(submission, status=Status.COMPLETED, report=report, **own_columns)
    submission.final_score, submission.scored_iteration = score, submission.iteration
    move(submission, EventKind.SCORED, Status.COMPLETED, message=f"Scored {score:g}.")
    board.refresh_entry(submission)


def _record(submission: Submission, **ending: Any) -> None:
    evaluation = Evaluation(
        submission_id=submission.id,
        iteration=submission.iteration,
        tries=submission.tries,
        started_at=submission.started_at,
        ended_at=submission.now,
        **submission.carry.get(_USAGE, {}),
        **ending,
    )
    sql.insert(evaluation)
    submission.carry = {}


def _add_usage(submission: Submission, usage: Usage) -> None:
    if usage.total:
        submission.carry[_USAGE] = asdict(Usage(**submission.carry.get(_USAGE, {})) + usage)


def _storable(value: Any) -> Any:
    """Evaluators quote files and logs, which may hold characters that PostgreSQL refuses."""
    if isinstance(value, str):
        plain = value.isascii() and "\0" not in value
        return value if plain else UNSTORABLE.sub("\ufffd", value)
    if isinstance(value, dict):
        return {_storable(key): _storable(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_storable(item) for item in value]
    return value
