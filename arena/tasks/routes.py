"""A task's two streams. Both end when it has closed."""

from collections.abc import Callable
from typing import Any
from uuid import UUID

from django.http import HttpRequest
from starlette.types import ASGIApp

from arena.accounts.identity import viewer
from arena.api.paging import Page
from arena.live import topics
from arena.live.endpoints import route
from arena.live.streams import Snapshot, Watch, open_stream
from arena.submissions.board import board_document
from arena.tasks.models import Task
from arena.tasks.selectors import get_task, is_poster, task_document, visible_task

Describe = Callable[[Task, bool], dict[str, Any]]


async def task_stream(request: HttpRequest, id: UUID) -> ASGIApp:
    def describe(task: Task, as_poster: bool) -> dict[str, Any]:
        return task_document(task, as_poster=as_poster)

    return await open_stream(
        request,
        topic=topics.task(id),
        event="task",
        authorise=lambda: _watch(request, id, describe),
    )


async def board_stream(request: HttpRequest, id: UUID) -> ASGIApp:
    page = Page(Page.of(request).limit)

    def describe(task: Task, as_poster: bool) -> dict[str, Any]:
        return board_document(task, page, as_poster=as_poster)

    return await open_stream(
        request,
        topic=topics.board(id),
        event="leaderboard",
        authorise=lambda: _watch(request, id, describe, page.limit),
    )


def _watch(request: HttpRequest, task_id: UUID, describe: Describe, limit: int = 0) -> Watch:
    account = viewer(request)
    task = visible_task(task_id, account)
    as_poster = is_poster(task, account)

    def snapshot(task: Task) -> Snapshot:
        terminal = {"status": "closed"} if task.is_closed else None
        return Snapshot(describe(task, as_poster), terminal)

    return Watch(account, snapshot(task), (as_poster, limit), lambda: snapshot(get_task(task_id)))


routes = [
    route("/api/v1/tasks/{id:uuid}/events/stream", "GET", task_stream),
    route("/api/v1/tasks/{id:uuid}/leaderboard/stream", "GET", board_stream),
]
