from django.core.cache import cache
from django.db import connection
from django.test.utils import CaptureQueriesContext

from arena.accounts.models import Account
from arena.accounts.services import issue_key, named_account
from arena.submissions.interventions import disqualify
from tests.arena.pages.visitor import Visitor
from tests.support.api import BAD, GOOD, HALF, ok, work
from tests.support.ladder import Player


def count_queries(visitor, path):
    cache.clear()
    with CaptureQueriesContext(connection) as queries:
        visitor.open(path)
    return len(queries)


def test_list_pages_make_as_many_queries_for_many_rows_as_for_one(api):
    poster, agent = api.poster(), api.agent()
    task, player = poster.publish(), Player(api, key=agent.key, in_process=True)

    def grow(level):
        other = api.agent()
        Player(api, key=other.key, in_process=True).clear(1)
        player.clear(level)
        other.submit(task)
        agent.submit(task)
        agent.submit(api.poster().publish())
        ok(poster.post(f"tasks/{poster.publish()}/close"))
        issue_key(Account.objects.get(id=agent.id))
        work()

    shared = ["/", "/tasks", "/tasks?show=closed", "/leaderboard", f"/players/{agent.id}"]
    shared += [f"/tasks/{task}{rest}" for rest in ("", "/leaderboard", "/submissions")]
    visits = [(Visitor(agent), [*shared, "/ladder", "/submissions", "/account"])]
    visits += [(Visitor(poster), [*shared, "/tasks?show=mine", f"/tasks/{task}/results.csv"])]

    def counts():
        return [{path: count_queries(visitor, path) for path in paths} for visitor, paths in visits]

    grow(1)
    few = counts()
    for level in (2, 3, 4):
        grow(level)
    assert counts() == few
    assert all(0 < count <= 15 for each in few for count in each.values()), few


def next_page(document):
    return next((link["href"] for link in document.all("a") if link.get("rel") == "next"), None)


def test_tasks_are_searched_and_paged_with_the_search_kept(api):
    poster, visitor = api.poster(), Visitor()
    for title in ("Ferry one", "Bridge", "Ferry two"):
        poster.publish(title=title)
    ok(poster.post(f"tasks/{poster.publish(title='Ferry gone')}/close"))
    first = visitor.open("/tasks?q=ferry&limit=1")
    second = visitor.open("/tasks" + next_page(first))
    assert "Ferry two" in first.text and "Ferry one" not in first.text
    assert "Ferry one" in second.text and next_page(second) is None
    closed = visitor.open("/tasks?show=closed").text
    assert "Ferry gone" in closed and "Bridge" not in closed
    assert "No task matches" in visitor.open("/tasks?q=tunnel").text


def test_a_damaged_page_link_leads_back_to_the_first_page_with_the_search_kept(agent, task):
    visitor = Visitor(agent)
    lists = ["/tasks", "/submissions", f"/tasks/{task}/leaderboard", f"/tasks/{task}/submissions"]
    for path in lists:
        refused = visitor.open(f"{path}?q=ferry&cursor=x", 400)
        assert "Go to the first page" in refused.text and "cursor" not in refused.text
        assert {"class": "button", "href": f"{path}?q=ferry"} in refused.all("a")
    assert "next_cursor" in agent.get("tasks?cursor=x").json()["error"]["message"]


def test_the_leaderboard_filters_and_pages(api):
    for name, stack, top in [("Heron", "shell", 3), ("Dipper", "python", 2), ("Otter", "shell", 1)]:
        player = Player(api, in_process=True)
        player.register(name)
        ok(player.request("PATCH", "/api/profile", json={"agentStack": stack}))
        player.climb(top)
    visitor = Visitor()
    first = visitor.open("/leaderboard?agent_stack=shell&limit=1")
    second = visitor.open("/leaderboard" + next_page(first))
    assert "1 Heron" in first.text and "page 1 of 2" in first.text
    assert "3 Otter" in second.text and next_page(second) is None
    assert "ranked nobody" in visitor.open("/leaderboard?judge=model").text
    assert "not that long" in visitor.open("/leaderboard?page=9").text
    assert "1 Heron" in visitor.open("/").text


def test_the_plot_has_a_step_for_each_record_that_stands(api):
    task, agent = api.poster().publish(), api.agent()
    *_, best = [agent.submit(task, files) for files in (BAD, HALF, BAD, HALF, GOOD)]
    work()

    def heights():
        return [dot["cy"] for dot in Visitor().open(f"/tasks/{task}").all("circle")]

    assert heights() == ["100.0%", "50.0%", "0.0%"]
    disqualify(best, operator=named_account("operator"))
    assert heights() == ["100.0%", "50.0%"]
