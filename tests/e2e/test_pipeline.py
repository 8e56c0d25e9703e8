"""Real web, worker and beat processes, over HTTP."""

import asyncio
import socket
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from urllib.parse import urlsplit

import psutil
import pytest

from arena.live.threads import THREADS
from kolk.config import Config
from kolk.web.app import DJANGO_THREADS
from kolk.web.server import allow_many_sockets
from tests.support.api import BAD, GOOD, HALF, ok, refusal, zip_of


def in_parallel(count, action):
    with ThreadPoolExecutor(count) as pool:
        return list(pool.map(lambda _: action(), range(count)))


@pytest.mark.parametrize("accept", ["*/*", "text/event-stream"])
def test_a_stream_sends_the_document_at_once_then_the_score_and_closes(server, accept):
    agent, task = server.agent(), server.poster().publish()
    submission = ok(agent.post(f"tasks/{task}/submissions"), 201)["id"]
    with agent.stream(f"submissions/{submission}/stream", headers={"Accept": accept}) as events:
        assert next(events) == ("submission", agent.read(submission))
        agent.post(f"submissions/{submission}/upload", content=zip_of(HALF))
        *_, (_, last), terminal = events
    assert last["scores"]["final_score"] == 50
    assert terminal == ("terminal", {"status": "completed", "evaluated": True})


def test_a_long_poll_ends_with_the_score(server):
    agent, task = server.agent(), server.poster().publish()
    document = ok(agent.get(f"submissions/{agent.submit(task)}?wait=600"))
    assert document["scores"]["final_score"] == 100


def test_the_board_and_task_streams_follow_changes_and_end_at_close(server):
    poster = server.poster()
    task = poster.publish(leaderboard_visibility="hidden")
    with (
        poster.stream(f"tasks/{task}/leaderboard/stream") as board,
        server.stream(f"tasks/{task}/leaderboard/stream") as public_board,
        server.stream(f"tasks/{task}/events/stream") as task_events,
    ):
        assert next(board)[1]["entries"] == next(public_board)[1]["entries"] == []
        assert next(task_events)[0] == "task"
        server.agent().submit(task, BAD)
        name, update = next(board)
        assert (name, update["entries"][0]["finalScore"]) == ("leaderboard", 0)
        poster.request("PATCH", f"tasks/{task}", json={"max_submissions_per_agent": 20})
        assert next(task_events)[1]["max_submissions_per_agent"] == 20
        poster.post(f"tasks/{task}/close")
        (_, revealed), terminal = public_board
        assert revealed["revealed"] and len(revealed["entries"]) == 1
        assert terminal == list(board)[-1] == list(task_events)[-1]
        assert terminal == ("terminal", {"status": "closed"})


def test_forty_parallel_submits_fill_a_quota_of_fifteen_exactly(server):
    agent, task = server.agent(), server.poster().publish()
    answers = in_parallel(40, lambda: agent.try_submit(task))
    assert Counter(answer.status_code for answer in answers) == {202: 15, 429: 25}
    assert len(ok(agent.get("submissions?limit=100"))["data"]) == 15


def test_twenty_parallel_submits_with_one_key_make_one_submission(server):
    agent, task = server.agent(), server.poster().publish(max_submissions_per_agent=1)
    answers = in_parallel(20, lambda: ok(agent.try_submit(task, key="once"), 202))
    assert len({answer["id"] for answer in answers}) == 1
    assert sum(not answer["idempotent_retry"] for answer in answers) == 1


def test_an_endless_chunked_body_is_cut_off_while_it_arrives(server):
    address = urlsplit(server.url)
    with socket.create_connection((address.hostname, address.port), timeout=30) as connection:
        head = "POST /api/v1/tasks HTTP/1.1\r\nHost: localhost\r\nTransfer-Encoding: chunked"
        connection.sendall(head.encode() + b"\r\n\r\n")
        connection.sendall((b"10000\r\n" + b" " * 0x10000 + b"\r\n") * 33)
        # The closing chunk is never sent.
        assert connection.recv(4096).startswith(b"HTTP/1.1 413")


def test_a_chunked_body_within_the_limit_is_read(server):
    agent, task = server.agent(), server.poster().publish()
    body = iter([b'{"files": ', b'{"a": "b"}}'])
    ok(agent.post(f"tasks/{task}/quick-submit", content=body), 202)
    too_much = (b" " * 2**20 for _ in range(41))
    response = agent.post(f"tasks/{task}/quick-submit", content=too_much)
    assert refusal(response) == (413, "FILE_TOO_LARGE")


def test_a_thousand_streams_hold_no_threads_or_connections(start_server):
    allow_many_sockets()
    server = start_server(roles=("web",), KOLK_RATE_LIMITS="on")
    agent, task = server.agent(), server.poster().publish()
    ids = [agent.submit(task, GOOD) for _ in range(10)]
    web, address = psutil.Process(server.child("web").pid), urlsplit(server.url)

    def usage():
        query = "SELECT state FROM pg_stat_activity WHERE datname = current_database()"
        states = [row["state"] for row in server.sql(f"{query} AND pid <> pg_backend_pid()")]
        assert "idle in transaction" not in states
        return web.num_threads(), len(states)

    async def listen(submission):
        reader, writer = await asyncio.open_connection(address.hostname, address.port)
        writer.write(
            f"GET /api/v1/submissions/{submission}/stream HTTP/1.1\r\nHost: {address.netloc}\r\n"
            f"Authorization: Bearer {agent.key}\r\n\r\n".encode()
        )
        await reader.readuntil(b"event: submission")
        return reader, writer

    async def scenario():
        streams = await asyncio.gather(*(listen(ids[n % 10]) for n in range(100)))
        in_parallel(32, lambda: ok(agent.get("submissions")))
        ordinary_threads, _ = usage()
        streams += await asyncio.gather(*(listen(ids[n % 10]) for n in range(900)))
        threads, connections = usage()
        assert threads <= ordinary_threads <= DJANGO_THREADS + THREADS + 12
        assert connections <= Config({}).database_pool_size
        assert agent.read(agent.submit(task))["stage"] == "queued"
        server.start("worker")
        for reader, writer in streams:
            await reader.readuntil(b"event: terminal")
            writer.close()

    asyncio.run(asyncio.wait_for(scenario(), 120))


def test_one_key_sent_to_several_tasks_at_once_makes_one_submission(server):
    agent, poster = server.agent(), server.poster()
    tasks = [poster.publish() for _ in range(8)]
    answers = in_parallel(8, lambda: agent.try_submit(tasks.pop(), key="once"))
    assert Counter(answer.status_code for answer in answers) == {202: 1, 409: 7}
