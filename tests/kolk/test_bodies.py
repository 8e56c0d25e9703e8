"""The guard that receives request bodies, driven by a client whose pace the test sets."""

import asyncio

from starlette.responses import Response

from kolk.web import bodies
from storage.limits import MB


def status_of_upload(guard, parts, *, finished):
    waiting, sent = list(parts), []

    async def receive():
        if not waiting:
            await asyncio.Event().wait()
        part = waiting.pop(0)
        return {"type": "http.request", "body": part, "more_body": bool(waiting) or not finished}

    async def send(message):
        sent.append(message)

    headers = [(b"transfer-encoding", b"chunked")]
    asyncio.run(
        guard({"type": "http", "path": "/api/v1/uploads/t", "headers": headers}, receive, send)
    )
    return sent[0]["status"]


def test_a_body_that_stalls_is_given_up(monkeypatch):
    monkeypatch.setattr(bodies, "STALL_SECONDS", 0.01)
    assert status_of_upload(bodies.BodyGuard(Response()), [b"x"], finished=False) == 408


def test_uploads_cannot_fill_the_disk_and_give_their_room_back(monkeypatch):
    monkeypatch.setattr(bodies, "MAX_WAITING_BYTES", 3 * MB)
    guard = bodies.BodyGuard(Response())
    statuses = [status_of_upload(guard, [bytes(MB)] * n, finished=True) for n in (4, 3, 3)]
    assert statuses == [503, 200, 200]
