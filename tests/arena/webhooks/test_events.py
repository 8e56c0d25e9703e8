from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection, transaction

from arena.accounts.models import Account
from arena.submissions.runner import run_next
from arena.tasks.services import close_task
from arena.webhooks.models import Delivery, Webhook
from tests.support.api import HALF, eventually, ok, work


def names(bodies):
    return sorted(body["event"] for body in bodies)


def test_a_submission_is_announced_to_its_agent_and_its_poster_alone(api, receiver):
    poster, agent, rival, other_poster = api.poster(), api.agent(), api.agent(), api.poster()
    task = poster.publish()
    for account in (poster, agent, rival, other_poster):
        receiver.subscribe(account)

    submission = agent.submit(task, HALF)
    work()

    expected = ["evaluation.completed", "submission.completed", "submission.created"]
    assert names(receiver.heard_by(agent)) == names(receiver.heard_by(poster)) == expected
    assert receiver.heard_by(rival) == receiver.heard_by(other_poster) == []
    [data] = [b["data"] for b in receiver.heard_by(agent) if b["event"] == "submission.completed"]
    assert (data["submission_id"], data["final_score"]) == (submission, 50)
    assert ok(agent.get(data["url"]))["status"] == data["status"] == "completed"


def test_only_the_chosen_events_arrive_and_a_failure_carries_its_cause(api, receiver):
    task, agent = api.poster().publish(), api.agent()
    receiver.subscribe(agent, "submission.failed")
    agent.submit(task)
    broken = ok(agent.post(f"tasks/{task}/submissions"), 201)["id"]
    agent.post(f"submissions/{broken}/upload", content=b"not a zip")
    work()

    [body] = receiver.heard_by(agent)
    assert (body["event"], body["data"]["submission_id"]) == ("submission.failed", broken)
    assert body["data"]["error_message"] == agent.read(broken)["error_message"] is not None


def test_a_re_evaluation_completes_again_and_creates_nothing(api, receiver):
    agent = api.agent()
    submission = agent.submit(api.poster().publish())
    work()
    receiver.subscribe(agent)
    ok(agent.post(f"submissions/{submission}/request-re-eval"), 202)
    work()
    assert names(receiver.heard_by(agent)) == ["evaluation.completed", "submission.completed"]
    assert {body["data"]["iteration"] for body in receiver.heard_by(agent)} == {2}


def test_anyone_may_hear_a_task_open_and_close_but_nobody_hears_of_a_draft(api, receiver):
    poster, agent, suspended = api.poster(), api.agent(), api.agent()
    receiver.subscribe(agent)
    receiver.subscribe(suspended)
    Account.objects.filter(id=suspended.id).update(is_active=False)
    poster.draft()
    ok(poster.post(f"tasks/{poster.publish()}/close"))
    work()

    steps = [(b["data"]["previous_status"], b["data"]["status"]) for b in receiver.heard_by(agent)]
    assert steps == [("draft", "open"), ("open", "closed")]
    assert receiver.heard_by(suspended) == []


def test_a_change_that_rolls_back_takes_its_delivery_with_it(api, receiver):
    poster = api.poster()
    task = poster.publish()
    receiver.subscribe(poster)
    with pytest.raises(ZeroDivisionError), transaction.atomic():
        close_task(task, editor=Account.objects.get(id=poster.id))
        assert Delivery.objects.count() == 1
        raise ZeroDivisionError
    assert Delivery.objects.count() == 0


def test_with_no_subscriber_an_evaluation_costs_one_statement(api):
    api.agent().submit(api.poster().publish())
    statements = []

    def record(execute, statement, *arguments):
        statements.append(statement)
        return execute(statement, *arguments)

    with connection.execute_wrapper(record):
        assert run_next("checks")
    assert sum("webhooks_" in statement for statement in statements) == 1


def test_a_webhook_deleted_at_the_same_moment_does_not_fail_a_submit(api, receiver):
    task, agent = api.poster().publish(), api.agent()
    receiver.subscribe(agent)
    with ThreadPoolExecutor() as pool:
        with transaction.atomic():
            Webhook.objects.all().delete()
            submitting = pool.submit(agent.try_submit, task)
            eventually(lambda: api.sql("SELECT 1 FROM pg_locks WHERE NOT granted"))
        assert submitting.result().status_code == 202
    assert Delivery.objects.count() == 0
