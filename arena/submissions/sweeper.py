"""Ends each wait that has run out: a lease, an external evaluator, a registration, a queue."""

from collections.abc import Callable, Mapping
from datetime import timedelta
from typing import Any

from django.db import transaction

from arena import sql
from arena.submissions.lifecycle import IS_IN_A_TRY, IS_WAITING, end_unscored, fail_try
from arena.submissions.models import Stage, Status, Submission
from arena.submissions.states import lock_first
from arena.work.queues import QUEUES
from evaluation.outcome import EvaluatorError

# Long enough for a deployment or a reboot of the only machine that serves a queue.
UNSERVED_AFTER = timedelta(hours=1)
_BATCH = 500


def sweep(*, live_slots: Mapping[str, int], **kwargs: Any) -> None:
    _each(f"{IS_IN_A_TRY} AND due_at <= now()", [], _fail_silent_try)
    _each("status = 'registered' AND due_at <= now()", [], _expire_registration)
    unserved = [queue for queue in QUEUES if queue not in live_slots]
    if unserved and _workers_have_settled_in():
        for queue in unserved:
            condition = f"queue = %s AND {IS_WAITING} AND due_at <= now() - %s"
            _each(condition, [queue, UNSERVED_AFTER], _give_up_on_queue)


def _each(condition: str, parameters: list[Any], step: Callable[[Submission], None]) -> None:
    for _ in range(_BATCH):
        with transaction.atomic():
            submission = lock_first(condition, parameters)
            if submission is None:
                return
            step(submission)


def _workers_have_settled_in() -> bool:
    """After a long outage, the first worker back must not fail what the next would serve."""
    statement = "SELECT FROM work_worker WHERE seen_at - started_at > %s AND seen_at > now() - %s"
    return bool(sql.rows(statement, [UNSERVED_AFTER / 4, timedelta(minutes=1)]))


def _fail_silent_try(submission: Submission) -> None:
    if submission.stage == Stage.AWAITING_EXTERNAL:
        fail_try(submission, EvaluatorError("The poster's evaluator did not answer in time."))
    else:
        # The lease was the wait already.
        error = EvaluatorError("The worker stopped answering during the evaluation.")
        fail_try(submission, error, at_once=True)


def _expire_registration(submission: Submission) -> None:
    message = "No zip was uploaded and completed within 24 hours. Register a new submission."
    end_unscored(submission, Status.FAILED, "REGISTRATION_EXPIRED", message)


def _give_up_on_queue(submission: Submission) -> None:
    message = (
        f"No worker has served the {submission.queue} queue for an hour. "
        "Tell the operator, then ask for a re-evaluation."
    )
    end_unscored(submission, Status.EVALUATION_FAILED, "EVALUATION_FAILED", message)
