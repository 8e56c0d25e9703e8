"""The submit, which waits for its run without holding a thread or a connection."""

import re
from typing import Any
from uuid import UUID

from django.conf import settings
from django.http import HttpRequest
from starlette.responses import Response

from arena.api.bodies import json_body
from arena.api.throttles import client_address
from arena.ladder import answers, submitting
from arena.ladder.players import player_of
from arena.links import submission_url
from arena.live import topics
from arena.live.endpoints import json_response, route
from arena.live.hub import hub
from arena.live.streams import wait_for_end
from arena.live.threads import in_thread

_RESPOND_ASYNC = re.compile(r"(^|,)\s*respond-async\s*($|[,;])", re.IGNORECASE)


async def submit(request: HttpRequest) -> Response:
    submission_id = await in_thread(_accept, request)
    if not _RESPOND_ASYNC.search(request.META.get("HTTP_PREFER", "")):
        return json_response(await _result(submission_id))
    url = submission_url(submission_id, request)
    receipt = {"submissionId": submission_id, "pollUrl": url, "streamUrl": f"{url}/stream"}
    return json_response(receipt, 202, {"Location": url, "Preference-Applied": "respond-async"})


def _accept(request: HttpRequest) -> UUID:
    player = player_of(request)
    key = submitting.required_key(request.META.get("HTTP_IDEMPOTENCY_KEY", ""))
    delivery = submitting.Delivery.from_body(json_body(request))
    return submitting.submit(delivery, player, key=key, address=client_address(request))


async def _result(submission_id: UUID) -> Any:
    with hub.listen(topics.submission(submission_id)) as listener:
        watch = await in_thread(answers.watch_run, submission_id)
        snapshot = await wait_for_end(listener, watch, settings.KOLK_LADDER_WAIT_SECONDS)
    if not snapshot.terminal:
        if hub.closed:
            raise answers.unavailable(
                submission_id,
                "The server is restarting, and your run goes on. Send the same request with the "
                "same Idempotency-Key to get its result; that spends nothing.",
            )
        snapshot = await in_thread(answers.give_up, submission_id)
    if result := snapshot.document["result"]:
        return result
    raise await in_thread(answers.failure, snapshot.document)


routes = [route("/api/challenge/submit", "POST", submit)]
