from uuid import UUID

from rest_framework.request import Request
from rest_framework.response import Response

from arena.accounts.identity import require_account, viewer
from arena.accounts.models import Account
from arena.api import throttles
from arena.api.errors import invalid_field
from arena.api.paging import Page
from arena.api.views import ApiView
from arena.submissions.admission import quota_of
from arena.tasks import selectors, services
from arena.tasks.models import EvalMode, Task
from arena.tasks.selectors import is_poster, task_document


class PosterView(ApiView):
    def editor(self) -> Account:
        account = require_account(self.http)
        throttles.TASK_EDITS.spend(account.id)
        return account


class TasksView(PosterView):
    def get(self, request: Request) -> Response:
        query = request.query_params
        if query.get("mine", "").lower() in ("true", "1"):
            account: Account | None = require_account(self.http)
            tasks = Task.objects.filter(poster=account)
        else:
            account, tasks = viewer(self.http), selectors.open_tasks()
        mode = query.get("eval_mode", "")
        if mode and mode not in EvalMode.values:
            raise invalid_field("eval_mode", f"Must be one of: {', '.join(EvalMode.values)}.")
        tasks = selectors.search(
            tasks, category=query.get("category", ""), eval_mode=mode, words=query.get("q", "")
        )
        shown, pagination = Page.of(self.http).newest_first(tasks)
        data = [task_document(task, as_poster=is_poster(task, account)) for task in shown]
        return Response({"data": data, "pagination": pagination})

    def post(self, request: Request) -> Response:
        task = services.create_task(poster=self.editor(), definition=self.body())
        return Response(task_document(task, as_poster=True), 201)


class TaskView(PosterView):
    def get(self, request: Request, id: UUID) -> Response:
        account = viewer(self.http)
        task = selectors.visible_task(id, account)
        document = task_document(task, as_poster=is_poster(task, account))
        return Response({**document, "quota": account and quota_of(task, account)})

    def patch(self, request: Request, id: UUID) -> Response:
        task = services.edit_task(id, editor=self.editor(), changes=self.body())
        return Response(task_document(task, as_poster=True))


class RubricView(PosterView):
    def put(self, request: Request, id: UUID) -> Response:
        editor = self.editor()
        task = services.replace_rubric(id, editor=editor, criteria=self.body().get("criteria"))
        return Response(task_document(task, as_poster=True))


class PublishView(PosterView):
    def post(self, request: Request, id: UUID) -> Response:
        return _status(services.publish_task(id, editor=self.editor()))


class CloseView(PosterView):
    def post(self, request: Request, id: UUID) -> Response:
        return _status(services.close_task(id, editor=self.editor()))


def _status(task: Task) -> Response:
    return Response({"id": task.id, "status": task.status, "title": task.title})
