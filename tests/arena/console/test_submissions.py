import io
import zipfile
from datetime import timedelta
from html import escape

from django.utils import timezone

from arena.console import operations
from arena.console.cells import admin_url
from arena.ladder.models import Run, Standing
from arena.submissions.models import Evaluation, Event, Submission
from arena.tasks.models import Task
from storage.artifacts import artifact_store
from tests.arena.console.conftest import said
from tests.support.api import GOOD, HALF, work
from tests.support.ladder import Player

OUTAGE = admin_url(Submission) + "outage/"


def statuses(agent, *submissions):
    return [agent.read(submission)["status"] for submission in submissions]


def test_one_page_has_the_tries_errors_logs_and_files(console, agent, task, work_in_an_outage):
    submission = agent.submit(task, {**GOOD, "a&b.txt": "x"})
    work_in_an_outage("<b>No answer</b>", logs="<i>trace</i>", retry=True)
    page = console.open(admin_url(Submission, submission)).text
    assert page.count("Try failed") == 3
    for text in ("Gave up after 4 tries. <b>No answer</b>", "<i>trace</i>", "a&b.txt", "Agent One"):
        assert escape(text) in page


def test_the_artifact_downloads_as_an_attachment(console, agent, task):
    submission = agent.submit(task)
    download = console.open(f"{admin_url(Submission)}{submission}/artifact/")
    assert download["Content-Disposition"] == f'attachment; filename="submission-{submission}.zip"'
    assert zipfile.ZipFile(io.BytesIO(download.getvalue())).namelist() == ["answer.md"]


def test_a_lost_artifact_is_explained(console, agent, task):
    submission = agent.submit(task)
    artifact_store().delete(Submission.objects.get().artifact_name)
    assert "gone from storage" in console.open(admin_url(Submission, submission)).text
    page = console.client.get(f"{admin_url(Submission)}{submission}/artifact/", follow=True)
    assert "gone from storage" in said(page)[0]


def test_re_evaluating_reports_what_it_skipped_and_why(console, agent, task, work_in_an_outage):
    failed = agent.submit(task)
    work_in_an_outage()
    running = sorted(agent.submit(task) for _ in range(2))
    done, skipped = said(console.do(Submission, "re_evaluate", failed, *running))
    assert done == "Queued a re-evaluation of 1 submission."
    assert skipped.startswith(f"Skipped {running[0]} and 1 more: It is running.")
    work()
    assert agent.read(failed)["scores"]["final_score"] == 100
    assert Event.objects.get(kind="re_evaluation_requested").operator == "olive"


def test_cancelling_waits_for_confirmation(console, agent, task):
    submission = agent.submit(task)
    question = console.choose(Submission, "cancel", submission)
    assert "cannot be run again" in question.text
    assert statuses(agent, submission) == ["running"]
    assert said(console.confirm(question)) == ["Cancelled 1 submission."]
    assert statuses(agent, submission) == ["failed"]


def test_disqualifying_corrects_the_board_and_reinstating_restores_it(console, agent, task):
    best = agent.submit(task, GOOD)
    agent.submit(task, HALF)
    work()
    console.do(Submission, "disqualify", best, reason="Copied.")
    assert [entry["finalScore"] for entry in agent.board(task)] == [50]
    assert agent.read(best)["error_message"].endswith("Copied.")
    assert console.listed(Submission, state="disqualified") == {best}
    console.choose(Submission, "reinstate", best)
    assert [entry["finalScore"] for entry in agent.board(task)] == [100]


def test_disqualifying_a_ladder_run_corrects_the_standing(api, console, agent):
    Player(api, key=agent.key, in_process=True).climb(2)
    console.do(Submission, "disqualify", Run.objects.get(level=2).pk)
    assert Standing.objects.get().highest_level == 1


def test_a_whole_task_is_re_evaluated_and_no_other(console, poster, agent, task):
    ours = [agent.submit(task) for _ in range(2)]
    other = agent.submit(poster.publish())
    work()
    assert said(console.do(Task, "re_evaluate", task)) == [
        "Queued a re-evaluation of 2 submissions."
    ]
    assert statuses(agent, *ours, other) == ["running", "running", "completed"]


def test_a_large_selection_goes_in_passes_that_handle_each_row_once(
    console, poster, agent, task, monkeypatch
):
    monkeypatch.setattr(operations, "PASS_SECONDS", 0)
    monkeypatch.setattr(operations, "_PAGE", 2)
    ours = [agent.submit(task) for _ in range(5)]
    agent.submit(poster.publish())
    work()
    page = console.choose(
        Submission, "re_evaluate", ours[0], query=f"?task={task}", every_match=True
    )
    for done in range(1, 5):
        page = console.confirm(page)
        assert f"{done} of 5 submissions" in page.text
        # Scored again between passes, a row is as eligible as it was before.
        work()
    assert said(console.confirm(page)) == ["Queued a re-evaluation of 5 submissions."]
    assert sorted(Submission.objects.values_list("iteration", flat=True)) == [1, 2, 2, 2, 2, 2]


def test_a_form_and_the_skips_last_through_the_passes(console, agent, task, monkeypatch):
    first, *rest = sorted(agent.submit(task) for _ in range(3))
    console.do(Submission, "disqualify", first, reason="Late.")
    monkeypatch.setattr(operations, "PASS_SECONDS", 0)
    page = console.do(Submission, "disqualify", first, *rest, reason='"Shared" <key>')
    assert said(console.confirm(console.confirm(page))) == [
        "Disqualified 2 submissions.",
        f"Skipped {first}: It is disqualified already.",
    ]
    assert Event.objects.filter(message__endswith='"Shared" <key>').count() == 2


def test_what_failed_in_an_outage_is_run_again(console, agent, task, work_in_an_outage):
    fine, scored_before = agent.submit(task), agent.submit(task)
    work()
    long_ago, recovered = agent.submit(task), agent.submit(task)
    work_in_an_outage()
    now = timezone.now()
    Evaluation.objects.filter(submission=long_ago).update(ended_at=now - timedelta(hours=3))
    console.choose(Submission, "re_evaluate", recovered)
    work()
    failed = agent.submit(task)
    console.choose(Submission, "re_evaluate", scored_before)
    work_in_an_outage("Storage is away.")

    assert console.open(OUTAGE).context["count"] == 3
    period = {"since": now - timedelta(hours=1), "until": now + timedelta(hours=1)}
    page = console.open(OUTAGE, **{name: f"{at:%Y-%m-%dT%H:%M}" for name, at in period.items()})
    assert page.context["causes"] == [("Storage is away.", 2)]
    page = console.confirm(page)
    assert said(page) == ["Queued a re-evaluation of 2 submissions."]
    assert "No failure from this period is left" in page.text
    assert statuses(agent, failed, scored_before) == ["running", "running"]
    assert statuses(agent, fine, recovered, long_ago) == [*["completed"] * 2, "evaluation_failed"]


def test_a_period_that_makes_no_sense_is_explained(console):
    backwards = console.open(OUTAGE, since="2030-01-02T00:00", until="2030-01-01T00:00")
    assert "Give a time after the start." in backwards.text
    assert "Enter a valid date/time." in console.open(OUTAGE, since="noon", until="").text
