from django.db.models.functions import Now

from arena.containers import machine
from arena.work.models import Worker
from tests.support.api import ok, refusal, work

IMAGE = "localhost/grader"


def a_worker_elsewhere():
    Worker.objects.create(name="other", slots={"container": 2}, started_at=Now(), seen_at=Now())


def test_a_worker_without_a_runtime_takes_no_container_work():
    assert machine.slots() == 0


def test_publishing_needs_a_worker_that_runs_containers_on_any_machine(api):
    poster = api.poster()
    publish = f"tasks/{poster.draft(eval_mode='container', eval_image=IMAGE)}/publish"
    refused = poster.post(publish)
    assert refusal(refused) == (409, "EVALUATOR_UNAVAILABLE")
    assert "KOLK_CONTAINER_RUNTIME" in refused.text

    a_worker_elsewhere()
    ok(poster.post(publish))


def test_hybrid_needs_the_judge_too(api):
    a_worker_elsewhere()
    poster = api.poster()
    refused = poster.post(f"tasks/{poster.draft(eval_mode='hybrid', eval_image=IMAGE)}/publish")
    assert refusal(refused) == (409, "EVALUATOR_UNAVAILABLE")
    assert "KOLK_JUDGE" in refused.text


def test_submitted_code_is_never_run_without_a_container(api, tmp_path):
    a_worker_elsewhere()
    agent = api.agent()
    task = api.poster().publish(eval_mode="container", eval_image=IMAGE)
    submission = agent.submit(task, {"evaluate.sh": f"touch {tmp_path}/ran"})
    work()
    assert "no container runtime" in agent.read(submission)["error_message"]
    assert not (tmp_path / "ran").exists()
