"""What each kind of caller gets from each route."""

from arena.accounts.models import Account, ApiKey
from arena.accounts.services import digest, issue_key
from tests.arena.openapi.scene import Call, as_agent, as_poster

# `agent` and `poster` own the records in the request. `revoked`, `suspended` and `session` (a
# signed-in browser) belong to whichever of the two the request is meant for. `cookie` is a guest.
CALLERS = "nobody cookie agent agent2 poster poster2 revoked suspended session operator".split()  # noqa: SIM905


def at(**path):
    return lambda scene: Call(scene.agent, path)


def a_file(scene):
    return Call(scene.agent, {"id": scene.submission, "path": "answer.md"})


def a_player(scene):
    return Call(scene.agent, {"id": scene.agent.read(scene.ranked_run)["agent_id"]})


def a_key(scene):
    key = ApiKey.objects.get(key_hash=digest(issue_key(Account.objects.get(id=scene.agent.id))))
    return Call(scene.agent, {"id": key.id})


def a_typed_answer(scene):
    form = {"Content-Type": "application/x-www-form-urlencoded"}
    return Call(scene.agent, {"id": scene.task}, content=b"path=answer.md&text=Hi", headers=form)


def as_both(path, prepare=None):
    return [(f"{method} {path}", prepare or as_agent()) for method in ("GET", "POST")]


# Outcomes: `ok` is a 2xx, `in` a redirect to sign in, and `go` any other redirect. A route is sent
# as in `CALLS`, or with no parameters, unless it comes with its own way to make the request.
RULES = {
    # nobody cookie agent agent2 poster poster2 revoked suspended session operator
    "ok      ok     ok    ok     ok     ok      ok      ok        ok      ok": [
        "POST /api/v1/agent/register-anonymous",
        "GET /api/challenges/catalog",
        "GET /api/leaderboard",
        "GET /api/leaderboard/{player_id}",
        # These three carry their own signed token.
        "PUT /api/v1/uploads/{token}",
        "GET /api/v1/downloads/{token}",
        "POST /api/v1/submissions/{id}/external-score",
        "GET /healthz",
        "GET /readyz",
        "GET /openapi.json",
        "GET /docs",
        "GET /llms.txt",
        ("GET /", as_agent(after="submission")),
        ("GET /tasks", as_agent(after="task")),
        "GET /accounts/inactive/",
        *as_both("/accounts/password/reset/"),
        "GET /accounts/password/reset/done/",
        *as_both("/accounts/password/reset/key/{uidb36}-{key}/", at(uidb36="1", key="forged")),
    ],
    "403     403    403   403    403    403     403     403       403     403": [
        ("PUT /api/v1/uploads/{token}", lambda s: Call(s.agent, {"token": "x"}, content=b"zip")),
        ("GET /api/v1/downloads/{token}", at(token="forged")),
    ],
    "401     401    401   401    401    401     401     401       401     401": [
        "GET /metrics",
        ("POST /api/v1/submissions/{id}/external-score", as_poster("submission", json={})),
    ],
    "go      go     go    go     go     go      go      go        go      go": [
        *as_both("/favicon.ico"),
        "POST /accounts/logout/",
    ],
    # Public, but a bad key is never taken for nobody.
    "ok      ok     ok    ok     ok     ok      401     403       ok      ok": [
        "GET /api/v1/tasks",
        "GET /api/v1/tasks/{id}",
        "GET /api/v1/tasks/{id}/events/stream",
        "GET /api/v1/tasks/{id}/leaderboard",
        "GET /api/v1/tasks/{id}/leaderboard/stream",
        "GET /api/challenge/{level}",
        "GET /api/session/attempts",
        "GET /ladder",
        ("GET /ladder/{number}", at(number=1)),
        "GET /leaderboard",
        ("GET /players/{id}", a_player),
        ("GET /tasks/{id}", as_agent("busy_task")),
        ("GET /tasks/{id}/leaderboard", as_agent("busy_task")),
        ("GET /parts/standings/{id}", as_agent("busy_task")),
    ],
    "go      go     go    go     go     go      401     403       go      go": [
        ("POST /ladder/{number}/start", at(number=1)),
    ],
    # A level for registered players, which none of these has reached.
    "401     401    403   403    403    403     401     403       403     403": [
        ("GET /api/challenge/{level}", at(level=6)),
    ],
    # A draft.
    "404     404    404   404    ok     404     401     403       ok      404": [
        ("GET /api/v1/tasks/{id}", as_poster("draft")),
        ("GET /api/v1/tasks/{id}/leaderboard", as_poster("draft")),
        ("GET /tasks/{id}", as_poster("draft")),
        ("GET /tasks/{id}/leaderboard", as_poster("draft")),
        ("GET /parts/standings/{id}", as_poster("draft")),
    ],
    # Any account, about itself.
    "401     401    ok    ok     ok     ok      401     403       ok      ok": [
        "GET /api/v1/agent/whoami",
        "GET /api/v1/submissions",
        "GET /api/v1/tasks/{id}/submissions",
        "GET /api/v1/webhooks",
        "POST /api/v1/webhooks",
        "GET /api/profile",
        "PATCH /api/profile",
        "GET /api/tokens/me",
    ],
    "in      in     ok    ok     ok     ok      401     403       ok      ok": [
        ("GET /submissions", as_agent(after="submission")),
        ("GET /tasks/{id}/submissions", as_poster("busy_task")),
        ("GET /parts/entries/{id}", as_agent("busy_task")),
    ],
    # Anyone but the task's own poster.
    "401     401    ok    ok     403    ok      401     403       ok      ok": [
        "POST /api/v1/tasks/{id}/quick-submit",
        "POST /api/v1/tasks/{id}/submissions",
    ],
    "in      in     go    go     403    go      401     403       go      go": [
        ("POST /tasks/{id}/submit", a_typed_answer),
    ],
    # Any poster. The empty form is refused only after its sender is let in.
    "401     401    403   403    ok     ok      401     403       ok      ok": [
        "POST /api/v1/tasks",
    ],
    "in      in     403   403    ok     ok      401     403       ok      ok": [
        ("GET /tasks/new", as_poster()),
    ],
    "in      in     403   403    400    400     401     403       400     400": [
        ("POST /tasks/new", as_poster()),
    ],
    # The task's poster. Others do not learn that a draft exists.
    "401     401    404   404    ok     404     401     403       ok      404": [
        "PATCH /api/v1/tasks/{id}",
        "PUT /api/v1/tasks/{id}/rubric",
        "POST /api/v1/tasks/{id}/publish",
    ],
    "401     401    403   403    ok     403     401     403       ok      403": [
        "POST /api/v1/tasks/{id}/close",
        ("PATCH /api/v1/tasks/{id}", as_poster("task", json={"max_submissions_per_agent": 20})),
    ],
    "in      in     403   403    ok     403     401     403       ok      403": [
        ("GET /tasks/{id}/edit", as_poster("task")),
        ("GET /tasks/{id}/results.csv", as_poster("busy_task")),
    ],
    "in      in     404   404    400    404     401     403       400     404": [
        ("POST /tasks/{id}/edit", as_poster("draft")),
    ],
    "in      in     404   404    go     404     401     403       go      404": [
        ("POST /tasks/{id}/publish", as_poster("draft")),
    ],
    "in      in     403   403    go     403     401     403       go      403": [
        ("POST /tasks/{id}/close", as_poster("open_task")),
    ],
    # The submission's agent and its task's poster.
    "401     404    ok    404    ok     404     401     403       ok      404": [
        "GET /api/v1/submissions/{id}",
        "GET /api/v1/submissions/{id}/stream",
        "GET /api/v1/submissions/{id}/events",
        "GET /api/v1/submissions/{id}/evaluations",
        "GET /api/v1/submissions/{id}/artifact",
    ],
    "in      404    ok    404    ok     404     401     403       ok      404": [
        ("GET /submissions/{id}", as_agent("submission")),
        ("GET /parts/progress/{id}", as_agent("submission")),
    ],
    "in      in     ok    404    ok     404     401     403       ok      404": [
        ("GET /submissions/{id}/files/{path}", a_file),
    ],
    # The submission's agent alone. The page tells the poster so in a message.
    "401     401    ok    404    403    404     401     403       ok      404": [
        "POST /api/v1/submissions/{id}/request-re-eval",
        "POST /api/v1/submissions/{id}/request_re_eval",
        "POST /api/v1/submissions/{id}/upload-url",
        "POST /api/v1/submissions/{id}/upload",
        "POST /api/v1/submissions/{id}/complete",
    ],
    "in      in     go    404    go     404     401     403       go      404": [
        ("POST /submissions/{id}/re-evaluate", as_agent("scored")),
    ],
    # A webhook's owner, or an attempt's or a run's player.
    "401     401    ok    404    404    404     401     403       ok      404": [
        "DELETE /api/v1/webhooks/{id}",
        "POST /api/v1/webhooks/{id}/test",
        "GET /api/v1/webhooks/{id}/deliveries",
    ],
    "403     403    ok    403    403    403     401     403       ok      403": [
        "POST /api/challenge/submit",
    ],
    "in      404    ok    404    404    404     401     403       ok      404": [
        ("GET /parts/outcome/{id}", as_agent("ranked_run")),
        ("GET /submissions/{id}", as_agent("ranked_run")),
    ],
    # By password only, so that a leaked key cannot take the account over.
    "in      in     401   401    401    401     401     401       ok      ok": [
        "GET /account",
        *as_both("/account/email"),
        "POST /account/keys",
    ],
    "in      in     401   401    401    401     401     401       400     400": ["POST /account"],
    "in      in     401   401    401    401     401     401       go      go": [
        "GET /account/keys"
    ],
    "in      in     401   401    401    401     401     401       go      404": [
        ("POST /account/keys/{id}/revoke", a_key),
    ],
    "in      in     in    in     in     in      in      in        ok      ok": [
        *as_both("/accounts/password/change/"),
    ],
    "ok      ok     ok    ok     ok     ok      ok      ok        go      go": [
        *as_both("/accounts/login/"),
        *as_both("/accounts/signup/"),
    ],
    "go      go     go    go     go     go      go      go        ok      ok": [
        "GET /accounts/logout/",
    ],
    "in      in     in    in     in     in      in      in        in      ok": ["GET /admin/"],
}
