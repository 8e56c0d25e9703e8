from collections.abc import Callable
from dataclasses import replace
from typing import Any

from django.contrib import admin

from arena.accounts.models import Account
from arena.console import cells, forms
from arena.console.admin.submissions import RE_EVALUATE
from arena.console.filters import period_filter
from arena.console.operations import Operation
from arena.console.records import RecordAdmin
from arena.submissions.models import BoardEntry, Submission
from arena.tasks import services
from arena.tasks.models import Task, TaskStatus


def _for_its_poster(service: Callable[..., Task]) -> Callable[..., Task]:
    """An operator may do what the poster may, under the same rules."""
    return lambda task, operator: service(task.id, editor=task.poster)


def _edit(task: Task, *, operator: Account, **changes: Any) -> None:
    services.edit_task(task.id, editor=task.poster, changes=changes)


@admin.register(Task)
class TaskAdmin(RecordAdmin):
    columns = ["title", "state", "poster", "eval_mode", "deadline", "created_at"]
    facts = [
        *("id", "title", "state", "poster", "category", "deadline", "max_submissions_per_agent"),
        *("leaderboard_visibility", "budget_cents", "eval_mode", "eval_image"),
        *("eval_callback_url", "test_weight", "llm_weight", "created_at", "published_at"),
        *("closed_at", "description", "input_spec", "output_spec", "criteria"),
        "submission_contract",
    ]
    ordering = ["-created_at"]
    search_ids = ["id", "poster_id"]
    search_fields = ["title", "category", "poster__username", "poster__display_name"]
    search_help_text = "A title, category, poster or id."
    list_filter = ["status", "eval_mode", period_filter("created_at")]
    related_lists = [(Submission, "task"), (BoardEntry, "task")]
    operations = [
        Operation(
            "publish",
            "Publish",
            "Published",
            _for_its_poster(services.publish_task),
            warning="Everyone will see the task, and its brief and rubric can no longer change.",
            fits=lambda task: task.status == TaskStatus.DRAFT,
        ),
        Operation(
            "extend",
            "Extend the deadline",
            "Moved the deadline of",
            _edit,
            warning="An open task's deadline can only move later.",
            form=forms.Deadline,
            fits=lambda task: task.deadline is not None and not task.is_closed,
        ),
        Operation(
            "raise_quota",
            "Raise the quota",
            "Set the quota of",
            _edit,
            warning="An open task's quota can only go up.",
            form=forms.Quota,
            fits=lambda task: not task.is_closed,
        ),
        replace(
            RE_EVALUATE,
            label="Re-evaluate all submissions",
            warning="Each score stands until its new one lands, which may be lower. The "
            "evaluations join the same queue as new submissions, and a model judge spends tokens.",
            fits=lambda task: task.status != TaskStatus.DRAFT,
            targets=lambda tasks: Submission.objects.filter(task__in=tasks.order_by()),
        ),
        Operation(
            "close",
            "Close the task",
            "Closed",
            _for_its_poster(services.close_task),
            warning="A closed task takes no more submissions, shows its board to everyone, and "
            "cannot be reopened.",
            fits=lambda task: task.current_status == TaskStatus.OPEN,
        ),
    ]

    def state(self, task: Task) -> str:
        return cells.badge(task.current_status)

    def links(self, record: Task) -> list[tuple[str, str]]:
        public = [("Public page", f"/tasks/{record.id}")] if record.published_at else []
        return super().links(record) + public
