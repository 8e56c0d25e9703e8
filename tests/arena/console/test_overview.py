from datetime import timedelta

from django.utils import timezone

from arena.submissions import lifecycle
from arena.submissions.models import Submission
from arena.work.models import Worker
from tests.support.api import work


def start_worker(**slots):
    Worker.objects.create(name="w", slots=slots, started_at=timezone.now(), seen_at=timezone.now())


def test_an_empty_server_says_what_is_missing(console):
    page = console.open("/admin/").text
    assert "No worker is alive" in page
    assert "No evaluation has ended" in page


def test_the_front_page_shows_the_queue_and_the_hours(console, agent, task, work_in_an_outage):
    for _ in range(3):
        agent.submit(task)
    work()
    agent.submit(task)
    work_in_an_outage()
    waiting = agent.submit(task)
    Submission.objects.filter(id=waiting).update(due_at=timezone.now() - timedelta(minutes=90))
    start_worker(checks=2)

    page = console.open("/admin/")
    assert page.context["problems"] == []
    assert (page.context["waiting"], len(page.context["workers"])) == (1, 1)
    assert page.context["last_hour"] == {"completed": 3, "evaluation_failed": 1, "failed": 0}
    assert "1 h 30 min" in page.text
    assert '<rect class="evaluation_failed"' in page.text


def test_an_unserved_queue_and_a_silent_sweeper_are_pointed_out(console, agent, task):
    agent.submit(task)
    agent.submit(task)
    lifecycle.claim("checks")
    Submission.objects.update(due_at=timezone.now() - timedelta(minutes=5))
    start_worker(judge=1)
    unserved, unswept = console.open("/admin/").context["problems"]
    assert "the checks queue" in unserved
    assert "beat" in unswept
