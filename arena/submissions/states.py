"""The state machine. Every change of status passes through `move`, and into the history.

registered ──▶ running ──▶ completed          ──▶ running (a re-evaluation)
    │             │   └──▶ evaluation_failed  ──▶ running
    └─▶ failed ◀──┘
"""

from datetime import timedelta
from uuid import UUID

from django.dispatch import Signal

from arena import sql
from arena.api.errors import not_found
from arena.live import topics
from arena.submissions.models import ENDED, Event, EventKind, Stage, Status, Submission

NEW = ""
NEXT_STATUSES: dict[str, set[str]] = {
    NEW: {Status.REGISTERED, Status.RUNNING},
    Status.REGISTERED: {Status.RUNNING, Status.FAILED},
    Status.RUNNING: {Status.COMPLETED, Status.EVALUATION_FAILED, Status.FAILED},
    Status.COMPLETED: {Status.RUNNING},
    Status.EVALUATION_FAILED: {Status.RUNNING},
    Status.FAILED: set(),
}

# Sent with `submission` and `event` inside the transaction, so what a receiver writes commits
# with the change or not at all.
submission_moved = Signal()

SELECT = f"""
    SELECT {sql.columns(Submission, "s")}, clock_timestamp() AS now FROM submissions_submission s
"""


class IllegalMove(Exception):
    pass


def lock(submission_id: UUID) -> Submission:
    """The submission, ours alone until the caller's transaction ends."""
    if submission := lock_first("s.id = %s", [submission_id], wait=True):
        return submission
    raise not_found("submission")


def lock_first(
    condition: str, parameters: sql.Parameters = (), *, wait: bool = False
) -> Submission | None:
    """The match that has been due longest. Unless told to wait, it passes over locked rows."""
    locking = (
        "FOR NO KEY UPDATE" if wait else "ORDER BY due_at LIMIT 1 FOR NO KEY UPDATE SKIP LOCKED"
    )
    found = sql.row(f"{SELECT} WHERE {condition} {locking}", parameters)
    if found is None:
        return None
    submission = sql.instance(Submission, found)
    submission.now = found["now"]
    return submission


def move(
    submission: Submission,
    kind: EventKind,
    to: Status | Stage | None = None,
    *,
    due_in: float = 0,
    message: str = "",
    logs: str = "",
    operator: str = "",
) -> None:
    """Save a new or locked submission in a status, in a stage of `running`, or where it is."""
    previous = submission.status
    if submission._state.adding:
        submission.now = sql.database_now()
    if to is not None:
        status, stage = (Status.RUNNING, to) if isinstance(to, Stage) else (to, "")
        if status not in NEXT_STATUSES[previous] and not (stage and status == previous):
            raise IllegalMove(f"A submission cannot go from {previous or 'new'} to {status}.")
        submission.status, submission.stage = status, stage
        if stage and not submission.submitted_at:
            submission.submitted_at = submission.now
        ended = status in ENDED
        submission.due_at = None if ended else submission.now + timedelta(seconds=due_in)
        submission.completed_at = submission.now if ended else None
    submission.version += 1
    if submission._state.adding:
        sql.insert(submission)
    else:
        sql.update(submission)
        topics.announce(topics.submission(submission.id))
    event = Event(
        submission_id=submission.id,
        version=submission.version,
        kind=kind,
        previous_status=previous,
        status=submission.status,
        stage=submission.stage,
        iteration=submission.iteration,
        tries=submission.tries,
        message=message,
        logs=logs,
        operator=operator,
        created_at=submission.now,
    )
    sql.insert(event)
    submission_moved.send(Submission, submission=submission, event=event)
