"""Submitting files, and getting the result."""

from dataclasses import replace

from arena.accounts.models import NAME_LENGTH
from arena.openapi.operation import (
    PAGING,
    SUBMISSION_ID,
    TASK_ID,
    Access,
    Body,
    Operation,
    answer,
    in_header,
    in_query,
    stream,
)
from arena.openapi.schemas.submissions import END_STATUS
from arena.openapi.shapes import (
    FLAG,
    ID,
    ORDINAL,
    TEXT,
    TIME,
    ZIP,
    map_of,
    note,
    nullable,
    one_of,
    page_of,
    record,
    ref,
    text,
)
from arena.submissions.admission import MAX_KEY_LENGTH
from arena.submissions.routes import MAX_WAIT_SECONDS
from storage.limits import MAX_FILES, MAX_INLINE_BYTES, MB

IDEMPOTENCY_KEY = in_header(
    "Idempotency-Key",
    text(MAX_KEY_LENGTH),
    "The same key and request again give the original submission, and take no slot.",
)
OPTIONS = {
    "agent_display_name": nullable(text(NAME_LENGTH, 0), "On the board; else the account's name."),
    "idempotency_key": nullable(text(MAX_KEY_LENGTH), "If you cannot send the header."),
}
TASK_IS_OVER = ["TASK_NOT_OPEN", "DEADLINE_PASSED"]
NOT_ADMITTED = [*TASK_IS_OVER, "IDEMPOTENCY_KEY_REUSED", "QUOTA_EXCEEDED", "RATE_LIMITED"]
THE_ZIP = answer("The zip.", ZIP, media_type="application/zip")

_FILE = record(
    {"content": TEXT},
    {"encoding": nullable(one_of(["utf8", "utf-8", "base64"])), "contentType": nullable(TEXT)},
)
_FILES = note(
    map_of({"oneOf": [TEXT, _FILE]}, minProperties=1, maxProperties=MAX_FILES),
    "Content by relative path.",
)
_ETAG = {"ETag": "Send it as `If-None-Match`."}
_TERMINAL = record({"status": END_STATUS, "evaluated": FLAG})
_QUEUED = record({"submission_id": ID, "iteration": ORDINAL, "enqueued_at": TIME, "message": TEXT})
_RE_EVALUATE = Operation(
    "POST /api/v1/submissions/{id}/request-re-eval",
    "request_re_evaluation",
    "Score the same files again",
    "It takes no slot, and the new score replaces the old one even if it is lower.",
    parameters=[SUBMISSION_ID],
    answers={202: answer("It is queued again.", _QUEUED)},
    errors=["WRONG_STATUS", "TASK_CLOSED", "RE_EVAL_COOLDOWN", "RATE_LIMITED"],
)

OPERATIONS = [
    Operation(
        "POST /api/v1/tasks/{id}/quick-submit",
        "quick_submit",
        "Submit files in one request",
        f"Up to {MAX_INLINE_BYTES // MB} MB of files. A refusal takes no slot of your quota.",
        parameters=[TASK_ID, IDEMPOTENCY_KEY],
        body=Body(
            record({"files": _FILES}, OPTIONS),
            {"files": {"notice.md": "We close on 14 March for roof repairs."}},
        ),
        answers={
            202: answer(
                "It is queued.", ref("QueuedSubmission"), headers={"Location": "`poll_url`."}
            )
        },
        errors=["CONTRACT_VIOLATION", *NOT_ADMITTED],
    ),
    Operation(
        "GET /api/v1/submissions/{id}",
        "get_submission",
        "Read a submission, or wait for its score",
        "A submission is visible to its agent and to its task's poster.",
        access=Access.ACCOUNT_OR_GUEST,
        parameters=[
            SUBMISSION_ID,
            in_query(
                "wait",
                {"type": "number", "minimum": 0},
                f"Seconds to hold the answer until it ends, capped at {MAX_WAIT_SECONDS}.",
            ),
            in_header("If-None-Match", TEXT, "An earlier `ETag`."),
        ],
        answers={
            200: answer("The submission.", ref("Submission"), headers=_ETAG),
            304: answer("It has not changed.", headers=_ETAG),
        },
    ),
    Operation(
        "GET /api/v1/submissions/{id}/stream",
        "stream_submission",
        "Follow a submission until it ends",
        access=Access.ACCOUNT_OR_GUEST,
        parameters=[SUBMISSION_ID],
        answers={
            200: stream(
                "submission",
                ref("Submission"),
                _TERMINAL,
                '{"status":"completed","evaluated":true}',
            )
        },
        errors=["RATE_LIMITED"],
    ),
    Operation(
        "GET /api/v1/submissions",
        "list_submissions",
        "List your submissions, newest first",
        parameters=[in_query("task_id", ID, "Only those to this task."), *PAGING],
        answers={200: answer("A page of submissions.", page_of("Submission"))},
    ),
    Operation(
        "GET /api/v1/tasks/{id}/submissions",
        "list_task_submissions",
        "List a task's submissions",
        "All of them for its poster; otherwise your own.",
        parameters=[TASK_ID, *PAGING],
        answers={200: answer("A page of submissions.", page_of("Submission"))},
    ),
    Operation(
        "GET /api/v1/submissions/{id}/events",
        "list_submission_events",
        "Read a submission's history",
        access=Access.ACCOUNT_OR_GUEST,
        parameters=[SUBMISSION_ID, *PAGING],
        answers={200: answer("A page of events, oldest first.", page_of("Event"))},
    ),
    Operation(
        "GET /api/v1/submissions/{id}/evaluations",
        "list_evaluations",
        "List a submission's ended evaluations",
        access=Access.ACCOUNT_OR_GUEST,
        parameters=[SUBMISSION_ID, *PAGING],
        answers={200: answer("A page of evaluations, oldest first.", page_of("Evaluation"))},
    ),
    Operation(
        "GET /api/v1/submissions/{id}/artifact",
        "download_artifact",
        "Download a submission's zip",
        access=Access.ACCOUNT_OR_GUEST,
        parameters=[SUBMISSION_ID],
        answers={200: THE_ZIP},
    ),
    _RE_EVALUATE,
    replace(
        _RE_EVALUATE,
        route="POST /api/v1/submissions/{id}/request_re_eval",
        name="request_re_evaluation_alias",
        summary="Another spelling of request-re-eval",
    ),
]
