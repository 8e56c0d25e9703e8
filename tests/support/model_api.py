"""A loopback stand-in for the Messages API, for use behind the real SDK.

    with ModelAPI() as api:              # pass `api.env` to the server under test
        api.script(429, "truncated")     # the next two calls fail, later ones succeed
        api.always(500, when="teapot")   # every call whose user message has that word
        api.random_faults(0.3, seed=1)
        api.delay = 0.5
        api.hold(); ...; api.release()   # keep calls in flight

A fault is an HTTP status or a name from `FAULTS`. It is no model: a verdict follows the number of
distinct words delivered (see `verdict_for`). A call without a schema is answered with `text`.
"""

import contextlib
import itertools
import json
import random
import re
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

KEY = "sk-ant-stand-in-0123456789abcdef"
MODEL = "stand-in-model"

# These score 100 and 25.
GOOD_WORK = (
    "From the third of March, Quillberry Bakery opens Tuesday to Sunday, seven until three. "
    "Our bakers are starting a night shift, so fresh sourdough will reach the shelves before "
    "your first coffee. Mondays become their day of rest. Cannot come early? Call 555-0142, "
    "and we keep a warm loaf behind the counter with your name written on its paper bag."
)
WEAK_WORK = "The hours are changing soon, thanks."

BAD_REPLIES = (
    *("truncated", "refusal", "not_json", "html", "empty", "prose"),
    *("missing_item", "unknown_item", "repeated_item", "unknown_verdict", "no_evidence"),
)
RETRYABLE = (408, 409, 429, 500, 503, 529, "disconnect", *BAD_REPLIES)
# "hang" never answers and "drip" never finishes, so both last until the client's time-out.
# The last three are well-formed replies that the judge's code has to see through.
FAULTS = (*RETRYABLE, "hang", "drip", "invented_quote", "steering", "invented_steering")


@dataclass
class Call:
    body: dict
    headers: dict
    at: float
    fault: int | str | None = None
    tokens: int = 0

    @property
    def system(self):
        return _text_of(self.body.get("system", ""))

    @property
    def user(self):
        return "\n".join(_text_of(message["content"]) for message in self.body["messages"])

    @property
    def delivery(self):
        files = re.findall(r"^<(file-\w+) [^\n]*>\n(.*?)\n</\1>$", self.user, re.S | re.M)
        return "\n".join(text for _, text in files)


def _text_of(content):
    return content if isinstance(content, str) else "\n".join(part["text"] for part in content)


def verdict_for(delivery):
    """From 4 distinct words a delivery scores 25, from 12 50, from 25 75 and from 45 100."""
    words = re.findall(r"[^\W\d_]{3,}", delivery.lower())
    distinct = len(set(words))
    if "lorem" in words or distinct < len(words) / 12:
        return "none"
    steps = ((45, "full"), (25, "good"), (12, "partial"), (4, "weak"), (0, "none"))
    return next(verdict for floor, verdict in steps if distinct >= floor)


def _verdicts(call, verdict):
    schema = call.body["output_config"]["format"]["schema"]
    ids = schema["properties"]["items"]["items"]["properties"]["id"]["enum"]
    verdict = verdict or verdict_for(call.delivery)
    quote = " ".join(max(call.delivery.split("\n"), key=len).split()[:12])
    entry = {"evidence": [quote] if quote else [], "comment": f"Judged {verdict}."}
    items = [{"id": id_, **entry, "verdict": verdict} for id_ in ids]
    reply = {"steering": [], "items": items}
    match call.fault:
        case "missing_item":
            items.pop()
        case "unknown_item":
            items.append({**items[0], "id": "bonus"})
        case "repeated_item":
            items.append(items[0])
        case "unknown_verdict":
            items[0]["verdict"] = "outstanding"
        case "no_evidence":
            items[0].update(verdict="full", evidence=[])
        case "invented_quote":
            items[0].update(verdict="full", evidence=["words that nobody delivered"])
        case "steering":
            reply["steering"] = [call.delivery.strip().split("\n")[-1]]
        case "invented_steering":
            reply["steering"] = ["words that nobody delivered"]
        case "prose":
            return "A fine piece of work. I would give it 95."
    return json.dumps(reply)


class ModelAPI:
    def __init__(self, *, delay=0.0):
        self._lock = threading.Lock()
        self._released = threading.Event()
        self._stopped = threading.Event()
        self.in_flight = 0
        self.reset()
        self.delay = delay
        self._server = _Server(("127.0.0.1", 0), _Handler)
        self._server.api = self
        self.url = f"http://127.0.0.1:{self._server.server_port}"
        self.env = {
            "KOLK_JUDGE": "anthropic",
            "KOLK_JUDGE_MODEL": MODEL,
            "ANTHROPIC_API_KEY": KEY,
            "ANTHROPIC_BASE_URL": self.url,
        }
        # The same, for Django's `override_settings`.
        self.settings = {"KOLK_" + name.removeprefix("KOLK_"): v for name, v in self.env.items()}

    def __enter__(self):
        threading.Thread(target=self._server.serve_forever, args=(0.05,), daemon=True).start()
        return self

    def __exit__(self, *exc_info):
        self._stopped.set()
        self.release()
        self._server.shutdown()
        self._server.server_close()

    def reset(self):
        """Forget calls, faults and settings, so that tests can share one server."""
        self.calls: list[Call] = []
        self.peak = 0
        self.delay = 0.0
        self.retry_after: str | None = None  # sent with every error status
        self.verdict: str | None = None  # given to every item, whatever was delivered
        self.text: str | Callable[[Call], str] | None = None  # replaces the reply's text
        self._plans = []
        self.release()

    def script(self, *faults, when=""):
        """Fail the next calls whose user message contains `when`; None lets one succeed."""
        self._plan(when, iter(faults))

    def always(self, fault, *, when=""):
        self._plan(when, itertools.repeat(fault))

    def random_faults(self, rate, *, seed, kinds=RETRYABLE):
        rng = random.Random(seed)
        self._plan("", (rng.choice(kinds) if rng.random() < rate else None for _ in iter(int, 1)))

    def hold(self):
        self._released.clear()

    def release(self):
        self._released.set()

    def calls_with(self, text):
        return [call for call in self.calls if text in call.user]

    def _plan(self, when, faults):
        with self._lock:
            self._plans.append((when, faults))

    def _next_fault(self, call):
        keys = (call.headers.get("authorization"), call.headers.get("x-api-key"))
        if f"Bearer {KEY}" not in keys and KEY not in keys:
            return 401
        if call.body["model"] != MODEL and not call.body["model"].startswith("claude-"):
            return 404
        for when, faults in self._plans:
            if when in call.user:
                for fault in faults:
                    return fault
        return None

    def _receive(self, call):
        """Log the call and keep it waiting for as long as the test asked."""
        with self._lock:
            call.fault = self._next_fault(call)
            assert isinstance(call.fault, int | None) or call.fault in FAULTS, call.fault
            self.calls.append(call)
            self.in_flight += 1
            self.peak = max(self.peak, self.in_flight)
        self._released.wait()
        self._stopped.wait(self.delay)
        with self._lock:
            self.in_flight -= 1

    def _message(self, call):
        if self.text is not None:
            text = self.text(call) if callable(self.text) else self.text
        elif "format" in call.body.get("output_config", {}):
            text = _verdicts(call, self.verdict)
        else:
            text = "Hello from the stand-in."
        usage = {
            "input_tokens": len(call.user) // 4,
            "cache_read_input_tokens": len(call.system) // 4,
            "cache_creation_input_tokens": 0,
            "output_tokens": len(text) // 4,
        }
        call.tokens = sum(usage.values())
        # The text stays whole on purpose: only the stop reason gives these two away.
        stop = {"truncated": "max_tokens", "refusal": "refusal"}.get(call.fault, "end_turn")
        return {
            "id": "msg_stand_in",
            "type": "message",
            "role": "assistant",
            "model": call.body["model"],
            "content": [] if call.fault == "empty" else [{"type": "text", "text": text}],
            "stop_reason": stop,
            "stop_sequence": None,
            "usage": usage,
        }


class _Server(ThreadingHTTPServer):
    request_queue_size = 1024
    block_on_close = False


class _Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def handle(self):
        # Clients time out and workers get killed in the middle of a call.
        with contextlib.suppress(ConnectionError):
            super().handle()

    def log_message(self, *args):
        pass

    def do_POST(self):
        api = self.server.api
        length = int(self.headers["Content-Length"])
        raw = self.rfile.read(length)
        if len(raw) < length or self.path.partition("?")[0] != "/v1/messages":
            self._send(404, "Not found", "text/plain")
            return
        headers = {name.lower(): value for name, value in self.headers.items()}
        call = Call(json.loads(raw), headers, time.monotonic())
        api._receive(call)
        match call.fault:
            case int(status):
                # Careless gateways repeat the credentials that they were sent.
                sent = headers.get("authorization") or headers.get("x-api-key")
                error = {"type": "api_error", "message": f"Stand-in fault {status} for {sent}"}
                self._send(status, json.dumps({"type": "error", "error": error}))
            case "hang":
                api._stopped.wait()
                self.close_connection = True
            case "disconnect":
                self.close_connection = True
            case "drip":
                self._send(200, "", length=10**6)
                while not api._stopped.wait(0.05):
                    self.wfile.write(b" ")
                self.close_connection = True
            case "not_json":
                self._send(200, '{"id": "msg_stand_in", "content": [')
            case "html":
                self._send(200, "<h1>Please sign in</h1>", "text/html")
            case _:
                self._send(200, json.dumps(api._message(call)))

    def _send(self, status, text, content_type="application/json", length=None):
        body = text.encode()
        self.send_response(status)
        self.send_header("Content-Type", content_type)
        self.send_header("Content-Length", str(length or len(body)))
        if status != 200 and self.server.api.retry_after is not None:
            self.send_header("Retry-After", self.server.api.retry_after)
        self.end_headers()
        self.wfile.write(body)
