"""A loopback server that records requests, and fails, answers or forwards them as told."""

import json
import threading
import time
from contextlib import suppress
from dataclasses import dataclass
from email.message import Message
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import httpx

# The request is carried out, and the connection drops before the answer.
LOSE_ANSWER = object()


@dataclass
class Seen:
    method: str
    path: str
    headers: Message
    body: bytes
    at: float


def answer(status, body="", **headers):
    text = body if isinstance(body, str) else json.dumps(body)
    return status, text.encode(), {name.replace("_", "-"): value for name, value in headers.items()}


def refuse(status, code, message="Refused.", **headers):
    return answer(status, {"error": {"code": code, "message": message}}, **headers)


class Relay:
    def __init__(self, upstream=None):
        self.upstream, self.seen, self._plans = upstream, [], []
        self._server = ThreadingHTTPServer(("127.0.0.1", 0), _Handler)
        self._server.relay = self
        self.url = f"http://127.0.0.1:{self._server.server_port}"

    def __enter__(self):
        threading.Thread(target=self._server.serve_forever, args=(0.01,), daemon=True).start()
        return self

    def __exit__(self, *error):
        self._server.shutdown()
        self._server.server_close()

    def script(self, part, *steps):
        """For the next requests whose path holds `part`. A function edits the upstream's JSON."""
        self._plans.append((part, iter(steps)))

    def requests(self, part):
        return [each for each in self.seen if part in each.path]

    def respond(self, seen):
        self.seen.append(seen)
        planned = (step for part, steps in self._plans if part in seen.path for step in steps)
        step = next(planned, None)
        if isinstance(step, tuple):
            return step
        if not self.upstream:
            return None if step else answer(200)
        headers = {name: value for name, value in seen.headers.items() if name != "Host"}
        with httpx.Client(trust_env=False, verify=False, timeout=90) as http:
            url = self.upstream + seen.path
            real = http.request(seen.method, url, headers=headers, content=seen.body)
        if callable(step):
            return answer(real.status_code, step(real.json()))
        kept = {name: real.headers[name] for name in ("Set-Cookie",) if name in real.headers}
        return None if step is LOSE_ANSWER else (real.status_code, real.content, kept)


class _Handler(BaseHTTPRequestHandler):
    def log_message(self, *arguments):
        pass

    def do_GET(self):
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        seen = Seen(self.command, self.path, self.headers, body, time.monotonic())
        if reply := self.server.relay.respond(seen):
            status, content, headers = reply
            with suppress(ConnectionError):
                self.send_response(status)
                for name, value in {**headers, "Content-Length": len(content)}.items():
                    self.send_header(name, str(value))
                self.end_headers()
                self.wfile.write(content)

    do_POST = do_PUT = do_PATCH = do_GET
