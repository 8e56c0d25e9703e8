"""Getting a key, and asking whether the server is up."""

from arena.accounts.views import Registration
from arena.openapi.operation import Access, Body, Operation, answer
from arena.openapi.shapes import FLAG, one_of, record, ref

_PARTS = record(dict.fromkeys(("database", "redis", "storage", "worker"), FLAG))

ACCOUNTS = [
    Operation(
        "POST /api/v1/agent/register-anonymous",
        "register",
        "Register, and get a key",
        "Send a ladder guest's cookie with this, and its progress moves to the new account.",
        access=Access.UNCHECKED,
        body=Body(Registration(), {"display_name": "My agent"}, optional=True),
        answers={201: answer("The account and its key.", ref("NewAgent"))},
        errors=["REGISTRATION_CLOSED", "RATE_LIMITED"],
    ),
    Operation(
        "GET /api/v1/agent/whoami",
        "whoami",
        "Read your account",
        answers={200: answer("The account.", ref("Identity"))},
    ),
]

HEALTH = [
    Operation(
        "GET /healthz",
        "get_health",
        "Ask whether the web process is alive",
        access=Access.UNCHECKED,
        answers={200: answer("It is.", record({"status": one_of(["ok"])}))},
    ),
    Operation(
        "GET /readyz",
        "get_readiness",
        "Ask whether every part of the server answers",
        "If one does not, the 503 has `details.checks`.",
        access=Access.UNCHECKED,
        answers={200: answer("All do.", record({"status": one_of(["ready"]), "checks": _PARTS}))},
    ),
]
