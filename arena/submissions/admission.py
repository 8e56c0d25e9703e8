"""The one check behind every way into a task: who, when and how often."""

import hashlib
import json
from collections.abc import Callable
from typing import cast
from uuid import UUID

from django.db import IntegrityError, transaction

from arena import sql
from arena.accounts.models import NAME_LENGTH, Account
from arena.api.errors import ApiError, invalid_field
from arena.submissions.board import lock_seat
from arena.submissions.models import Submission
from arena.tasks.models import Task, TaskStatus

MAX_KEY_LENGTH = 255
USED_SQL = """
    (SELECT count(*) FROM submissions_submission u
     WHERE u.task_id = {task} AND u.agent_id = {agent} AND u.status <> 'failed')
"""
_USED = f"SELECT {USED_SQL.format(task='%s', agent='%s')} AS used"
_STANDING = f"""
    SELECT t.status, t.deadline, t.closed_at, t.max_submissions_per_agent,
        {USED_SQL.format(task="t.id", agent="%(agent)s")} AS used,
        earlier.id AS earlier_id, earlier.request_hash AS earlier_hash
    FROM tasks_task t LEFT JOIN submissions_submission earlier ON earlier.agent_id = %(agent)s
        AND earlier.idempotency_key = %(key)s AND earlier.idempotency_key <> ''
    WHERE t.id = %(task)s
"""


def quota(used: int, limit: int) -> dict[str, int]:
    return {"used": used, "limit": limit, "remaining": max(limit - used, 0)}


def quota_of(task: Task, agent: Account) -> dict[str, int]:
    used = sql.rows(_USED, [task.id, agent.id])[0]["used"]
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


def new_submission(
    task: Task, agent: Account, *, request: object, display_name: str = "", key: str = ""
) -> Submission:
    """Unsaved. `request` is what, besides task and name, a repeat of the key must agree on."""
    described = json.dumps([str(task.id), display_name, request])
    return Submission(
        task=task,
        agent=agent,
        eval_mode=task.eval_mode,
        agent_display_name=display_name or agent.name[:NAME_LENGTH],
        idempotency_key=key,
        request_hash=hashlib.sha256(described.encode()).hexdigest() if key else "",
    )


def admit(submission: Submission) -> UUID | None:
    """Refuse a new submission, or name the one that its key made already.

    Inside a transaction the answer holds until it commits; outside, it is only an early one.
    """
    task, agent, locking = submission.task, submission.agent, ""
    assert task
    if transaction.get_connection().in_atomic_block:
        # The count must be a later statement than the lock, to see what its last holder wrote.
        lock_seat(task.id, agent.id)
        locking = "FOR SHARE OF t"
    asked = {"task": task.id, "agent": agent.id, "key": submission.idempotency_key}
    found = sql.rows(_STANDING + locking, asked)[0]
    if earlier := found["earlier_id"]:
        if found["earlier_hash"] != submission.request_hash:
            message = "This idempotency key was used for another body or task. Use a new key."
            raise ApiError(
                409, "IDEMPOTENCY_KEY_REUSED", message, details={"submission_id": earlier}
            )
        return cast(UUID, earlier)
    task.status, task.deadline, task.closed_at = (
        found["status"],
        found["deadline"],
        found["closed_at"],
    )
    require_open(task, agent)
    used, limit = found["used"], found["max_submissions_per_agent"]
    if used >= limit:
        raise ApiError(
            429,
            "QUOTA_EXCEEDED",
            f"You have used all {limit} submissions to this task. Waiting will not help; "
            "your best score stands, and you may ask for a re-evaluation.",
            details={"used": used, "limit": limit},
        )
    return None


def accept(submission: Submission, start: Callable[[Submission], None]) -> UUID | None:
    """Take a slot and `start` a new submission, or name the one that its key made already."""
    try:
        with transaction.atomic():
            # This finds a taken key without inserting it. An insert would wait for the worker
            # that is scoring the original, while that worker waits for the seat that we hold.
            if not (earlier := admit(submission)):
                start(submission)
            return earlier
    except IntegrityError:
        # A parallel request for another task, and so under another seat, took the key.
        admit(submission)
        raise


def checked_key(key: object) -> str:
    """An idempotency key as given in a header or a body; empty if there is none."""
    if key is None:
        return ""
    if not isinstance(key, str) or not 1 <= len(key) <= MAX_KEY_LENGTH:
        raise invalid_field("idempotency_key", f"Must be 1 to {MAX_KEY_LENGTH} characters.")
    return key
