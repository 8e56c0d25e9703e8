"""Container and hybrid tasks, through real workers and real containers."""

import pytest

from tests.support.api import eventually, ok
from tests.support.containers import (
    EXAMPLE,
    containers_under,
    example_image,
    podman,
    script_image,
    writes_score,
)
from tests.support.model_api import GOOD_WORK, WEAK_WORK, ModelAPI

CRITERIA = [{"name": "Quality", "weight": 60}, {"name": "Speed", "weight": 40}]


@pytest.fixture(scope="module")
def model():
    with ModelAPI() as api:
        yield api


@pytest.fixture(scope="module")
def server(cluster, model):
    podman()
    with cluster.server(KOLK_CONTAINER_RUNTIME="podman", **model.env) as stack:
        yield stack
        assert containers_under(stack.data_dir) == []


@pytest.fixture(scope="module")
def poster(server):
    return server.poster()


@pytest.fixture
def agent(server):
    return server.agent()


def publish(poster, mode="container", image=None, **fields):
    image = image or script_image()
    return poster.publish(eval_mode=mode, eval_image=image, criteria=CRITERIA, **fields)


def test_the_example_evaluator_tells_a_right_program_from_a_wrong_one(poster, agent):
    task = publish(poster, image=example_image())
    right = agent.submit(task, {"solution.sh": (EXAMPLE / "solution.sh").read_text()})
    wrong = agent.submit(task, {"solution.sh": "echo 21"})

    assert agent.wait(right)["scores"]["final_score"] == 100
    scores = agent.wait(wrong)["scores"]
    assert (scores["final_score"], scores["container_score"]) == (12.5, 12.5)
    assert sum(test["passed"] for test in scores["container_tests"]) == 1


def test_a_breakdown_fills_the_rubric_and_logs_go_to_the_poster_alone(poster, agent):
    script = "echo expected 7;" + writes_score(score=70, breakdown={"speed": 25, "Other": 1})
    submission = agent.submit(publish(poster), {"evaluate.sh": script})

    document = agent.wait(submission)
    assert document["scores"]["breakdown"] == {"speed": 25, "Other": 1}
    [dimension] = document["dimensions"]
    assert (dimension["criterion_name"], dimension["weight"], dimension["score"]) == (
        "Speed",
        40,
        25,
    )
    evaluations = f"submissions/{submission}/evaluations"
    assert ok(poster.get(evaluations))["data"][0]["logs"] == "expected 7\n"
    assert "expected 7" not in agent.get(evaluations).text + str(document)


def test_an_evaluator_that_crashes_is_tried_four_times_and_a_missing_one_once(poster, agent):
    crashing = agent.submit(publish(poster), {"evaluate.sh": "echo traceback; exit 2"})
    missing = agent.submit(publish(poster, image="localhost/kolk-test-missing"))

    for submission, tries, cause in ((crashing, 4, "status 2"), (missing, 1, "not on this server")):
        document = agent.wait(submission)
        assert (document["status"], document["try"]) == ("evaluation_failed", tries)
        assert cause in document["error_message"]
    assert "traceback" in str(poster.history(crashing))
    assert "traceback" not in str(agent.history(crashing))


def test_hybrid_weighs_both_halves(poster, agent):
    task = publish(poster, "hybrid", test_weight=70, llm_weight=30)
    good = agent.submit(task, {"evaluate.sh": writes_score(score=90), "notice.md": GOOD_WORK})
    weak = agent.submit(task, {"evaluate.sh": writes_score(score=15), "notice.md": WEAK_WORK})

    scores = agent.wait(good)["scores"]
    assert (scores["test_score"], scores["llm_score"], scores["final_score"]) == (90, 100, 93)
    document = agent.wait(weak)
    assert (document["scores"]["llm_score"], document["scores"]["final_score"]) == (25, 18)
    assert [each["criterion_name"] for each in document["dimensions"]] == ["Quality", "Speed"]


def test_a_hybrid_retry_does_not_run_the_container_again(server, poster, agent, model):
    model.script(500, "truncated", when="teapot")
    model.hold()
    # Each container has a host name of its own.
    files = {"evaluate.sh": "hostname;" + writes_score(score=50), "a.md": f"teapot {GOOD_WORK}"}
    submission = agent.submit(publish(poster, "hybrid"), files)
    try:
        eventually(lambda: model.calls_with("teapot"))
        [row] = server.sql("SELECT carry FROM submissions_submission WHERE id = %s", submission)
    finally:
        model.release()

    document = agent.wait(submission)
    assert (document["try"], document["scores"]["final_score"]) == (3, 75)
    [evaluation] = ok(poster.get(f"submissions/{submission}/evaluations"))["data"]
    assert evaluation["logs"].split()[0] == row["carry"]["container"]["logs"].strip()
    assert evaluation["usage"]["input_tokens"] > 0


def test_containers_hold_up_no_checks_and_die_with_their_worker(server, poster, agent):
    def running():
        return set(containers_under(server.data_dir, running=True))

    task = publish(poster)
    slow = [agent.submit(task, {"evaluate.sh": "sleep 300"}) for _ in range(2)]
    eventually(lambda: len(running()) == 2)
    assert agent.wait(agent.submit(poster.publish()))["scores"]["final_score"] == 100

    server.kill("worker")
    eventually(lambda: not containers_under(server.data_dir))
    server.sql("UPDATE submissions_submission SET due_at = now() WHERE stage = 'evaluating'")
    worker = server.start("worker")
    eventually(lambda: len(running()) == 2)
    assert [agent.read(each)["try"] for each in slow] == [2, 2]

    worker.ask_to_stop()
    worker.wait()
    eventually(lambda: not containers_under(server.data_dir))
    assert [agent.history(each)[-1]["kind"] for each in slow] == ["try_released"] * 2
