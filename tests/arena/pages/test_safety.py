"""What holds on every page."""

import re
from dataclasses import replace
from types import SimpleNamespace

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import OperationalError
from django.template.loader import render_to_string
from django.urls import reverse

from arena.accounts.models import Account, ApiKey
from arena.accounts.services import issue_key
from arena.pages import urls
from arena.pages.markdown import render_markdown
from arena.pages.security import POLICY
from arena.submissions.modes import MODES
from evaluation.outcome import Dimension, Outcome
from tests.arena.pages.visitor import Document, Visitor
from tests.support.api import BAD, GOOD, HALF, ok, work
from tests.support.ladder import Player

SCRIPT = """"'></textarea></title><script>alert(1)</script><img src=x onerror=alert(1)>"""
FILE_NAME = "<img src=x onerror=alert(1)>.md"
SECRET_CHECK = {"type": "fact_xref", "file": "vault.md", "facts": ["swordfish"], "hidden": True}


def task_pages(task):
    below = ("", "/leaderboard", "/submissions", "/edit", "/results.csv")
    parts = [f"/parts/standings/{task}", f"/parts/entries/{task}"]
    return [*(f"/tasks/{task}{rest}" for rest in below), *parts]


def submission_pages(submission):
    return [f"/submissions/{submission}", f"/parts/progress/{submission}"]


LISTS = ["/", "/tasks", "/tasks?show=closed", "/tasks?show=mine", "/submissions", "/leaderboard"]


def everything_shown(visitor, paths):
    return "".join(visitor.get(path).text for path in paths)


@pytest.fixture
def hostile(api, monkeypatch):
    """Script wherever a user, a judge or an evaluator can put text."""
    outcome = Outcome(
        50,
        "model",
        [Dimension(SCRIPT, SCRIPT, 100, 50, SCRIPT, SCRIPT)],
        container_tests=[{"name": SCRIPT, "passed": False, "error": SCRIPT}],
        container_notes=SCRIPT,
        notes=[SCRIPT],
        flags=[SCRIPT],
        model=SCRIPT,
        logs=SCRIPT,
    )
    monkeypatch.setitem(MODES, "checks", replace(MODES["checks"], evaluate=lambda _: outcome))
    check = {"type": "fact_xref", "file": FILE_NAME, "facts": [SCRIPT]}
    definition = {
        **dict.fromkeys(["title", "category", "description", "input_spec", "output_spec"], SCRIPT),
        "criteria": [{"name": SCRIPT, "description": SCRIPT, "weight": 100, "checks": [check]}],
        "submission_contract": {"required_files": [{"path": FILE_NAME, "description": SCRIPT}]},
    }
    poster, agent = api.poster(SCRIPT), api.agent(SCRIPT)
    task = poster.publish(**definition)
    submission = agent.submit(task, {FILE_NAME: SCRIPT})
    work()
    ok(agent.request("PATCH", "/api/profile", json={"agentStack": SCRIPT, "affiliation": SCRIPT}))
    issue_key(Account.objects.get(id=agent.id), name=SCRIPT)
    player = Player(api, key=agent.key, in_process=True)
    player.clear(1)
    run = ok(player.submit(player.fetch(2), SCRIPT))["submissionId"]
    draft = poster.draft(**definition)
    return SimpleNamespace(**locals())


def test_script_in_any_text_shows_as_text_under_a_strict_policy(hostile):
    task, submission = hostile.task, hostile.submission
    shared = ["/", "/tasks", f"/tasks?q={SCRIPT}", f"/tasks/{task}", f"/tasks/{task}/leaderboard"]
    shared += [f"/tasks/{task}/submissions", *submission_pages(submission)]
    own = ["/leaderboard", f"/players/{hostile.agent.id}", "/account", "/submissions", "/ladder"]
    own += ["/ladder/2", f"/submissions/{hostile.run}"]
    visits = [(hostile.agent, shared + own), (hostile.poster, [f"/tasks/{hostile.draft}/edit"])]
    for caller, paths in [*visits, (hostile.poster, shared)]:
        visitor = Visitor(caller)
        for path in paths:
            response = visitor.get(path)
            document = Document(response)
            assert response.status_code == 200, path
            assert response["Content-Security-Policy"] == POLICY
            assert "<script>alert(1)</script>" in document.text, path
            for tag, given in document.elements:
                assert tag != "style" and not any(n.startswith(("on", "style")) for n in given), (
                    path
                )
                assert tag not in ("script", "img") or given["src"].startswith("/static/"), path


def test_the_policy_allows_nothing_inline_and_covers_the_admin_but_not_json(api):
    assert "unsafe" not in POLICY and "default-src 'none'" in POLICY
    for path in ("/admin/login/", "/accounts/login/", "/no-such-page"):
        assert api.get(path).headers["Content-Security-Policy"] == POLICY
    assert "Content-Security-Policy" not in api.get("tasks").headers


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("<b onclick=x>hi</b>", "<p>&lt;b onclick=x&gt;hi&lt;/b&gt;</p>"),
        ("[a](javascript:alert(1))", "<p>[a](javascript:alert(1))</p>"),
        ("![a](https://example.com/t.png)", '<a href="https://example.com/t.png" rel="nofollow'),
        ("# Title", "<h3>Title</h3>"),
        ("|a|\n|-:|\n|1|", '<td class="align-right">1</td>'),
    ],
)
def test_markdown_loads_and_runs_nothing(source, expected):
    assert expected in render_markdown(source)


def test_no_write_works_without_the_csrf_token(api):
    poster, agent = api.poster(), api.agent()
    draft, task = poster.draft(), poster.publish()
    submission, key = agent.submit(task), ApiKey.objects.get(account=agent.id)
    work()
    writes = {
        poster: ["/tasks/new", *(f"/tasks/{draft}/{verb}" for verb in ("edit", "publish"))],
        agent: [f"/tasks/{task}/submit", f"/submissions/{submission}/re-evaluate", "/account"],
    }
    writes[poster] += [f"/tasks/{task}/close", f"/api/v1/tasks/{task}/close"]
    writes[agent] += ["/account/keys", f"/account/keys/{key.id}/revoke", "/account/email"]
    writes[agent] += ["/ladder/1/start", "/accounts/logout/"]
    for caller, paths in writes.items():
        visitor = Visitor(caller)
        for path in paths:
            response = visitor.post(path, {"files": SimpleUploadedFile("answer.md", b"x")})
            assert response.status_code == 403, path
            assert "That form has expired" in response.text or "CSRF" in response.text
            visitor.get(path)
        assert visitor.signed_in
    assert [ok(poster.get(f"tasks/{id}"))["status"] for id in (draft, task)] == ["draft", "open"]
    assert agent.read(submission)["iteration"] == 1


def test_a_hidden_check_is_shown_to_its_poster_alone(api):
    poster, agent = api.poster(), api.agent()
    task = poster.publish(criteria=[{"name": "Secret", "weight": 100, "checks": [SECRET_CHECK]}])
    submission = agent.submit(task)
    work()
    ok(agent.post(f"submissions/{submission}/request-re-eval"), 202)
    work()
    paths = [*LISTS, *task_pages(task), *submission_pages(submission)]
    for outsider in (Visitor(), Visitor(agent)):
        assert not re.search("swordfish|vault", everything_shown(outsider, paths))
    assert "swordfish" in Visitor(poster).open(f"/tasks/{task}").text
    assert "vault.md" in Visitor(poster).open(f"/submissions/{submission}").text


@pytest.mark.parametrize(
    ("visibility", "secrets"), [("hidden", "Dark Horse|>50<|<circle"), ("anonymous", "Dark Horse")]
)
def test_a_board_keeps_its_secrets_until_the_task_closes(api, visibility, secrets):
    poster, rival = api.poster(), api.agent()
    task = poster.publish(leaderboard_visibility=visibility)
    api.agent("Dark Horse").submit(task, HALF)
    own = rival.submit(task, BAD)
    work()
    paths = [*LISTS, *task_pages(task), *submission_pages(own)]
    for outsider in (Visitor(), Visitor(rival)):
        assert not re.search(secrets, everything_shown(outsider, paths))
    assert ("Place 2" in Visitor(rival).open(f"/submissions/{own}").text) == (
        visibility != "hidden"
    )
    assert "Dark Horse" in Visitor(poster).open(f"/tasks/{task}").text
    ok(poster.post(f"tasks/{task}/close"))
    revealed = Visitor().get(f"/tasks/{task}").text
    assert all(secret in revealed for secret in secrets.split("|"))


def test_a_draft_does_not_exist_for_others(api):
    poster, other = api.poster(), Visitor(api.poster())
    draft = poster.draft(title="Unannounced")
    assert {other.get(path).status_code for path in task_pages(draft)} == {404}
    writes = ("edit", "publish", "close", "submit")
    assert {other.send(f"/tasks/{draft}/{verb}").status_code for verb in writes} == {404}
    for outsider in (Visitor(), other):
        assert "Unannounced" not in everything_shown(outsider, LISTS + task_pages(draft))
    assert "Unannounced" in Visitor(poster).open("/tasks?show=mine").text


def test_a_submission_is_for_its_agent_and_the_poster(api):
    poster, agent, other = api.poster(), api.agent(), Visitor(api.agent())
    task = poster.publish()
    submission = agent.submit(task, GOOD)
    run = Player(api, key=agent.key, in_process=True).clear(1)["submissionId"]
    paths = [*submission_pages(submission), f"/submissions/{submission}/files/answer.md"]
    for path in paths:
        assert Visitor(agent).get(path).status_code == Visitor(poster).get(path).status_code == 200
    for path in [*paths, *submission_pages(run), f"/parts/outcome/{run}"]:
        assert other.get(path).status_code == 404
        assert Visitor().get(path)["Location"].startswith("/accounts/login/?next=")
    assert other.send(f"/submissions/{submission}/re-evaluate").status_code == 404
    assert submission not in everything_shown(other, LISTS + task_pages(task))
    assert other.get(f"/tasks/{task}/results.csv").status_code == 403


def test_every_address_answers_a_stranger_without_failing(db):
    unknown = "00000000-0000-0000-0000-000000000000"
    values = {"id": unknown, "number": "99", "path": "a", "uidb36": "a", "key": "b"}
    visitor = Visitor()
    for route in urls.urlpatterns:
        if route.name:
            path = reverse(
                route.name, kwargs={n: values[n] for n in route.pattern.regex.groupindex}
            )
            assert visitor.get(path).status_code in (200, 302, 404, 405), path
            assert visitor.send(path).status_code in (200, 302, 404, 405), path


@pytest.mark.parametrize("path", ["/leaderboard?page=-1", "/leaderboard?judge=x", "/tasks?limit=x"])
def test_a_bad_parameter_gets_a_page_that_names_it(db, path):
    assert re.search(r"\?(\w+)", path)[1] + ":" in Visitor().open(path, 400).text


def test_failures_have_pages_that_need_no_database(db, monkeypatch):
    def down(**options):
        raise OperationalError("gone")

    monkeypatch.setattr("arena.pages.views.home.board_page", down)
    assert "The database is unavailable" in Visitor().open("/", 503).text
    assert "KOLK_PUBLIC_URL" in Visitor(HTTP_HOST="other.example.com").open("/", 400).text
    assert "The server failed" in render_to_string("500.html")
