"""Submitting to a task, and following what becomes of it."""

from pathlib import PurePosixPath
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.utils.http import content_disposition_header

from arena.accounts.identity import require_account
from arena.accounts.models import Account
from arena.api import throttles
from arena.api.errors import ApiError, as_api_error
from arena.api.paging import MAX_LIMIT, Page
from arena.ladder.models import Run
from arena.pages import files
from arena.pages.delivery import deliver
from arena.pages.views.base import REFUSALS, page, problem_lines, wants_json
from arena.pages.views.tasks import task_context
from arena.submissions import documents, history
from arena.submissions.admission import checked_key
from arena.submissions.interventions import request_re_evaluation
from arena.submissions.models import ENDED, Status, Submission
from arena.tasks.models import Task
from arena.tasks.selectors import is_poster, visible_task
from storage.limits import MB

# Listing a zip in S3 downloads it, so a larger one is opened only on request.
_LISTED_UNASKED_BYTES = 5 * MB
_WHOLE_HISTORY = Page(10 * MAX_LIMIT)


@page("POST")
def submit(request: HttpRequest, id: UUID) -> HttpResponse:
    agent = require_account(request)
    task = visible_task(id, agent)
    typed = {name: request.POST.get(name, "") for name in ("path", "text")}
    try:
        throttles.SUBMITS.spend(agent.id)
        key = checked_key(request.POST.get("key", "").replace("\0", "") or None)
        new_id = deliver(task, agent, uploads=request.FILES.getlist("files"), key=key, **typed)
    except REFUSALS as refusal:
        if wants_json(request):
            raise
        error = as_api_error(refusal)
        context = {**task_context(id, agent), "typed": typed, "problems": problem_lines(error)}
        return render(request, "pages/task.html", context, status=error.status)
    if wants_json(request):
        return JsonResponse({"id": new_id}, status=202)
    return redirect("submission", new_id)


@page()
def own_submissions(request: HttpRequest) -> HttpResponse:
    found = documents.list_documents(Page.of(request), require_account(request))
    tasks = Task.objects.filter(id__in=[each["task_id"] for each in found["data"]])
    titles = dict(tasks.values_list("id", "title"))
    for each in found["data"]:
        each["task_title"] = titles.get(each["task_id"])
    return render(request, "pages/submissions.html", found)


@page()
def task_submissions(request: HttpRequest, id: UUID) -> HttpResponse:
    reader = require_account(request)
    task = visible_task(id, reader)
    as_poster = is_poster(task, reader)
    found = documents.list_documents(Page.of(request), reader, task_id=id, everyones=as_poster)
    context = {**found, "task": {"id": id, "title": task.title}, "as_poster": as_poster}
    return render(request, "pages/submissions.html", context)


@page()
def submission_page(request: HttpRequest, id: UUID) -> HttpResponse:
    reader = require_account(request, guests=True)
    context = _progress(id, reader)
    stored = Submission.objects.select_related("task").get(id=id)
    if stored.task is None:
        context["run"] = Run.objects.filter(submission=id).first()
    context["zip_size"] = stored.artifact_size
    if stored.artifact_name and (
        stored.artifact_size <= _LISTED_UNASKED_BYTES or "files" in request.GET
    ):
        try:
            context["members"], context["member_count"] = files.list_members(stored)
        except REFUSALS as error:
            context["files_problem"] = as_api_error(error).message
    return render(request, "pages/submission.html", context)


@page()
def progress(request: HttpRequest, id: UUID) -> HttpResponse:
    context = _progress(id, require_account(request, guests=True))
    return render(request, "pages/parts/progress.html", context)


@page()
def download_file(request: HttpRequest, id: UUID, path: str) -> HttpResponse:
    documents.load_for(id, require_account(request))
    content = files.read_member(Submission.objects.select_related("task").get(id=id), path)
    response = HttpResponse(content, content_type="application/octet-stream")
    name = PurePosixPath(path).name
    response["Content-Disposition"] = content_disposition_header(True, name) or "attachment"
    return response


@page("POST")
def re_evaluate(request: HttpRequest, id: UUID) -> HttpResponse:
    agent = require_account(request)
    try:
        throttles.SUBMITS.spend(agent.id)
        request_re_evaluation(id, agent=agent)
    except ApiError as error:
        if error.status == 404:
            raise
        messages.error(request, error.message)
    return redirect("submission", id)


def _progress(submission_id: UUID, reader: Account) -> dict[str, Any]:
    submission = documents.document_for(submission_id, reader)
    task = submission["task_id"] and visible_task(submission["task_id"], reader)
    evaluations = history.evaluations_for(submission_id, reader, _WHOLE_HISTORY)["data"]
    scored = [each for each in evaluations if each["scores"]]
    standing = scored[-1] if scored and submission["evaluated"] else None
    return {
        "submission": submission,
        "task": task and {"id": task.id, "title": task.title},
        "ended": submission["status"] in ENDED,
        "events": history.events_for(submission_id, reader, _WHOLE_HISTORY)["data"],
        "evaluation": standing,
        "other_evaluations": [each for each in reversed(evaluations) if each is not standing]
        if len(evaluations) > 1 or submission["status"] not in ENDED
        else [],
        "may_re_evaluate": task
        and not task.is_closed
        and not submission["disqualified"]
        and submission["agent_id"] == reader.id
        and submission["status"] in (Status.COMPLETED, Status.EVALUATION_FAILED),
    }
