from datetime import timedelta

import pytest
from django.db.models import F

from arena.accounts.services import named_account
from arena.api.errors import ApiError
from arena.submissions import interventions, lifecycle
from arena.submissions.models import Submission
from arena.submissions.tries import Try
from evaluation.outcome import BrokenSubmission, EvaluatorError, Outcome
from tests.support.api import GOOD, HALF, ok, refusal, work

FATAL = EvaluatorError("The judge is gone.", retry=False)


def score(points):
    return Outcome(final_score=points, judge="checks")


def ask_again(caller, submission, spelling="request-re-eval"):
    return caller.post(f"submissions/{submission}/{spelling}")


def best(caller, task):
    return [row["finalScore"] for row in caller.board(task)]


@pytest.fixture
def operator(db):
    return named_account("operator")


@pytest.mark.parametrize("spelling", ["request-re-eval", "request_re_eval"])
def test_a_re_evaluation_is_free_and_replaces_the_score_even_downward(
    agent, task, evaluate_with, spelling
):
    evaluate_with(score(80), score(60), score(20))
    submission, _ = agent.submit(task), agent.submit(task)
    work()
    assert ok(ask_again(agent, submission, spelling), 202)["iteration"] == 2
    document = agent.read(submission)
    assert (document["status"], document["evaluated"]) == ("running", False)
    assert (document["scores"], document["dimensions"], document["quota"]["used"]) == (None, [], 2)
    assert best(agent, task) == [80]
    work()
    assert agent.read(submission)["scores"]["final_score"] == 20
    assert best(agent, task) == [60]
    evaluations = ok(agent.get(f"submissions/{submission}/evaluations"))["data"]
    assert [each["final_score"] for each in evaluations] == [80, 20]


@pytest.mark.parametrize("failure", [FATAL, BrokenSubmission("The judge is gone.")])
def test_when_a_re_evaluation_fails_the_old_score_returns(agent, task, evaluate_with, failure):
    evaluate_with(score(80), failure)
    submission = agent.submit(task)
    work()
    ask_again(agent, submission)
    work()
    document = agent.read(submission)
    assert (document["status"], document["scores"]["final_score"]) == ("completed", 80)
    assert "The judge is gone." in document["error_message"]


def test_when_a_re_evaluation_is_allowed(api, agent, poster, task, evaluate_with):
    evaluate_with(FATAL, score(1), score(2))
    submission = agent.submit(task)
    assert refusal(ask_again(agent, submission)) == (409, "WRONG_STATUS")
    work()
    assert refusal(ask_again(api.agent(), submission)) == (404, "NOT_FOUND")
    assert refusal(ask_again(poster, submission)) == (403, "FORBIDDEN")
    ok(ask_again(agent, submission), 202)
    work()
    assert agent.read(submission)["error_message"] is None
    too_soon = ask_again(agent, submission)
    assert refusal(too_soon) == (429, "RE_EVAL_COOLDOWN")
    assert 3000 < int(too_soon.headers["Retry-After"]) <= 3600
    an_hour_ago = F("re_evaluation_requested_at") - timedelta(hours=1)
    Submission.objects.update(re_evaluation_requested_at=an_hour_ago)
    ok(ask_again(agent, submission), 202)
    work()
    poster.post(f"tasks/{task}/close")
    assert refusal(ask_again(agent, submission)) == (409, "TASK_CLOSED")


def test_cancelling_returns_the_slot_and_drops_the_result_in_flight(agent, task, operator):
    submission = agent.submit(task)
    running = Try(lifecycle.claim("checks"))
    interventions.cancel(submission, operator=operator)
    assert not lifecycle.settle(running.lease, score(100))
    document = agent.read(submission)
    assert (document["status"], document["quota"]["used"]) == ("failed", 0)
    assert agent.history(submission)[-1]["by_operator"]
    with pytest.raises(ApiError, match="ended already"):
        interventions.cancel(submission, operator=operator)


def test_disqualifying_corrects_the_board_and_can_be_undone(agent, task, operator):
    good, half = agent.submit(task, GOOD), agent.submit(task, HALF)
    work()
    interventions.disqualify(good, operator=operator, reason="Copied.")
    assert best(agent, task) == [50] and "Copied." in agent.read(good)["error_message"]
    assert refusal(ask_again(agent, good)) == (409, "WRONG_STATUS")
    interventions.disqualify(half, operator=operator)
    assert best(agent, task) == [] and agent.read(half)["quota"]["used"] == 2
    interventions.reinstate(good, operator=operator)
    assert best(agent, task) == [100] and agent.read(good)["error_message"] is None
