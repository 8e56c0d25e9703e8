"""A stubborn HTTP client, and the records that clients keep of what they were told."""

import itertools
import threading
import time
from contextlib import contextmanager
from dataclasses import dataclass, field

import httpx

from tests.support.api import events


class Stopped(Exception):
    """The campaign is over, and this client is still waiting."""


class Surprise(Exception):
    """An answer that the API's contract does not allow."""


@dataclass
class Delivery:
    """One piece of work, under one idempotency key however often it is sent."""

    key: str
    # A task's has these.
    agent: str = ""
    task: str = ""
    files: dict | None = None
    deserves: float | None = None
    # A ladder run has this.
    attempt: str = ""
    accepted_as: set = field(default_factory=set)
    refusal: str = ""
    re_evaluated: bool = False
    # The last document of each wait, as (submission, iteration, status, score).
    heard: list = field(default_factory=list)


@dataclass
class Wait:
    """From a delivery's first request until its client knows the outcome."""

    what: str
    ended: float | None = None
    scored: bool = False


class Records:
    def __init__(self):
        self.deliveries, self.waits, self.surprises = [], [], []
        self.resent = self.reconnected = 0

    @property
    def accepted(self):
        return sum(len(delivery.accepted_as) for delivery in self.deliveries)

    @contextmanager
    def waiting(self, delivery):
        self.waits.append(wait := Wait(delivery.key))
        yield
        wait.scored = any(status == "completed" for _, _, status, _ in delivery.heard[-1:])
        wait.ended = time.time()


class Crowd:
    """What all clients share: the web processes, a pace, and the records."""

    def __init__(self, urls, rate):
        self.records = Records()
        self.stopped = threading.Event()
        self.urls = itertools.cycle(urls)
        self.tickets = itertools.count(1)
        self._interval, self._next_turn, self._lock = 1 / rate, 0, threading.Lock()

    def wait_for_turn(self, submissions=1):
        with self._lock:
            turn = max(self._next_turn, time.monotonic())
            self._next_turn = turn + submissions * self._interval
        self.pause(turn - time.monotonic())

    def hurry(self):
        self._interval = self._next_turn = 0

    def pause(self, seconds):
        if self.stopped.wait(seconds):
            raise Stopped


class Client:
    """Takes the web processes in turn, and sends again whatever gets no answer or a 503."""

    def __init__(self, crowd, number):
        self.crowd, self.records = crowd, crowd.records
        self.http = httpx.Client(
            headers={"X-Forwarded-For": f"2001:db8:{number:x}::1"},
            timeout=90,
            trust_env=False,
            # Nothing here is HTTPS, and loading certificates is slow.
            verify=False,
        )

    def register(self):
        answer = self.call("POST", "/api/v1/agent/register-anonymous", [201], json={}).json()
        self.http.headers["Authorization"] = f"Bearer {answer['api_key']}"
        return answer["agent_id"]

    def call(self, method, path, expected, **options):
        while True:
            try:
                response = self.http.request(method, next(self.crowd.urls) + path, **options)
            except httpx.TransportError:
                pass
            else:
                if response.status_code in expected:
                    return response
                self._note_unless_unavailable(response)
            self.records.resent += 1
            self.crowd.pause(0.25)

    def upload(self, url, content):
        while True:
            try:
                httpx.put(url, content=content, trust_env=False, verify=False).raise_for_status()
                return
            except httpx.TransportError:
                self.crowd.pause(0.25)

    def listen(self, submission):
        """The last document. It reconnects only if the connection breaks, never over silence."""
        while True:
            url = f"{next(self.crowd.urls)}/api/v1/submissions/{submission}/stream"
            try:
                with self.http.stream("GET", url) as response:
                    if response.status_code == 200:
                        return self._follow(response)
                    response.read()
                    self._note_unless_unavailable(response)
            except httpx.ReadTimeout:
                raise Surprise(f"The stream of {submission} fell silent.") from None
            except httpx.TransportError:
                pass
            self.records.reconnected += 1
            self.crowd.pause(0.25)

    def _follow(self, response):
        document = None
        for name, data in events(response):
            if name == "terminal" and document and document["status"] == data["status"]:
                return document
            document = data
        raise Surprise(f"{response.url.path} closed without its end.")

    def _note_unless_unavailable(self, response):
        if response.status_code == 503:
            return
        request = f"{response.request.method} {response.url.path}"
        problem = f"{request} answered {response.status_code}: {response.text[:300]}"
        if response.status_code < 500:
            raise Surprise(problem)
        self.records.surprises.append(problem)
