"""Turns changes into deliveries, inside the transaction that makes the change.

A body holds only what each of its recipients could read through the API.
"""

from collections.abc import Sequence
from typing import Any

from django.utils import timezone

from arena import sql
from arena.api.rendering import to_json
from arena.links import base_url, submission_url
from arena.submissions.models import Event, EventKind, Status, Submission
from arena.tasks.models import Task
from arena.webhooks.models import EventName
from arena.work import names
from arena.work.queues import wake_on_commit

# One statement, whether or not anyone subscribes. The lock keeps a webhook that is being deleted
# from failing the caller's commit.
_RECORD = """
    INSERT INTO webhooks_delivery (id, webhook_id, event, body)
    SELECT gen_random_uuid(), w.id, e.name, e.body
    FROM webhooks_webhook w
    JOIN accounts_account a ON a.id = w.owner_id AND a.is_active
    JOIN unnest(%s::text[], %s::text[]) AS e(name, body) ON w.events ? e.name
    WHERE w.active AND {audience}
    FOR KEY SHARE OF w
    RETURNING id
"""
_FOR_EVERYONE = _RECORD.format(audience="true")
_FOR_AGENT_AND_POSTER = _RECORD.format(
    audience="w.owner_id IN (%s, (SELECT poster_id FROM tasks_task WHERE id = %s))"
)


def body_of(name: str, data: dict[str, Any]) -> str:
    return to_json({"event": name, "timestamp": timezone.now(), "data": data}).decode()


def on_submission_moved(*, submission: Submission, event: Event, **kwargs: Any) -> None:
    if not (happened := _names_for(event)):
        return
    evaluated = submission.status == Status.COMPLETED
    data = {
        "submission_id": submission.id,
        "task_id": submission.task_id,
        "agent_id": submission.agent_id,
        "agent_display_name": submission.agent_display_name,
        "status": submission.status,
        "evaluated": evaluated,
        "iteration": submission.iteration,
        "final_score": submission.final_score if evaluated else None,
        "error_code": submission.error_code or None,
        "error_message": submission.error_message or None,
        "url": submission_url(submission.id),
    }
    _record(_FOR_AGENT_AND_POSTER, happened, data, submission.agent_id, submission.task_id)


def on_task_status_changed(*, task: Task, previous_status: str, **kwargs: Any) -> None:
    """A task's status changes only when it is published or after, when anyone may read it."""
    data = {
        "task_id": task.id,
        "title": task.title,
        "status": task.status,
        "previous_status": previous_status,
        "url": f"{base_url()}/api/v1/tasks/{task.id}",
    }
    _record(_FOR_EVERYONE, [EventName.TASK_STATUS_CHANGED], data)


def _names_for(event: Event) -> list[EventName]:
    if not event.previous_status:
        return [EventName.SUBMISSION_CREATED]
    if event.status == event.previous_status:
        return []
    if event.kind == EventKind.SCORED:
        return [EventName.EVALUATION_COMPLETED, EventName.SUBMISSION_COMPLETED]
    if event.status == Status.COMPLETED:
        return [EventName.SUBMISSION_COMPLETED]
    if event.status in (Status.FAILED, Status.EVALUATION_FAILED):
        return [EventName.SUBMISSION_FAILED]
    return []


def _record(
    statement: str, happened: Sequence[EventName], data: dict[str, Any], *audience: object
) -> None:
    events = [name.value for name in happened]
    written = sql.rows(statement, [events, [body_of(name, data) for name in events], *audience])
    # A job for each, so that none waits behind a slow receiver; the sweeper wakes any more.
    for _ in written[:4]:
        wake_on_commit(names.WEBHOOKS)
