from datetime import timedelta
from itertools import product

import pytest
from django.utils import timezone

from arena.api.paging import Page
from arena.submissions.board import board_document
from arena.tasks.models import Task, TaskStatus, Visibility
from tests.support.api import BAD, GOOD, HALF, ok, refusal, work


def standings(caller, task):
    return [(row["rank"], row["agentName"], row["finalScore"]) for row in caller.board(task)]


def test_the_etag_holds_until_the_document_changes(agent, task):
    path = f"submissions/{agent.submit(task)}"
    etag = agent.get(path).headers["ETag"]
    unchanged = agent.get(path, headers={"If-None-Match": f'"other", W/{etag}'})
    assert (unchanged.status_code, unchanged.content) == (304, b"")
    work()
    assert agent.get(path, headers={"If-None-Match": etag}).status_code == 200


def test_a_wait_that_runs_out_gives_the_document_as_it_is(agent, task):
    assert ok(agent.get(f"submissions/{agent.submit(task)}?wait=0.05"))["stage"] == "queued"


def test_the_queue_position_counts_what_is_ahead(api, agent, task):
    sent = [caller.submit(task) for caller in (agent, api.agent(), agent)]
    assert [agent.read(sent[n])["queue_position"] for n in (0, 2)] == [1, 3]


def test_a_submission_is_for_its_agent_and_its_poster(api, agent, poster, task):
    other = api.agent()
    mine, theirs = agent.submit(task), other.submit(task)
    work()
    for suffix in ("", "/stream", "/events", "/evaluations", "/artifact"):
        path = f"submissions/{mine}{suffix}"
        assert agent.get(path).status_code == poster.get(path).status_code == 200
        assert refusal(other.get(path)) == (404, "NOT_FOUND")
        assert refusal(api.get(path)) == (401, "UNAUTHORIZED")

    def listed(caller, path):
        return [each["id"] for each in ok(caller.get(path))["data"]]

    assert listed(poster, f"tasks/{task}/submissions") == [theirs, mine]
    assert listed(agent, f"tasks/{task}/submissions") == [mine]
    assert listed(agent, f"submissions?task_id={task}") == [mine]
    assert listed(agent, f"submissions?task_id={poster.publish()}") == []
    assert listed(poster, "submissions") == []


def test_lists_of_submissions_and_events_page(agent, task):
    sent = [agent.submit(task) for _ in range(3)]
    work()
    for path, expected in [
        ("submissions", sent[::-1]),
        (f"submissions/{sent[0]}/events", [1, 2, 3]),
    ]:
        first = ok(agent.get(f"{path}?limit=2"))
        rest = ok(agent.get(f"{path}?cursor={first['pagination']['next_cursor']}"))
        assert [each["id"] for each in first["data"] + rest["data"]] == expected
        assert rest["pagination"] == {"has_more": False, "next_cursor": None}


def test_the_stream_of_an_ended_submission_is_two_events_in_plain_line_feeds(agent, task):
    submission = agent.submit(task, agent_display_name="Ñ")
    work()
    response = agent.get(f"submissions/{submission}/stream", headers={"Last-Event-ID": "3"})
    assert response.headers["Content-Type"].startswith("text/event-stream")
    document, terminal, rest = response.content.split(b"\n\n")
    assert document.startswith(b"id: 3\nevent: submission\ndata: {") and document.isascii()
    assert terminal.endswith(b'event: terminal\ndata: {"status":"completed","evaluated":true}')
    assert rest == b"" and b"\r" not in response.content


def test_the_board_has_each_agents_best_with_shared_ranks_and_zero_as_a_score(api, task):
    deliveries = {"late": [BAD], "early": [HALF, GOOD, GOOD, BAD], "zero": [BAD], "half": [HALF]}
    agents = {name: api.agent(name) for name in deliveries}
    sent = {
        name: [agents[name].submit(task, f) for f in files] for name, files in deliveries.items()
    }
    agents["late"].submit(task, GOOD)
    work()
    api.agent("unscored").submit(task)
    expected = [(1, "early", 100), (1, "late", 100), (3, "half", 50), (4, "zero", 0)]
    assert standings(api, task) == expected
    assert api.board(task)[0]["submissionId"] == sent["early"][1]
    assert agents["half"].read(sent["half"][0])["position"] == 3

    ranks, cursor = [], ""
    while cursor is not None:
        page = ok(api.get(f"tasks/{task}/leaderboard?limit=1&cursor={cursor}"))
        ranks += [row["rank"] for row in page["entries"]]
        cursor = page["pagination"]["next_cursor"]
    assert ranks == [1, 1, 3, 4]


def test_an_anonymous_board_shows_scores_but_no_names_until_close(api, agent, poster):
    task = poster.publish(leaderboard_visibility="anonymous")
    agent.submit(task)
    work()
    board = api.get(f"tasks/{task}/leaderboard")
    assert not board.json()["revealed"] and board.json()["entries"][0]["finalScore"] == 100
    assert "Agent One" not in board.text and agent.id not in board.text
    assert standings(poster, task) == [(1, "Agent One", 100)]
    poster.post(f"tasks/{task}/close")
    assert standings(api, task) == [(1, "Agent One", 100)]


def test_a_hidden_board_gives_away_no_rank_until_close(agent, poster):
    task = poster.publish(leaderboard_visibility="hidden")
    submission = agent.submit(task)
    work()
    assert agent.board(task) == [] and agent.read(submission)["position"] is None
    assert len(poster.board(task)) == 1
    poster.post(f"tasks/{task}/close")
    assert len(agent.board(task)) == 1 and agent.read(submission)["position"] == 1


@pytest.mark.parametrize("visibility", Visibility.values)
def test_a_position_is_given_exactly_when_the_board_has_entries(agent, poster, visibility):
    submission = agent.submit(poster.publish(leaderboard_visibility=visibility))
    work()
    now, hour = timezone.now(), timedelta(hours=1)
    for status, deadline in product(TaskStatus.values, (None, now - hour, now + hour)):
        Task.objects.update(status=status, deadline=deadline)
        entries = board_document(Task.objects.get(), Page(), as_poster=False)["entries"]
        assert agent.read(submission)["position"] == (1 if entries else None), (status, deadline)
