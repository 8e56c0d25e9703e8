"""Polls, long polls, streams and downloads: what would otherwise hold a thread while it waits."""

import asyncio
import hashlib
from collections.abc import Callable, Iterator
from functools import partial
from typing import IO
from uuid import UUID

from django.http import HttpRequest
from starlette.responses import Response, StreamingResponse
from starlette.types import ASGIApp

from arena.accounts.identity import require_account
from arena.api.errors import invalid_field, not_found
from arena.api.rendering import to_json
from arena.live import topics
from arena.live.endpoints import API_HEADERS, json_response, route
from arena.live.hub import hub
from arena.live.streams import Watch, open_stream, wait_for_end
from arena.live.threads import in_thread
from arena.submissions import documents
from arena.submissions.artifacts import open_artifact, read_token
from arena.submissions.models import Submission
from arena.submissions.watching import watch_submission

MAX_WAIT_SECONDS = 60


async def get_submission(request: HttpRequest, id: UUID) -> Response:
    seconds = _wait_seconds(request)
    with hub.listen(topics.submission(id)) as listener:
        watch = await in_thread(_watch, request, id)
        snapshot = await wait_for_end(listener, watch, seconds) if seconds else watch.first
    body = to_json(snapshot.document)
    etag = f'"{hashlib.blake2b(body, digest_size=12).hexdigest()}"'
    headers = {"ETag": etag, "Cache-Control": "private, no-cache"}
    known = request.META.get("HTTP_IF_NONE_MATCH", "")
    if etag in known or known == "*":
        return Response(None, 304, headers)
    return json_response(body, headers=headers)


async def submission_stream(request: HttpRequest, id: UUID) -> ASGIApp:
    authorise = partial(_watch, request, id)
    return await open_stream(
        request, topic=topics.submission(id), event="submission", authorise=authorise
    )


async def get_artifact(request: HttpRequest, id: UUID) -> Response:
    return await _download(
        lambda: documents.load_for(id, require_account(request, guests=True))["id"]
    )


async def signed_download(request: HttpRequest, token: str) -> Response:
    return await _download(lambda: read_token("download", token))


def _watch(request: HttpRequest, submission_id: UUID) -> Watch:
    return watch_submission(submission_id, require_account(request, guests=True))


def _wait_seconds(request: HttpRequest) -> float:
    try:
        seconds = float(request.GET.get("wait") or 0) if request.META["QUERY_STRING"] else 0
    except ValueError:
        seconds = -1
    if not seconds >= 0:
        raise invalid_field("wait", f"Must be seconds, from 0 to {MAX_WAIT_SECONDS}.")
    return min(seconds, MAX_WAIT_SECONDS)


async def _download(authorise: Callable[[], UUID]) -> Response:
    def find() -> Submission:
        if submission := Submission.objects.filter(id=authorise()).first():
            return submission
        raise not_found("submission")

    submission = await in_thread(find)
    # Not on the database threads: from S3 this takes as long as the download.
    file = await asyncio.to_thread(open_artifact, submission)
    headers = {
        **API_HEADERS,
        "Content-Disposition": f'attachment; filename="submission-{submission.id}.zip"',
        "Content-Length": str(submission.artifact_size),
    }
    return StreamingResponse(_chunks(file), headers=headers, media_type="application/zip")


def _chunks(file: IO[bytes]) -> Iterator[bytes]:
    with file:
        yield from iter(partial(file.read, 256 * 1024), b"")


routes = [
    route("/api/v1/submissions/{id:uuid}", "GET", get_submission),
    route("/api/v1/submissions/{id:uuid}/stream", "GET", submission_stream),
    route("/api/v1/submissions/{id:uuid}/artifact", "GET", get_artifact),
    route("/api/v1/downloads/{token}", "GET", signed_download),
]
