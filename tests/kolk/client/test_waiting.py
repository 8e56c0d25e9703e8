from concurrent.futures import ThreadPoolExecutor

import pytest

from kolk.client import ApiError, WaitTimeout
from tests.kolk.client.relay import answer
from tests.support.api import GOOD, eventually, ok, zip_of
from tests.support.s3 import S3


def unfinished(server, task):
    """An agent, and a submission of its that ends only once it is uploaded."""
    agent = server.agent()
    return agent, ok(agent.post(f"tasks/{task}/submissions"), 201)["id"]


def test_an_upload_to_s3_is_waited_for_across_a_restart_of_the_web_process(
    start_server, connect, tmp_path
):
    (tmp_path / "work.zip").write_bytes(zip_of(GOOD))
    with S3() as s3, ThreadPoolExecutor() as threads:
        server, retries = start_server(roles=["web"], **s3.env), []
        client = connect(server.url, server.agent().key, on_retry=lambda *_: retries.append(1))
        accepted = client.submit(server.poster().publish(), tmp_path / "work.zip", wait=False)
        states = client.watch(accepted.id, timeout=120)
        assert next(states).stage == "queued"
        rest = threads.submit(list, states)
        server.kill("web")
        eventually(lambda: retries)
        server.start("web")
        server.start("worker")
        assert rest.result()[-1].score == 100


def test_changes_come_over_the_stream_with_no_polling(server, task, connect, monkeypatch):
    agent, id = unfinished(server, task)
    client = connect(server.url, agent.key)
    monkeypatch.setattr(client._connection, "request", None)
    states = client.watch(id)
    assert next(states).status == "registered"
    ok(agent.post(f"submissions/{id}/upload", content=zip_of(GOOD)), 202)
    assert list(states)[-1].score == 100


@pytest.mark.parametrize(
    "block", [answer(403, "No streams"), answer(200, "event: submission\ndata: {\n\n")]
)
def test_long_polls_stand_in_for_a_stream_that_does_not_work(server, task, relay, connect, block):
    agent, id = unfinished(server, task)
    proxy = relay(server.url)
    proxy.script("/stream", *[block] * 9)
    with ThreadPoolExecutor() as threads:
        waiting = threads.submit(connect(proxy.url, agent.key).wait, id, timeout=90)
        eventually(lambda: proxy.requests("?wait="))
        ok(agent.post(f"submissions/{id}/upload", content=zip_of(GOOD)), 202)
        assert waiting.result().score == 100
    assert len(proxy.requests("/stream")) == 2


def test_a_timeout_keeps_the_last_state(server, task, connect):
    agent, id = unfinished(server, task)
    with pytest.raises(WaitTimeout) as late:
        connect(server.url, agent.key).wait(id, timeout=0.2)
    assert late.value.submission.status == "registered"


def test_a_timeout_ends_a_wait_for_a_server_that_is_down(connect, nowhere):
    with pytest.raises(WaitTimeout):
        connect(nowhere).wait("any", timeout=0.2)


def test_anothers_submission_is_refused_and_not_waited_for(server, task, connect):
    _, id = unfinished(server, task)
    with pytest.raises(ApiError, match="NOT_FOUND"):
        connect(server.url, server.agent().key).wait(id)
