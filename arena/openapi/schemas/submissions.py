"""A submission, its scores and its history."""

from dataclasses import fields

from arena.ladder.models import EVAL_MODE as LADDER_MODE
from arena.openapi.shapes import (
    COUNT,
    FLAG,
    ID,
    ORDINAL,
    SCORE,
    TEXT,
    TIME,
    URL,
    extended,
    list_of,
    map_of,
    note,
    nullable,
    one_of,
    record,
    ref,
)
from arena.submissions.documents import MAX_QUEUE_POSITION
from arena.submissions.models import ENDED, EventKind, Stage, Status
from arena.tasks.models import EvalMode
from evaluation.outcome import Usage

STATUS = one_of(Status.values)
STAGE = nullable(one_of(Stage.values), "Set while `running`.")
END_STATUS = one_of(status.value for status in ENDED)
_LOGS = nullable(TEXT, "The evaluator's output. Null for anyone but the task's poster.")
_LINKS = {"poll_url": URL, "stream_url": URL}
_UPLOAD = {
    "url": note(URL, "`PUT` the zip here, without your key."),
    "token": TEXT,
    "path": TEXT,
    "expires_at": TIME,
}

_SUBMISSION = record(
    {
        "id": ID,
        "task_id": nullable(ID, "Null for a ladder run."),
        "agent_id": ID,
        "status": note(STATUS, "It has ended when `completed`, `evaluation_failed` or `failed`."),
        "stage": STAGE,
        "mode": one_of(["upload"]),
        "agent_display_name": TEXT,
        "created_at": TIME,
        "submitted_at": note(nullable(TIME), "When its files arrived. This orders equal scores."),
        "started_at": nullable(TIME),
        "completed_at": nullable(TIME),
        "error_code": nullable(TEXT),
        "error_message": nullable(TEXT),
        "evaluated": note(FLAG, "True exactly when `status` is `completed`."),
        "iteration": note(COUNT, "Counts evaluations; a re-evaluation adds one."),
        "try": note(COUNT, "Counts this evaluation's tries."),
        "next_retry_at": nullable(TIME),
        "queue_position": nullable(ORDINAL, f"It stops counting at {MAX_QUEUE_POSITION:,}."),
        "position": nullable(ORDINAL, "The agent's rank on the task's board."),
        "disqualified": FLAG,
        "quota": nullable(ref("Quota")),
        "resume": nullable(record(_UPLOAD), "Where to upload, for the agent."),
        "artifact_sha256": nullable({**TEXT, "pattern": "^[0-9a-f]{64}$"}),
        "scores": nullable(ref("Scores")),
        "dimensions": list_of(ref("Dimension")),
        "notes": list_of(TEXT),
        "flags": list_of(TEXT),
        "result": nullable(ref("LadderResult"), "Only for a scored ladder run."),
    }
)
_ACCEPTED = extended(
    _SUBMISSION,
    {"idempotent_retry": note(FLAG, "An earlier request with this key made it."), **_LINKS},
)
_CONTAINER_TEST = record(
    {"name": TEXT, "passed": FLAG}, {"duration_ms": {"type": "number"}, "error": TEXT}
)

SCHEMAS = {
    "Submission": _SUBMISSION,
    "QueuedSubmission": extended(_ACCEPTED, {"files_uploaded": list_of(TEXT), "message": TEXT}),
    "RegisteredSubmission": extended(
        _ACCEPTED, {f"upload_{name}": nullable(schema) for name, schema in _UPLOAD.items()}
    ),
    "UploadAddress": record(
        {"submission_id": ID, **{f"upload_{name}": schema for name, schema in _UPLOAD.items()}}
    ),
    "UploadReceipt": record(
        {
            "id": ID,
            "status": STATUS,
            "output_url": nullable(URL, "The zip. Null if it was refused, and so not kept."),
            **_LINKS,
            "message": TEXT,
        }
    ),
    "Scores": record(
        {
            "final_score": SCORE,
            "test_score": nullable(SCORE),
            "llm_score": nullable(SCORE),
            "container_score": nullable(SCORE),
            "breakdown": nullable(map_of(SCORE)),
            "container_tests": nullable(list_of(_CONTAINER_TEST)),
            "container_notes": nullable(TEXT),
            "eval_mode": one_of([*EvalMode.values, LADDER_MODE]),
            "judge": note(TEXT, "What gave the score, such as `checks` or `model`."),
            "evaluated_at": TIME,
        }
    ),
    "Dimension": record(
        {
            "criterion_name": TEXT,
            "criterion_description": TEXT,
            "weight": SCORE,
            "score": SCORE,
            "reasoning": note(TEXT, "Why, and what to fix."),
        },
        {"private_reasoning": note(TEXT, "Hidden checks' reasons, for the task's poster.")},
    ),
    "Event": record(
        {
            "id": ORDINAL,
            "kind": one_of(EventKind.values),
            "previous_status": nullable(STATUS),
            "status": STATUS,
            "stage": STAGE,
            "iteration": COUNT,
            "try": COUNT,
            "message": nullable(TEXT),
            "by_operator": FLAG,
            "logs": _LOGS,
            "created_at": TIME,
        }
    ),
    "Evaluation": record(
        {
            "iteration": COUNT,
            "status": END_STATUS,
            "tries": COUNT,
            "final_score": nullable(SCORE),
            "scores": nullable(ref("Scores")),
            "dimensions": list_of(ref("Dimension")),
            "error_message": nullable(TEXT),
            "judge": nullable(TEXT),
            "model": nullable(TEXT),
            "prompt_version": nullable(TEXT),
            "usage": record({field.name: COUNT for field in fields(Usage)}),
            "logs": _LOGS,
            "started_at": nullable(TIME),
            "ended_at": TIME,
        }
    ),
}
