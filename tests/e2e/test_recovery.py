"""Accepted work ends with exactly one score, whatever stops in between."""

import os
import signal

import pytest

from tests.support.api import eventually, ok
from tests.support.model_api import ModelAPI

RUBRIC = [{"name": "Quality", "weight": 100}]


def assert_one_score_each(agent, submissions):
    for submission in submissions:
        assert agent.wait(submission)["status"] == "completed"
        assert [event["kind"] for event in agent.history(submission)].count("scored") == 1
        assert len(ok(agent.get(f"submissions/{submission}/evaluations"))["data"]) == 1


@pytest.mark.parametrize(
    ("stop", "event", "tries"),
    [(signal.SIGKILL, "try_failed", 2), (signal.SIGTERM, "try_released", 1)],
)
def test_a_worker_stopped_mid_evaluation_loses_nothing(start_server, stop, event, tries):
    with ModelAPI() as model:
        model.delay = 120
        server = start_server(KOLK_LEASE_SECONDS=3, **model.env)
        agent, task = server.agent(), server.poster().publish(eval_mode="llm", criteria=RUBRIC)
        submissions = [agent.submit(task) for _ in range(5)]
        eventually(lambda: len(model.calls) == 5)
        model.delay = 0
        worker = server.child("worker")
        os.kill(worker.pid, stop)
        eventually(lambda: not worker.alive)
        server.start("worker")
        assert_one_score_each(agent, submissions)
        for submission in submissions:
            assert event in [each["kind"] for each in agent.history(submission)]
            assert agent.read(submission)["try"] == tries


def test_work_survives_redis_being_flushed_and_being_down(start_server):
    server = start_server(roles=("web", "beat"), KOLK_RATE_LIMITS="on")
    agent, task = server.agent(), server.poster().publish()
    assert "worker" in server.get("/readyz").json()["error"]["message"]
    flushed = [agent.submit(task) for _ in range(8)]
    assert server.redis.llen("kolk.checks") == 8
    server.redis.flushall()
    server.start("worker")
    assert_one_score_each(agent, flushed)

    server.valkey.child.stop()
    assert "redis" in server.get("/readyz").json()["error"]["message"]
    unsent = [agent.submit(task) for _ in range(3)]
    with agent.stream(f"submissions/{unsent[0]}/stream") as events:
        assert next(events)[0] == "submission"
        server.valkey.start()
        assert list(events)[-1][0] == "terminal"
    assert_one_score_each(agent, unsent)
    server.wait_until_ready()

    # What a restart of PostgreSQL does to connections that wait in a pool.
    server.sql(
        "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity "
        "WHERE datname = current_database() AND pid <> pg_backend_pid()"
    )
    assert_one_score_each(agent, [agent.submit(task)])


def test_a_stream_hears_the_end_even_if_its_message_is_lost(start_server):
    server = start_server(roles=("web",))
    agent, task = server.agent(), server.poster().publish()
    submission = agent.submit(task)
    with agent.stream(f"submissions/{submission}/stream") as events:
        next(events)
        server.sql(
            "UPDATE submissions_submission SET status = 'failed', stage = '', due_at = NULL, "
            "completed_at = now(), error_message = 'Unannounced.', version = version + 1"
        )
        # A newcomer that sees the end must not hide it from the stream.
        assert agent.wait(submission)["status"] == "failed"
        assert list(events)[-1] == ("terminal", {"status": "failed", "evaluated": False})
