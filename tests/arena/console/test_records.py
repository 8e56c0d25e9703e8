from uuid import uuid4

import pytest
from django.apps import apps
from django.contrib import admin
from django.contrib.auth.models import Permission
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from arena.accounts.models import Account, ApiKey
from arena.console import records, searching
from arena.console.cells import admin_url
from arena.judging.models import Reservation, TokenDay
from arena.ladder.models import Attempt
from arena.submissions.models import Submission
from arena.webhooks.models import Delivery, Webhook
from arena.work.models import Worker
from tests.arena.console.conftest import Console
from tests.support.api import BAD, CRITERIA, work
from tests.support.ladder import Player

SCRIPT = "<script>alert(1)</script>"
OURS = [model for model in apps.get_models() if model.__module__.startswith("arena.")]


def populate(api):
    """At least one more row in every table, with script wherever a user can put it."""
    poster, agent, now = api.poster(SCRIPT), api.agent(SCRIPT), timezone.now()
    criteria = [{**CRITERIA[0], "name": SCRIPT}]
    agent.submit(poster.publish(title=SCRIPT, description=SCRIPT, criteria=criteria))
    work()
    player = Player(api, key=agent.key, in_process=True)
    player.climb(1)
    player.submit(player.fetch(2), f"{SCRIPT} No.")
    Worker.objects.create(name=f"w{uuid4()}", slots={"checks": 2}, started_at=now, seen_at=now)
    TokenDay.objects.create(day=now.date().replace(day=TokenDay.objects.count() + 1), used=5)
    Reservation.objects.create(tokens=9, expires_at=now)
    hook = Webhook.objects.create(owner_id=agent.id, url=SCRIPT, events=[], secret="whsec_unseen")
    Delivery.objects.create(webhook=hook, body=SCRIPT, status="failed", due_at=None, ended_at=now)


def test_every_model_can_be_listed_searched_and_opened_without_script_or_secrets(api, console):
    assert {Account, Submission, Attempt, Delivery} <= set(OURS)
    for model in OURS:
        console.open(admin_url(model))
    populate(api)
    secrets = [
        "whsec_unseen",
        *ApiKey.objects.values_list("key_hash", flat=True),
        *Attempt.objects.values_list("token", flat=True),
        *Account.objects.exclude(password="").values_list("password", flat=True),
    ]
    pages = [console.open("/admin/")]
    for model in OURS:
        found = list(model.objects.all()[:4])
        assert found, f"{model} needs a row here"
        assert console.listed(model)
        assert not console.listed(model, q="nothing has this name")
        pages.append(console.open(admin_url(model), q=str(found[0].pk)))
        pages.append(console.open(admin_url(model)))
        pages += [console.open(admin_url(model, record.pk)) for record in found]
    shown = "".join(page.text for page in pages)
    assert "&lt;script&gt;alert(1)" in shown
    assert [text for text in (SCRIPT, "<style", " style=", *secrets) if text in shown] == []


def test_lists_make_as_many_queries_for_more_rows(api, console):
    def queries():
        counts = {}
        for url in ["/admin/", *map(admin_url, OURS)]:
            with CaptureQueriesContext(connection) as captured:
                console.open(url)
            counts[url] = len(captured)
        return counts

    populate(api)
    few = queries()
    populate(api)
    assert queries() == few


def test_nothing_can_be_edited_or_deleted_by_hand(api, console):
    populate(api)
    for model in OURS:
        record, page = model.objects.first(), console.open(admin_url(model))
        change = admin_url(model, record.pk)
        edit = {"status": "completed", "final_score": 1}
        assert console.client.post(change, edit).status_code == 403, model
        delete = change.replace("/change/", "/delete/")
        assert console.client.post(delete, {"post": "yes"}).status_code == 403, model
        assert "delete_selected" not in page.text
        if model is not Account:
            assert console.client.get(admin_url(model) + "add/").status_code == 403, model


def test_only_kolks_own_models_are_offered():
    assert set(admin.site._registry) == set(OURS)


def test_submissions_are_found_by_name_title_id_and_state(api, console, poster, agent, task):
    other = api.agent("Marigold 100%")
    scored = agent.submit(task)
    work()
    queued = other.submit(poster.publish(title="Tide tables"), BAD)
    for query, expected in [
        ({"q": "marigold"}, {queued}),
        ({"q": "%"}, {queued}),
        ({"q": "tide tab"}, {queued}),
        ({"q": f" {scored.upper()} "}, {scored}),
        ({"q": scored[:8]}, {scored}),
        ({"q": agent.id}, {scored}),
        ({"task": task}, {scored}),
        ({"state": "running"}, {queued}),
        ({"state": "completed", "mode": "checks", "time": "last_hour"}, {scored}),
        ({"mode": "ladder"}, set()),
    ]:
        assert console.listed(Submission, **query) == expected, query


def test_a_list_says_when_it_is_narrowed_or_a_search_was_cut_short(console, agent, monkeypatch):
    assert "<h2>Agent: Agent One</h2>" in console.open(admin_url(Submission), agent=agent.id).text
    monkeypatch.setattr(searching, "_MOST_RELATED", 2)
    assert "Too many names" not in console.open(admin_url(Submission), q="one").text
    assert "Too many names" in console.open(admin_url(Submission), q="o").text


@pytest.mark.parametrize(
    "query", ["q=%00", "state=nonsense", "task=7", "p=99", "o=3.x", "eval_mode__exact=%00"]
)
def test_a_mangled_address_is_no_server_error(console, query):
    assert console.client.get(f"{admin_url(Submission)}?{query}").status_code < 500


def test_an_address_cannot_filter_on_a_secret(console):
    assert console.client.get(admin_url(Account), {"password__startswith": "p"}).status_code == 400


def test_a_long_list_is_not_counted_to_its_end(console, agent, task, monkeypatch):
    monkeypatch.setattr(records, "MOST_LISTED", 2)
    for _ in range(3):
        agent.submit(task)
    page = console.open(admin_url(Submission))
    assert page.context["cl"].result_count == 2
    assert "Search or filter to reach the rest" in page.text


def test_the_console_is_for_operators(api, agent, task):
    submission = agent.submit(task)
    base = admin_url(Submission)
    pages = [base, admin_url(Submission, submission), f"{base}{submission}/artifact/"]
    outsider = Console(Account.objects.get(id=agent.id))
    for url in ["/admin/", f"{base}outage/", *pages]:
        assert outsider.client.get(url).url.startswith("/admin/login/")

    onlooker = Console(Account.objects.create(username="onlooker", is_staff=True))
    assert {onlooker.client.get(url).status_code for url in pages} == {403}
    onlooker.account.user_permissions.add(Permission.objects.get(codename="view_submission"))
    assert {onlooker.client.get(url).status_code for url in pages} == {200}
    assert onlooker.client.get(f"{base}outage/").status_code == 403
    forced = {"action": "cancel", "_selected_action": submission, "confirmed": 1}
    onlooker.client.post(base, forced)
    assert agent.read(submission)["status"] == "running"
