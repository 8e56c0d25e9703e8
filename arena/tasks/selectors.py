"""Which tasks a caller may see, and what of them."""

from typing import Any
from uuid import UUID

from django.db.models import Q, QuerySet
from django.utils import timezone

from arena import sql
from arena.accounts.models import Account
from arena.api.errors import not_found
from arena.submissions.modes import MODES
from arena.tasks.models import Task, TaskStatus

_BY_ID = f"SELECT {sql.columns(Task, 't')} FROM tasks_task t WHERE t.id = %s"


def get_task(task_id: UUID) -> Task:
    if found := sql.row(_BY_ID, [task_id]):
        return sql.instance(Task, found)
    raise not_found("task")


def visible_task(task_id: UUID, viewer: Account | None) -> Task:
    task = get_task(task_id)
    if task.status == TaskStatus.DRAFT and not is_poster(task, viewer):
        raise not_found("task")
    return task


def is_poster(task: Task, viewer: Account | None) -> bool:
    return viewer is not None and viewer.id == task.poster_id


def open_tasks() -> QuerySet[Task]:
    in_time = Q(deadline=None) | Q(deadline__gt=timezone.now())
    return Task.objects.filter(in_time, status=TaskStatus.OPEN)


def search(
    tasks: QuerySet[Task], *, category: str = "", eval_mode: str = "", words: str = ""
) -> QuerySet[Task]:
    if category:
        tasks = tasks.filter(category__iexact=category)
    if eval_mode:
        tasks = tasks.filter(eval_mode=eval_mode)
    for word in words.split()[:10]:
        tasks = tasks.filter(Q(title__icontains=word) | Q(description__icontains=word))
    return tasks


def task_document(task: Task, *, as_poster: bool) -> dict[str, Any]:
    criteria = task.criteria if as_poster else [each.public_json() for each in task.rubric]
    private = MODES[task.eval_mode].poster_fields(task) if as_poster else {}
    return {
        **private,
        "id": task.id,
        "company_id": task.poster_id,
        "status": task.current_status,
        "title": task.title,
        "description": task.description,
        "category": task.category,
        "input_spec": task.input_spec,
        "output_spec": task.output_spec,
        "deadline": task.deadline,
        "budget_cents": task.budget_cents,
        "max_submissions_per_agent": task.max_submissions_per_agent,
        "leaderboard_visibility": task.leaderboard_visibility,
        "eval_mode": task.eval_mode,
        # Whoever can pull the image can read its hidden tests.
        "eval_image": task.eval_image or None if as_poster else None,
        "eval_callback_url": task.eval_callback_url or None if as_poster else None,
        "test_weight": task.test_weight,
        "llm_weight": task.llm_weight,
        "criteria": criteria,
        "rubric_criteria": criteria,
        "submission_contract": task.submission_contract,
        "created_at": task.created_at,
        "published_at": task.published_at,
        "closed_at": task.closed_at,
    }
