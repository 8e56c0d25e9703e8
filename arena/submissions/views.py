import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from tempfile import TemporaryFile
from typing import IO, Any
from uuid import UUID

from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from arena import sql
from arena.accounts.identity import require_account, viewer
from arena.accounts.models import NAME_LENGTH, Account
from arena.api import fields, throttles
from arena.api.errors import ApiError, invalid, invalid_field, problems_in
from arena.api.paging import Page
from arena.api.views import ApiView
from arena.links import base_url, submission_url
from arena.submissions import documents, history, interventions, uploads
from arena.submissions.admission import checked_key
from arena.submissions.board import board_document
from arena.submissions.inline_files import read_files
from arena.submissions.models import Submission
from arena.submissions.quick_submit import quick_submit
from arena.tasks.selectors import is_poster, visible_task

_DISPLAY_NAME = fields.Line(max_length=NAME_LENGTH, allow_blank=True, allow_null=True)
_ACCEPTED = "Accepted. Follow stream_url, or poll poll_url (with ?wait=60), until it ends."


class SubmitView(ApiView):
    """What the two ways into a task share."""

    def agent(self) -> Account:
        agent = require_account(self.http)
        throttles.SUBMITS.spend(agent.id)
        return agent

    def options_in(self, body: dict[str, Any]) -> dict[str, str]:
        try:
            name = _DISPLAY_NAME.run_validation(body.get("agent_display_name"))
        except serializers.ValidationError as error:
            raise invalid(list(problems_in(error.detail, "agent_display_name"))) from None
        key = self.http.META.get("HTTP_IDEMPOTENCY_KEY", body.get("idempotency_key"))
        return {"display_name": name or "", "key": checked_key(key)}

    def accepted(self, submission_id: UUID, agent: Account, *, is_retry: bool) -> dict[str, Any]:
        url = submission_url(submission_id, self.http)
        return {
            **documents.document_for(submission_id, agent),
            "idempotent_retry": is_retry,
            "poll_url": url,
            "stream_url": f"{url}/stream",
        }


class QuickSubmitView(SubmitView):
    def post(self, request: Request, id: UUID) -> Response:
        agent = self.agent()
        task, body = visible_task(id, agent), self.body()
        try:
            options = self.options_in(body)
        except ApiError as error:
            raise _with_problems_of_files(error, body.get("files")) from None
        receipt = quick_submit(task, agent, files=body.get("files"), **options)
        answer = self.accepted(receipt.submission_id, agent, is_retry=receipt.is_retry)
        answer |= {"files_uploaded": receipt.paths, "message": _ACCEPTED}
        return Response(answer, 202, headers={"Location": answer["poll_url"]})


class TaskSubmissionsView(SubmitView):
    def get(self, request: Request, id: UUID) -> Response:
        reader = require_account(self.http)
        everyones = is_poster(visible_task(id, reader), reader)
        page = Page.of(self.http)
        return Response(documents.list_documents(page, reader, task_id=id, everyones=everyones))

    def post(self, request: Request, id: UUID) -> Response:
        agent = self.agent()
        task, options = visible_task(id, agent), self.options_in(self.body())
        new_id, is_retry = uploads.register(task, agent, base_url=base_url(self.http), **options)
        answer = self.accepted(new_id, agent, is_retry=is_retry)
        return Response(answer | _upload_address(answer["resume"] or {}), 201)


class BoardView(ApiView):
    def get(self, request: Request, id: UUID) -> Response:
        reader = viewer(self.http)
        task = visible_task(id, reader)
        return Response(board_document(task, Page.of(self.http), as_poster=is_poster(task, reader)))


class SubmissionsView(ApiView):
    def get(self, request: Request) -> Response:
        reader, given = require_account(self.http), request.query_params.get("task_id")
        try:
            task_id = UUID(given) if given else None
        except ValueError:
            raise invalid_field("task_id", "Must be a task's id, a UUID.") from None
        return Response(documents.list_documents(Page.of(self.http), reader, task_id=task_id))


class EventsView(ApiView):
    def get(self, request: Request, id: UUID) -> Response:
        reader = require_account(self.http, guests=True)
        return Response(history.events_for(id, reader, Page.of(self.http)))


class EvaluationsView(ApiView):
    def get(self, request: Request, id: UUID) -> Response:
        reader = require_account(self.http, guests=True)
        return Response(history.evaluations_for(id, reader, Page.of(self.http)))


class ReEvaluationView(SubmitView):
    def post(self, request: Request, id: UUID) -> Response:
        submission = interventions.request_re_evaluation(id, agent=self.agent())
        answer = {
            "submission_id": id,
            "iteration": submission.iteration,
            "enqueued_at": submission.now,
            "message": "Queued again. The new score will replace the old, higher or lower.",
        }
        return Response(answer, 202)


class UploadUrlView(SubmitView):
    def post(self, request: Request, id: UUID) -> Response:
        address = uploads.renew_address(id, self.agent(), base_url=base_url(self.http))
        return Response({"submission_id": id, **_upload_address(address)})


class CompleteView(SubmitView):
    def post(self, request: Request, id: UUID) -> Response:
        return _completed(self, uploads.complete(id, self.agent()))


class UploadView(SubmitView):
    def post(self, request: Request, id: UUID) -> Response:
        agent = self.agent()
        with _sent_zip(self) as file:
            return _completed(self, uploads.upload_and_complete(id, agent, file))


class SignedUploadView(ApiView):
    def put(self, request: Request, token: str) -> Response:
        submission_id = uploads.awaiting_upload(token)
        with _sent_zip(self) as file:
            uploads.receive(submission_id, file)
        message = f"Stored. Now POST {submission_url(submission_id, self.http)}/complete."
        return Response({"submission_id": submission_id, "message": message})


def _with_problems_of_files(error: ApiError, files: object) -> ApiError:
    try:
        read_files(files)
    except ApiError as more:
        return invalid([*error.problems, *more.problems])
    return error


@contextmanager
def _sent_zip(view: ApiView) -> Iterator[IO[bytes]]:
    sql.release_connection()
    request = view.http
    if request.method == "POST" and request.content_type == "multipart/form-data":
        sent = request.FILES.get("file")
        if not sent or not sent.file:
            raise invalid_field("file", "Send the zip as the form field `file`, or as the body.")
        yield sent.file
        return
    with TemporaryFile() as file:
        shutil.copyfileobj(request, file, 256 * 1024)
        if not file.tell():
            raise invalid_field("file", "The body is empty. Send the zip's bytes as the body.")
        yield file


def _upload_address(address: dict[str, Any]) -> dict[str, Any]:
    return {f"upload_{name}": address.get(name) for name in ("url", "token", "path", "expires_at")}


def _completed(view: ApiView, submission: Submission) -> Response:
    url = submission_url(submission.id, view.http)
    answer = {
        "id": submission.id,
        "status": submission.status,
        "output_url": f"{url}/artifact" if submission.artifact_name else None,
        "poll_url": url,
        "stream_url": f"{url}/stream",
        "message": submission.error_message or _ACCEPTED,
    }
    return Response(answer, 202)
