from datetime import timedelta
from typing import Any

from django.contrib import admin, messages
from django.core.exceptions import PermissionDenied
from django.db.models import Q
from django.http import FileResponse, HttpRequest, HttpResponseRedirect
from django.template.response import TemplateResponse
from django.urls import URLPattern, path
from django.utils import timezone

from arena.api.errors import ApiError, as_api_error
from arena.console import cells, forms, outage
from arena.console.filters import choice_filter, period_filter
from arena.console.operations import Operation, perform
from arena.console.records import RecordAdmin
from arena.ladder.models import EVAL_MODE as LADDER
from arena.ladder.models import Run
from arena.submissions import interventions
from arena.submissions.artifacts import open_artifact
from arena.submissions.board import FULL_MARKS
from arena.submissions.models import (
    ENDED,
    IN_A_TRY,
    WAITING,
    BoardEntry,
    Evaluation,
    Event,
    Stage,
    Status,
    Submission,
)
from arena.tasks.models import EvalMode
from storage.archive import BadArchive, open_archive
from storage.artifacts import StorageUnavailable

# Listing a zip means fetching it, which from S3 would hold up the page.
_LISTED_UP_TO_BYTES = 5 * 1024 * 1024
_NEWEST_EVENTS = 200
_NEWEST_EVALUATIONS = 20

RE_EVALUATE = Operation(
    "re_evaluate",
    "Re-evaluate",
    "Queued a re-evaluation of",
    lambda submission, operator: interventions.re_evaluate(submission.id, operator=operator),
    fits=lambda submission: (
        submission.status in (Status.COMPLETED, Status.EVALUATION_FAILED)
        and submission.task_id is not None
        and not submission.disqualified
    ),
)
CANCEL = Operation(
    "cancel",
    "Cancel the evaluation",
    "Cancelled",
    lambda submission, operator: interventions.cancel(submission.id, operator=operator),
    warning="A cancelled submission ends as failed and cannot be run again. If it was being "
    "re-evaluated, its earlier score stands.",
    fits=lambda submission: submission.status not in ENDED,
)
DISQUALIFY = Operation(
    "disqualify",
    "Disqualify",
    "Disqualified",
    lambda submission, **given: interventions.disqualify(submission.id, **given),
    warning="The scores leave the boards, where each agent's next best takes over, until you "
    "reinstate them. What has not ended is cancelled for good.",
    form=forms.Reason,
    fits=lambda submission: not submission.disqualified,
)
REINSTATE = Operation(
    "reinstate",
    "Reinstate",
    "Reinstated",
    lambda submission, operator: interventions.reinstate(submission.id, operator=operator),
    fits=lambda submission: submission.disqualified,
)

# Worded as the partial indexes are.
_STATES = {
    "Running": Q(stage__in=WAITING) | Q(stage__in=IN_A_TRY),
    **{stage.value.capitalize().replace("_", " "): Q(stage=stage) for stage in Stage},
    **{
        status.value.capitalize().replace("_", " "): Q(status=status)
        for status in (Status.REGISTERED, *ENDED)
    },
    "Disqualified": Q(disqualified=True),
}


@admin.register(Submission)
class SubmissionAdmin(RecordAdmin):
    columns = ["id", "state", "final_score", "agent", "task", "eval_mode", "tries", "created_at"]
    facts = [
        *("state", "final_score", "agent", "agent_display_name", "task", "eval_mode", "queue"),
        *("iteration", "tries", "created_at", "started_at", "completed_at", "due_at"),
        "idempotency_key",
    ]
    secrets = ["upload"]
    ordering = ["-created_at"]
    search_ids = ["id", "agent_id", "task_id"]
    search_fields = ["agent__username", "agent__display_name", "agent__handle", "task__title"]
    search_help_text = "An agent's name, a task's title, or the id of a submission, agent or task."
    list_filter = [
        choice_filter("state", _STATES),
        choice_filter("mode", {m: Q(eval_mode=m) for m in (*EvalMode.values, LADDER)}),
        period_filter("created_at"),
    ]
    operations = [RE_EVALUATE, CANCEL, DISQUALIFY, REINSTATE]
    change_form_template = "console/submission.html"

    def state(self, submission: Submission) -> str:
        state = submission.stage or submission.status
        return cells.badge("disqualified" if submission.disqualified else state)

    def page_context(self, record: Submission) -> dict[str, Any]:
        return {
            "events": list(record.events.order_by("-version")[:_NEWEST_EVENTS])[::-1],
            "evaluations": record.evaluations.order_by("-iteration")[:_NEWEST_EVALUATIONS],
            "run": Run.objects.filter(submission=record).first(),
            **_contents(record),
        }

    def get_urls(self) -> list[URLPattern]:
        guarded = self.admin_site.admin_view
        return [
            path("outage/", guarded(self.outage_view), name="outage"),
            path("<uuid:id>/artifact/", guarded(self.artifact_view), name="artifact"),
            *super().get_urls(),
        ]

    def artifact_view(self, request: HttpRequest, id: object) -> Any:
        submission = self.viewable(request, str(id))
        try:
            file = open_artifact(submission)
        except (ApiError, StorageUnavailable) as error:
            messages.error(request, as_api_error(error).message)
            return HttpResponseRedirect(cells.admin_url(Submission, id))
        name = f"submission-{id}.zip"
        return FileResponse(file, as_attachment=True, filename=name, content_type="application/zip")

    def outage_view(self, request: HttpRequest) -> Any:
        if not self.may_operate(request):
            raise PermissionDenied
        soon = timezone.now() + timedelta(minutes=1)
        last_day = {"since": soon - timedelta(days=1), "until": soon}
        default = {name: f"{moment:%Y-%m-%dT%H:%M}" for name, moment in last_day.items()}
        form = forms.Period(request.GET or default)
        context = {**self.admin_site.each_context(request), "title": "Recover from an outage"}
        if form.is_valid():
            failed = outage.failures(**form.cleaned_data)
            if request.method == "POST":
                back = request.get_full_path()
                return perform(request, RE_EVALUATE, outage.submissions_of(failed), back=back)
            context |= {"count": failed.count(), "causes": outage.commonest_causes(failed)}
        return TemplateResponse(request, "console/outage.html", {**context, "form": form})


def _contents(submission: Submission) -> dict[str, Any]:
    if not submission.artifact_name or submission.artifact_size > _LISTED_UP_TO_BYTES:
        return {}
    try:
        with open_artifact(submission) as file, open_archive(file, ()) as archive:
            return {"files": sorted(archive.sizes.items())}
    except (ApiError, StorageUnavailable, BadArchive) as error:
        return {"files_problem": str(error)}


@admin.register(Evaluation)
class EvaluationAdmin(RecordAdmin):
    columns = ["ended_at", "submission", "iteration", "status", "final_score", "judge", "tries"]
    ordering = ["-ended_at"]
    search_ids = ["submission_id"]
    search_help_text = "A submission's id."
    list_filter = [period_filter("ended_at")]


@admin.register(Event)
class EventAdmin(RecordAdmin):
    columns = ["created_at", "submission", "kind", "status", "operator", "message"]
    ordering = ["-id"]
    search_ids = ["submission_id"]
    search_help_text = "A submission's id."


@admin.register(BoardEntry)
class BoardEntryAdmin(RecordAdmin):
    columns = facts = ["score", "agent", "task", "submission", "submitted_at"]
    ordering = ["task", "shortfall", "submitted_at", "submission"]
    search_ids = ["task_id", "agent_id", "submission_id"]
    search_fields = ["task__title", "agent__username", "agent__display_name"]
    search_help_text = "A task's title, an agent's name, or an id."

    def score(self, entry: BoardEntry) -> str:
        return f"{(FULL_MARKS - entry.shortfall) / 100:g}"
