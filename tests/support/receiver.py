"""A loopback HTTP server that records what is posted to it: a subscriber, or a poster's service."""

import contextlib
import json
import threading
from dataclasses import dataclass
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from standardwebhooks import Webhook

from tests.support.api import ok

EVENTS = (
    "submission.created",
    "submission.completed",
    "submission.failed",
    "evaluation.completed",
    "task.status_changed",
)


@dataclass(frozen=True)
class Call:
    path: str
    headers: dict[str, str]  # names in lower case
    body: bytes

    @property
    def json(self):
        return json.loads(self.body)

    def verified(self, secret):
        """The body, if the Standard Webhooks library accepts its signature."""
        return Webhook(secret).verify(self.body, self.headers)


class Receiver:
    """Use as a context manager.

    `answer(call)` gives a status, `(status, headers)`, or an iterable of raw bytes to write.
    """

    def __init__(self, answer=lambda call: 200, *, tls=None):
        self.answer = answer
        self.calls = []
        # Set on exit. An answer that should hang waits for it.
        self.closing = threading.Event()
        self._arrived = threading.Condition()
        self._server = ThreadingHTTPServer(("127.0.0.1", 0), _Handler)
        self._server.receiver = self
        if tls:
            self._server.socket = tls.wrap_socket(self._server.socket, server_side=True)
        self.port = self._server.server_port
        self.url = f"{'https' if tls else 'http'}://127.0.0.1:{self.port}/hook"

    def __enter__(self):
        threading.Thread(target=self._server.serve_forever, args=(0.02,), daemon=True).start()
        return self

    def __exit__(self, *_):
        self.closing.set()
        self._server.shutdown()
        self._server.server_close()

    def subscribe(self, account, *events):
        """A webhook of `account`, by default for every event."""
        subscription = {"url": f"{self.url}/{account.id}", "events": list(events or EVENTS)}
        return ok(account.post("webhooks", subscription), 201)

    def heard_by(self, account):
        return [call.json for call in self.calls if call.path.endswith(account.id)]

    def record(self, call):
        with self._arrived:
            self.calls.append(call)
            self._arrived.notify_all()

    def wait_for(self, count=1, *, seconds=60):
        """The calls so far, once there are at least `count`."""
        with self._arrived:
            arrived = self._arrived.wait_for(lambda: len(self.calls) >= count, seconds)
            assert arrived, f"{len(self.calls)} of {count} calls arrived"
            return list(self.calls)


class _Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        call = Call(self.path, {name.lower(): value for name, value in self.headers.items()}, body)
        self.server.receiver.record(call)
        answer = self.server.receiver.answer(call)
        with contextlib.suppress(OSError):
            self._write((answer, {}) if isinstance(answer, int) else answer)

    def _write(self, answer):
        if not isinstance(answer, tuple):
            for chunk in answer:
                self.wfile.write(chunk)
            return
        status, headers = answer
        self.send_response(status)
        for name, value in {"Content-Length": "0", **headers}.items():
            self.send_header(name, value)
        self.end_headers()

    def log_message(self, *_):
        pass
