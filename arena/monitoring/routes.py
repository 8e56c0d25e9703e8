"""Liveness and readiness, for load balancers and `kolk serve`."""

import asyncio
import logging
from collections.abc import Callable

from django.http import HttpRequest
from starlette.responses import Response

from arena import sql
from arena.api.errors import ApiError
from arena.live.endpoints import json_response, route
from arena.live.threads import in_thread
from arena.redis import client
from arena.work.presence import live_slots
from storage.artifacts import artifact_store

log = logging.getLogger(__name__)


def _storage() -> bool:
    artifact_store().check()
    return True


_PARTS: dict[str, Callable[[], object]] = {
    "database": sql.database_now,
    "redis": lambda: client().ping(),
    "storage": _storage,
    "worker": live_slots,
}
# One probe at a time: in an outage each would hold a thread until it timed out.
_probing: asyncio.Future[dict[str, bool]] | None = None


def _probe() -> dict[str, bool]:
    answers: dict[str, bool] = {}
    for name, ask in _PARTS.items():
        try:
            # Workers are known only through the database.
            answers[name] = (name != "worker" or answers["database"]) and bool(ask())
        except Exception as error:
            log.warning("Not ready: %s: %s", name, error)
            answers[name] = False
    return answers


async def health(request: HttpRequest) -> Response:
    return json_response({"status": "ok"})


async def readiness(request: HttpRequest) -> Response:
    global _probing
    if _probing is None or _probing.done():
        _probing = asyncio.ensure_future(in_thread(_probe))
    checks = await asyncio.shield(_probing)
    if silent := [name for name, answered in checks.items() if not answered]:
        message = f"No answer from: {', '.join(silent)}. The server's log has the cause."
        raise ApiError(503, "UNAVAILABLE", message, details={"checks": checks}, retry_after=1)
    return json_response({"status": "ready", "checks": checks})


routes = [
    route("/healthz", "GET", health, any_host=True),
    route("/readyz", "GET", readiness, any_host=True),
]
