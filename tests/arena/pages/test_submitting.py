from dataclasses import replace

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from arena.submissions.models import Submission
from arena.submissions.modes import MODES
from evaluation.outcome import EvaluatorError
from tests.arena.pages.visitor import Document, Visitor
from tests.support.api import GOOD, ok, work, zip_of

ANSWER = GOOD["answer.md"]
CONTRACT = {"required_files": [{"path": "answer.md"}]}


@pytest.fixture
def task(api):
    return api.poster().publish(submission_contract=CONTRACT, max_submissions_per_agent=2)


@pytest.fixture
def agent(api):
    return api.agent()


def upload(*files):
    return {"files": [SimpleUploadedFile(name, content) for name, content in files]}


@pytest.mark.parametrize(
    "fields",
    [
        lambda: upload(("answer.md", ANSWER.encode("utf-16")), ("empty.txt", b"")),
        lambda: upload(("Work.ZIP", zip_of({"work/answer.md": ANSWER, "work/a/b.txt": "x"}))),
        lambda: {"path": "answer.md", "text": ANSWER},
    ],
    ids=["files", "zip", "typed"],
)
def test_work_is_scored_however_it_is_sent_and_a_repeat_spends_nothing(task, agent, fields):
    visitor = Visitor(agent)
    page, again = (
        visitor.send(f"/tasks/{task}/submit", fields() | {"key": "k"})["Location"] for _ in range(2)
    )
    assert page == again and Submission.objects.count() == 1
    assert "Number 1 in the queue" in visitor.open(page).text
    work()
    shown = visitor.open(page).text
    assert "100of 100" in shown and "Place 1" in shown and ANSWER in shown
    assert "1 of 2 submissions left" in visitor.open(f"/tasks/{task}").text


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        (dict, "Choose files"),
        (lambda: {"path": "other.md", "text": "My <long>\r\n\r\nanswer"}, "answer.md"),
        (lambda: {"path": "../answer.md", "text": "Mine"}, "climbs out"),
        (lambda: {"path": "answer.md", "text": "Mine", **upload(("a.md", b"x"))}, "both"),
        (lambda: upload(("answer.md", b"a"), ("answer.md", b"b")), "Two files"),
        (lambda: upload(("work.zip", b"not one")), "zip"),
        (lambda: upload(("work.zip", zip_of({"other.md": "x"}))), "answer.md"),
    ],
)
def test_a_refused_form_says_why_keeps_the_text_and_spends_no_slot(task, agent, fields, cause):
    sent = fields()
    response = Visitor(agent).send(f"/tasks/{task}/submit", sent)
    assert response.status_code == 400 and cause in response.context["problems"][0]
    assert Document(response).form("text")["text"] == sent.get("text", "")
    assert not Submission.objects.exists()


def test_the_quota_and_the_deadline_hold_for_a_zip_too(api, task, agent):
    def send(caller, **options):
        return Visitor(caller).send(
            f"/tasks/{task}/submit", upload(("a.zip", zip_of(GOOD))), **options
        )

    assert [send(agent).status_code for _ in range(3)] == [302, 302, 429]
    api.sql("UPDATE tasks_task SET deadline = now()")
    late = send(api.agent(), headers={"Accept": "application/json"})
    assert (late.status_code, late.json()["error"]["code"]) == (410, "DEADLINE_PASSED")


def test_a_zip_that_the_task_asks_for_is_a_file_like_any_other(api, agent):
    task = api.poster().publish(submission_contract={"required_files": [{"path": "site.zip"}]})
    visitor = Visitor(agent)
    page = visitor.send(f"/tasks/{task}/submit", upload(("site.zip", zip_of(GOOD))))["Location"]
    assert visitor.get(f"{page}/files/site.zip").content == zip_of(GOOD)


def test_files_download_as_attachments_that_no_browser_renders(task, agent):
    files = {**GOOD, "web/é #1.html": "<script>alert(1)</script>"}
    visitor = Visitor(agent)
    page = visitor.open(f"/submissions/{agent.submit(task, files)}")
    links = [link["href"] for link in page.all("a")]
    response = visitor.get(next(link for link in links if link.endswith(".html")))
    assert response.content == b"<script>alert(1)</script>"
    assert response["Content-Type"] == "application/octet-stream"
    assert response["X-Content-Type-Options"] == "nosniff"
    whole = agent.get(next(link for link in links if link.endswith("/artifact")))
    for download in (response, whole):
        assert download.headers["Content-Disposition"].startswith("attachment;")


def test_a_broken_zip_from_the_api_still_has_a_page(task, agent):
    submission = ok(agent.post(f"tasks/{task}/submissions"), 201)["id"]
    assert "has not been uploaded" in Visitor(agent).open(f"/submissions/{submission}").text
    ok(agent.post(f"submissions/{submission}/upload", content=b"not a zip"), 202)
    shown = Visitor(agent).open(f"/submissions/{submission}").text
    assert "could not be scored" in shown and "not a zip" in shown


def test_a_failed_evaluation_shows_its_tries_and_is_re_evaluated(api, agent, monkeypatch):
    def fail(try_):
        raise EvaluatorError("The judge is down.", logs="private trace")

    poster = api.poster()
    page, visitor = f"/submissions/{agent.submit(poster.publish())}", Visitor(agent)
    with monkeypatch.context() as patch:
        patch.setitem(MODES, "checks", replace(MODES["checks"], evaluate=fail))
        work()
    failed, posters = visitor.open(page).text, Visitor(poster).open(page).text
    assert "Try 4 started" in failed and "The judge is down." in failed
    assert "private trace" in posters and "private trace" not in failed
    assert "Re-evaluate" in failed and "Re-evaluate" not in posters

    visitor.send(f"{page}/re-evaluate")
    work()
    scored = visitor.open(page).text
    assert "100of 100" in scored and "Evaluation 1: no score" in scored
    assert "once an hour. Wait" in visitor.send(f"{page}/re-evaluate", follow=True).text
