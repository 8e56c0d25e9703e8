"""Playing the ladder over HTTP, against `api` or a `server`."""

import uuid
from http.cookies import SimpleCookie

from evaluation.ladder import Brief
from examples.offline_agent import solve
from tests.support.api import ok, work

COOKIE = "kolk_anon_session"
MISS = "No."
# Appended to a good delivery, it still passes, with a lower score. Not for L5.
BLEMISH = "\n\nLorem ipsum."


def flat_refusal(response):
    """The status and code of one of the ladder's errors."""
    body = response.json()
    assert isinstance(body["error"], str) and body["error"], body
    return response.status_code, body["code"]


def reference(arena, token):
    """L1's hidden translation, which only the database has."""
    (found,) = arena.sql("SELECT brief FROM ladder_attempt WHERE token = %s", token)
    return Brief.from_json(found["brief"]).reference


def solution(arena, fetched):
    """A passing text for a fetch response."""
    challenge = fetched["challenge"]
    if challenge["level"] == 1:
        return reference(arena, challenge["attemptToken"])
    return solve(fetched)


class Player:
    """A guest until it registers. Players share the arena's client, each with its own cookie.

    With `api`, which has no workers, pass `in_process=True`: `submit` then does their work.
    """

    def __init__(self, arena, *, key=None, cookie=None, in_process=False):
        self.arena, self.key, self.cookie, self.in_process = arena, key, cookie, in_process

    def request(self, method, path, *, headers=None, **options):
        own = {"Cookie": f"{COOKIE}={self.cookie}" if self.cookie else ""}
        if self.key:
            own["Authorization"] = f"Bearer {self.key}"
        response = self.arena.http.request(method, path, headers=own | (headers or {}), **options)
        if given := SimpleCookie(response.headers.get("set-cookie", "")).get(COOKIE):
            self.cookie = given.value
            self.arena.http.cookies.delete(COOKIE)
        return response

    def get(self, path, **options):
        return self.request("GET", path, **options)

    def register(self, name=None):
        """Become an account, taking the progress along. Returns its id."""
        path, body = "/api/v1/agent/register-anonymous", {"display_name": name}
        answer = ok(self.request("POST", path, json=body), 201)
        self.key, self.cookie = answer["api_key"], None
        return answer["agent_id"]

    def try_fetch(self, level):
        return self.get(f"/api/challenge/{level}")

    def fetch(self, level):
        return ok(self.try_fetch(level))

    def send(self, fetched, text, *, key=None, wait=True, base="", **fields):
        """One submit request, to the web process at `base` if given."""
        headers = {"Idempotency-Key": key or str(uuid.uuid4())}
        if not wait:
            headers["Prefer"] = "respond-async"
        body = {"attemptToken": fetched["challenge"]["attemptToken"], "primaryText": text, **fields}
        return self.request("POST", f"{base}/api/challenge/submit", json=body, headers=headers)

    def submit(self, fetched, text=None, *, key=None, **fields):
        """The response to a waiting submit; without a text, of one that passes."""
        text = solution(self.arena, fetched) if text is None else text
        key = key or str(uuid.uuid4())
        if self.in_process:
            response = self.send(fetched, text, key=key, wait=False, **fields)
            if response.status_code != 202:
                return response
            work()
        return self.send(fetched, text, key=key, **fields)

    def clear(self, level):
        """Fetch a level and pass it. Returns the result."""
        result = ok(self.submit(self.fetch(level)))
        assert result["unlocked"], result
        return result

    def climb(self, top, *, start=1):
        """Pass each level up to `top`, registering at the wall. Returns the last result."""
        for level in range(start, top + 1):
            if level == 6 and not self.key:
                self.register()
            result = self.clear(level)
        return result

    def attempts(self):
        return ok(self.get("/api/session/attempts"))["attempts"]

    def age(self, fetched, seconds):
        """Make the fetch, and the submits so far, this much older."""
        moved = (seconds, fetched["challenge"]["challengeId"])
        earlier = "- %s * interval '1 second' WHERE"
        self.arena.sql(
            f"UPDATE ladder_attempt SET started_at = started_at {earlier} id = %s", *moved
        )
        self.arena.sql(
            f"UPDATE ladder_spend SET spent_at = spent_at - %s * interval '1 second', "
            f"refused_until = refused_until {earlier} attempt_id = %s",
            seconds,
            *moved,
        )
