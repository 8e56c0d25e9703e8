import pytest

from arena.ladder.models import Run, Spend
from arena.submissions import interventions, lifecycle
from arena.submissions.models import Submission
from evaluation.outcome import Outcome
from tests.support.api import events, ok, work
from tests.support.ladder import MISS, flat_refusal, solution

ALWAYS_IN_A_RESULT = {
    *("submissionId", "challengeId", "level", "structureScore", "coverageScore", "qualityScore"),
    *("totalScore", "unlocked", "failReason", "colorBand", "qualityLabel", "summary"),
    *("fieldScores", "qualitySubscores", "blockingChecks", "feedbackChecklist", "flags"),
    *("flagExplanations", "percentile", "solveTimeSeconds", "fetchToSubmitSeconds"),
    *("efficiencyBadge", "aiJudged", "leaderboardEligible", "judge"),
}


def test_l0_passes_with_full_marks_and_is_not_ranked(player):
    fetched = player.fetch(0)
    result = ok(player.submit(fetched, "HELLOkolk"))

    assert set(result) == ALWAYS_IN_A_RESULT | {"levelUnlocked"}
    assert result["challengeId"] == fetched["challenge"]["challengeId"]
    assert (result["totalScore"], result["colorBand"], result["levelUnlocked"]) == (100, "BLUE", 1)
    assert not result["aiJudged"] and not result["leaderboardEligible"]
    assert ok(player.get("/api/leaderboard"))["total"] == 0


def test_a_miss_on_l0_is_a_validation_error_and_is_free(player):
    response = player.submit(player.fetch(0), "Good morning")
    assert flat_refusal(response) == (400, "VALIDATION_ERROR")
    assert response.json()["field"] == "primaryText"
    assert not Spend.objects.exists()


def test_a_miss_is_scored_and_leaves_the_token_alive(player):
    fetched = player.fetch(1)
    miss = ok(player.submit(fetched, MISS))

    assert set(miss) == ALWAYS_IN_A_RESULT
    assert (miss["failReason"], miss["leaderboardEligible"]) == ("STRUCTURE_GATE", False)
    assert flat_refusal(player.try_fetch(2)) == (403, "LEVEL_LOCKED")
    assert ok(player.submit(fetched))["levelUnlocked"] == 2


def test_the_original_text_and_its_links_are_stored(player):
    text, url = " <!-- draft -->Hello\r\n", "https://example.com/agent"
    ok(player.submit(player.fetch(0), text, repoUrl=url, commitHash="abc123", more="ignored"))
    assert Run.objects.values_list("text", "repo_url", "commit_hash").get() == (text, url, "abc123")


@pytest.mark.parametrize(
    ("change", "expected", "field"),
    [
        ({"primaryText": None}, (400, "VALIDATION_ERROR"), "primaryText"),
        ({"primaryText": ""}, (400, "VALIDATION_ERROR"), "primaryText"),
        ({"primaryText": {"a": "Hello"}}, (400, "VALIDATION_ERROR"), "primaryText"),
        ({"primaryText": "Hello\0"}, (400, "VALIDATION_ERROR"), "primaryText"),
        ({"attemptToken": 7}, (400, "VALIDATION_ERROR"), "attemptToken"),
        ({"repoUrl": "javascript:alert(1)"}, (400, "VALIDATION_ERROR"), "repoUrl"),
        ({"primaryText": "Hello" + "x" * 49_996}, (422, "TEXT_TOO_LONG"), "primaryText"),
        ({"attemptToken": "unknown"}, (404, "INVALID_ATTEMPT_TOKEN"), None),
    ],
)
def test_a_bad_body_is_refused_before_the_guards(player, change, expected, field):
    response = player.send(player.fetch(0), "Hello", **change)
    assert (flat_refusal(response), response.json().get("field")) == (expected, field)
    assert not Spend.objects.exists()


def test_the_length_limit_counts_code_points(player):
    assert ok(player.submit(player.fetch(0), "Hello" + "😀" * 49_995))["unlocked"]


def test_a_missing_key_is_reported_before_broken_json(player):
    def post(**headers):
        return player.request("POST", "/api/challenge/submit", content="{", headers=headers)

    assert flat_refusal(post()) == (400, "MISSING_IDEMPOTENCY_KEY")
    assert flat_refusal(post(**{"Idempotency-Key": "one"})) == (400, "INVALID_JSON")


def test_only_the_identity_that_fetched_may_submit(player, new_player):
    fetched = player.fetch(0)
    nobody, guest, account = new_player(), new_player(), new_player()
    guest.fetch(0)
    account.register()

    for stranger in (nobody, guest, account):
        assert flat_refusal(stranger.send(fetched, "Hello")) == (403, "IDENTITY_MISMATCH")
    assert not Spend.objects.exists()


def test_a_token_lasts_24_hours(player):
    in_time, late = player.fetch(0), player.fetch(0)
    player.age(in_time, 86_400 - 120)
    player.age(late, 86_400)

    assert not ok(player.submit(in_time))["efficiencyBadge"]
    assert flat_refusal(player.submit(late)) == (408, "ATTEMPT_TOKEN_EXPIRED")
    assert [(each["expired"], each["submittedCount"]) for each in player.attempts()] == [
        (False, 1),
        (True, 0),
    ]


def test_solve_time_ends_when_the_submit_is_accepted_not_when_it_is_scored(api, player):
    fetched = player.fetch(1)
    player.age(fetched, 100)
    receipt = ok(player.send(fetched, MISS, wait=False), 202)
    player.age(fetched, 5000)
    work()

    result = ok(player.get(receipt["pollUrl"]))["result"]
    assert 100 <= result["solveTimeSeconds"] == result["fetchToSubmitSeconds"] < 300
    assert result["efficiencyBadge"]


def test_the_same_request_gets_the_same_answer_and_spends_nothing(player):
    fetched = player.fetch(0)
    first = ok(player.submit(fetched, "Hello", key="one"))

    assert ok(player.send(fetched, "Hello", key="one")) == first
    assert flat_refusal(player.send(fetched, "Kolk", key="one")) == (409, "DUPLICATE_REQUEST")
    other = player.fetch(0)
    assert flat_refusal(player.send(other, "Hello", key="one")) == (409, "DUPLICATE_REQUEST")
    assert Spend.objects.count() == 1


def test_a_token_that_has_passed_names_its_run(player):
    fetched = player.fetch(0)
    first = ok(player.submit(fetched))

    response = player.submit(fetched)
    assert flat_refusal(response) == (409, "ATTEMPT_ALREADY_PASSED")
    assert response.json()["previous_submission"]["submissionId"] == first["submissionId"]
    (attempt,) = player.attempts()
    assert attempt["passed"] and attempt["consumedAt"] and attempt["submittedCount"] == 1
    assert attempt["latestSubmission"]["submissionId"] == first["submissionId"]


def test_of_two_runs_being_scored_at_once_only_the_first_passes(player):
    fetched = player.fetch(0)
    for _ in range(2):
        ok(player.send(fetched, "Hello", wait=False), 202)
    slower = lifecycle.claim("checks")
    work()

    result = {"level": 0, "unlocked": True, "leaderboardEligible": False}
    lifecycle.settle(lifecycle.Lease(slower.id, slower.fence), Outcome(100, "rules", result=result))
    slower.refresh_from_db()
    assert (slower.status, slower.error_code) == ("failed", "ATTEMPT_ALREADY_PASSED")
    assert player.attempts()[0]["submittedCount"] == 1


def test_an_async_run_is_polled_and_streamed_by_its_guest_alone(player, new_player):
    receipt = ok(player.send(player.fetch(0), "Hello", wait=False), 202)
    assert ok(player.get(receipt["pollUrl"]))["stage"] == "queued"
    work()

    (_, document), (last, _) = events(player.get(receipt["streamUrl"]))
    assert last == "terminal" and document["task_id"] is None
    assert document["result"]["submissionId"] == receipt["submissionId"]
    stranger = new_player()
    stranger.fetch(0)
    assert stranger.get(receipt["pollUrl"]).status_code == 404


def test_broken_json_on_l5_is_spent_once_for_each_key(player_after):
    player = player_after(4)
    fetched = player.fetch(5)

    first = player.send(fetched, '{"a": NaN}', key="one")
    assert flat_refusal(first) == (422, "L5_INVALID_JSON")
    assert first.json()["parser_position"] == 6
    assert player.send(fetched, '{"a": NaN}', key="one").json() == first.json()
    assert flat_refusal(player.send(fetched, "[]")) == (422, "L5_INVALID_JSON")
    assert player.attempts()[0]["submittedCount"] == 2


@pytest.mark.parametrize("registered", [False, True])
def test_only_a_guest_is_asked_to_register_after_l5(player_after, registered):
    result = player_after(4, registered=registered).clear(5)
    assert result["levelUnlocked"] == 6
    assert ("showRegisterPrompt" in result) is not registered


def test_a_run_that_takes_too_long_is_refunded_and_its_verdict_dropped(player, settings):
    fetched = player.fetch(0)
    ok(player.send(fetched, "Hello", key="one", wait=False), 202)
    slow = lifecycle.claim("checks")
    settings.KOLK_LADDER_WAIT_SECONDS = 0.05

    response = player.send(fetched, "Hello", key="one")
    assert flat_refusal(response) == (503, "SCORING_UNAVAILABLE")
    assert "totalScore" not in response.json() and response.headers["retry-after"]
    assert not lifecycle.settle(lifecycle.Lease(slow.id, slow.fence), Outcome(100, "rules"))
    assert player.attempts()[0]["submittedCount"] == 0
    assert ok(player.submit(fetched, "Hello", key="one"))["submissionId"] != str(slow.id)


def test_a_cancelled_run_is_refunded(player, operator):
    receipt = ok(player.send(player.fetch(1), MISS, wait=False), 202)
    interventions.cancel(receipt["submissionId"], operator=operator)
    assert player.attempts()[0]["submittedCount"] == 0


def test_the_model_judge_has_its_own_queue_and_board(player, model):
    result = player.clear(1)

    assert result["aiJudged"] and result["judge"]["kind"] == "model"
    assert Submission.objects.get().queue == "judge"
    assert ok(player.get("/api/leaderboard"))["total"] == 1
    assert ok(player.get("/api/leaderboard?judge=rules"))["total"] == 0


def test_a_judge_that_fails_for_good_spends_nothing(api, player, model):
    fetched = player.fetch(1)
    model.always(500)
    receipt = ok(player.send(fetched, solution(api, fetched), key="one", wait=False), 202)
    work()

    document = ok(player.get(receipt["pollUrl"]))
    assert (document["status"], document["result"]) == ("evaluation_failed", None)
    assert len(model.calls) == 4 and player.attempts()[0]["submittedCount"] == 0
    model.reset()
    assert ok(player.submit(fetched, key="one"))["unlocked"]


def test_a_worker_without_the_model_does_not_fall_back_to_rules(api, player, model, settings):
    fetched = player.fetch(1)
    receipt = ok(player.send(fetched, solution(api, fetched), wait=False), 202)
    settings.KOLK_JUDGE = "rules"
    work()

    document = ok(player.get(receipt["pollUrl"]))
    assert document["result"] is None and "KOLK_JUDGE" in document["error_message"]
