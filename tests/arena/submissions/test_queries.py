"""The statements that each hot route may run, however much there is to list."""

from contextlib import contextmanager

import pytest
from django.db.backends.utils import CursorWrapper

from arena.submissions.runner import run_next
from tests.support.api import ok, work


@pytest.fixture
def at_most(monkeypatch):
    """Counts on every thread, since the app serves a request on threads of its own."""
    statements, execute = [], CursorWrapper._execute

    def recording(self, statement, *arguments):
        statements.append(statement)
        return execute(self, statement, *arguments)

    monkeypatch.setattr(CursorWrapper, "_execute", recording)

    @contextmanager
    def budget(limit):
        statements.clear()
        yield
        assert 0 < len(statements) <= limit, "\n".join(statements)

    return budget


def test_a_quick_submit_and_its_evaluation(agent, task, at_most):
    with at_most(10):
        agent.submit(task, key="k")
    with at_most(14):
        run_next("checks")
    with at_most(4):
        agent.submit(task, key="k")


def test_reads(api, agent, poster, task, at_most):
    for _ in range(5):
        api.agent().submit(task), poster.publish()
        submission = agent.submit(task)
    work()
    for caller, path, limit in [
        (agent, f"submissions/{submission}", 2),
        (agent, "submissions", 2),
        (agent, f"tasks/{task}", 3),
        (api, f"tasks/{task}/leaderboard", 2),
        (api, "tasks", 1),
        (poster, f"tasks/{task}/submissions", 3),
    ]:
        with at_most(limit):
            ok(caller.get(path))
