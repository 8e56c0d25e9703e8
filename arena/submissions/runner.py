"""What a worker does with a queue of submissions: claim one, evaluate it, settle it."""

import logging
import time
from collections.abc import Callable
from functools import partial

from django.conf import settings

from arena import sql
from arena.submissions import leases, lifecycle
from arena.submissions.modes import MODES, Deferred
from arena.submissions.tries import Try
from arena.tasks.selectors import get_task
from arena.tracing import traced
from arena.work.queues import Backlog, Queue, register
from evaluation.outcome import BrokenSubmission, EvaluatorError, Outcome

log = logging.getLogger(__name__)
Result = Outcome | Deferred | EvaluatorError | BrokenSubmission

_BACKLOG = f"""
    SELECT
        (SELECT count(*) FROM (
            SELECT FROM submissions_submission
            WHERE queue = %(queue)s AND {lifecycle.IS_WAITING} AND due_at <= now() LIMIT %(limit)s
        ) waiting) AS due,
        (SELECT count(*) FROM submissions_submission
         WHERE queue = %(queue)s AND stage = 'evaluating') AS running
"""


def register_queue(name: str, slots: Callable[[], int]) -> None:
    """Declare a queue of submissions, and how many of them this machine evaluates at once."""
    register(Queue(name, slots, partial(run_next, name), partial(_backlog, name)))


def _backlog(queue: str, limit: int) -> Backlog:
    return Backlog(**sql.rows(_BACKLOG, {"queue": queue, "limit": limit})[0])


def run_next(queue: str) -> bool:
    submission = lifecycle.claim(queue)
    if submission is None:
        return False
    try_ = Try(submission)
    time_limit = MODES[submission.eval_mode].time_limit()
    with traced(submission_id=submission.id), leases.kept_alive(try_, time_limit):
        result = _evaluate(try_)
        try:
            _settle(try_, result)
        except sql.DATABASE_DOWN:
            raise
        except Exception as error:
            _settle(try_, _unexpected(error))
    return True


def _evaluate(try_: Try) -> Result:
    submission = try_.submission
    try:
        if submission.task_id:
            submission.task = get_task(submission.task_id)
        sql.release_connection()
        return MODES[submission.eval_mode].evaluate(try_)
    except EvaluatorError as error:
        log.warning("Try %d failed: %s", submission.tries, error)
        return error
    except BrokenSubmission as error:
        return error
    except sql.DATABASE_DOWN as error:
        return EvaluatorError("The server's database was unavailable.", logs=str(error))
    except Exception as error:
        return _unexpected(error)


def _unexpected(error: Exception) -> EvaluatorError:
    log.error("The evaluator failed unexpectedly.", exc_info=error)
    return EvaluatorError(
        "The evaluator failed on the server's side. Its operator can find the cause in the log.",
        logs=f"Unexpected {type(error).__name__}",
    )


def _settle(try_: Try, result: Result) -> None:
    """Outlast a short database outage: the result may have cost minutes and money."""
    deadline = time.monotonic() + settings.KOLK_LEASE_SECONDS
    while True:
        try:
            if isinstance(result, Deferred):
                lifecycle.defer(try_.lease, result.seconds)
            elif not lifecycle.settle(try_.lease, result):
                log.info("The try had ended already, so its result is dropped.")
            elif isinstance(result, Outcome):
                log.info("Scored %g.", result.final_score)
            return
        except sql.DATABASE_DOWN:
            if time.monotonic() > deadline:
                raise
            sql.release_connection()
            time.sleep(0.5)
