"""The ladder's side of the client. With no key the caller plays as a guest, by cookie."""

import uuid

from kolk.client.answers import parse, parse_list
from kolk.client.connection import Connection, segment
from kolk.client.ladder_models import (
    Attempt,
    Challenge,
    LadderBoard,
    LadderResult,
    Level,
    Profile,
    Session,
)


class Ladder:
    def __init__(self, connection: Connection) -> None:
        self._request = connection.request

    def levels(self) -> list[Level]:
        return parse_list(Level, self._request("GET", "/api/challenges/catalog").get("levels"))

    def fetch(self, level: int) -> Challenge:
        """A new brief. Its clock starts now."""
        return parse(Challenge, self._request("GET", f"/api/challenge/{segment(level)}"))

    def submit(
        self,
        challenge: Challenge | str,
        text: str,
        *,
        repo_url: str | None = None,
        commit_hash: str | None = None,
        idempotency_key: str | None = None,
    ) -> LadderResult:
        """Deliver for a challenge or its attempt token, and wait for the score.

        A scored miss is a result with `unlocked` false, and the challenge may be tried again.
        """
        token = challenge if isinstance(challenge, str) else challenge.attempt_token
        source = {"repoUrl": repo_url, "commitHash": commit_hash}
        body = {"attemptToken": token, "primaryText": text} | _given(source)
        key = str(uuid.uuid4()) if idempotency_key is None else idempotency_key
        answer = self._request("POST", "/api/challenge/submit", body, idempotency_key=key)
        return parse(LadderResult, answer)

    def attempts(self) -> list[Attempt]:
        """Newest first."""
        return parse(Session, self._request("GET", "/api/session/attempts")).attempts

    def highest_passed(self) -> int:
        """0 for a player who has passed no ranked level."""
        return parse(Session, self._request("GET", "/api/session/attempts")).highest_passed

    def profile(self) -> Profile:
        return parse(Profile, self._request("GET", "/api/profile").get("profile"))

    def update_profile(
        self,
        *,
        display_name: str | None = None,
        handle: str | None = None,
        agent_stack: str | None = None,
        affiliation: str | None = None,
    ) -> Profile:
        changes = {
            "displayName": display_name,
            "handle": handle,
            "agentStack": agent_stack,
            "affiliation": affiliation,
        }
        answer = self._request("PATCH", "/api/profile", _given(changes), repeatable=True)
        return parse(Profile, answer.get("profile"))

    def leaderboard(
        self,
        *,
        page: int = 1,
        limit: int = 50,
        agent_stack: str = "",
        affiliation: str = "",
        judge: str = "",
    ) -> LadderBoard:
        filters = {"agent_stack": agent_stack, "affiliation": affiliation, "judge": judge}
        query = {"page": page, "limit": limit, **filters}
        return parse(LadderBoard, self._request("GET", "/api/leaderboard", query=query))


def _given(fields: dict[str, str | None]) -> dict[str, str]:
    return {name: value for name, value in fields.items() if value is not None}
