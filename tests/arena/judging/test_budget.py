import threading
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from django.db import connection
from django.db.models import F
from django.test import override_settings

from arena.judging import budget
from arena.judging.model import BudgetedModel
from arena.judging.models import Reservation, TokenDay
from evaluation.judge.model import Prompt
from evaluation.outcome import EvaluatorError
from tests.support.api import eventually, ok, work
from tests.support.model_api import GOOD_WORK

pytestmark = pytest.mark.usefixtures("db", "same_day")
PROMPT = Prompt(system=("s" * 2000,), user="u" * 2000, schema={}, max_tokens=100)


def call_model(cancelled=None):
    try:
        return BudgetedModel(cancelled).ask(PROMPT)
    except EvaluatorError as error:
        return error
    finally:
        connection.close()


def test_a_spent_budget_stops_calls_until_the_next_day(api, task, model_api):
    agent = api.agent()
    with override_settings(KOLK_JUDGE_DAILY_TOKENS=100):
        first, second = (agent.submit(task, {"notice.md": GOOD_WORK}) for _ in range(2))
        work()
        stopped = agent.read(second)
        assert agent.read(first)["status"] == "completed"
        assert (stopped["status"], stopped["try"]) == ("evaluation_failed", 1)
        assert "KOLK_JUDGE_DAILY_TOKENS" in stopped["error_message"]
        assert len(model_api.calls) == 1

        TokenDay.objects.update(day=F("day") - timedelta(days=1))
        ok(agent.post(f"submissions/{second}/request-re-eval"), 202)
        work()
    assert agent.read(second)["status"] == "completed"
    assert budget.tokens_used_today() == model_api.calls[1].tokens


def test_a_budget_of_zero_spends_nothing(model_api):
    with override_settings(KOLK_JUDGE_DAILY_TOKENS=0):
        assert "daily budget" in str(call_model())
    assert model_api.calls == []


def test_64_calls_at_once_use_the_whole_budget_and_pass_it_by_less_than_one_call(model_api):
    model_api.delay, model_api.text = 0.1, "Done"
    with override_settings(KOLK_JUDGE_DAILY_TOKENS=10_500), ThreadPoolExecutor(64) as pool:
        results = [future.result() for future in [pool.submit(call_model) for _ in range(64)]]

    refused = [result for result in results if isinstance(result, EvaluatorError)]
    assert [call.tokens for call in model_api.calls] == [1001] * 11
    assert budget.tokens_used_today() == 11_011
    assert [error.retry for error in refused] == [False] * 53
    assert not Reservation.objects.exists()


def test_no_database_connection_is_held_during_a_call(model_api):
    count = 2 * connection.pool.max_size
    model_api.text = "Done"
    model_api.hold()
    with ThreadPoolExecutor(count) as pool:
        try:
            for _ in range(count):
                pool.submit(call_model)
            eventually(lambda: model_api.in_flight == count)
            assert Reservation.objects.count() == count
        finally:
            model_api.release()


def test_a_killed_workers_reservation_blocks_calls_only_until_it_expires(model_api):
    model_api.text = "Done"
    with override_settings(KOLK_JUDGE_DAILY_TOKENS=1_000):
        budget.reserve(5_000, threading.Event())
        with override_settings(KOLK_JUDGE_SECONDS=0.1):
            blocked = call_model()
        assert blocked.retry
        assert model_api.calls == []

        Reservation.objects.update(expires_at=F("expires_at") - timedelta(hours=1))
        assert call_model().text == "Done"
    budget.remove_expired()
    assert not Reservation.objects.exists()


def test_a_cancelled_try_starts_no_call(model_api):
    cancelled = threading.Event()
    cancelled.set()
    assert "cancelled" in str(call_model(cancelled))
    assert model_api.calls == []
