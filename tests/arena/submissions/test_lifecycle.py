from datetime import timedelta

import pytest
from django.db import IntegrityError
from django.utils import timezone

from arena.submissions import leases, lifecycle, sweeper
from arena.submissions.models import Evaluation, Submission
from arena.submissions.modes import Deferred
from arena.submissions.tries import Try
from arena.work.jobs import run_sweep
from arena.work.models import Worker
from evaluation.outcome import BrokenSubmission, EvaluatorError, Outcome, Usage
from storage.artifacts import artifact_store
from tests.support.api import ok, work


def score(points, **more):
    return Outcome(final_score=points, judge="checks", **more)


def claim():
    return Try(lifecycle.claim("checks"))


def time_passes(hours=0):
    Submission.objects.exclude(due_at=None).update(due_at=timezone.now() - timedelta(hours=hours))


def test_a_failing_evaluator_gets_one_try_and_three_retries(agent, poster, task, evaluate_with):
    error = EvaluatorError("It is down.", logs="a private trace", usage=Usage(10, 1))
    left = evaluate_with(*[error] * 5)
    submission = agent.submit(task)
    assert work() == 4 and len(left) == 1
    document = agent.read(submission)
    assert (document["status"], document["evaluated"]) == ("evaluation_failed", False)
    assert document["error_message"] == "Gave up after 4 tries. It is down."
    assert document["quota"]["used"] == 1 and agent.board(task) == []
    (evaluation,) = ok(agent.get(f"submissions/{submission}/evaluations"))["data"]
    assert (evaluation["tries"], evaluation["usage"]["input_tokens"]) == (4, 40)
    for path in (f"submissions/{submission}/events", f"submissions/{submission}/evaluations"):
        assert "private trace" in poster.get(path).text
        assert "private trace" not in agent.get(path).text


def test_retries_wait_their_delay_or_a_longer_retry_after(agent, task, evaluate_with, settings):
    settings.KOLK_RETRY_DELAYS = [100, 200]
    evaluate_with(*[EvaluatorError("x", retry_after=wait) for wait in (1, None, 900)], score(70))
    submission = agent.submit(task)
    for low, high in [(100, 120), (200, 240), (900, 900)]:
        assert work() == 1
        row = Submission.objects.get()
        assert low <= (row.due_at - row.events.latest("version").created_at).total_seconds() <= high
        document = agent.read(submission)
        assert document["stage"] == "retrying" and document["next_retry_at"]
        time_passes()
    work()
    assert agent.read(submission)["scores"]["final_score"] == 70


@pytest.mark.parametrize(
    ("error", "status", "slots_used"),
    [
        (BrokenSubmission("The cause."), "failed", 0),
        (EvaluatorError("The cause.", retry=False), "evaluation_failed", 1),
    ],
)
def test_what_cannot_get_better_is_not_retried(
    agent, task, evaluate_with, error, status, slots_used
):
    evaluate_with(error)
    submission = agent.submit(task)
    assert work() == 1
    document = agent.read(submission)
    assert (document["status"], document["error_message"]) == (status, "The cause.")
    assert document["quota"]["used"] == slots_used


def test_every_exit_settles_even_a_bug_or_an_impossible_score(agent, task, evaluate_with):
    evaluate_with(
        KeyError("secret"), score(float("nan")), score(101), score(40, notes=["\0\ud800"])
    )
    submission = agent.submit(task)
    work()
    document = agent.read(submission)
    assert (document["scores"]["final_score"], document["try"]) == (40, 4)
    assert document["notes"] == ["\ufffd\ufffd"]
    assert "secret" not in str(agent.history(submission))


def test_a_zip_missing_from_storage_is_not_the_agents_fault(agent, task):
    submission = agent.submit(task)
    artifact_store().delete(Submission.objects.get().artifact_name)
    work()
    document = agent.read(submission)
    assert document["status"] == "evaluation_failed" and "storage" in document["error_message"]


def test_a_worker_that_outlived_its_lease_changes_nothing(agent, task):
    submission = agent.submit(task)
    late = claim()
    assert lifecycle.claim("checks") is None
    time_passes()
    run_sweep()
    assert not lifecycle.settle(late.lease, score(1))
    current = claim()
    assert not lifecycle.renew(late.lease) and not lifecycle.settle(late.lease, score(2))
    lifecycle.release(late.lease)
    assert lifecycle.settle(current.lease, score(3))
    assert not lifecycle.settle(current.lease, score(4))
    assert agent.read(submission)["scores"]["final_score"] == 3
    assert Evaluation.objects.count() == 1


def test_a_renewed_lease_is_not_swept(agent, task):
    agent.submit(task)
    with leases.kept_alive(try_ := claim(), time_limit=60):
        time_passes()
        leases.renew_all()
        run_sweep()
    assert not try_.cancelled.is_set() and lifecycle.settle(try_.lease, score(1))


def test_a_try_past_its_time_limit_fails_although_its_worker_lives(agent, task):
    submission = agent.submit(task)
    with leases.kept_alive(try_ := claim(), time_limit=-1):
        leases.renew_all()
    assert try_.cancelled.is_set()
    assert "out of time" in agent.history(submission)[-1]["message"]


def test_a_submission_that_kills_every_worker_ends_after_four_tries(agent, task):
    submission = agent.submit(task)
    for _ in range(4):
        claim()
        time_passes()
        run_sweep()
    assert "worker stopped" in agent.read(submission)["error_message"]
    assert lifecycle.claim("checks") is None


def test_an_orderly_shutdown_costs_no_try_and_still_fences(agent, task):
    submission = agent.submit(task)
    for _ in range(6):
        lifecycle.release((stopped := claim()).lease)
    current = claim()
    assert not lifecycle.settle(stopped.lease, score(1))
    assert lifecycle.settle(current.lease, score(2))
    assert agent.read(submission)["try"] == 1


def test_what_a_try_remembers_reaches_the_next(agent, task, evaluate_with):
    def first(try_):
        try_.remember("half", 30)
        raise EvaluatorError("The other half failed.")

    evaluate_with(first, lambda try_: score(try_.recall("half")))
    submission = agent.submit(task)
    work()
    assert agent.read(submission)["scores"]["final_score"] == 30


def test_a_deferred_try_that_hears_nothing_is_a_failed_try(agent, task, evaluate_with):
    evaluate_with(Deferred(600), score(5))
    submission = agent.submit(task)
    work()
    run_sweep()
    assert agent.read(submission)["stage"] == "awaiting_external"
    time_passes()
    run_sweep()
    work()
    assert agent.read(submission)["try"] == 2


def test_a_queue_that_no_worker_serves_ends_its_work_but_a_backlog_does_not(agent, task):
    submission, now = agent.submit(task), timezone.now()
    time_passes(hours=2)
    worker = Worker.objects.create(name="w", slots={"judge": 1}, started_at=now, seen_at=now)
    sweeper.sweep(live_slots={"judge": 1})
    worker.started_at -= timedelta(hours=1)
    worker.save()
    sweeper.sweep(live_slots={"checks": 1})
    last_seen = now - timedelta(minutes=5)
    restarting = Worker.objects.create(
        name="r", slots={"checks": 1}, started_at=last_seen, seen_at=last_seen
    )
    sweeper.sweep(live_slots={"judge": 1})
    assert agent.read(submission)["stage"] == "queued"
    restarting.seen_at -= timedelta(hours=1)
    restarting.save()
    sweeper.sweep(live_slots={"judge": 1})
    assert "No worker has served the checks queue" in agent.read(submission)["error_message"]


@pytest.mark.parametrize(
    "change",
    [
        {"status": "completed", "stage": "", "due_at": None, "completed_at": "2030-01-01T00:00Z"},
        {"status": "failed", "stage": "", "due_at": None, "completed_at": "2030-01-01T00:00Z"},
        {"status": "lost", "stage": ""},
        {"stage": ""},
        {"due_at": None},
        {"artifact_name": ""},
        {"final_score": 101, "scored_iteration": 1},
        {"final_score": 50},
        {"scored_iteration": 1},
    ],
)
def test_the_database_refuses_impossible_rows(agent, task, change):
    agent.submit(task)
    with pytest.raises(IntegrityError):
        Submission.objects.update(**change)
