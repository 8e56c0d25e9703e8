"""Following a submission: over its event stream, and by long polls where that fails."""

import json
import math
import time
from collections.abc import Iterator
from contextlib import suppress

import httpx

from kolk.client.answers import parse
from kolk.client.connection import Connection, segment
from kolk.client.errors import KolkError, Unreachable, WaitTimeout, is_outage
from kolk.client.models import Submission

KEEP_ALIVE_SECONDS = 15
POLL_SECONDS = 25
# After this many streams in a row that said nothing, something on the way is blocking them.
SILENT_STREAMS = 2


def follow(connection: Connection, id: str, timeout: float | None) -> Iterator[Submission]:
    """Each state of a submission, up to the one in which it has ended."""
    deadline = time.monotonic() + (math.inf if timeout is None else timeout)
    last = None
    for state in _states(connection, f"/api/v1/submissions/{segment(id)}", deadline):
        if last is None or state.raw != last.raw:
            last = state
            yield state
        if state.ended:
            return
    raise WaitTimeout(id, timeout or 0, last)


def _states(connection: Connection, path: str, deadline: float) -> Iterator[Submission]:
    """Until the deadline. The same state may come more than once."""
    connection.expected_up = True
    silent = 0
    while True:
        started = time.monotonic()
        if silent < SILENT_STREAMS:
            silent += 1
            # Whatever is wrong, the poll below meets it too, and waits it out or reports it.
            with suppress(httpx.RequestError, Unreachable, ValueError):
                for state in _streamed(connection, path, deadline):
                    silent = 0
                    yield state
        left = max(deadline - time.monotonic(), 0)
        hold = min(left, POLL_SECONDS) if silent >= SILENT_STREAMS else 0
        try:
            answer = connection.request(
                "GET",
                path,
                query={"wait": round(hold, 2)},
                patience=min(connection.patience, left),
                timeout=httpx.Timeout(hold + min(left + 5, 20)),
            )
        except KolkError as error:
            if is_outage(error) and left < connection.patience:
                return
            raise
        yield parse(Submission, answer)
        if time.monotonic() >= deadline:
            return
        # A server that answers at once must not make this a busy loop.
        time.sleep(max(min(started + 0.25, deadline) - time.monotonic(), 0))


def _streamed(connection: Connection, path: str, deadline: float) -> Iterator[Submission]:
    silence = max(min(2.5 * KEEP_ALIVE_SECONDS, deadline - time.monotonic()), 0.1)
    with connection.stream(f"{path}/stream", silence) as response:
        if response.status_code != 200:
            return
        event, data = "", []
        for line in response.iter_lines():
            name, _, value = line.partition(":")
            if name == "event":
                event = value.strip()
            elif name == "data":
                data.append(value)
            elif not line:
                if event == "submission":
                    yield parse(Submission, json.loads("\n".join(data)))
                event, data = "", []
                # A read's time limit is fixed once the stream is open, and the next read could
                # outlast the deadline. The caller opens another stream with a shorter one.
                if deadline - time.monotonic() < min(silence - 1, KEEP_ALIVE_SECONDS):
                    return
