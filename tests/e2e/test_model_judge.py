"""The model judge through a real web process, worker and beat."""

import pytest

from tests.support.api import eventually, ok
from tests.support.ladder import Player, flat_refusal, solution
from tests.support.model_api import GOOD_WORK, KEY, MODEL, WEAK_WORK, ModelAPI

CRITERIA = [{"name": "Facts", "weight": 60}, {"name": "Tone", "weight": 40}]
RETRIED = {
    408: "timed out (HTTP 408)",
    409: "conflict (HTTP 409)",
    429: "rate-limiting",
    500: "down or overloaded (HTTP 500)",
    529: "down or overloaded (HTTP 529)",
    "disconnect": "could not be reached",
    "truncated": "cut off",
    "refusal": "refused to assess",
    "not_json": "malformed",
    "prose": "not JSON",
    "missing_item": "rubric item is missing",
    "unknown_item": "unknown rubric item",
}
FINAL = {401: "ANTHROPIC_API_KEY", 404: "KOLK_JUDGE_MODEL"}


@pytest.fixture(scope="module")
def model_api():
    with ModelAPI() as running:
        yield running


@pytest.fixture(autouse=True)
def _forget_earlier_calls(model_api):
    model_api.reset()


@pytest.fixture(scope="module")
def arena(cluster, model_api):
    loudest = {"KOLK_LOG_LEVEL": "debug", "ANTHROPIC_LOG": "debug"}
    with cluster.server(**model_api.env, **loudest) as running:
        yield running


@pytest.fixture(scope="module")
def poster(arena):
    return arena.poster()


@pytest.fixture(scope="module")
def task(poster):
    return poster.publish(eval_mode="llm", criteria=CRITERIA)


def test_good_work_ranks_above_weak_work(arena, task, model_api):
    agent = arena.agent()
    good, weak = (agent.wait(agent.submit(task, {"a.md": text})) for text in (GOOD_WORK, WEAK_WORK))
    assert (good["scores"]["final_score"], weak["scores"]["final_score"]) == (100, 25)
    assert "Evidence: “From the third of March" in good["dimensions"][0]["reasoning"]


@pytest.mark.parametrize(("fault", "cause"), [*RETRIED.items(), *FINAL.items()])
def test_a_lasting_fault_ends_with_its_cause_and_no_secret(
    arena, poster, task, model_api, fault, cause
):
    model_api.always(fault)
    agent = arena.agent()
    submission = agent.submit(task, {"a.md": GOOD_WORK})
    document = agent.wait(submission)

    assert (document["status"], document["scores"]) == ("evaluation_failed", None)
    assert len(model_api.calls) == document["try"] == (1 if fault in FINAL else 4)
    assert cause in document["error_message"]
    assert cause in arena.logs()
    for reader in (agent, poster):
        for part in ("", "/events", "/evaluations"):
            assert KEY not in str(ok(reader.get(f"submissions/{submission}{part}")))
    assert KEY not in arena.logs()
    assert "Quillberry" not in arena.logs()


def test_the_fourth_call_can_still_score(arena, task, model_api):
    model_api.script(529, "disconnect", "refusal")
    agent = arena.agent()
    document = agent.wait(agent.submit(task, {"a.md": GOOD_WORK}))
    assert (document["scores"]["final_score"], len(model_api.calls)) == (100, 4)


def test_one_worker_keeps_64_calls_in_flight_and_still_scores_checks(
    arena, poster, task, model_api
):
    def tokens():
        return arena.sql("SELECT coalesce(sum(used), 0) AS n FROM judging_tokenday")[0]["n"]

    before = tokens()
    model_api.hold()
    agents = [arena.agent() for _ in range(5)]
    slow = [(agent, agent.submit(task, {"a.md": GOOD_WORK})) for agent in agents * 14]
    eventually(lambda: model_api.in_flight == 64)

    quick = agents[0].wait(agents[0].submit(poster.publish()))
    assert (quick["scores"]["final_score"], model_api.in_flight) == (100, 64)

    model_api.release()
    assert {agent.wait(submission)["status"] for agent, submission in slow} == {"completed"}
    assert (model_api.peak, len(model_api.calls)) == (64, 70)
    assert tokens() - before == sum(call.tokens for call in model_api.calls)


def test_the_whole_ladder_is_judged_by_the_model_on_a_board_of_its_own(arena, model_api):
    player = Player(arena)
    result = player.climb(8)

    assert (result["aiJudged"], result["flags"], len(model_api.calls)) == (True, [], 8)
    assert (result["judge"]["kind"], result["judge"]["model"]) == ("model", MODEL)
    assert ok(arena.get("/api/leaderboard"))["leaderboard"][0]["highest_level"] == 8
    assert ok(arena.get("/api/leaderboard?judge=rules"))["total"] == 0


def test_a_ladder_run_misses_without_substance_and_costs_no_call_without_structure(
    arena, model_api
):
    model_api.verdict = "none"
    player = Player(arena)
    fetched = player.fetch(1)
    assert ok(player.submit(fetched, "No."))["failReason"] == "STRUCTURE_GATE"
    assert model_api.calls == []
    assert ok(player.submit(fetched))["failReason"] == "QUALITY_FLOOR"


@pytest.mark.parametrize(("fault", "calls"), [("unknown_item", 4), (401, 1)])
def test_a_ladder_submit_that_the_judge_fails_is_refunded(arena, model_api, fault, calls):
    model_api.script(*[fault] * calls)
    player = Player(arena)
    fetched = player.fetch(1)
    text = solution(arena, fetched)

    failed = player.submit(fetched, text, key="same")
    assert flat_refusal(failed) == (503, "SCORING_UNAVAILABLE")
    assert (RETRIED | FINAL)[fault] in failed.json()["error"]
    assert KEY not in failed.text
    assert len(model_api.calls) == calls

    assert ok(player.submit(fetched, text, key="same"))["unlocked"]
    assert player.attempts()[0]["submittedCount"] == 1
