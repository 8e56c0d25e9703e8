"""Logs a submission's steps. The line of its acceptance joins the request's id to its own."""

import logging
from functools import partial
from typing import Any

from django.db import transaction

from arena.submissions.models import Event, EventKind
from arena.tracing import traced

log = logging.getLogger(__name__)
# Every evaluation has these, and the worker logs its score.
_ROUTINE = (EventKind.TRY_STARTED, EventKind.SCORED)


def log_on_commit(*, event: Event, **kwargs: Any) -> None:
    if event.kind not in _ROUTINE and log.isEnabledFor(logging.INFO):
        transaction.on_commit(partial(_log, event), robust=True)


def _log(event: Event) -> None:
    fields = {"event": event.kind} | ({"operator": event.operator} if event.operator else {})
    with traced(submission_id=event.submission_id):
        log.info("%s.", event.kind.replace("_", " ").capitalize(), extra={"fields": fields})
