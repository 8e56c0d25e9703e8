"""Accepting a submit: whose it is, whether it is a repeat, the guards, and then a queued run."""

import hashlib
import json
from dataclasses import asdict, astuple, dataclass
from datetime import datetime
from typing import Any
from uuid import UUID

from django.core.validators import URLValidator
from django.db import transaction
from rest_framework import serializers

from arena import sql
from arena.accounts.identity import GUEST_COOKIE
from arena.accounts.models import NAME_LENGTH, Account
from arena.api import fields, throttles
from arena.api.errors import ApiError, invalid_field
from arena.ladder import guards
from arena.ladder.answers import already_passed
from arena.ladder.guards import Refusal
from arena.ladder.models import EVAL_MODE, Attempt, Judge, Run, Spend
from arena.submissions.admission import checked_key
from arena.submissions.lifecycle import enqueue
from arena.submissions.models import Submission
from evaluation.ladder import Brief, GreetingMissing, InvalidJson, precheck

MAX_TEXT_LENGTH = 50_000

# One player's submits take turns, on every web process. Adopting a guest takes this lock too.
_LOCK_PLAYER = (
    "SELECT clock_timestamp() AS now FROM accounts_account WHERE id = %s FOR NO KEY UPDATE"
)
# An account and a guest that it adopted may have used the same key, hence the ordering.
_ATTEMPT = f"""
    SELECT {sql.columns(Attempt, "a")}, to_jsonb(earlier) AS earlier, earlier.refused_until,
        EXISTS (SELECT FROM ladder_run WHERE attempt_id = a.id AND passed) AS passed
    FROM ladder_attempt a LEFT JOIN LATERAL (
        SELECT request_hash = %(hash)s AS same, run_id, refusal, refused_until FROM ladder_spend
        WHERE player_id = a.player_id AND idempotency_key = %(key)s
            AND coalesce(refused_until > %(now)s, true)
        ORDER BY same DESC LIMIT 1
    ) earlier ON true
    WHERE a.token = %(token)s
"""


class SubmitBody(serializers.Serializer):
    attemptToken = fields.Text()
    primaryText = fields.Text(trim_whitespace=False)
    repoUrl = fields.Line(
        required=False,
        allow_blank=True,
        allow_null=True,
        validators=[URLValidator(["http", "https"], message="Must be an http or https address.")],
    )
    commitHash = fields.Line(required=False, allow_blank=True, allow_null=True, max_length=100)


@dataclass(frozen=True)
class Delivery:
    token: str
    text: str
    repo_url: str = ""
    commit_hash: str = ""

    @classmethod
    def from_body(cls, body: dict[str, Any]) -> "Delivery":
        given = fields.validated(SubmitBody, body)
        text = given["primaryText"]
        if len(text) > MAX_TEXT_LENGTH:
            message = f"primaryText has {len(text):,} characters. Cut it to {MAX_TEXT_LENGTH:,}."
            raise ApiError(422, "TEXT_TOO_LONG", message, details={"field": "primaryText"})
        links = (given.get(name) or "" for name in ("repoUrl", "commitHash"))
        return cls(given["attemptToken"], text, *links)

    @property
    def digest(self) -> str:
        return hashlib.sha256(json.dumps(astuple(self)).encode()).hexdigest()


def required_key(header: str) -> str:
    if not header.strip():
        message = "Send an Idempotency-Key header: a new UUID for each new submit."
        raise ApiError(400, "MISSING_IDEMPOTENCY_KEY", message)
    return checked_key(header.strip())


def submit(delivery: Delivery, player: Account | None, *, key: str, address: str) -> UUID:
    """The id of the submission that scores this delivery: a new one, or the one its key made."""
    throttles.SUBMITS.spend(player.id if player else address)
    with transaction.atomic():
        accepted = _accept(delivery, player, key)
    # Raised out here, so that what the refused submit has spent is committed.
    if isinstance(accepted, ApiError):
        raise accepted
    return accepted


def _accept(delivery: Delivery, player: Account | None, key: str) -> UUID | ApiError:
    locked = player and sql.row(_LOCK_PLAYER, [player.id])
    now, digest = locked["now"] if locked else sql.database_now(), delivery.digest
    found = sql.row(_ATTEMPT, {"token": delivery.token, "key": key, "hash": digest, "now": now})
    if found is None:
        message = "This attemptToken is unknown. Use the one that GET /api/challenge/{level} gave."
        raise ApiError(404, "INVALID_ATTEMPT_TOKEN", message)
    attempt = sql.instance(Attempt, found)
    if player is None or player.id != attempt.player_id:
        message = (
            f"Another identity fetched this attempt. Send the same key or {GUEST_COOKIE} cookie "
            "as with the fetch; after registering, send the key."
        )
        raise ApiError(403, "IDENTITY_MISMATCH", message)
    if found["earlier"]:
        return _repeat(found["earlier"], found["refused_until"], now)
    if found["passed"]:
        raise already_passed(attempt.id)
    if now >= attempt.deadline:
        message = "This attempt ended 24 hours after its fetch. Fetch the level again."
        raise ApiError(408, "ATTEMPT_TOKEN_EXPIRED", message)

    unreadable = _precheck(attempt, delivery.text)
    refusal, until = guards.check(attempt, now)
    spend = Spend(
        attempt=attempt, player=player, spent_at=now, idempotency_key=key, request_hash=digest
    )
    if refusal := refusal or unreadable:
        spend.refusal, spend.refused_until = asdict(refusal), until
        sql.insert(spend)
        return refusal.error(until, now)
    spend.run = run = _start_run(attempt, player, delivery, now)
    sql.insert(spend)
    return run.submission_id


def _repeat(earlier: sql.Row, refused_until: datetime | None, now: datetime) -> UUID:
    if not earlier["same"]:
        message = "This Idempotency-Key was used with another body. Use a new key for a new text."
        raise ApiError(409, "DUPLICATE_REQUEST", message)
    if earlier["refusal"]:
        raise Refusal(**earlier["refusal"]).error(refused_until, now)
    return UUID(earlier["run_id"])


def _precheck(attempt: Attempt, text: str) -> Refusal | None:
    """A miss on L0 is free, whereas L5's broken JSON costs a submit."""
    try:
        precheck(Brief.from_json(attempt.brief), text)
    except GreetingMissing as miss:
        raise invalid_field("primaryText", str(miss)) from None
    except InvalidJson as miss:
        return Refusal(422, "L5_INVALID_JSON", str(miss), {"parser_position": miss.parser_position})
    return None


def _start_run(attempt: Attempt, player: Account, delivery: Delivery, now: datetime) -> Run:
    submission = Submission(
        agent=player, eval_mode=EVAL_MODE, agent_display_name=player.name[:NAME_LENGTH]
    )
    enqueue(submission)
    run = Run(
        submission=submission,
        attempt=attempt,
        player=player,
        level=attempt.level,
        judge=Judge.current().value,
        text=delivery.text,
        repo_url=delivery.repo_url,
        commit_hash=delivery.commit_hash,
        solve_seconds=max(0, int((now - attempt.started_at).total_seconds())),
        created_at=now,
    )
    sql.insert(run)
    return run
