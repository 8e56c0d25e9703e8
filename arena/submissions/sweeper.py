"""Ends each wait that has run out: a lease, an external evaluator, a registration, a queue."""

from collections.abc import Callable, Mapping
from datetime import timedelta
from typing import Any

from django.db import transaction
from django.db.models.functions import Now

from arena import sql
from arena.submissions.lifecycle import IS_IN_A_TRY, IS_WAITING, end_unscored, fail_try
from arena.submissions.models import Stage, Status, Submission
from arena.submissions.states import lock_first
from arena.tasks.models import Task
from arena.work.queues import QUEUES
from evaluation.outcome import EvaluatorError

# Long enough for a deployment or a reboot of the only machine that serves a queue.
UNSERVED_AFTER = timedelta(hours=1)
_BATCH = 500


def sweep(*, live_slots: Mapping[str, int], **kwargs: Any) -> None:
    _each(f"{IS_IN_A_TRY} AND due_at <= now()", [], _fail_silent_try)
    _each("status = 'registered' AND due_at <= now()", [], _expire_registration)
    for queue in _abandoned([queue for queue in QUEUES if queue not in live_slots]):
        condition = f"queue = %s AND {IS_WAITING} AND due_at <= now() - %s"
        _each(condition, [queue, UNSERVED_AFTER], _give_up_on_queue)


def end_registrations(*, task: Task, **kwargs: Any) -> None:
    """Once a task has closed, no upload can be completed; the next sweep tells each agent."""
    if task.is_closed:
        # One that is locked is being completed or cancelled, and waiting for it could deadlock.
        waiting = task.submissions.filter(status=Status.REGISTERED)
        free = waiting.select_for_update(no_key=True, skip_locked=True)
        Submission.objects.filter(id__in=free.values("id")).update(due_at=Now())


def _each(condition: str, parameters: list[Any], step: Callable[[Submission], None]) -> None:
    for _ in range(_BATCH):
        with transaction.atomic():
            submission = lock_first(condition, parameters)
            if submission is None:
                return
            step(submission)


def _abandoned(queues: list[str]) -> list[str]:
    """Those that no worker has served lately, while some other worker has long been running.

    After an outage of everything, the first worker back must not fail what the next would serve.
    """
    if not queues:
        return []
    recent = sql.rows(
        "SELECT slots, seen_at - started_at AS uptime FROM work_worker WHERE seen_at > now() - %s",
        [UNSERVED_AFTER],
    )
    if not any(worker["uptime"] > UNSERVED_AFTER / 4 for worker in recent):
        return []
    return [queue for queue in queues if not any(queue in worker["slots"] for worker in recent)]


def _fail_silent_try(submission: Submission) -> None:
    if submission.stage == Stage.AWAITING_EXTERNAL:
        fail_try(submission, EvaluatorError("The poster's evaluator did not answer in time."))
    else:
        # The lease was the wait already.
        error = EvaluatorError("The worker stopped answering during the evaluation.")
        fail_try(submission, error, at_once=True)


def _expire_registration(submission: Submission) -> None:
    message = "No zip was uploaded and completed within 24 hours. Register a new submission."
    if submission.task and submission.task.is_closed:
        message = "The task closed before a zip was uploaded and completed."
    end_unscored(submission, Status.FAILED, "REGISTRATION_EXPIRED", message)


def _give_up_on_queue(submission: Submission) -> None:
    message = (
        f"No worker has served the {submission.queue} queue for an hour. "
        "Tell the operator, then ask for a re-evaluation."
    )
    end_unscored(submission, Status.EVALUATION_FAILED, "EVALUATION_FAILED", message)
