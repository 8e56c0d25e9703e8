"""What an operator does to records: asked for, confirmed, applied one by one, and reported.

Each record is its own transaction, through a service. A large selection is worked off in passes
of a few seconds, one a request, so that no proxy's timeout cuts it short.
"""

import time
from collections.abc import Callable
from dataclasses import asdict, dataclass, field
from typing import Any

from django import forms
from django.contrib import admin, messages
from django.contrib.admin.models import CHANGE, LogEntry
from django.core import signing
from django.core.exceptions import BadRequest
from django.db.models import Model, QuerySet
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.template.response import TemplateResponse

from arena.api.errors import ApiError
from arena.console.cells import admin_url
from arena.submissions.models import Submission

PASS_SECONDS = 5
_PAGE = 200
_NAMED = 8
_MOST_COUNTED = 100_000
# What the admin's list posts to say which action, on which rows.
_SELECTION = ("action", "select_across", "_selected_action", "from_record")


@dataclass(frozen=True)
class Operation:
    name: str
    label: str
    # For the report: "Cancelled" 3 submissions.
    done: str
    # Takes a record, `operator` and the form's fields. Raises ApiError to skip the record.
    apply: Callable[..., object]
    # Said on a confirmation page. Without it, one record is handled at once.
    warning: str = ""
    form: type[forms.Form] = forms.Form
    # Whether a record's own page offers it.
    fits: Callable[[Any], bool] = lambda record: True
    # What to apply it to, if not the selected records themselves.
    targets: Callable[[QuerySet], QuerySet] = lambda selected: selected
    # `apply` returns a secret, which is shown once with this advice. For one record at a time.
    secret_advice: str = ""


@dataclass
class Progress:
    """Travels from pass to pass in the page, signed."""

    total: int
    done: int = 0
    # For each reason: how many, and the first of them.
    skipped: dict[str, tuple[int, str]] = field(default_factory=dict)
    last_key: str | None = None

    @property
    def handled(self) -> int:
        return self.done + sum(count for count, _ in self.skipped.values())

    def skip(self, record: Model, reason: str) -> None:
        count, first = self.skipped.get(reason, (0, str(record)))
        self.skipped[reason] = (count + 1, first)


def perform(
    request: HttpRequest, operation: Operation, selected: QuerySet, *, back: str
) -> HttpResponse:
    """Answer one of the POSTs that an operation takes. `back` is where it ends."""
    targets = operation.targets(selected).select_related(None).defer(None).order_by("pk")
    progress = _progress(request, targets)
    confirmed = "confirmed" in request.POST
    form = operation.form(request.POST if confirmed else None)
    if not progress.total:
        messages.warning(
            request, f"Nothing to do: found no {targets.model._meta.verbose_name_plural}."
        )
        return HttpResponseRedirect(back)
    if operation.secret_advice and progress.total > 1:
        messages.error(request, f"“{operation.label}” takes one record at a time. Select just one.")
        return HttpResponseRedirect(back)

    context = {
        **admin.site.each_context(request),
        "title": operation.label,
        "operation": operation,
        "form": form,
        "back": back,
        "progress": progress,
        "amount": _amount(targets, progress.total),
        "selection": [(name, value) for name in _SELECTION for value in request.POST.getlist(name)],
    }
    if (operation.warning or confirmed or progress.total > 1) and not form.is_valid():
        named = [(str(record), admin_url(targets.model, record.pk)) for record in targets[:_NAMED]]
        return TemplateResponse(request, "console/confirm.html", {**context, "named": named})

    arguments = {"operator": request.user, **(form.cleaned_data if confirmed else {})}
    finished, result = _one_pass(operation, targets, progress, arguments)
    if not finished:
        context["resume"] = signing.dumps(asdict(progress), salt=__name__)
        return TemplateResponse(request, "console/progress.html", context)
    if operation.secret_advice and progress.done:
        context |= {"secret": result, "record": targets.first()}
        return TemplateResponse(request, "console/secret.html", context)
    _report(request, operation, targets, progress)
    return HttpResponseRedirect(back)


def _progress(request: HttpRequest, targets: QuerySet) -> Progress:
    if "resume" not in request.POST:
        return Progress(total=targets.order_by()[:_MOST_COUNTED].count())
    try:
        return Progress(**signing.loads(request.POST["resume"], salt=__name__))
    except signing.BadSignature:
        raise BadRequest("This operation cannot be resumed. Start it again.") from None


def _one_pass(
    operation: Operation, targets: QuerySet, progress: Progress, arguments: dict[str, Any]
) -> tuple[bool, object]:
    """Whether all is done, and the last result. By key, so that no record is handled twice."""
    deadline, result = time.monotonic() + PASS_SECONDS, None
    while True:
        ahead = targets.filter(pk__gt=progress.last_key) if progress.last_key else targets
        page = list(ahead[:_PAGE])
        for record in page:
            try:
                result = operation.apply(record, **arguments)
            except ApiError as refusal:
                progress.skip(record, refusal.message)
            else:
                progress.done += 1
                _keep_record(operation, record, arguments)
            progress.last_key = str(record.pk)
            if time.monotonic() > deadline and (record is not page[-1] or len(page) == _PAGE):
                return False, result
        if len(page) < _PAGE:
            return True, result


def _keep_record(operation: Operation, record: Model, arguments: dict[str, Any]) -> None:
    # The lifecycle writes a submission's history itself.
    if not isinstance(record, Submission):
        given = "".join(f": {value}" for name, value in arguments.items() if name != "operator")
        LogEntry.objects.log_actions(
            arguments["operator"].pk, [record], CHANGE, operation.label + given
        )


def _report(
    request: HttpRequest, operation: Operation, targets: QuerySet, progress: Progress
) -> None:
    if progress.done:
        messages.success(request, f"{operation.done} {_amount(targets, progress.done)}.")
    for reason, (count, first) in progress.skipped.items():
        others = f" and {count - 1:,} more" if count > 1 else ""
        messages.warning(request, f"Skipped {first}{others}: {reason}")


def _amount(targets: QuerySet, count: int) -> str:
    meta = targets.model._meta
    more = " or more" if count == _MOST_COUNTED else ""
    return f"{count:,}{more} {meta.verbose_name if count == 1 else meta.verbose_name_plural}"
