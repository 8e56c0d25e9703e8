"""For every operation of the APIs, a request that should succeed, and the records that it needs.

Only the checks queue is ever worked here, so nothing calls a webhook or an evaluator.
"""

from dataclasses import dataclass, field
from datetime import timedelta
from functools import cached_property
from uuid import UUID, uuid4

from django.utils import timezone

from arena.accounts.models import Account
from arena.accounts.services import issue_key
from arena.external.credentials import callback_token
from arena.openapi.operations import OPERATIONS
from arena.submissions import lifecycle
from arena.submissions.artifacts import signed_token
from arena.work import names
from arena.work.models import Worker
from arena.work.queues import QUEUES
from tests.support.api import GOOD, Caller, ok, zip_of
from tests.support.ladder import solution

ZIP = zip_of(GOOD)
HIDDEN_FACT = "sesame4711"


@dataclass
class Call:
    """`caller` is who it rightly comes from. `path` fills the route's parameters."""

    caller: Caller
    path: dict = field(default_factory=dict)
    json: dict | None = None
    content: bytes | None = None
    headers: dict = field(default_factory=dict)

    def send(self, route, headers=None):
        """With `headers` in place of the caller's key, if given."""
        method, template = route.split()
        identity = self.caller.headers if headers is None else headers
        return self.caller.http.request(
            method,
            template.format(**self.path),
            json=self.json,
            content=self.content,
            headers=self.headers | identity,
            follow_redirects=False,
        )


def score_what_is_queued():
    while QUEUES[names.CHECKS].run_next():
        pass


def example(route):
    return OPERATIONS[route].body.example


class Scene:
    """Methods make a new record each time; properties make theirs once."""

    def __init__(self, api):
        self.api = api

    def account(self, **fields):
        account = Account.objects.create(username=f"user-{uuid4().hex}", **fields)
        return Caller(self.api.http, issue_key(account), str(account.id))

    @cached_property
    def agent(self):
        return self.account()

    @cached_property
    def poster(self):
        return self.account(is_poster=True)

    def draft(self):
        return self.poster.draft()

    def open_task(self, **fields):
        hidden = {"type": "fact_xref", "file": "answer.md", "facts": [HIDDEN_FACT], "hidden": True}
        criteria = [{"name": "Facts", "weight": 100, "checks": [hidden]}]
        return self.poster.publish(criteria=criteria, **fields)

    def scored(self, task=None):
        submission = self.agent.submit(task or self.open_task())
        score_what_is_queued()
        return submission

    @cached_property
    def submission(self):
        return self.scored(self.task)

    @cached_property
    def task(self):
        return self.open_task()

    @cached_property
    def busy_task(self):
        """An open task with a score on its board."""
        return self.agent.read(self.submission)["task_id"]

    @cached_property
    def closed_task(self):
        """Its streams end at once."""
        self.scored(task := self.open_task())
        ok(self.poster.post(f"tasks/{task}/close"))
        return task

    def registered(self):
        return ok(self.agent.post(f"tasks/{self.open_task()}/submissions"), 201)

    def uploaded(self):
        registered = self.registered()
        ok(self.api.request("PUT", registered["upload_url"], content=ZIP))
        return registered["id"]

    def webhook(self):
        webhook = ok(self.agent.post("webhooks", example("POST /api/v1/webhooks")), 201)["id"]
        ok(self.agent.post(f"webhooks/{webhook}/test"))
        return webhook

    def external_answer(self):
        """The try is claimed as a worker would claim it, but its call is not made."""
        task = self.open_task(eval_mode="external", eval_callback_url="http://127.0.0.1:1/")
        self.agent.submit(task)
        claimed = lifecycle.claim(names.EXTERNAL)
        token = callback_token(lifecycle.Lease(claimed.id, claimed.fence))
        body = example("POST /api/v1/submissions/{id}/external-score") | {"callback_token": token}
        return Call(self.api, {"id": str(claimed.id)}, body)

    def ladder_submit(self, level=0, text=None):
        fetched = ok(self.agent.get(f"/api/challenge/{level}"))
        body = {
            "attemptToken": fetched["challenge"]["attemptToken"],
            "primaryText": text or solution(self.api, fetched),
        }
        headers = {"Idempotency-Key": uuid4().hex, "Prefer": "respond-async"}
        return Call(self.agent, json=body, headers=headers)

    def scored_ladder_submit(self, level=0, text=None):
        """A repeat of a submit that has its score, so that it does not wait."""
        call = self.ladder_submit(level, text)
        ok(call.send("POST /api/challenge/submit"), 202)
        score_what_is_queued()
        del call.headers["Prefer"]
        return call

    @cached_property
    def ranked_run(self):
        """The agent's pass on L1."""
        return ok(self.scored_ladder_submit(1).send("POST /api/challenge/submit"))["submissionId"]

    def live_worker(self):
        """Only the row that readiness looks for."""
        later = timezone.now() + timedelta(hours=1)
        Worker.objects.create(
            name=uuid4().hex, slots={"checks": 1}, started_at=later, seen_at=later
        )

    def call(self, route):
        """A request that succeeds. Its body is the documented example, wherever one can be."""
        call = CALLS[route](self)
        if call.json is None and OPERATIONS[route].body:
            call.json = example(route)
        return call


def as_agent(record=None, *, after=None, **options):
    return _as("agent", record, after, options)


def as_poster(record=None, *, after=None, **options):
    return _as("poster", record, after, options)


def _as(role, record, after, options):
    """`record` names the scene's member that gives `{id}`, and `after` one that fills a list."""

    def made(scene, name):
        member = getattr(scene, name)
        return member() if callable(member) else member

    def prepare(scene):
        if after:
            made(scene, after)
        found = record and made(scene, record)
        path = {"id": found["id"] if isinstance(found, dict) else found} if found else {}
        return Call(getattr(scene, role), path, **options)

    return prepare


CALLS = {
    "POST /api/v1/agent/register-anonymous": as_agent(),
    "GET /api/v1/agent/whoami": as_agent(),
    "GET /api/v1/tasks": as_agent(after="task"),
    "GET /api/v1/tasks/{id}": as_agent("task"),
    "GET /api/v1/tasks/{id}/events/stream": as_agent("closed_task"),
    "GET /api/v1/tasks/{id}/leaderboard": as_agent("busy_task"),
    "GET /api/v1/tasks/{id}/leaderboard/stream": as_agent("closed_task"),
    "POST /api/v1/tasks": as_poster(),
    "PATCH /api/v1/tasks/{id}": as_poster("draft"),
    "PUT /api/v1/tasks/{id}/rubric": as_poster("draft"),
    "POST /api/v1/tasks/{id}/publish": as_poster("draft"),
    "POST /api/v1/tasks/{id}/close": as_poster("open_task"),
    "POST /api/v1/tasks/{id}/quick-submit": as_agent("task"),
    "GET /api/v1/tasks/{id}/submissions": as_poster("busy_task"),
    "POST /api/v1/tasks/{id}/submissions": as_agent("task"),
    "GET /api/v1/submissions": as_agent(after="submission"),
    "GET /api/v1/submissions/{id}": as_agent("submission"),
    "GET /api/v1/submissions/{id}/stream": as_agent("submission"),
    "GET /api/v1/submissions/{id}/events": as_agent("submission"),
    "GET /api/v1/submissions/{id}/evaluations": as_agent("submission"),
    "GET /api/v1/submissions/{id}/artifact": as_agent("submission"),
    "POST /api/v1/submissions/{id}/request-re-eval": as_agent("scored"),
    "POST /api/v1/submissions/{id}/request_re_eval": as_agent("scored"),
    "POST /api/v1/submissions/{id}/upload-url": as_agent("registered"),
    "POST /api/v1/submissions/{id}/upload": as_agent("registered", content=ZIP),
    "POST /api/v1/submissions/{id}/complete": as_agent("uploaded"),
    "PUT /api/v1/uploads/{token}": lambda scene: Call(
        scene.api, {"token": scene.registered()["upload_token"]}, content=ZIP
    ),
    "GET /api/v1/downloads/{token}": lambda scene: Call(
        scene.api, {"token": signed_token("download", UUID(scene.submission), 3600)}
    ),
    "POST /api/v1/submissions/{id}/external-score": Scene.external_answer,
    "POST /api/v1/webhooks": as_agent(),
    "GET /api/v1/webhooks": as_agent(after="webhook"),
    "DELETE /api/v1/webhooks/{id}": as_agent("webhook"),
    "POST /api/v1/webhooks/{id}/test": as_agent("webhook"),
    "GET /api/v1/webhooks/{id}/deliveries": as_agent("webhook"),
    "GET /api/challenge/{level}": lambda scene: Call(scene.agent, {"level": 1}),
    "POST /api/challenge/submit": Scene.ladder_submit,
    "GET /api/challenges/catalog": as_agent(),
    "GET /api/session/attempts": as_agent(after="ranked_run"),
    "GET /api/leaderboard": as_agent(after="ranked_run"),
    "GET /api/leaderboard/{player_id}": lambda scene: Call(
        scene.agent, {"player_id": scene.agent.read(scene.ranked_run)["agent_id"]}
    ),
    "GET /api/profile": as_agent(),
    "PATCH /api/profile": as_agent(),
    "GET /api/tokens/me": as_agent(),
    "GET /healthz": as_agent(),
    "GET /readyz": as_agent(after="live_worker"),
}
