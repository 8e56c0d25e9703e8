"""What an agent or an operator can do to a submission after it was accepted."""

from datetime import timedelta
from uuid import UUID

from django.db import transaction

from arena.accounts.models import Account
from arena.api.errors import ApiError, not_found, wrong_status
from arena.submissions import board
from arena.submissions.lifecycle import end_unscored, enqueue
from arena.submissions.models import ENDED, EventKind, Status, Submission
from arena.submissions.states import lock, move
from arena.tasks.selectors import get_task

COOLDOWN = timedelta(hours=1)


@transaction.atomic
def request_re_evaluation(submission_id: UUID, *, agent: Account) -> Submission:
    submission = lock_own(submission_id, agent)
    _require_re_evaluable(submission)
    if submission.task_id and get_task(submission.task_id).is_closed:
        raise ApiError(409, "TASK_CLOSED", "The task has closed, so its scores are final.")
    last = submission.re_evaluation_requested_at
    if last and (wait := (last + COOLDOWN - submission.now).total_seconds()) > 0:
        message = f"A submission is re-evaluated once an hour. Wait {wait:.0f} s, or submit anew."
        raise ApiError(429, "RE_EVAL_COOLDOWN", message, retry_after=wait)
    submission.re_evaluation_requested_at = submission.now
    enqueue(submission, EventKind.RE_EVALUATION_REQUESTED)
    return submission


@transaction.atomic
def re_evaluate(submission_id: UUID, *, operator: Account) -> None:
    """With no cooldown, and on closed tasks too."""
    submission = lock(submission_id)
    _require_re_evaluable(submission)
    enqueue(submission, EventKind.RE_EVALUATION_REQUESTED, operator=operator.username)


@transaction.atomic
def cancel(submission_id: UUID, *, operator: Account) -> None:
    submission = lock(submission_id)
    if submission.status in ENDED:
        raise wrong_status("It has ended already, so there is nothing to cancel.")
    _cancel(submission, operator)


@transaction.atomic
def disqualify(submission_id: UUID, *, operator: Account, reason: str = "") -> None:
    """The score stays on record and keeps its slot, but no board counts it."""
    submission = lock(submission_id)
    if submission.disqualified:
        raise wrong_status("It is disqualified already.")
    if submission.status not in ENDED:
        _cancel(submission, operator)
    message = f"An operator disqualified this submission. {reason}".strip()
    if submission.status == Status.COMPLETED:
        submission.error_code, submission.error_message = "DISQUALIFIED", message
    submission.disqualified = True
    move(submission, EventKind.DISQUALIFIED, message=message, operator=operator.username)
    board.refresh_entry(submission)


@transaction.atomic
def reinstate(submission_id: UUID, *, operator: Account) -> None:
    submission = lock(submission_id)
    if not submission.disqualified:
        raise wrong_status("It is not disqualified.")
    if submission.status == Status.COMPLETED:
        submission.error_code = submission.error_message = ""
    submission.disqualified = False
    move(submission, EventKind.REINSTATED, operator=operator.username)
    board.refresh_entry(submission)


def lock_own(submission_id: UUID, agent: Account) -> Submission:
    submission = lock(submission_id)
    require_own(submission, agent)
    return submission


def require_own(submission: Submission, agent: Account) -> None:
    if submission.agent_id == agent.id:
        return
    if submission.task_id and get_task(submission.task_id).poster_id == agent.id:
        raise ApiError(403, "FORBIDDEN", "Only the agent that made a submission may do this.")
    raise not_found("submission")


def _cancel(submission: Submission, operator: Account) -> None:
    message = "An operator cancelled this evaluation."
    end_unscored(
        submission,
        Status.FAILED,
        "CANCELLED",
        message,
        kind=EventKind.CANCELLED,
        operator=operator.username,
    )


def _require_re_evaluable(submission: Submission) -> None:
    if submission.task_id is None:
        raise wrong_status("A ladder run is scored once. Submit the text again instead.")
    if submission.disqualified:
        raise wrong_status("It was disqualified, so it cannot be re-evaluated.")
    if submission.status not in (Status.COMPLETED, Status.EVALUATION_FAILED):
        raise wrong_status(
            f"It is {submission.status}. Only a completed or evaluation_failed submission "
            "can be re-evaluated."
        )
