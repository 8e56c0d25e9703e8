import random
from datetime import timedelta

import pytest
from django.db.models import F

from arena.accounts.models import Account
from arena.accounts.services import named_account
from arena.ladder import board, history, housekeeping
from arena.ladder.models import Run
from arena.ladder.percentiles import Cohort
from arena.ladder.progress import progress_of
from arena.submissions import interventions
from arena.submissions.models import Evaluation
from tests.support.api import ok
from tests.support.ladder import flat_refusal


def places(**query):
    return [(row["rank"], row["display_name"]) for row in board.board_page(**query)["leaderboard"]]


@pytest.fixture
def field(record):
    """Recorded from worst to best, so that only their merits can explain the order."""
    for name, *run in [
        ("low", 1, 100, 1),
        ("weak", 2, 60, 1),
        ("slow", 2, 60.1, 86_000),
        ("tied", 2, 60.1, 30),
        ("twin", 2, 60.1, 30),
        ("high", 6, 40, 80_000),
    ]:
        record(named_account(name), *run)


def test_the_order_is_level_then_score_then_time_and_full_ties_share_a_rank(field):
    expected = [(1, "high"), (2, "tied"), (2, "twin"), (4, "slow"), (5, "weak"), (6, "low")]

    assert places() == expected
    assert [place for page in (1, 2, 3, 4) for place in places(page=page, limit=2)] == expected
    for rank, name in expected:
        assert board.standing_of(named_account(name).id)["rank"] == rank


def test_a_filter_matches_in_any_case_and_keeps_the_overall_rank(field, player):
    Account.objects.filter(username__in=["twin", "low"]).update(agent_stack="Ñu 100%")
    Account.objects.filter(username__in=["high", "low"]).update(affiliation="Example Lab")

    assert places(agent_stack="Ñu 100%") == [(2, "twin"), (6, "low")]
    assert places(agent_stack="%") == []
    query = {"agent_stack": "Ñu 100%", "affiliation": "example LAB"}
    page = ok(player.get("/api/leaderboard", params=query))
    assert page["total"] == 1 and page["leaderboard"][0]["display_name"] == "low"


def test_paging_has_defaults_and_bounds(player):
    empty = ok(player.get("/api/leaderboard"))
    assert empty == {"leaderboard": [], "total": 0, "page": 1, "limit": 50, "judge": "rules"}
    assert ok(player.get("/api/leaderboard?limit=500&page=999999999"))["limit"] == 100
    for query in ("page=0", "limit=x", "judge=human"):
        assert flat_refusal(player.get(f"/api/leaderboard?{query}")) == (400, "VALIDATION_ERROR")


def test_a_players_page_has_their_row_bests_and_runs_and_nothing_private(player, record):
    account = named_account("ada")
    Account.objects.update(email="ada@example.com", handle="ada-1")
    record(account, 1, 70.2, 400)
    record(account, 8, 89.9, 1800)
    record(account, 8, 20, passed=False)

    (row,) = ok(player.get("/api/leaderboard"))["leaderboard"]
    response = player.get(f"/api/leaderboard/{account.id}")
    page = ok(response)
    assert row.items() <= page.items()
    assert row == {
        "player_id": str(account.id),
        "rank": 1,
        "display_name": "ada",
        "handle": "ada-1",
        "affiliation": None,
        "agent_stack": None,
        "highest_level": 8,
        "best_score_on_highest": 89.9,
        "best_color_band": "GREEN",
        "best_quality_label": "Business Quality",
        "solve_time_seconds": 1800,
        "efficiency_badge": True,
        "total_score": 160.1,
        "levels_completed": 2,
        "tier": "builder",
        "pioneer": True,
        "last_submission_at": page["recent_runs"][0]["submitted_at"],
    }
    assert [(b["level"], b["efficiency_badge"]) for b in page["best_per_level"]] == [
        (1, False),
        (8, True),
    ]
    assert [run["unlocked"] for run in page["recent_runs"]] == [False, True, True]
    assert "example.com" not in response.text and "Text" not in response.text
    assert [run["level"] for run in history.recent_passes()] == [8, 1]
    assert flat_refusal(player.get(f"/api/leaderboard/{account.id}?judge=model"))[0] == 404


def test_a_guest_ranks_under_a_name_that_says_nothing_of_its_cookie(player_after):
    player = player_after(5)
    response = player.get("/api/leaderboard")

    (row,) = ok(response)["leaderboard"]
    word, digits = row["display_name"].split()
    assert word == "Anonymous" and len(digits) == 4 and int(digits, 16) >= 0
    assert (row["tier"], row["pioneer"]) == ("starter", False)
    assert player.cookie not in response.text


def test_a_replay_can_only_raise_a_best(record):
    account = named_account("ada")
    for run, expected in [
        ((80, 50), (80, 50)),
        ((79.9, 1), (80, 50)),
        ((80, 60), (80, 50)),
        ((80, 40), (80, 40)),
        ((85, 900), (85, 900)),
    ]:
        record(account, 3, *run)
        row = board.standing_of(account.id)
        assert (row["best_score_on_highest"], row["solve_time_seconds"]) == expected
    assert board.board_page()["total"] == 1


def test_progress_holds_when_the_judge_changes_but_the_boards_stay_apart(record, settings):
    account = named_account("ada")
    record(account, 1, 90)
    settings.KOLK_JUDGE = "anthropic"
    assert places() == [] and progress_of(account).highest_passed == 1

    record(account, 2, 60)
    assert board.standing_of(account.id)["total_score"] == 60
    assert board.standing_of(account.id, judge="rules")["total_score"] == 90


def test_disqualifying_a_run_takes_back_what_it_earned_until_it_is_reinstated(record, operator):
    ada, bob = named_account("ada"), named_account("bob")
    first, second = record(ada, 1, 50), record(ada, 2, 50)
    record(bob, 1, 60)

    interventions.disqualify(second, operator=operator)
    assert places() == [(1, "bob"), (2, "ada")] and progress_of(ada).highest_passed == 1
    interventions.disqualify(first, operator=operator)
    assert board.board_page()["total"] == 1 and len(history.recent_passes()) == 1
    interventions.reinstate(second, operator=operator)
    assert places() == [(1, "ada"), (2, "bob")] and progress_of(ada).passed == {2}


def test_the_board_equals_a_recount_after_any_mix_of_events(record, operator):
    rng, standing = random.Random(3), {}
    accounts = [named_account(f"p{number}") for number in range(6)]
    for _ in range(30):
        if standing and rng.random() < 0.3:
            run = rng.choice(list(standing))
            interventions.disqualify(run, operator=operator)
            del standing[run]
        else:
            account, level = rng.choice(accounts), rng.randint(1, 2)
            score, seconds = rng.choice([40, 100]), rng.choice([0, 70_000])
            standing[record(account, level, score, seconds)] = (
                account.name,
                (level, score, -seconds),
            )

    bests = dict(sorted(standing.values()))
    ranks = {name: 1 + sum(b > best for b in bests.values()) for name, best in bests.items()}
    assert {name: rank for rank, name in places()} == ranks
    assert {name: board.standing_of(named_account(name).id)["rank"] for name in ranks} == ranks
    assert board.board_page()["total"] == len(ranks)


def test_the_percentile_is_the_share_beaten_of_ten_or_more_recent_passes(record, operator):
    account = named_account("ada")

    def percentile(*run, **options):
        run = record(account, *run, **options)
        return Evaluation.objects.get(submission=run).report["result"]["percentile"]

    assert {percentile(1, score) for score in range(50, 59)} == {None}
    assert percentile(2, 99) is None
    assert percentile(1, 55) == 50
    assert percentile(1, 100) == 90
    assert percentile(1, 10, passed=False) == 0
    cohort = Cohort("rules", 1)
    assert (cohort.percentile(55.1), Cohort("model", 1).percentile(55.1)) == (63, None)

    interventions.disqualify(Run.objects.get(score=100).pk, operator=operator)
    assert cohort.percentile(60) == 99
    Run.objects.filter(score=50).update(created_at=F("created_at") - timedelta(days=30))
    housekeeping.tidy()
    assert cohort.percentile(60) is None
