import json
from datetime import datetime, timedelta

import pytest

from arena.accounts.models import Account
from arena.api import throttles
from arena.ladder.themes import themes
from evaluation.ladder import LEVELS, ThemeError, generate_brief
from tests.support.api import ok
from tests.support.ladder import flat_refusal, reference


def test_a_first_fetch_gives_the_brief_and_a_cookie_that_works_over_plain_http(player):
    response = player.try_fetch(1)

    cookie = response.headers["set-cookie"]
    assert "HttpOnly" in cookie and "SameSite=Lax" in cookie and "Secure" not in cookie
    assert response.headers["cache-control"] == "no-store"
    assert set(ok(response)) == {"challenge", "level_info", "agentContext"}
    challenge = response.json()["challenge"]
    assert set(challenge) == {
        *("challengeId", "level", "seed", "variant", "attemptToken", "promptMd", "taskJson"),
        *("suggestedTimeMinutes", "timeLimitMinutes", "deadlineUtc", "challengeStartedAt"),
    }
    started, deadline = (challenge[name] for name in ("challengeStartedAt", "deadlineUtc"))
    assert datetime.fromisoformat(deadline) - datetime.fromisoformat(started) == timedelta(days=1)
    assert challenge["timeLimitMinutes"] == 1440
    assert response.json()["level_info"] == {
        "name": "Quick Translate",
        "family": "txt_translation",
        "band": "A",
        "unlock_rule": "dual_gate",
        "suggested_time_minutes": 5,
        "is_boss": False,
        "ai_judged": False,
        "leaderboard_eligible": True,
    }
    assert "set-cookie" not in player.try_fetch(0).headers


def test_the_cookie_is_secure_on_a_secure_site(player, settings):
    settings.SESSION_COOKIE_SECURE = True
    assert "Secure" in player.try_fetch(0).headers["set-cookie"]


def test_a_fetch_gives_away_neither_the_reference_nor_a_way_to_rebuild_it(api, player):
    fetched = player.fetch(1)
    challenge = fetched["challenge"]

    hidden = max(reference(api, challenge["attemptToken"]).splitlines(), key=len)
    assert hidden[:60] not in json.dumps(fetched, ensure_ascii=False)
    for public in ("seed", "challengeId", "attemptToken"):
        rebuilt = generate_brief(1, str(challenge[public]), themes())
        assert rebuilt.prompt_md != challenge["promptMd"]


@pytest.mark.parametrize(
    ("level", "expected"),
    [
        *((text, (400, "INVALID_LEVEL")) for text in ("abc", "-1", "1.5", "٣")),
        *((text, (404, "LEVEL_NOT_AVAILABLE")) for text in ("9", "9" * 5000)),
        (6, (401, "AUTH_REQUIRED")),
        (2, (403, "LEVEL_LOCKED")),
    ],
    ids=lambda value: str(value)[:10],
)
def test_a_refused_fetch_says_why_and_leaves_no_guest_behind(player, level, expected):
    assert flat_refusal(player.try_fetch(level)) == expected
    assert not Account.objects.exists()


def test_a_pass_locks_its_level_and_opens_only_the_next(player):
    player.climb(1, start=0)

    assert flat_refusal(player.try_fetch(1)) == (403, "LEVEL_ALREADY_PASSED")
    locked = player.try_fetch(3).json()
    assert (locked["code"], locked["highest_passed"], locked["next_level"]) == (
        "LEVEL_LOCKED",
        1,
        2,
    )
    assert ok(player.get("/api/session/attempts"))["highestPassed"] == 1
    assert "replayAvailable" not in player.fetch(2)
    assert player.fetch(0)["challenge"]["level"] == 0


def test_replay_opens_after_the_highest_level_open_to_the_player(player, record):
    player.fetch(0)
    guest = Account.objects.get()
    for level in range(1, 6):
        record(guest, level, 70)
    assert player.fetch(3)["replayAvailable"] is True
    assert flat_refusal(player.try_fetch(6)) == (401, "AUTH_REQUIRED")

    account = Account.objects.get(id=player.register())
    assert flat_refusal(player.try_fetch(3)) == (403, "LEVEL_ALREADY_PASSED")
    assert flat_refusal(player.try_fetch(7)) == (403, "LEVEL_LOCKED")
    record(account, 8, 70)
    assert all(player.fetch(level)["replayAvailable"] for level in LEVELS)


def test_a_bad_key_is_never_taken_for_anonymous(new_player):
    response = new_player(key="kat_wrong").try_fetch(0)
    assert flat_refusal(response) == (401, "UNAUTHORIZED")


def test_an_unknown_cookie_is_replaced(new_player):
    player = new_player(cookie="forgotten")
    player.fetch(0)
    assert player.cookie != "forgotten" and len(player.attempts()) == 1


def test_new_guests_share_their_addresss_throttle(new_player, monkeypatch, settings):
    monkeypatch.setattr(throttles, "FETCHES", throttles.Throttle("fetches", 2, 60))
    assert [new_player().try_fetch(0).status_code for _ in range(3)] == [200, 200, 429]
    settings.KOLK_RATE_LIMITS = False
    new_player().fetch(0)


def test_the_catalog_lists_each_level_and_whether_a_model_judges_it(player, settings):
    levels = ok(player.get("/api/challenges/catalog"))["levels"]

    assert [level["level"] for level in levels] == list(range(9))
    assert [level["level"] for level in levels if level["requiresAuth"]] == [6, 7, 8]
    assert levels[5] == {
        "level": 5,
        "name": "Welcome Kit",
        "family": "json_bundle",
        "band": "B",
        "suggestedTimeMinutes": 15,
        "deterministicChecks": ["json_string_fields"],
        "aiJudged": False,
        "leaderboardEligible": True,
        "requiresAuth": False,
    }
    settings.KOLK_JUDGE = "anthropic"
    levels = ok(player.get("/api/challenges/catalog"))["levels"]
    assert [level["aiJudged"] for level in levels] == [False] + [True] * 8


def test_a_bad_theme_of_the_operators_is_named(settings, tmp_path):
    (tmp_path / "broken.yaml").write_text("names: [")
    settings.KOLK_THEMES_DIR = tmp_path
    with pytest.raises(ThemeError, match=r"broken\.yaml"):
        themes.__wrapped__()
