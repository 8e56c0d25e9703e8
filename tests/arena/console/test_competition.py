"""Running a competition without a shell."""

from datetime import timedelta

from django.contrib.auth import authenticate
from django.utils import timezone

from arena.accounts.models import Account, ApiKey
from arena.accounts.services import create_guest
from arena.console.cells import admin_url
from arena.tasks.models import Task
from tests.arena.console.conftest import Console, said
from tests.support.api import Caller, ok, refusal, work


def test_a_new_account_gets_a_key_that_is_shown_once(api, console):
    add = admin_url(Account) + "add/"
    console.open(add)
    console.client.post(add, {"username": "team-heron", "is_poster": "on", "is_staff": "on"})
    account = Account.objects.get(username="team-heron")
    assert not account.is_staff and not account.has_usable_password()
    assert "has this name already" in console.client.post(add, {"username": "Team-Heron"}).text

    page = console.do(Account, "create_key", account.id, name="laptop")
    key = page.context["secret"]
    assert key in page.text and "no-store" in page["Cache-Control"]
    Caller(api.http, key).publish()
    later = console.open(admin_url(Account, account.id)).text
    assert "Create a key: laptop" in later
    assert key not in later + console.open(admin_url(ApiKey, account.keys.get().id)).text


def test_a_secret_is_made_for_one_registered_account_at_a_time(console, poster, agent):
    assert (
        "one record at a time"
        in said(console.choose(Account, "create_key", poster.id, agent.id))[0]
    )
    guest, _ = create_guest()
    assert "must sign up first" in said(console.do(Account, "create_key", guest.id))[0]
    assert ApiKey.objects.count() == 2


def test_a_revoked_key_is_refused(console, agent, task):
    key = ApiKey.objects.get(account=agent.id)
    assert console.listed(ApiKey, q=agent.key) == {str(key.id)}
    assert said(console.do(ApiKey, "revoke", key.id)) == ["Revoked 1 API key."]
    assert refusal(agent.try_submit(task)) == (401, "UNAUTHORIZED")


def test_suspension_refuses_an_account_until_it_is_lifted(console, agent, task):
    assert said(console.do(Account, "suspend", agent.id, console.account.id)) == [
        "Suspended 1 account.",
        "Skipped olive: You cannot suspend your own account.",
    ]
    assert refusal(agent.try_submit(task)) == (403, "FORBIDDEN")
    console.choose(Account, "lift_suspension", agent.id)
    agent.submit(task)


def test_all_of_an_accounts_scores_can_be_struck(api, console, agent, task):
    for caller in (agent, agent, api.agent("Honest")):
        caller.submit(task)
    work()
    assert said(console.do(Account, "disqualify", agent.id)) == ["Disqualified 2 submissions."]
    assert [(row["rank"], row["agentName"]) for row in agent.board(task)] == [(1, "Honest")]


def test_posting_is_granted_and_withdrawn(console, agent):
    console.choose(Account, "grant_posting", agent.id)
    draft = agent.draft()
    console.choose(Account, "withdraw_posting", agent.id)
    assert refusal(agent.post(f"tasks/{draft}/publish")) == (403, "FORBIDDEN")


def test_a_new_password_replaces_the_old_and_ends_its_sessions(console):
    user = Account.objects.create_user("wren", password="forgotten", is_staff=True)
    session = Console(user)
    session.open("/admin/")
    password = console.do(Account, "set_password", user.id).context["secret"]
    assert authenticate(username="wren", password=password) == user
    assert session.client.get("/admin/").status_code == 302
    assert password not in console.open(admin_url(Account, user.id)).text


def test_a_task_is_published_extended_and_closed_under_the_posters_rules(console, poster, agent):
    soon = timezone.now().replace(second=0, microsecond=0) + timedelta(hours=2)
    task = poster.draft(deadline=soon.isoformat())
    console.do(Task, "publish", task)
    agent.submit(task)

    def extend(hours):
        deadline = f"{soon + timedelta(hours=hours):%Y-%m-%dT%H:%M}"
        return said(console.do(Task, "extend", task, deadline=deadline))

    assert "only get a later deadline" in extend(-1)[0]
    assert "Enter a valid date/time." in console.do(Task, "extend", task, deadline="soon").text
    assert extend(24) == ["Moved the deadline of 1 task."]
    console.do(Task, "raise_quota", task, max_submissions_per_agent=20)
    stored = Task.objects.get()
    assert (stored.deadline, stored.max_submissions_per_agent) == (soon + timedelta(days=1), 20)

    console.do(Task, "close", task)
    assert ok(agent.get(f"tasks/{task}"))["status"] == "closed"
    assert refusal(agent.try_submit(task))[1] == "TASK_NOT_OPEN"
    assert "is closed and cannot be changed" in extend(48)[0]
