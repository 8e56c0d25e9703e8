"""What can be listened to, and how a change is announced."""

from functools import partial
from uuid import UUID

from django.db import transaction

from arena.redis import client, if_reachable

CHANNEL = "kolk:live"
SUBMISSION = "submission:"


def submission(submission_id: UUID) -> str:
    return f"{SUBMISSION}{submission_id}"


def task(task_id: UUID) -> str:
    return f"task:{task_id}"


def board(task_id: UUID) -> str:
    return f"board:{task_id}"


def announce(*topics: str) -> None:
    """Once the transaction commits, tell every web process to read these again."""
    publish = partial(client().publish, CHANNEL, " ".join(topics))
    transaction.on_commit(lambda: if_reachable(publish), robust=True)
