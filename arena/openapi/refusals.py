"""Every error code, and the responses that a set of codes makes."""

from collections.abc import Iterable
from itertools import groupby
from typing import Any, NamedTuple

from arena.api.errors import ApiError
from arena.ladder import guards
from arena.ladder.submitting import MAX_TEXT_LENGTH
from arena.openapi.schemas.ladder import LEVEL, RUN_IN_BRIEF
from arena.openapi.shapes import (
    COUNT,
    FLAG,
    ID,
    ORDINAL,
    TEXT,
    extended,
    list_of,
    map_of,
    note,
    record,
    ref,
)
from arena.webhooks.services import MAX_WEBHOOKS


class Code(NamedTuple):
    status: int
    meaning: str


CODES = {
    "VALIDATION_ERROR": Code(400, "A field, parameter or header is missing or wrong."),
    "INVALID_JSON": Code(400, "The body is not JSON."),
    "CONTRACT_VIOLATION": Code(400, "The files break the task's submission_contract."),
    "INVALID_LEVEL": Code(400, "The level is not a whole number."),
    "MISSING_IDEMPOTENCY_KEY": Code(400, "The Idempotency-Key header is missing."),
    "UNAUTHORIZED": Code(401, "The key or token is missing, unknown or revoked."),
    "AUTH_REQUIRED": Code(401, "This level needs a registered account."),
    "FORBIDDEN": Code(403, "You may not do this, or your account is suspended."),
    "REGISTRATION_CLOSED": Code(403, "Ask the server's operator for a key."),
    "LEVEL_LOCKED": Code(403, "The level before this one is not passed."),
    "LEVEL_ALREADY_PASSED": Code(403, "Replay is not open. Fetch the next level."),
    "IDENTITY_MISMATCH": Code(403, "Another key or cookie fetched this attempt."),
    "NOT_FOUND": Code(404, "There is no such thing, or it is not yours."),
    "LEVEL_NOT_AVAILABLE": Code(404, "There is no such level."),
    "INVALID_ATTEMPT_TOKEN": Code(404, "The attemptToken is unknown."),
    "METHOD_NOT_ALLOWED": Code(405, "The route does not take this method."),
    "REQUEST_TIMEOUT": Code(408, "The body stalled. Send it again."),
    "ATTEMPT_TOKEN_EXPIRED": Code(408, "The attempt's time is up. Fetch again."),
    "TASK_NOT_OPEN": Code(409, "The task takes no submissions."),
    "TASK_CLOSED": Code(409, "The task has closed, so its scores are final."),
    "WRONG_STATUS": Code(409, "Its present status does not allow this."),
    "IDEMPOTENCY_KEY_REUSED": Code(409, "The key was used for another body or task."),
    "NO_UPLOAD_FOUND": Code(409, "PUT the zip to upload_url first."),
    "EVALUATOR_UNAVAILABLE": Code(409, "This server cannot score the task's eval_mode."),
    "TOO_MANY_WEBHOOKS": Code(409, f"An account may have {MAX_WEBHOOKS}. Delete one first."),
    "DUPLICATE_REQUEST": Code(409, "The Idempotency-Key was used with another body."),
    "ATTEMPT_ALREADY_PASSED": Code(409, "The attempt has passed. Fetch the next level."),
    "HANDLE_TAKEN": Code(409, "Another player has this handle."),
    "DEADLINE_PASSED": Code(410, "The task's deadline has passed."),
    "FILE_TOO_LARGE": Code(413, "The body or its files are over the route's limit."),
    "TEXT_TOO_LONG": Code(422, f"primaryText is over {MAX_TEXT_LENGTH:,} code points."),
    "L5_INVALID_JSON": Code(422, "On L5, primaryText must be one JSON object."),
    "RATE_LIMITED": Code(429, "Too many requests. Wait for Retry-After."),
    "QUOTA_EXCEEDED": Code(429, "Your submissions to this task are used up. Do not retry."),
    "RE_EVAL_COOLDOWN": Code(429, "A submission is re-evaluated once an hour."),
    "RETRY_LIMIT_EXCEEDED": Code(429, f"The {guards.RETRY_CAP - 1} submits are used. Fetch again."),
    "RATE_LIMIT_MINUTE": Code(429, f"An attempt takes {guards.PER_MINUTE} submits a minute."),
    "RATE_LIMIT_HOUR": Code(429, f"An attempt takes {guards.PER_HOUR} submits an hour."),
    "RATE_LIMIT_DAY": Code(429, f"A player has {guards.PER_DAY} submits a day."),
    "INTERNAL_ERROR": Code(500, "The server failed. Repeat with the same idempotency key."),
    "UNAVAILABLE": Code(503, "A part of the server is down. Repeat the request shortly."),
    "SCORING_UNAVAILABLE": Code(503, "No score arrived. Repeat the request; it spends nothing."),
}

_MESSAGE = note(TEXT, "What is wrong, and how to fix it.")
_ANY_DETAILS = {
    "field": note(TEXT, "The first field at fault."),
    "errors": list_of(record({"field": TEXT, "message": TEXT})),
    "limit_bytes": COUNT,
}
_TASK_DETAILS = {
    "used": COUNT,
    "limit": COUNT,
    "submission_id": note(ID, "What the idempotency key made before."),
    "checks": note(map_of(FLAG), "Which parts of the server answer."),
}
_LIMIT = record({"used": COUNT, "max": COUNT})
_LADDER_DETAILS = {
    "highest_passed": LEVEL,
    "next_level": LEVEL,
    "previous_submission": extended(RUN_IN_BRIEF, {"level": LEVEL}),
    "limits": record(dict.fromkeys(("minute", "hour", "day", "retry"), _LIMIT)),
    "retryAfter": note(ORDINAL, "Seconds."),
    "parser_position": COUNT,
    "submissionId": ID,
}
_RETRY_AFTER = {"description": "Seconds, where waiting helps.", "schema": ORDINAL}

SCHEMAS = {
    "Error": record(
        {
            "error": record(
                {"code": TEXT, "message": _MESSAGE},
                {"details": record({}, _ANY_DETAILS | _TASK_DETAILS)},
            )
        }
    ),
    "LadderError": record({"error": _MESSAGE, "code": TEXT}, _ANY_DETAILS | _LADDER_DETAILS),
}


def error_responses(path: str, codes: Iterable[str]) -> dict[str, Any]:
    """One response for each status, whose schema allows only its own codes."""
    chosen = sorted(dict.fromkeys(codes), key=lambda code: CODES[code].status)
    by_status = groupby(chosen, lambda code: CODES[code].status)
    return {str(status): _response(path, status, list(group)) for status, group in by_status}


def _response(path: str, status: int, codes: list[str]) -> dict[str, Any]:
    example = ApiError(status, codes[0], CODES[codes[0]].meaning).body(path)
    narrowed = {"properties": {"code": {"enum": codes}}}
    if "code" in example:
        parts = [ref("LadderError"), narrowed]
    else:
        parts = [ref("Error"), {"properties": {"error": narrowed}}]
    return {
        "description": "\n".join(f"- `{code}`: {CODES[code].meaning}" for code in codes),
        **({"headers": {"Retry-After": _RETRY_AFTER}} if status in (429, 503) else {}),
        "content": {"application/json": {"schema": {"allOf": parts}, "example": example}},
    }
