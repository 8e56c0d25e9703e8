"""External evaluation and webhooks, through real workers."""

import importlib.util
import threading

import pytest

from tests.support.api import BAD, GOOD, eventually, ok
from tests.support.receiver import Receiver
from tests.support.server import ROOT


@pytest.fixture(scope="module")
def server(cluster):
    with cluster.server(
        KOLK_ALLOWED_PRIVATE_NETWORKS="127.0.0.1/32",
        KOLK_WEBHOOK_RETRY_DELAYS="0.1,0.1",
    ) as stack:
        yield stack


@pytest.fixture
def documented_service():
    """The service in examples/, which the docs tell posters to start from."""
    path = ROOT / "examples" / "evaluator" / "service.py"
    spec = importlib.util.spec_from_file_location("service", path)
    service = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(service)
    with service.ThreadingHTTPServer(("127.0.0.1", 0), service.Handler) as http:
        threading.Thread(target=http.serve_forever, args=(0.02,), daemon=True).start()
        yield f"http://127.0.0.1:{http.server_port}/"
        http.shutdown()


def test_the_example_service_scores_good_and_bad_work_and_refuses_strangers(
    server, documented_service, monkeypatch
):
    poster, agent = server.poster(), server.agent()
    task, strangers_task = (
        poster.publish(eval_mode="external", eval_callback_url=documented_service) for _ in range(2)
    )
    monkeypatch.setenv(
        "EVAL_SIGNING_SECRET", ok(poster.get(f"tasks/{task}"))["eval_signing_secret"]
    )
    submissions = [agent.submit(task, GOOD), agent.submit(task, BAD)]

    assert [agent.wait(each)["scores"]["final_score"] for each in submissions] == [100, 0]
    assert "HTTP 401" in agent.wait(agent.submit(strangers_task))["error_message"]


def test_a_silent_service_times_out_and_is_asked_again(server):
    agent = server.agent()
    with Receiver() as service:
        task = server.poster().publish(eval_mode="external", eval_callback_url=service.url)
        submission = agent.submit(task)
        eventually(lambda: agent.read(submission)["stage"] == "awaiting_external")
        server.sql("UPDATE submissions_submission SET due_at = now() WHERE id = %s", submission)
        first, second = (call.json for call in service.wait_for(2))
    assert "did not answer in time" in str(agent.history(submission))
    for call, status in ((first, 409), (second, 200)):
        answer = {"callback_token": call["callback_token"], "final_score": 40}
        assert server.post(call["callback_url"], answer).status_code == status
    assert agent.wait(submission)["scores"]["final_score"] == 40


def test_a_hanging_receiver_delays_no_evaluation_and_no_other_subscriber(server):
    poster, agent = server.poster(), server.agent()
    task = poster.publish()
    with Receiver() as slow, Receiver() as prompt:
        slow.answer = lambda call: slow.closing.wait(120) and 200
        hanging = slow.subscribe(poster)
        secret = prompt.subscribe(agent, "submission.completed")["secret"]

        submissions = {agent.submit(task) for _ in range(12)}

        heard = {call.verified(secret)["data"]["submission_id"] for call in prompt.wait_for(12)}
        assert heard == submissions
        deliveries = ok(poster.get(f"webhooks/{hanging['id']}/deliveries?limit=100"))["data"]
        assert len(deliveries) == 36
        assert any(delivery["tries"] == 0 for delivery in deliveries)
    server.sql("TRUNCATE webhooks_webhook CASCADE")


def test_a_delivery_survives_a_killed_worker_the_loss_of_redis_and_a_refusal(server):
    agent, killed = server.agent(), threading.Event()
    answers = iter([200, 500, 200])

    def answer(call):
        status = next(answers)
        killed.wait(60)
        return status

    with Receiver(answer) as receiver:
        webhook = receiver.subscribe(agent, "submission.created")
        agent.submit(server.poster().publish())
        receiver.wait_for(1)

        server.kill("worker")
        killed.set()
        server.redis.flushall()
        server.sql("UPDATE webhooks_delivery SET due_at = now()")  # The lease runs out.
        server.start("worker")

        calls = receiver.wait_for(3)
    assert len({call.headers["webhook-id"] for call in calls}) == 1
    deliveries = f"webhooks/{webhook['id']}/deliveries"
    eventually(lambda: ok(agent.get(deliveries))["data"][0]["status"] == "delivered")
