import time
from email.utils import formatdate

import pytest

from kolk.client import ApiError, Unreachable
from tests.kolk.client.relay import LOSE_ANSWER, answer, refuse
from tests.support.api import GOOD, zip_of

ME = answer(200, {"agent_id": "1", "name": "Ada", "role": "agent", "tier": "anonymous"})


def keys_of(requests):
    return [each.headers["Idempotency-Key"] for each in requests]


def test_a_submit_whose_answer_is_lost_spends_one_slot(server, task, relay, connect):
    proxy = relay(server.url)
    proxy.script("quick-submit", LOSE_ANSWER, answer(502, "<h1>Bad gateway</h1>"))
    client = connect(proxy.url, server.agent().key)
    assert client.submit(task, GOOD).quota.used == 1
    first, *again = keys_of(proxy.requests("quick-submit"))
    assert again == [first, first]
    assert client.submit(task, GOOD).quota.used == 2


def test_each_step_of_an_upload_survives_a_lost_answer(server, task, relay, connect, tmp_path):
    proxy = relay(server.url)
    proxy.script(f"{task}/submissions", LOSE_ANSWER)
    proxy.script("/upload", LOSE_ANSWER)
    (tmp_path / "work.zip").write_bytes(zip_of(GOOD))
    submission = connect(proxy.url, server.agent().key).submit(task, tmp_path / "work.zip")
    assert (submission.score, submission.quota.used) == (100, 1)
    assert len(proxy.requests("/upload")) == 2


def test_a_ladder_submit_whose_answer_is_lost_counts_once(server, relay, connect):
    proxy = relay(server.url)
    proxy.script("challenge/submit", LOSE_ANSWER)
    ladder = connect(proxy.url).ladder
    assert ladder.submit(ladder.fetch(0), "Hello").unlocked
    assert len(proxy.requests("challenge/submit")) == 2
    assert ladder.attempts()[0].submitted_count == 1


@pytest.mark.parametrize("fault", [LOSE_ANSWER, answer(502), refuse(503, "UNAVAILABLE")])
def test_what_may_have_happened_is_not_sent_twice(relay, connect, fault):
    proxy = relay()
    proxy.script("/", fault)
    with pytest.raises((ApiError, Unreachable)):
        connect(proxy.url).create_task({})
    assert len(proxy.seen) == 1


def test_retry_after_is_waited_out(relay, connect):
    proxy, pauses = relay(), []
    proxy.script("/", refuse(429, "RATE_LIMITED", Retry_After="1"), ME)
    client = connect(proxy.url, on_retry=lambda error, pause: pauses.append((error.code, pause)))
    assert client.whoami().name == "Ada"
    assert pauses == [("RATE_LIMITED", 1)]
    assert proxy.seen[1].at - proxy.seen[0].at >= 1


def test_a_retry_after_beyond_patience_is_raised_at_once(relay, connect):
    proxy = relay()
    later = formatdate(time.time() + 3600, usegmt=True)
    proxy.script("/", refuse(503, "UNAVAILABLE", Retry_After=later))
    with pytest.raises(ApiError) as refused:
        connect(proxy.url).whoami()
    assert 3000 < refused.value.retry_after <= 3600 and len(proxy.seen) == 1


def test_a_failing_server_is_asked_three_times(relay, connect):
    proxy = relay()
    proxy.script("/", *[refuse(500, "INTERNAL_ERROR")] * 9)
    with pytest.raises(ApiError, match="INTERNAL_ERROR"):
        connect(proxy.url).whoami()
    assert len(proxy.seen) == 3


@pytest.mark.parametrize(
    "reply",
    [answer(200, "<html>"), answer(200, "[]"), answer(200, {"name": 5}), answer(404, "Not here")],
)
def test_another_kind_of_server_is_named_as_such(relay, connect, reply):
    proxy = relay()
    proxy.script("/", reply)
    with pytest.raises(Unreachable, match="not a Kolk server"):
        connect(proxy.url).whoami()


def test_the_ladders_flat_errors_carry_their_fields(server, connect):
    with pytest.raises(ApiError) as refused:
        connect(server.url).ladder.fetch(3)
    assert (refused.value.code, refused.value.details["next_level"]) == ("LEVEL_LOCKED", 1)
