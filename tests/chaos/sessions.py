"""What clients do: agents that overrun a task's quota, and players on the ladder."""

import threading
from contextlib import suppress
from dataclasses import dataclass
from functools import partial

import psycopg

from tests.chaos.clients import Delivery, Stopped
from tests.support.api import BAD, CRITERIA, GOOD, HALF, zip_of
from tests.support.ladder import MISS, solution
from tests.support.model_api import GOOD_WORK, WEAK_WORK

QUOTA = 5
WORKS = {
    "checks": [(GOOD["answer.md"], 100), (HALF["answer.md"], 50), (BAD["answer.md"], 0)],
    "llm": [(GOOD_WORK, 100), (WEAK_WORK, 25)],
}
_RUBRICS = {"checks": CRITERIA, "llm": [{"name": "Clarity", "weight": 100}]}


@dataclass(frozen=True)
class Task:
    id: str
    mode: str


def post_task(poster, mode):
    definition = {
        "title": "Announce the opening hours",
        "eval_mode": mode,
        "criteria": _RUBRICS[mode],
        "max_submissions_per_agent": QUOTA,
    }
    task = poster.call("POST", "/api/v1/tasks", [201], json=definition).json()["id"]
    poster.call("POST", f"/api/v1/tasks/{task}/publish", [200])
    return Task(task, mode)


def in_background(records, action):
    def run():
        try:
            with suppress(Stopped):
                action()
        except Exception as error:
            records.surprises.append(f"{type(error).__name__}: {error}")

    thread = threading.Thread(target=run, daemon=True)
    thread.start()
    return thread


def _together(records, actions):
    for thread in [in_background(records, action) for action in actions]:
        thread.join()


class Agent:
    def __init__(self, client, rng, task):
        self.client, self.rng, self.task = client, rng, task
        self.crowd, self.records = client.crowd, client.records

    def run(self):
        self.id = self.client.register()
        if self.rng.random() < 0.15:
            self._plan(broken=True)()
        for _ in range(QUOTA - 2):
            self._plan()()
        # Four at once, for the last two slots.
        self.crowd.wait_for_turn(2)
        _together(self.records, [self._plan(paced=False) for _ in range(4)])

    def _plan(self, *, broken=False, paced=True):
        """Chance is used here, in one thread, so that a seed means the same work."""
        if paced:
            self.crowd.wait_for_turn()
        ticket, (text, score) = next(self.crowd.tickets), self.rng.choice(WORKS[self.task.mode])
        files = None if broken else {"answer.md": f"{text} №{ticket}"}
        delivery = Delivery(f"key-{ticket}", self.id, self.task.id, files, score)
        ways = [self._quick_submit, self._quick_submit_twice, self._upload]
        send = self._upload if broken else self.rng.choices(ways, [7, 2, 1])[0]
        return partial(self._deliver, delivery, send, again=self.rng.random() < 0.08)

    def _deliver(self, delivery, send, *, again):
        self.records.deliveries.append(delivery)
        with self.records.waiting(delivery):
            send(delivery)
            status = delivery.accepted_as and _hear(self.client, delivery)["status"]
        if status == "evaluation_failed" or (again and status == "completed"):
            with self.records.waiting(delivery):
                path = f"/api/v1/submissions/{min(delivery.accepted_as)}/request-re-eval"
                # The refusals answer a repeat whose first answer was lost; the audit counts.
                self.client.call("POST", path, [202, 409, 429])
                delivery.re_evaluated = True
                _hear(self.client, delivery)

    def _ask(self, delivery, route, status, body):
        path, headers = f"/api/v1/tasks/{self.task.id}/{route}", {"Idempotency-Key": delivery.key}
        answer = self.client.call("POST", path, [status, 429], json=body, headers=headers).json()
        if "error" in answer:
            delivery.refusal = answer["error"]["code"]
        else:
            delivery.accepted_as.add(answer["id"])
        return answer

    def _quick_submit(self, delivery):
        self._ask(delivery, "quick-submit", 202, {"files": delivery.files})

    def _quick_submit_twice(self, delivery):
        """As a client does whose own time-out is too short."""
        _together(self.records, [partial(self._quick_submit, delivery)] * 2)

    def _upload(self, delivery):
        answer = self._ask(delivery, "submissions", 201, {})
        if delivery.accepted_as:
            content = zip_of(delivery.files) if delivery.files else b"This is no zip."
            self.client.upload(answer["upload_url"], content)
            self.client.call("POST", f"/api/v1/submissions/{answer['id']}/complete", [202])


class Player:
    def __init__(self, client, rng, stack):
        self.client, self.rng, self.stack = client, rng, stack
        self.crowd, self.records = client.crowd, client.records

    def climb(self):
        """As a guest, or registered."""
        if self.rng.random() < 0.5:
            self.client.register()
        for level in range(self.rng.randint(2, 5)):
            fetched = self._fetch(level)
            misses = [MISS] if level and self.rng.random() < 0.3 else []
            for text in [*misses, self._solve(fetched)]:
                self.crowd.wait_for_turn()
                result = self._submit(fetched, text, waiting=self.rng.random() < 0.5)
            # Briefs are random, and the example agent need not suit every one.
            if not result["unlocked"]:
                return

    def hammer(self):
        """Twelve misses at once on one attempt, which is past two of its guards."""
        fetched = self._fetch(1)
        self.crowd.wait_for_turn(6)
        misses = [partial(self._submit, fetched, MISS, waiting=n % 2 == 0) for n in range(12)]
        _together(self.records, misses)

    def _fetch(self, level):
        return self.client.call("GET", f"/api/challenge/{level}", [200]).json()

    def _solve(self, fetched):
        while True:
            # L1's answer is read from the database.
            with suppress(psycopg.OperationalError):
                return solution(self.stack, fetched)
            self.crowd.pause(0.25)

    def _submit(self, fetched, text, *, waiting):
        """The result, unless a guard refuses. A run that ends unscored is sent again."""
        challenge = fetched["challenge"]
        delivery = Delivery(f"key-{next(self.crowd.tickets)}", attempt=challenge["challengeId"])
        self.records.deliveries.append(delivery)
        # The commit hash is stored with the run, and so ties it to its key even after a refund.
        body = {
            "attemptToken": challenge["attemptToken"],
            "primaryText": text,
            "commitHash": delivery.key,
        }
        headers = {"Idempotency-Key": delivery.key} | (
            {} if waiting else {"Prefer": "respond-async"}
        )
        with self.records.waiting(delivery):
            while True:
                response = self.client.call(
                    "POST", "/api/challenge/submit", [200, 202, 429], json=body, headers=headers
                )
                answer = response.json()
                if response.status_code == 429:
                    delivery.refusal = answer["code"]
                    return None
                submission = answer["submissionId"]
                delivery.accepted_as.add(submission)
                if response.status_code == 200:
                    delivery.heard.append((submission, 1, "completed", answer["totalScore"]))
                    return answer
                if result := _hear(self.client, delivery, submission)["result"]:
                    return result


def _hear(client, delivery, submission=None):
    document = client.listen(submission or min(delivery.accepted_as))
    score = document["scores"] and document["scores"]["final_score"]
    delivery.heard.append((document["id"], document["iteration"], document["status"], score))
    return document
