from datetime import UTC, datetime, timedelta

import pytest

from arena import sql
from arena.ladder import guards
from arena.ladder.models import Attempt, Spend
from tests.support.api import ok
from tests.support.ladder import MISS, flat_refusal


def spend(fetched, count, at=None):
    attempt = Attempt.objects.get(id=fetched["challenge"]["challengeId"])
    at = at or sql.database_now()
    rows = (Spend(attempt=attempt, player=attempt.player, spent_at=at) for _ in range(count))
    Spend.objects.bulk_create(rows)


def queue(player, fetched, **options):
    return player.send(fetched, MISS, wait=False, **options)


@pytest.mark.usefixtures("same_day")
@pytest.mark.parametrize("rate_limits", [True, False])
def test_the_seventh_in_a_minute_is_refused_and_the_tenth_ends_the_attempt(
    player, settings, rate_limits
):
    settings.KOLK_RATE_LIMITS = rate_limits
    fetched = player.fetch(1)
    responses = [queue(player, fetched) for _ in range(11)]

    codes = [response.json().get("code") for response in responses]
    assert codes == [None] * 6 + ["RATE_LIMIT_MINUTE"] * 3 + ["RETRY_LIMIT_EXCEEDED"] * 2
    cooldown, terminal = responses[6], responses[9]
    assert cooldown.json()["limits"] == {
        "minute": {"used": 7, "max": 6},
        "hour": {"used": 7, "max": 40},
        "day": {"used": 7, "max": 99},
        "retry": {"used": 7, "max": 10},
    }
    assert 0 < cooldown.json()["retryAfter"] == int(cooldown.headers["retry-after"]) <= 60
    assert terminal.status_code == 429 and terminal.json()["limits"]["retry"]["used"] == 10
    assert "retryAfter" not in terminal.json() and "retry-after" not in terminal.headers
    ok(queue(player, player.fetch(1)), 202)


def test_a_refused_request_is_free_to_repeat_and_succeeds_once_its_wait_is_over(player):
    fetched = player.fetch(1)
    for age in (35, 30, 10, 0, 0, 0):
        spend(fetched, 1, sql.database_now() - timedelta(seconds=age))

    wait = queue(player, fetched, key="one").json()["retryAfter"]
    assert 10 < wait <= 30
    assert flat_refusal(queue(player, fetched, key="one")) == (429, "RATE_LIMIT_MINUTE")
    assert Spend.objects.count() == 7
    player.age(fetched, wait)
    ok(queue(player, fetched, key="one"), 202)


def test_a_patient_player_has_nine_submits(player):
    fetched = player.fetch(1)
    spend(fetched, 8)
    player.age(fetched, 7200)

    ok(queue(player, fetched), 202)
    assert flat_refusal(queue(player, fetched)) == (429, "RETRY_LIMIT_EXCEEDED")


def test_the_hour_takes_forty_where_the_retry_cap_does_not_come_first(player, monkeypatch):
    monkeypatch.setattr(guards, "RETRY_CAP", 100)
    fetched = player.fetch(1)
    spend(fetched, 39)
    player.age(fetched, 600)

    ok(queue(player, fetched), 202)
    response = queue(player, fetched)
    assert flat_refusal(response) == (429, "RATE_LIMIT_HOUR")
    assert 2700 < response.json()["retryAfter"] <= 3000


@pytest.mark.usefixtures("same_day")
def test_a_day_takes_99_over_all_of_a_players_attempts(player, new_player, settings):
    midnight, next_midnight = guards.day_around(sql.database_now())
    spend(player.fetch(1), 50, midnight - timedelta(seconds=1))
    spend(player.fetch(1), 98, midnight)

    ok(queue(player, player.fetch(1)), 202)
    response = queue(player, player.fetch(1))
    assert flat_refusal(response) == (429, "RATE_LIMIT_DAY")
    left = (next_midnight - sql.database_now()).total_seconds()
    assert response.json()["retryAfter"] == pytest.approx(left, abs=60)
    other = new_player()
    ok(queue(other, other.fetch(1)), 202)

    player.register()
    assert flat_refusal(queue(player, player.fetch(1))) == (429, "RATE_LIMIT_DAY")
    settings.KOLK_RATE_LIMITS = False
    ok(queue(player, player.fetch(1)), 202)


@pytest.mark.parametrize(
    ("moment", "start", "hours"),
    [
        ((1, 15, 7), (1, 14, 8), 24),
        ((7, 15, 7), (7, 15, 7), 24),
        ((3, 14, 12), (3, 14, 8), 23),
        ((11, 7, 12), (11, 7, 7), 25),
    ],
)
def test_the_day_follows_pacific_time_and_its_clock_changes(moment, start, hours):
    begins, ends = guards.day_around(datetime(2027, *moment, tzinfo=UTC))
    assert (begins, ends - begins) == (datetime(2027, *start, tzinfo=UTC), timedelta(hours=hours))
