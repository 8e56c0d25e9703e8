"""The `external` mode: a try asks the poster's service, then waits for it without a worker."""

from datetime import timedelta
from typing import Any

from django.conf import settings
from django.utils import timezone

from arena.api.rendering import to_json
from arena.external.credentials import callback_token, signing_secret
from arena.links import submission_url
from arena.submissions.artifacts import download_url
from arena.submissions.modes import Deferred, Mode
from arena.submissions.tries import Try
from arena.tasks.models import EvalMode
from arena.tasks.selectors import task_document
from arena.webhooks.calls import CALL_SECONDS, post_signed
from arena.work import names
from evaluation.outbound import AddressRefused, BadUrl, CallFailed
from evaluation.outcome import EvaluatorError

SLOTS = 16
MAX_RETRY_AFTER = 300


def evaluate(try_: Try) -> Deferred:
    # A broken zip ends as `failed` here, as in every other mode, and never reaches the poster.
    with try_.delivery():
        pass
    task, lease = try_.task, try_.lease
    try:
        reply = post_signed(
            task.eval_callback_url,
            to_json(_request(try_)),
            secret=signing_secret(task.id),
            message_id=f"{lease.submission_id}-{lease.fence}",
        )
    except CallFailed as error:
        raise EvaluatorError(
            f"The poster's evaluator could not be called. {error}",
            retry=not isinstance(error, AddressRefused | BadUrl),
        ) from error
    if not reply.ok:
        raise EvaluatorError(
            f"The poster's evaluator did not accept the call. {reply.complaint}",
            retry_after=min(reply.retry_after or 0, MAX_RETRY_AFTER),
            logs=reply.text,
        )
    return Deferred(settings.KOLK_EXTERNAL_SECONDS)


def _request(try_: Try) -> dict[str, Any]:
    submission, now = try_.submission, timezone.now()
    seconds = settings.KOLK_EXTERNAL_SECONDS
    return {
        "event": "external_eval_request",
        "timestamp": now,
        "submission_id": submission.id,
        "task_id": submission.task_id,
        "agent_id": submission.agent_id,
        "iteration": submission.iteration,
        "try": submission.tries,
        "callback_token": callback_token(try_.lease),
        "callback_url": f"{submission_url(submission.id)}/external-score",
        "answer_by": now + timedelta(seconds=seconds),
        "artifact_url": download_url(submission.id, seconds + CALL_SECONDS),
        "artifact_sha256": submission.artifact_sha256,
        "task": task_document(try_.task, as_poster=False),
    }


EXTERNAL = Mode(
    EvalMode.EXTERNAL,
    evaluate,
    queue=lambda: names.EXTERNAL,
    poster_fields=lambda task: {"eval_signing_secret": signing_secret(task.id)},
)
