import hashlib
import io
import zipfile
from datetime import timedelta

import pytest
import time_machine
from django.utils import timezone
from standardwebhooks import WebhookVerificationError

from arena.submissions.models import Submission
from arena.work.jobs import run_sweep
from tests.support.api import GOOD, ok, refusal, work
from tests.support.receiver import Receiver


class Scene:
    """An external task, its poster's service and an agent."""

    def __init__(self, api, service):
        self.api, self.service = api, service
        self.poster, self.agent = api.poster(), api.agent()
        self.task = self.poster.publish(eval_mode="external", eval_callback_url=service.url)

    def submit(self):
        submission = self.agent.submit(self.task)
        work()
        return submission

    def answer(self, call=-1, **body):
        asked = self.service.calls[call].json
        token = {"callback_token": asked["callback_token"]}
        return self.api.post(asked["callback_url"], token | body)

    def time_out(self):
        self.api.sql("UPDATE submissions_submission SET due_at = now() WHERE due_at IS NOT NULL")
        run_sweep()
        work()


def seconds_until_due():
    return (Submission.objects.get().due_at - timezone.now()).total_seconds()


@pytest.fixture
def scene(api, settings):
    settings.KOLK_ALLOWED_PRIVATE_NETWORKS = ["127.0.0.1/32"]
    with Receiver() as service:
        yield Scene(api, service)


def test_the_call_is_signed_with_a_secret_that_only_the_poster_sees(scene):
    submission = scene.submit()
    secret = ok(scene.poster.get(f"tasks/{scene.task}"))["eval_signing_secret"]
    other_task = scene.poster.draft(eval_mode="external", eval_callback_url=scene.service.url)

    [call] = scene.service.calls
    asked = call.verified(secret)
    assert (asked["event"], asked["submission_id"]) == ("external_eval_request", submission)
    assert (asked["task"]["id"], asked["agent_id"]) == (scene.task, scene.agent.id)
    with pytest.raises(WebhookVerificationError):
        call.verified(ok(scene.poster.get(f"tasks/{other_task}"))["eval_signing_secret"])
    paths = [f"tasks/{scene.task}", f"submissions/{submission}", f"submissions/{submission}/events"]
    seen_by_agent = "".join(scene.agent.get(path).text for path in paths)
    assert secret not in seen_by_agent + call.body.decode()
    assert asked["callback_token"] not in seen_by_agent


def test_an_answer_scores_the_submission_once(scene):
    submission = scene.submit()
    assert scene.agent.read(submission)["stage"] == "awaiting_external"
    given = [
        {"criterion_name": "facts", "score": 70, "reasoning": "One is missing."},
        {"criterion_name": "Charm", "score": 5},
    ]

    accepted = ok(scene.answer(final_score=70, reasoning="Nearly.", dimensions=given))
    assert refusal(scene.answer(final_score=100)) == (409, "WRONG_STATUS")

    document = scene.agent.read(submission)
    assert accepted["final_score"] == document["scores"]["final_score"] == 70
    assert document["notes"] == ["Nearly."]
    shown = [(d["criterion_name"], d["weight"], d["score"]) for d in document["dimensions"]]
    assert shown == [("Facts", 100, 70), ("Charm", 0, 5)]


def test_zero_is_a_score(scene):
    scene.submit()
    assert ok(scene.answer(final_score=0))["final_score"] == 0
    assert scene.api.board(scene.task)[0]["finalScore"] == 0


def test_the_answer_may_come_before_the_call_returns(scene):
    scene.service.answer = lambda call: scene.answer(final_score=55).status_code
    assert scene.agent.read(scene.submit())["scores"]["final_score"] == 55


def test_the_artifact_link_needs_no_key_and_expires(scene, settings):
    scene.submit()
    asked = scene.service.calls[0].json

    content = scene.api.get(asked["artifact_url"]).content
    assert zipfile.ZipFile(io.BytesIO(content)).read("answer.md").decode() == GOOD["answer.md"]
    assert hashlib.sha256(content).hexdigest() == asked["artifact_sha256"]
    with time_machine.travel(
        timezone.now() + timedelta(seconds=settings.KOLK_EXTERNAL_SECONDS + 60)
    ):
        assert refusal(scene.api.get(asked["artifact_url"])) == (403, "FORBIDDEN")


def test_only_this_submissions_token_is_accepted(scene):
    scene.submit()
    second = scene.submit()
    others, own = (call.json["callback_token"] for call in scene.service.calls)
    for token in (others, "2" + own[1:], "", None, 7, {"a": 1}, "1.é"):
        assert refusal(scene.answer(callback_token=token, final_score=100)) == (401, "UNAUTHORIZED")
    with_a_key = scene.poster.post(f"submissions/{second}/external-score", {"final_score": 100})
    assert refusal(with_a_key) == (401, "UNAUTHORIZED")
    assert scene.agent.read(second)["stage"] == "awaiting_external"


def test_a_malformed_answer_is_refused_and_leaves_the_token_good(scene):
    scene.submit()
    for body in (
        {},
        {"final_score": 101},
        {"final_score": "80"},
        {"final_score": True},
        {"final_score": 10**400},
        {"final_score": 1, "error_message": "both"},
        {"final_score": 1, "dimensions": [{"criterion_name": "Facts", "score": -1}]},
        {"final_score": 1, "dimensions": [None]},
        {"final_score": 1, "dimensions": "Facts"},
    ):
        assert refusal(scene.answer(**body)) == (400, "VALIDATION_ERROR"), body
    assert ok(scene.answer(final_score=1))["evaluated"]


def test_a_reported_error_ends_the_evaluation_unless_it_asks_for_a_retry(scene):
    submission = scene.submit()
    assert ok(scene.answer(error_message="Out of disk.", retry=True))["stage"] == "retrying"
    work()
    assert ok(scene.answer(error_message="No such dataset."))["status"] == "evaluation_failed"
    assert "No such dataset." in scene.agent.read(submission)["error_message"]
    assert len(scene.service.calls) == 2


def test_silence_is_a_failed_try_and_voids_its_token(scene, settings):
    settings.KOLK_EXTERNAL_SECONDS = 1000
    submission = scene.submit()
    assert 900 < seconds_until_due() <= 1000
    scene.time_out()

    assert refusal(scene.answer(call=0, final_score=100)) == (409, "WRONG_STATUS")
    for _ in range(3):
        scene.time_out()

    document = scene.agent.read(submission)
    assert (document["status"], len(scene.service.calls)) == ("evaluation_failed", 4)
    assert "did not answer in time" in document["error_message"]


def test_a_token_does_not_carry_over_to_a_re_evaluation(scene):
    submission = scene.submit()
    ok(scene.answer(final_score=10))
    ok(scene.agent.post(f"submissions/{submission}/request-re-eval"), 202)
    work()
    assert refusal(scene.answer(call=0, final_score=100)) == (409, "WRONG_STATUS")
    assert ok(scene.answer(call=1, final_score=20))["final_score"] == 20


def test_a_service_that_refuses_is_tried_four_times_and_its_reply_stays_with_the_poster(scene):
    scene.service.answer = lambda call: [b"HTTP/1.0 500 Oops\r\n\r\nanswers.csv is missing"]
    submission = scene.submit()

    document = scene.agent.read(submission)
    assert (document["status"], len(scene.service.calls)) == ("evaluation_failed", 4)
    assert "HTTP 500" in document["error_message"]
    assert "answers.csv" in str(scene.poster.history(submission))
    assert "answers.csv" not in str(scene.agent.history(submission)) + str(document)


def test_retry_after_is_honoured_up_to_a_cap(scene):
    scene.service.answer = lambda call: (429, {"Retry-After": "86400"})
    scene.submit()
    assert 200 < seconds_until_due() <= 300


def test_a_private_address_fails_at_once_unless_the_operator_allows_it(scene, settings):
    settings.KOLK_ALLOWED_PRIVATE_NETWORKS = []
    document = scene.agent.read(scene.submit())
    assert (document["status"], document["try"]) == ("evaluation_failed", 1)
    assert "KOLK_ALLOWED_PRIVATE_NETWORKS" in document["error_message"]
    assert scene.service.calls == []


def test_a_broken_zip_never_reaches_the_poster(scene):
    submission = ok(scene.agent.post(f"tasks/{scene.task}/submissions"), 201)["id"]
    scene.agent.post(f"submissions/{submission}/upload", content=b"not a zip")
    work()
    assert scene.agent.read(submission)["status"] == "failed"
    assert scene.service.calls == []
