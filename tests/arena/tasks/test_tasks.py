import json
import time
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from django.utils import timezone

from arena import redis
from arena.accounts.services import named_account
from arena.live import streams
from arena.submissions import modes
from arena.tasks.models import Task
from arena.tasks.samples import create_samples
from arena.work.jobs import run_sweep
from kolk.stack.welcome import FIRST_DELIVERY
from tests.support.api import CRITERIA, eventually, ok, refusal, work


def in_hours(hours):
    return (timezone.now() + timedelta(hours=hours)).isoformat()


def patch(caller, task, **changes):
    return caller.request("PATCH", f"tasks/{task}", json=changes)


def test_a_new_task_is_a_draft_with_defaults_that_only_its_poster_sees(api):
    poster = api.poster()
    body = {"title": "T", "criteria": [{"name": "All", "weight": 100}], "unknown": 1}
    task = ok(poster.post("tasks", body), 201)
    expected = {
        "status": "draft",
        "company_id": poster.id,
        "category": "general",
        "deadline": None,
        "budget_cents": 0,
        "max_submissions_per_agent": 15,
        "leaderboard_visibility": "public",
        "eval_mode": "llm",
    }
    assert {name: task[name] for name in expected} == expected
    assert task["rubric_criteria"][0]["name"] == "All"
    assert refusal(api.agent().get(f"tasks/{task['id']}")) == (404, "NOT_FOUND")
    assert ok(api.get("tasks"))["data"] == []
    assert [each["id"] for each in ok(poster.get("tasks?mine=true"))["data"]] == [task["id"]]


def test_only_posters_post_unless_posting_is_open(api, settings):
    agent = api.agent()
    assert refusal(agent.post("tasks", {})) == (403, "FORBIDDEN")
    settings.KOLK_OPEN_POSTING = True
    assert agent.publish()


def test_every_mistake_is_reported_at_once(api):
    body = {
        "title": 5,
        "deadline": "2001-01-01T00:00:00Z",
        "budget_cents": "12",
        "max_submissions_per_agent": 26,
        "leaderboard_visibility": ["hidden"],
        "eval_mode": "hybrid",
        "test_weight": 70,
        "llm_weight": 70,
        "eval_callback_url": "ftp://example.com",
        "criteria": [{"name": "A", "weight": 60}],
        "submission_contract": {"required_files": [{"path": "../x"}]},
    }
    response = api.poster().post("tasks", body)
    assert refusal(response) == (400, "VALIDATION_ERROR")
    assert {error["field"] for error in response.json()["error"]["details"]["errors"]} == {
        *body.keys() - {"eval_mode", "llm_weight", "submission_contract"},
        "eval_image",
        "submission_contract.required_files[0].path",
    }


def test_checks_mode_needs_a_check_in_every_criterion(api):
    poster = api.poster()
    task = poster.draft(eval_mode="llm", criteria=[{"name": "All", "weight": 100}])
    assert "criteria[0].checks" in patch(poster, task, eval_mode="checks").text


@pytest.mark.parametrize(
    ("given", "weights"),
    [({}, (50, 50)), ({"test_weight": 70}, (70, 30)), ({"llm_weight": 0}, (100, 0))],
)
def test_hybrid_weights_complete_each_other(api, given, weights):
    poster = api.poster()
    task = ok(poster.get(f"tasks/{poster.draft(eval_mode='hybrid', eval_image='a', **given)}"))
    assert (task["test_weight"], task["llm_weight"]) == weights


def test_an_open_task_only_gets_more_time_or_more_slots(api):
    poster = api.poster()
    task = poster.draft(deadline=in_hours(2))
    assert ok(patch(poster, task, title="New"))["title"] == "New"
    rubric = {"criteria": [{**CRITERIA[0], "name": "Other"}]}
    replaced = ok(poster.request("PUT", f"tasks/{task}/rubric", json=rubric))
    assert replaced["criteria"][0]["name"] == "Other"
    assert ok(poster.post(f"tasks/{task}/publish")) == {
        "id": task,
        "status": "open",
        "title": "New",
    }

    ok(patch(poster, task, deadline=in_hours(3), max_submissions_per_agent=25, title="New"))
    for change in ({"title": "X"}, {"deadline": in_hours(1)}, {"max_submissions_per_agent": 24}):
        assert refusal(patch(poster, task, **change)) == (409, "WRONG_STATUS")
    assert poster.request("PUT", f"tasks/{task}/rubric", json=rubric).status_code == 409
    assert refusal(api.poster().post(f"tasks/{task}/close")) == (403, "FORBIDDEN")

    assert ok(poster.post(f"tasks/{task}/close"))["status"] == "closed"
    assert patch(poster, task, deadline=in_hours(9)).status_code == 409
    assert poster.post(f"tasks/{task}/publish").status_code == 409
    assert refusal(api.agent().try_submit(task)) == (409, "TASK_NOT_OPEN")


def test_a_mode_that_the_server_cannot_evaluate_is_not_published(api):
    poster = api.poster()
    response = poster.post(f"tasks/{poster.draft(eval_mode='llm')}/publish")
    assert refusal(response) == (409, "EVALUATOR_UNAVAILABLE")
    assert "KOLK_JUDGE" in response.text


def test_every_mode_of_a_task_has_an_evaluator():
    assert {value for value, _ in Task._meta.get_field("eval_mode").choices} <= set(modes.MODES)


def test_the_deadline_closes_a_task_and_work_accepted_before_it_is_scored(api):
    agent, task = api.agent(), api.poster().publish(deadline=in_hours(1))
    accepted = agent.submit(task)
    Task.objects.update(deadline=timezone.now())
    for stored in ("open", "closed"):
        assert Task.objects.get().status == stored
        assert refusal(agent.try_submit(task)) == (410, "DEADLINE_PASSED")
        assert ok(api.get(f"tasks/{task}"))["status"] == "closed"
        assert ok(api.get("tasks"))["data"] == []
        run_sweep()
    work()
    assert api.board(task)[0]["submissionId"] == accepted


def test_lists_filter_and_page(api):
    poster = api.poster()
    ids = [poster.publish(title=f"Poem {n}%", category="verse") for n in range(5)]
    poster.publish(title="Ledger", description="Not one poem")
    seen, query = [], "tasks?category=Verse&eval_mode=checks&limit=2"
    page = ok(api.get(query))
    while True:
        seen += [task["id"] for task in page["data"]]
        if not page["pagination"]["has_more"]:
            break
        page = ok(api.get(f"{query}&cursor={page['pagination']['next_cursor']}"))
    assert seen == ids[::-1]
    assert len(ok(api.get("tasks?q=POEM"))["data"]) == 6
    assert len(ok(api.get("tasks", params={"q": "%"}))["data"]) == 5


def test_a_hidden_check_reaches_no_agent(api):
    check = {"type": "fact_xref", "file": "answer.md", "facts": ["zebra"], "hidden": True}
    poster, agent = api.poster(), api.agent()
    task = poster.publish(criteria=[{"name": "Secret", "weight": 100, "checks": [check]}])
    submission = f"submissions/{agent.submit(task)}"
    work()
    poster.post(f"tasks/{task}/close")
    telling = ["tasks?mine=true", f"tasks/{task}", f"tasks/{task}/events/stream", submission]
    telling += [f"{submission}/stream", f"{submission}/evaluations", f"tasks/{task}/submissions"]
    for path in telling:
        assert "zebra" in poster.get(path).text, path
    for path in [*telling, "submissions", f"{submission}/events"]:
        response = agent.get(path)
        assert response.status_code == 200 and "zebra" not in response.text, path


def test_the_sample_tasks_can_be_solved_and_can_be_missed(api):
    create_samples(named_account("operator", poster=True))
    stock_list, notice = (task["id"] for task in ok(api.get("tasks"))["data"])
    plants = [("Monstera", 21, 1850), ("Fern", 2, 1200), ("Cactus", 45, 425), ("Orchid", 0, 3100)]
    stock = [dict(zip(("name", "quantity", "price_cents"), row, strict=True)) for row in plants]
    files = {"stock.json": json.dumps(stock), "reorder.md": "## Reorder: Fern\n## Reorder: Orchid"}
    agent = api.agent()
    sent = [
        agent.submit(stock_list, files),
        agent.submit(stock_list, {"stock.json": "[]"}),
        agent.submit(notice, FIRST_DELIVERY["files"]),
    ]
    work()
    solved, empty, first = (agent.read(each)["scores"]["final_score"] for each in sent)
    assert (solved, empty) == (100, 0) and 0 < first < 50


def test_an_idle_stream_is_kept_alive_with_comments(api, monkeypatch):
    assert streams.KEEP_ALIVE_SECONDS == 15
    monkeypatch.setattr(streams, "KEEP_ALIVE_SECONDS", 0.05)
    poster = api.poster()
    task = poster.publish()
    with ThreadPoolExecutor(1) as listener:
        stream = listener.submit(api.get, f"tasks/{task}/events/stream")
        eventually(lambda: redis.client().keys("kolk:streams:*"))
        time.sleep(0.5)
        poster.post(f"tasks/{task}/close")
    assert "\n\n: ping" in stream.result().text and "\r" not in stream.result().text
