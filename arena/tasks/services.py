"""A task's life: draft, open, closed."""

from typing import Any
from uuid import UUID

from django.db import transaction
from django.utils import timezone

from arena.accounts.models import Account
from arena.api.errors import ApiError, invalid, invalid_field, not_found, wrong_status
from arena.live import topics
from arena.submissions.modes import MODES
from arena.tasks.definition import apply_definition
from arena.tasks.models import Task, TaskStatus
from arena.tasks.signals import task_status_changed
from evaluation.problems import Invalid


def create_task(*, poster: Account, definition: dict[str, Any]) -> Task:
    _require_poster(poster)
    task = Task(poster=poster)
    _apply(task, definition)
    task.save()
    return task


@transaction.atomic
def edit_task(task_id: UUID, *, editor: Account, changes: dict[str, Any]) -> Task:
    task = _own_task(task_id, editor)
    status, deadline, quota = task.current_status, task.deadline, task.max_submissions_per_agent
    if status == TaskStatus.CLOSED:
        raise wrong_status("This task is closed and cannot be changed. Post a new one.")
    changed = _apply(task, changes)
    if status == TaskStatus.OPEN:
        sooner = task.deadline is not None and (deadline is None or task.deadline < deadline)
        others = changed - {"deadline", "max_submissions_per_agent"}
        if others or sooner or task.max_submissions_per_agent < quota:
            raise wrong_status(
                "Agents are working on this task, so it may only get a later deadline or a "
                "higher max_submissions_per_agent. For anything else, post a new task."
            )
    task.save()
    _announce(task)
    return task


@transaction.atomic
def replace_rubric(task_id: UUID, *, editor: Account, criteria: object) -> Task:
    if _own_task(task_id, editor).status != TaskStatus.DRAFT:
        raise wrong_status("Only a draft's rubric can be replaced. Post a new task.")
    return edit_task(task_id, editor=editor, changes={"criteria": criteria})


@transaction.atomic
def publish_task(task_id: UUID, *, editor: Account) -> Task:
    task = _own_task(task_id, editor)
    _require_poster(editor)
    if task.status != TaskStatus.DRAFT:
        raise wrong_status(f"This task is {task.current_status}; only a draft can be published.")
    if task.deadline and task.deadline <= timezone.now():
        raise invalid_field("deadline", "This time has passed. Set a later one, then publish.")
    if reason := MODES[task.eval_mode].unavailable():
        raise ApiError(409, "EVALUATOR_UNAVAILABLE", reason)
    task.published_at = timezone.now()
    _set_status(task, TaskStatus.OPEN)
    return task


@transaction.atomic
def close_task(task_id: UUID, *, editor: Account) -> Task:
    task = _own_task(task_id, editor)
    if task.status != TaskStatus.OPEN:
        raise wrong_status(f"Only an open task can be closed, and this one is {task.status}.")
    _close(task)
    return task


def close_overdue_tasks(**kwargs: Any) -> None:
    overdue = Task.objects.filter(status=TaskStatus.OPEN, deadline__lte=timezone.now())
    for task_id in overdue.values_list("id", flat=True)[:100]:
        with transaction.atomic():
            locking = overdue.select_for_update(no_key=True, skip_locked=True)
            if task := locking.filter(id=task_id).first():
                _close(task)


def _close(task: Task) -> None:
    now = timezone.now()
    task.closed_at = min(task.deadline or now, now)
    _set_status(task, TaskStatus.CLOSED)


def _set_status(task: Task, status: TaskStatus) -> None:
    previous, task.status = task.status, status
    task.save()
    task_status_changed.send(Task, task=task, previous_status=previous)
    _announce(task)


def _announce(task: Task) -> None:
    topics.announce(topics.task(task.id), topics.board(task.id))


def _apply(task: Task, definition: dict[str, Any]) -> set[str]:
    try:
        return apply_definition(task, definition)
    except Invalid as error:
        raise invalid(error.problems) from None


def _own_task(task_id: UUID, editor: Account) -> Task:
    task = Task.objects.select_for_update(no_key=True).filter(id=task_id).first()
    if task is None or (task.poster_id != editor.id and task.status == TaskStatus.DRAFT):
        raise not_found("task")
    if task.poster_id != editor.id:
        raise ApiError(403, "FORBIDDEN", "Only the task's poster may change it.")
    return task


def _require_poster(account: Account) -> None:
    if not account.may_post:
        message = "Your account may not post tasks. Ask the server's operator to allow it."
        raise ApiError(403, "FORBIDDEN", message)
