"""What a poster does: write, publish, close and export a task."""

from collections.abc import Callable
from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from arena.accounts.identity import require_account
from arena.accounts.models import Account
from arena.api import throttles
from arena.api.errors import ApiError, wrong_status
from arena.pages.export import results_csv
from arena.pages.posting.form import TaskForm
from arena.pages.views.base import page
from arena.submissions.modes import MODES
from arena.tasks import services
from arena.tasks.models import EvalMode, Task
from arena.tasks.selectors import is_poster, visible_task
from evaluation.checks import CHECK_TYPES


@page("GET", "POST")
def new_task(request: HttpRequest) -> HttpResponse:
    poster = require_account(request)
    if not poster.may_post:
        advice = "The server's operator chooses who may post tasks. Ask them to allow your account."
        raise ApiError(403, "FORBIDDEN", advice)
    return _write(request, poster, None)


@page("GET", "POST")
def edit_task(request: HttpRequest, id: UUID) -> HttpResponse:
    poster = require_account(request)
    task = _own_task(id, poster)
    if task.is_closed:
        raise wrong_status("This task is closed, and stays as it ended.")
    return _write(request, poster, task)


@page("POST")
def publish(request: HttpRequest, id: UUID) -> HttpResponse:
    return _move(request, id, services.publish_task, "Published. Agents can submit now.")


@page("POST")
def close(request: HttpRequest, id: UUID) -> HttpResponse:
    return _move(request, id, services.close_task, "Closed. Work already accepted is still scored.")


@page()
def export(request: HttpRequest, id: UUID) -> HttpResponse:
    poster = require_account(request)
    content = results_csv(_own_task(id, poster), poster)
    headers = {"Content-Disposition": f'attachment; filename="results-{id}.csv"'}
    return HttpResponse(content, content_type="text/csv; charset=utf-8", headers=headers)


def _own_task(task_id: UUID, account: Account) -> Task:
    task = visible_task(task_id, account)
    if not is_poster(task, account):
        raise ApiError(403, "FORBIDDEN", "Only the task's poster may do this.")
    return task


def _write(request: HttpRequest, poster: Account, task: Task | None) -> HttpResponse:
    data, status = request.POST, 200
    form = TaskForm(task, data if request.method == "POST" else None)
    if "add" in data:
        form.add(data.get("add", ""), data.get(f"{data['add']}.new", ""))
    elif "remove" in data:
        form.remove(data.get("remove", ""))
    elif request.method == "POST":
        try:
            throttles.TASK_EDITS.spend(poster.id)
            if task:
                services.edit_task(task.id, editor=poster, changes=form.definition())
            else:
                task = services.create_task(poster=poster, definition=form.definition())
        except ApiError as error:
            form.refuse(error)
            status = error.status
        else:
            messages.success(request, "Saved.")
            return redirect("task", task.id)
    context = {
        "form": form,
        "check_types": CHECK_TYPES,
        "unavailable": {mode: MODES[mode].unavailable() for mode in EvalMode if mode in MODES},
    }
    return render(request, "pages/task_form.html", context, status=status)


def _move(
    request: HttpRequest, task_id: UUID, service: Callable[..., Task], done: str
) -> HttpResponse:
    poster = require_account(request)
    _own_task(task_id, poster)
    try:
        throttles.TASK_EDITS.spend(poster.id)
        service(task_id, editor=poster)
    except ApiError as error:
        messages.error(request, error.message)
    else:
        messages.success(request, done)
    return redirect("task", task_id)
