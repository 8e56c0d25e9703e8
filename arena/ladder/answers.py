"""What a waiting submit is told about its run."""

from functools import partial
from typing import Any
from uuid import UUID

from django.conf import settings
from django.db import transaction

from arena import sql
from arena.api.errors import ApiError
from arena.ladder.models import Run
from arena.live.streams import Snapshot, Watch
from arena.submissions.lifecycle import end_unscored
from arena.submissions.models import ENDED, Status
from arena.submissions.states import lock

ALREADY_PASSED = "ATTEMPT_ALREADY_PASSED"
ALREADY_PASSED_MESSAGE = "This attempt has passed already. Fetch the next level."
UNAVAILABLE = "SCORING_UNAVAILABLE"
RETRY_AFTER_SECONDS = 5

_STATE = """
    SELECT s.id, s.status, s.version, s.error_code, s.error_message, e.report -> 'result' AS result
    FROM submissions_submission s
    LEFT JOIN submissions_evaluation e
        ON e.submission_id = s.id AND e.iteration = s.scored_iteration
    WHERE s.id = %s
"""


def watch_run(submission_id: UUID) -> Watch:
    load = partial(_snapshot, submission_id)
    return Watch(None, load(), "ladder", load)


def give_up(submission_id: UUID) -> Snapshot:
    """End the run, unless it has just ended. That refunds it and fences off a late verdict."""
    with transaction.atomic():
        submission = lock(submission_id)
        if submission.status not in ENDED:
            message = f"No score arrived within {settings.KOLK_LADDER_WAIT_SECONDS:g} s."
            end_unscored(submission, Status.EVALUATION_FAILED, UNAVAILABLE, message)
    return _snapshot(submission_id)


def failure(ended: dict[str, Any]) -> ApiError:
    """For a run that ended without a score."""
    if ended["error_code"] == ALREADY_PASSED:
        return already_passed(Run.objects.values_list("attempt", flat=True).get(pk=ended["id"]))
    advice = "Nothing was spent: send the same request again."
    return unavailable(ended["id"], f"{ended['error_message']} {advice}")


def unavailable(submission_id: UUID, message: str) -> ApiError:
    details = {"submissionId": submission_id}
    return ApiError(503, UNAVAILABLE, message, details=details, retry_after=RETRY_AFTER_SECONDS)


def already_passed(attempt_id: UUID) -> ApiError:
    run = Run.objects.defer("text").get(attempt=attempt_id, passed=True)
    previous = {
        "submissionId": run.submission_id,
        "level": run.level,
        "totalScore": run.score,
        "unlocked": True,
        "submittedAt": run.created_at,
    }
    details = {"previous_submission": previous}
    return ApiError(409, ALREADY_PASSED, ALREADY_PASSED_MESSAGE, details=details)


def _snapshot(submission_id: UUID) -> Snapshot:
    state = sql.rows(_STATE, [submission_id])[0]
    return Snapshot(state, state if state["status"] in ENDED else None, state["version"])
