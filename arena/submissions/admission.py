"""The one check behind every way into a task: who, when and how often."""

from collections.abc import Callable
from typing import Any
from uuid import UUID

from django.db import IntegrityError, transaction

from arena import sql
from arena.accounts.models import Account
from arena.api.errors import ApiError, invalid_field
from arena.submissions.board import lock_seat
from arena.submissions.models import Submission
from arena.tasks.models import Task, TaskStatus

MAX_KEY_LENGTH = 255
USED_SQL = """
    (SELECT count(*) FROM submissions_submission u
     WHERE u.task_id = {task} AND u.agent_id = {agent} AND u.status <> 'failed')
"""
_STANDING = f"""
    SELECT t.status, t.deadline, t.closed_at, t.max_submissions_per_agent,
        {USED_SQL.format(task="t.id", agent="%(agent)s")} AS used
    FROM tasks_task t WHERE t.id = %(task)s
"""
_EARLIER = """
    SELECT id, request_hash FROM submissions_submission
    WHERE agent_id = %s AND idempotency_key = %s AND idempotency_key <> ''
"""


def quota(used: int, limit: int) -> dict[str, int]:
    return {"used": used, "limit": limit, "remaining": max(limit - used, 0)}


def quota_of(task: Task, agent: Account) -> dict[str, int]:
    used = sql.rows(_STANDING, {"task": task.id, "agent": agent.id})[0]["used"]
    return quota(used, task.max_submissions_per_agent)


def require_open(task: Task, agent: Account) -> None:
    if task.poster_id == agent.id:
        message = "You posted this task, so you cannot submit to it. Use another account."
        raise ApiError(403, "FORBIDDEN", message)
    if task.current_status == TaskStatus.OPEN:
        return
    if task.is_closed and task.deadline and (task.closed_at or task.deadline) >= task.deadline:
        message = f"The deadline was {task.deadline:%Y-%m-%d %H:%M:%S} UTC. Choose another task."
        raise ApiError(410, "DEADLINE_PASSED", message)
    raise ApiError(409, "TASK_NOT_OPEN", f"This task is {task.status}. Choose an open one.")


def admit(task: Task, agent: Account, *, needs_slot: bool = True) -> None:
    """Inside a transaction the answer holds until it commits; outside, it is only an early no."""
    locking = ""
    if transaction.get_connection().in_atomic_block:
        # The count must be a later statement than the lock, to see what its last holder wrote.
        lock_seat(task.id, agent.id)
        locking = "FOR SHARE OF t"
    standing = sql.rows(_STANDING + locking, {"task": task.id, "agent": agent.id})[0]
    used = standing.pop("used")
    for name, value in standing.items():
        setattr(task, name, value)
    require_open(task, agent)
    limit = task.max_submissions_per_agent
    if needs_slot and used >= limit:
        raise ApiError(
            429,
            "QUOTA_EXCEEDED",
            f"You have used all {limit} submissions to this task. Waiting will not help; "
            "your best score stands, and you may ask for a re-evaluation.",
            details={"used": used, "limit": limit},
        )


def new_submission(task: Task, agent: Account, *, display_name: str, **more: Any) -> Submission:
    return Submission(
        task=task,
        agent=agent,
        eval_mode=task.eval_mode,
        agent_display_name=display_name or agent.name[:100],
        **more,
    )


def checked_key(key: object) -> str:
    """An idempotency key as given in a header or a body; empty if there is none."""
    if key is None:
        return ""
    if not isinstance(key, str) or not 1 <= len(key) <= MAX_KEY_LENGTH:
        raise invalid_field("idempotency_key", f"Must be 1 to {MAX_KEY_LENGTH} characters.")
    return key


def earlier_submission(agent: Account, key: str, request_hash: str) -> UUID | None:
    found = sql.row(_EARLIER, [agent.id, key]) if key else None
    if found and found["request_hash"] != request_hash:
        raise ApiError(
            409,
            "IDEMPOTENCY_KEY_REUSED",
            "This idempotency key was used for another body or task. Use a new key.",
            details={"submission_id": found["id"]},
        )
    return found["id"] if found else None


def accept(submission: Submission, start: Callable[[Submission], None]) -> UUID | None:
    """Take a slot and `start` a new submission, or name the one that its key made already."""
    assert submission.task
    agent = submission.agent
    try:
        with transaction.atomic():
            admit(submission.task, agent)
            start(submission)
    except (ApiError, IntegrityError):
        # A parallel request with the same key may have taken the key, or the last slot.
        key, request_hash = submission.idempotency_key, submission.request_hash
        if earlier := earlier_submission(agent, key, request_hash):
            return earlier
        raise
    return None
