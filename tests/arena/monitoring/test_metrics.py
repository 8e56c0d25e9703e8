import re
from datetime import timedelta
from pathlib import Path

import pytest
from django.db.models import F
from django.utils import timezone
from prometheus_client.parser import text_string_to_metric_families

from arena.judging.models import TokenDay
from arena.monitoring import figures
from arena.submissions import lifecycle
from arena.submissions.models import Evaluation, Event, Submission
from arena.webhooks.models import Delivery, Webhook
from arena.work.models import Worker
from evaluation.outcome import EvaluatorError
from tests.support.api import Caller, refusal, work

TOKEN = "a-token-for-the-scraper-0123456789"


@pytest.fixture
def scraper(api, settings):
    settings.KOLK_METRICS_TOKEN = TOKEN
    return Caller(api.http, TOKEN)


def scrape(scraper):
    """Values by name and label values, without the prefix."""
    response = scraper.get("/metrics")
    assert response.headers["content-type"].startswith("text/plain; version=0.0.4")
    return {
        " ".join([sample.name.removeprefix("kolk_"), *sample.labels.values()]): sample.value
        for family in text_string_to_metric_families(response.text)
        for sample in family.samples
    }


def claim():
    submission = lifecycle.claim("checks")
    return lifecycle.Lease(submission.id, submission.fence)


def test_without_a_token_set_metrics_are_off(api):
    response = api.get("/metrics", headers={"Authorization": "Bearer "})
    assert refusal(response) == (404, "NOT_FOUND")
    assert "KOLK_METRICS_TOKEN" in response.text


def test_only_the_token_opens_them(api, scraper):
    for header in (b"", b"Bearer", b"Bearer \xe9", f"Basic {TOKEN}", f"Bearer {api.agent().key}"):
        response = api.get("/metrics", headers={"Authorization": header})
        assert refusal(response) == (401, "UNAUTHORIZED")
    assert scrape(scraper)["workers"] == 0


@pytest.mark.usefixtures("same_day")
def test_they_tell_each_kind_of_wait_apart(api, scraper):
    agent, task, now = api.agent(), api.poster().publish(), timezone.now()
    for _ in range(5):
        agent.submit(task)
    lifecycle.settle(claim(), EvaluatorError("Busy.", retry_after=600))
    lifecycle.defer(claim(), 600)
    claim()
    Submission.objects.filter(stage="queued").update(due_at=now - timedelta(minutes=10))
    Submission.objects.filter(stage="evaluating").update(due_at=now - timedelta(minutes=20))
    hook = Webhook.objects.create(owner_id=agent.id, url="https://example.com/", events=[])
    Delivery.objects.create(webhook=hook, due_at=now - timedelta(minutes=30))
    later = now + timedelta(minutes=5)
    for name, seen_at in {"a": later, "b": later, "dead": now - timedelta(minutes=5)}.items():
        Worker.objects.create(name=name, slots={"checks": 3}, started_at=now, seen_at=seen_at)
    TokenDay.objects.create(day=now.date(), used=1234)

    found = scrape(scraper)
    expected = {
        "workers": 2,
        "queue_slots checks": 6,
        "queue_waiting checks": 2,
        "queue_running checks": 1,
        "queue_waiting judge": 0,
        "queue_oldest_wait_seconds judge": 0,
        "queue_waiting webhooks": 1,
        "submissions_retrying": 1,
        "submissions_awaiting_external": 1,
        "judge_tokens_today": 1234,
    }
    assert {name: found[name] for name in expected} == expected
    assert 600 <= found["queue_oldest_wait_seconds checks"] < 900
    assert 1200 <= found["lease_overdue_seconds"] < 1500
    assert 1800 <= found["queue_oldest_wait_seconds webhooks"] < 2100


def test_results_are_counted_by_window_and_timed_from_the_queue(api, scraper):
    agent, task = api.agent(), api.poster().publish()
    ages = {agent.submit(task): minutes for minutes in (0, 0, 30, 90)}
    work()
    for place, (submission, minutes) in enumerate(ages.items(), 1):
        ended = timezone.now() - timedelta(minutes=minutes)
        Evaluation.objects.filter(submission=submission).update(ended_at=ended)
        queued = Event.objects.filter(submission=submission, kind="queued")
        queued.update(created_at=ended - timedelta(seconds=10 * place))
    agent.submit(task)
    lifecycle.settle(claim(), EvaluatorError("Down.", retry=False))

    found = scrape(scraper)
    assert found["evaluations_ended completed 5m"] == 2
    assert found["evaluations_ended completed 1h"] == 3
    assert found["evaluations_ended evaluation_failed 5m"] == 1
    assert found["evaluations_ended failed 1h"] == 0
    assert (found["time_to_score_seconds 50"], found["time_to_score_seconds 99"]) == (20, 30)


def test_hours_are_counted_apart_and_one_cut_short_is_left_out(api, monkeypatch):
    agent, task, now = api.agent(), api.poster().publish(), timezone.now()
    ages = {agent.submit(task): hours for hours in (0, 0, 2, 30)}
    work()
    Evaluation.objects.update(ended_at=now)
    for submission, hours in ages.items():
        earlier = F("ended_at") - timedelta(hours=hours)
        Evaluation.objects.filter(submission=submission).update(ended_at=earlier)

    def scored():
        return [hour.endings["completed"] for hour in figures.endings_by_hour(now, 4)]

    assert scored() == [0, 1, 0, 2]
    monkeypatch.setattr(figures, "MOST_COUNTED", 3)
    assert scored() == [0, 2]


def test_the_manual_names_every_metric_and_no_other(scraper):
    manual = (Path(__file__).parents[3] / "docs" / "monitoring.md").read_text()
    served = re.findall(r"# TYPE (\w+)", scraper.get("/metrics").text)
    assert set(re.findall(r"\bkolk_\w+", manual)) == set(served)
