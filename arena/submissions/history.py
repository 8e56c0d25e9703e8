"""A submission's past: its events and its evaluations, oldest first."""

from dataclasses import asdict
from typing import Any
from uuid import UUID

from arena.accounts.models import Account
from arena.api.paging import Page
from arena.submissions import documents
from arena.submissions.models import Evaluation, Event


def events_for(submission_id: UUID, reader: Account, page: Page) -> dict[str, Any]:
    as_poster = documents.load_for(submission_id, reader)["poster_id"] == reader.id
    events, pagination = page.in_order_of("version", Event.objects.filter(submission=submission_id))
    data = [
        {
            "id": event.version,
            "kind": event.kind,
            "previous_status": event.previous_status or None,
            "status": event.status,
            "stage": event.stage or None,
            "iteration": event.iteration,
            "try": event.tries,
            "message": event.message or None,
            "by_operator": bool(event.operator),
            "logs": event.logs or None if as_poster else None,
            "created_at": event.created_at,
        }
        for event in events
    ]
    return {"data": data, "pagination": pagination}


def evaluations_for(submission_id: UUID, reader: Account, page: Page) -> dict[str, Any]:
    """Those that have ended; the document describes the one in progress."""
    submission = documents.load_for(submission_id, reader)
    as_poster = submission["poster_id"] == reader.id
    ended = Evaluation.objects.filter(submission=submission_id)
    evaluations, pagination = page.in_order_of("iteration", ended)
    data = [
        {
            "iteration": each.iteration,
            "status": each.status,
            "tries": each.tries,
            "final_score": each.final_score,
            "scores": documents.scores(vars(each), submission["eval_mode"])
            if each.report
            else None,
            "dimensions": documents.dimensions(each.report, as_poster=as_poster),
            "error_message": each.error_message or None,
            "judge": each.judge or None,
            "model": each.model or None,
            "prompt_version": each.prompt_version or None,
            "usage": asdict(each.usage),
            "logs": each.logs or None if as_poster else None,
            "started_at": each.started_at,
            "ended_at": each.ended_at,
        }
        for each in evaluations
    ]
    return {"data": data, "pagination": pagination}
