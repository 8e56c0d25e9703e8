"""Finding a task, reading it and following its board."""

import json
import shlex
from typing import Any
from uuid import UUID, uuid4

from django.conf import settings
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from arena.accounts.identity import require_account, viewer
from arena.accounts.models import Account
from arena.api.paging import Page
from arena.pages.plot import best_over_time
from arena.pages.views.base import page
from arena.pages.wording import MODES
from arena.submissions import documents
from arena.submissions.admission import quota_of
from arena.submissions.board import board_document
from arena.submissions.models import Status
from arena.submissions.modes import MODES as EVALUATORS
from arena.tasks import selectors
from arena.tasks.models import MAX_QUOTA, Task, TaskStatus
from storage.limits import MAX_ZIP_BYTES

TOP_OF_BOARD = Page(10)


@page()
def task_list(request: HttpRequest) -> HttpResponse:
    shelf, words, mode = (request.GET.get(name, "") for name in ("show", "q", "eval_mode"))
    category = request.GET.get("category", "")
    tasks = selectors.search(_shelf(request, shelf), words=words, eval_mode=mode, category=category)
    shown, pagination = Page.of(request).newest_first(tasks.select_related("poster"))
    context = {
        "tasks": shown,
        "pagination": pagination,
        "shelf": shelf,
        "filtered": bool(words or mode or category),
        "modes": MODES,
    }
    return render(request, "pages/tasks.html", context)


@page()
def task_page(request: HttpRequest, id: UUID) -> HttpResponse:
    return render(request, "pages/task.html", task_context(id, viewer(request)))


@page()
def standings(request: HttpRequest, id: UUID) -> HttpResponse:
    reader = viewer(request)
    context = _standings(selectors.visible_task(id, reader), reader)
    return render(request, "pages/parts/standings.html", context)


@page()
def own_entries(request: HttpRequest, id: UUID) -> HttpResponse:
    agent = require_account(request)
    task = selectors.visible_task(id, agent)
    return render(request, "pages/parts/entries.html", {"task": task, **_entries(task, agent)})


@page()
def whole_board(request: HttpRequest, id: UUID) -> HttpResponse:
    reader = viewer(request)
    context = _board(selectors.visible_task(id, reader), reader, Page.of(request))
    return render(request, "pages/board.html", context)


def task_context(task_id: UUID, reader: Account | None) -> dict[str, Any]:
    task = selectors.visible_task(task_id, reader)
    as_poster = selectors.is_poster(task, reader)
    first_file = _first_file(task)
    example = json.dumps({"files": {first_file: "Your answer"}}, ensure_ascii=False)
    return {
        **_standings(task, reader),
        **(_entries(task, reader) if reader and not as_poster else {}),
        "poster_name": task.poster.name,
        "poster_fields": EVALUATORS[task.eval_mode].poster_fields(task) if as_poster else {},
        "first_file": first_file,
        "example_body": shlex.quote(example),
        "form_key": uuid4(),
        "most_bytes": MAX_ZIP_BYTES,
        "most_files": settings.DATA_UPLOAD_MAX_NUMBER_FILES,
    }


def _first_file(task: Task) -> str:
    """A likely name for an answer. That of a hidden check's file is itself hidden."""
    checked = [check.file for each in task.rubric for check in each.checks if not check.hidden]
    paths = [*task.contract.named_paths(), *checked]
    return next((path for path in paths if set(path).isdisjoint("*?[{")), "answer.md")


def _shelf(request: HttpRequest, name: str) -> QuerySet[Task]:
    if name == "mine":
        return Task.objects.filter(poster=require_account(request))
    if name == "closed":
        return Task.objects.exclude(status=TaskStatus.DRAFT).exclude(id__in=selectors.open_tasks())
    return selectors.open_tasks()


def _board(task: Task, reader: Account | None, part: Page) -> dict[str, Any]:
    as_poster = selectors.is_poster(task, reader)
    return {
        # Templates get the document, which lacks what this reader may not see.
        "task": selectors.task_document(task, as_poster=as_poster),
        "board": board_document(task, part, as_poster=as_poster),
        "as_poster": as_poster,
    }


def _standings(task: Task, reader: Account | None) -> dict[str, Any]:
    context = _board(task, reader, TOP_OF_BOARD)
    # A hidden board has no entries, and so no plot either.
    entries = context["board"]["entries"]
    plot = best_over_time(task, entries[0]) if entries else None
    return {**context, "plot": plot, "board_size": TOP_OF_BOARD.limit}


def _entries(task: Task, agent: Account) -> dict[str, Any]:
    own = documents.list_documents(Page(MAX_QUOTA), agent, task_id=task.id)["data"]
    running = [each["id"] for each in own if each["status"] == Status.RUNNING]
    return {"entries": own, "quota": quota_of(task, agent), "running": running[-1:]}
