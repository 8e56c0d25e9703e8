"""The ladder over HTTP, on real workers and two web processes."""

import re
import subprocess
import threading
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import pytest

from kolk.stack.supervisor import not_ready
from tests.support.api import eventually, ok
from tests.support.ladder import BLEMISH, MISS, Player, flat_refusal, solution
from tests.support.ports import reserved_port
from tests.support.server import ROOT


@pytest.fixture(scope="module")
def arena(cluster):
    with cluster.server(roles=(), KOLK_RATE_LIMITS="on") as server:
        port = reserved_port()
        server.webs = [server.url, f"http://127.0.0.1:{port}"]
        server.start("web", KOLK_PORT=port)
        for name in ("web", "worker", "beat"):
            server.start(name)
        server.wait_until_ready()
        eventually(lambda: not not_ready(server.webs[1]))
        yield server


def together(calls):
    start = threading.Barrier(len(calls))

    def run(call):
        start.wait()
        return call()

    with ThreadPoolExecutor(len(calls)) as pool:
        return list(pool.map(run, calls))


def submit_together(arena, player, attempts, text, **options):
    sends = [
        partial(player.send, fetched, text, base=arena.webs[number % 2], **options)
        for number, fetched in enumerate(attempts)
    ]
    return together(sends)


def outcomes(responses):
    return Counter(response.json().get("code", "scored") for response in responses)


def row_of(arena, player_id):
    return ok(arena.get(f"/api/leaderboard/{player_id}"))


def test_a_guest_climbs_registers_at_the_wall_reaches_the_top_and_replays(arena):
    player = Player(arena)
    assert player.climb(5, start=0)["showRegisterPrompt"]
    assert flat_refusal(player.try_fetch(6)) == (401, "AUTH_REQUIRED")
    account = player.register("Climber")
    player.climb(7, start=6)

    def play_l8(blemish):
        fetched = player.fetch(8)
        result = ok(player.submit(fetched, solution(arena, fetched) + blemish))
        assert result["replayUnlocked"] and "levelUnlocked" not in result
        return result["totalScore"], row_of(arena, account)["best_score_on_highest"]

    first, _ = play_l8(BLEMISH)
    # The solver's scores differ by a point between briefs, and a blemish costs five.
    best, _ = play_l8("")
    last, standing = play_l8(BLEMISH)
    assert standing == best > max(first, last)
    row = row_of(arena, account)
    assert (row["rank"], row["levels_completed"], row["pioneer"]) == (1, 8, True)


def test_the_board_orders_by_level_then_score_then_solve_time(arena):
    def finish(name, top, *, blemish="", seconds=0):
        player = Player(arena)
        player.register(name)
        if top > 1:
            player.climb(top - 1)
        fetched = player.fetch(top)
        player.age(fetched, seconds)
        assert ok(player.submit(fetched, solution(arena, fetched) + blemish))["unlocked"]

    finish("4 lower score", 1, blemish=BLEMISH)
    finish("3 slower", 1, seconds=900)
    finish("2 quicker", 1, seconds=300)
    finish("1 higher level", 2, blemish=BLEMISH, seconds=3000)

    rows = ok(arena.get("/api/leaderboard?limit=100"))["leaderboard"]
    assert [row["display_name"][0] for row in rows if row["display_name"][0].isdigit()] == [*"1234"]


def test_one_token_passes_once_under_parallel_submits(arena):
    player = Player(arena)
    fetched = player.fetch(1)

    responses = submit_together(arena, player, [fetched] * 6, solution(arena, fetched))

    assert outcomes(responses) == {"scored": 1, "ATTEMPT_ALREADY_PASSED": 5}
    bodies = [response.json() for response in responses]
    assert len({body.get("previous_submission", body)["submissionId"] for body in bodies}) == 1
    assert player.attempts()[0]["submittedCount"] == 1


def test_parallel_requests_with_one_key_share_one_run(arena):
    player = Player(arena)
    responses = submit_together(arena, player, [player.fetch(1)] * 12, MISS, key="one")

    assert len({ok(response)["submissionId"] for response in responses}) == 1
    assert player.attempts()[0]["submittedCount"] == 1


def test_an_attempts_guards_are_exact_under_parallel_submits(arena):
    player = Player(arena)
    responses = submit_together(arena, player, [player.fetch(1)] * 16, MISS)
    assert outcomes(responses) == {"scored": 6, "RATE_LIMIT_MINUTE": 3, "RETRY_LIMIT_EXCEEDED": 7}


@pytest.mark.usefixtures("same_day")
def test_the_daily_cap_is_exact_under_parallel_submits(arena):
    player = Player(arena)
    arena.sql(
        "INSERT INTO ladder_spend (attempt_id, player_id, spent_at, idempotency_key, request_hash) "
        "SELECT id, player_id, now(), n, '' FROM ladder_attempt, generate_series(1, 96) n "
        "WHERE id = %s",
        player.fetch(1)["challenge"]["challengeId"],
    )
    responses = submit_together(arena, player, [player.fetch(1) for _ in range(10)], MISS)
    assert outcomes(responses) == {"scored": 3, "RATE_LIMIT_DAY": 7}


def test_registering_amid_submits_and_scoring_loses_nothing(arena):
    for _ in range(4):
        guest = Player(arena)
        attempts = [guest.fetch(1) for _ in range(6)]
        member = Player(arena, cookie=guest.cookie)
        sends = [
            partial(guest.send, fetched, solution(arena, fetched), base=arena.webs[number % 2])
            for number, fetched in enumerate(attempts)
        ]
        ok(sends.pop()(wait=False), 202)
        *responses, account = together([*sends, member.register])

        counts = outcomes(responses)
        assert set(counts) <= {"scored", "IDENTITY_MISMATCH"}
        eventually(lambda m=member, n=counts["scored"] + 1: passes(m) == n)
        assert len(row_of(arena, account)["recent_runs"]) == counts["scored"] + 1
    page = ok(arena.get("/api/leaderboard?limit=100"))
    assert page["total"] == len(page["leaderboard"])
    assert "deadlock" not in arena.logs()


def passes(player):
    return sum(attempt["passed"] for attempt in player.attempts())


def test_the_curl_session_in_the_docs_passes_l0(arena, tmp_path):
    script = re.search(r"```sh\n(.*?)```", (ROOT / "docs/ladder.md").read_text(), re.S)[1]
    script = script.replace("http://127.0.0.1:8000", arena.url)
    done = subprocess.run(["sh", "-ec", script], cwd=tmp_path, capture_output=True, timeout=90)
    assert b'"levelUnlocked":1' in done.stdout, done


def test_a_web_process_that_stops_leaves_the_run_for_the_same_key_to_join(arena):
    """Last in this file, since it stops the second web process."""
    player = Player(arena)
    fetched = player.fetch(0)
    worker = arena.child("worker")
    worker.ask_to_stop()
    worker.wait()

    with ThreadPoolExecutor(1) as pool:
        waiting = pool.submit(player.send, fetched, "Hello", key="one", base=arena.webs[1])
        eventually(lambda: player.attempts()[0]["submittedCount"])
        arena.children[0].ask_to_stop()
        refused = waiting.result()
    assert flat_refusal(refused) == (503, "SCORING_UNAVAILABLE")

    arena.start("worker")
    joined = ok(player.send(fetched, "Hello", key="one"))
    assert joined["submissionId"] == refused.json()["submissionId"] and joined["unlocked"]
