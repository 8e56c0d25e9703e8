from datetime import timedelta

import pytest
from django.db.models import F
from django.test import Client

from arena.accounts.models import Account
from arena.accounts.services import adopt_guest, create_guest, named_account
from arena.ladder import attempts, board, housekeeping
from arena.ladder.models import Attempt
from evaluation.ladder import LEVELS
from tests.support.api import ok, work
from tests.support.ladder import flat_refusal, solution


def test_registering_carries_over_progress_open_attempts_and_runs_in_flight(api, player):
    player.clear(1)
    still_open, in_flight = player.fetch(0), player.fetch(2)
    text = solution(api, in_flight)
    receipt = ok(player.send(in_flight, text, key="one", wait=False), 202)

    account = player.register("Ada")
    work()

    assert ok(player.send(in_flight, text, key="one"))["submissionId"] == receipt["submissionId"]
    assert ok(player.submit(still_open))["unlocked"]
    page = ok(player.get("/api/leaderboard"))
    (row,) = page["leaderboard"]
    assert (page["total"], row["player_id"], row["highest_level"]) == (1, account, 2)


def test_the_cookie_stands_for_nobody_after_registering(player_after, new_player):
    player = player_after(1)
    leftover, fetched = new_player(cookie=player.cookie), player.fetch(2)
    player.register()

    assert flat_refusal(leftover.send(fetched, "Text")) == (403, "IDENTITY_MISMATCH")
    assert flat_refusal(leftover.try_fetch(2)) == (403, "LEVEL_LOCKED")


def test_an_account_keeps_the_better_of_its_own_and_the_guests_bests(record):
    account, (guest, cookie) = named_account("ada"), create_guest()
    for run in [(account, 1, 90), (account, 2, 50), (guest, 1, 60), (guest, 2, 70), (guest, 3, 45)]:
        record(*run)

    adopt_guest(cookie, account)

    page = board.board_page()
    (row,) = page["leaderboard"]
    assert (page["total"], row["highest_level"], row["total_score"]) == (1, 3, 205)
    assert board.standing_of(account.id)["rank"] == 1


def test_a_fetch_with_a_key_and_a_cookie_adopts_the_guest_even_if_their_keys_clash(new_player):
    guest, account = new_player(), new_player()
    account.register()
    sent = [(each.fetch(0), text) for each, text in [(guest, "Hello"), (account, "Kolk")]]
    results = [ok(each.submit(*sent[n], key="one")) for n, each in enumerate([guest, account])]

    account.cookie = guest.cookie
    account.fetch(1)

    assert not account.cookie and len(account.attempts()) == 3
    assert [ok(account.send(*request, key="one")) for request in sent] == results


def test_a_fetch_that_loses_the_race_with_an_adoption_starts_a_new_guest(db):
    guest, cookie = create_guest()
    adopt_guest(cookie, named_account("ada"))

    fetched = attempts.fetch(LEVELS[0], guest, address="")
    assert fetched.new_cookie and fetched.attempt.player != guest


def test_a_browser_session_is_a_registered_identity_and_needs_its_csrf_token(player, record):
    account, browser = named_account("ada"), Client()
    record(account, 5, 50)
    browser.force_login(account, "django.contrib.auth.backends.ModelBackend")
    token = "t" * 32
    headers = {"Cookie": f"sessionid={browser.cookies['sessionid'].value}; csrftoken={token}"}

    challenge = ok(player.get("/api/challenge/6", headers=headers))["challenge"]
    assert ok(player.get("/api/tokens/me", headers=headers))["kind"] == "session"
    body = {"attemptToken": challenge["attemptToken"], "primaryText": "Text"}
    headers |= {"Idempotency-Key": "one", "Prefer": "wait=5, Respond-Async"}
    for more, status in [({}, 403), ({"X-CSRFToken": token}, 202)]:
        ok(
            player.request("POST", "/api/challenge/submit", json=body, headers=headers | more),
            status,
        )


def patch(player, **changes):
    return player.request("PATCH", "/api/profile", json=changes)


def test_a_profile_changes_only_in_the_fields_sent_and_shows_on_the_board(player_after):
    player = player_after(1, registered=True)
    ok(patch(player, displayName="Ada <b>", handle="ada", agentStack="curl", affiliation="Lab"))
    ok(patch(player))
    profile = ok(patch(player, affiliation=None))["profile"]

    assert profile == ok(player.get("/api/profile"))["profile"]
    shown = {"display_name": "Ada <b>", "handle": "ada", "agent_stack": "curl", "affiliation": None}
    assert profile == {"id": profile["id"], **shown, "max_level": 1, "pioneer": False}
    assert shown.items() <= ok(player.get("/api/leaderboard"))["leaderboard"][0].items()


@pytest.mark.parametrize(
    ("field", "value"),
    [("handle", "two words"), ("displayName", ""), ("agentStack", 5), ("affiliation", "x" * 101)],
)
def test_a_bad_profile_field_is_named(player, field, value):
    player.register()
    response = patch(player, **{field: value})
    assert (flat_refusal(response), response.json()["field"]) == ((400, "VALIDATION_ERROR"), field)


def test_a_handle_has_one_owner_in_any_case(new_player):
    first, second = new_player(), new_player()
    first.register(), second.register()
    ok(patch(first, handle="ada"))
    assert flat_refusal(patch(second, handle="ADA")) == (409, "HANDLE_TAKEN")


def test_a_key_describes_itself_and_a_guest_has_neither_key_nor_profile(player):
    assert player.attempts() == []
    player.fetch(0)
    for path in ("/api/tokens/me", "/api/profile"):
        assert flat_refusal(player.get(path)) == (401, "UNAUTHORIZED")

    account = player.register("Ada")
    me = ok(player.get("/api/tokens/me"))
    assert me == {
        "kind": "pat",
        "user": {"id": account, "display_name": "Ada", "handle": None, "email": None},
        "token": {"id": me["token"]["id"], "token_prefix": player.key[:12], "expires_at": None},
    }


def test_housekeeping_removes_only_old_unused_attempts_and_guests_left_with_nothing(new_player):
    visitor, returning, climber, member = (new_player() for _ in range(4))
    member.register()
    climber.clear(0)
    for each in (visitor, returning, climber, member):
        each.fetch(1)
    Attempt.objects.update(started_at=F("started_at") - timedelta(days=9))
    Account.objects.update(created_at=F("created_at") - timedelta(days=9))
    expired = returning.fetch(0)
    returning.age(expired, 2 * 86_400)

    housekeeping.tidy()

    left = [len(each.attempts()) for each in (visitor, returning, climber, member)]
    assert left == [0, 1, 1, 0] and Account.objects.count() == 3
    assert flat_refusal(returning.submit(expired)) == (408, "ATTEMPT_TOKEN_EXPIRED")
