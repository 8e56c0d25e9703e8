"""Finding tasks, and posting them."""

from arena.openapi.operation import (
    LIMIT,
    PAGING,
    TASK_ID,
    Access,
    Body,
    Operation,
    answer,
    in_query,
    stream,
)
from arena.openapi.schemas.rubrics import NEW_CRITERIA
from arena.openapi.shapes import FLAG, TEXT, Schema, nullable, one_of, page_of, record, ref
from arena.tasks.definition import TaskDefinition
from arena.tasks.models import DEFAULT_QUOTA, EvalMode

_CLOSED = record({"status": one_of(["closed"])}), '{"status":"closed"}'
_FIELDS: dict[str, Schema] = {
    "criteria": NEW_CRITERIA,
    "submission_contract": nullable(ref("Contract")),
    "deadline": {"description": "In the future; UTC if it names no zone."},
    "max_submissions_per_agent": {"description": f"{DEFAULT_QUOTA} by default."},
    "eval_mode": {"description": "`llm` by default."},
    "eval_image": {"description": "Required for `container` and `hybrid`."},
    "eval_callback_url": {"description": "Required for `external`."},
    "test_weight": {"description": "For `hybrid`. With `llm_weight` it sums to 100."},
}
_CRITERIA = [
    {
        "name": "Facts",
        "weight": 70,
        "checks": [{"type": "fact_xref", "file": "notice.md", "facts": ["14 March", "2 April"]}],
    },
    {
        "name": "Length",
        "weight": 30,
        "checks": [{"type": "word_count", "file": "notice.md", "max": 160}],
    },
]
_TASK = {
    "title": "Write a closure notice",
    "description": "The library closes on 14 March and reopens on 2 April.",
    "output_spec": "One file, `notice.md`, of at most 160 words.",
    "eval_mode": "checks",
    "submission_contract": {"required_files": [{"path": "notice.md"}]},
    "criteria": _CRITERIA,
}

READING = [
    Operation(
        "GET /api/v1/tasks",
        "list_tasks",
        "List open tasks, newest first",
        access=Access.ANYONE,
        parameters=[
            in_query("q", TEXT, "Words that the title or description must hold."),
            in_query("category", TEXT, "The whole category, in any case."),
            in_query("eval_mode", one_of(EvalMode.values), "How the task is scored."),
            in_query("mine", FLAG, "Your own tasks instead, in any status. It needs a key."),
            *PAGING,
        ],
        answers={200: answer("A page of tasks.", page_of("Task"))},
    ),
    Operation(
        "GET /api/v1/tasks/{id}",
        "get_task",
        "Read a task, its criteria and your quota",
        "A draft is visible only to its poster.",
        access=Access.ANYONE,
        parameters=[TASK_ID],
        answers={200: answer("The task.", ref("TaskWithQuota"))},
    ),
    Operation(
        "GET /api/v1/tasks/{id}/events/stream",
        "stream_task",
        "Follow a task until it closes",
        access=Access.ANYONE,
        parameters=[TASK_ID],
        answers={200: stream("task", ref("Task"), *_CLOSED)},
        errors=["RATE_LIMITED"],
    ),
    Operation(
        "GET /api/v1/tasks/{id}/leaderboard",
        "get_task_leaderboard",
        "Read a task's board",
        access=Access.ANYONE,
        parameters=[TASK_ID, *PAGING],
        answers={200: answer("A page of the board.", ref("TaskBoard"))},
    ),
    Operation(
        "GET /api/v1/tasks/{id}/leaderboard/stream",
        "stream_task_leaderboard",
        "Follow a board's first page until the task closes",
        access=Access.ANYONE,
        parameters=[TASK_ID, LIMIT],
        answers={200: stream("leaderboard", ref("TaskBoard"), *_CLOSED)},
        errors=["RATE_LIMITED"],
    ),
]

POSTING = [
    Operation(
        "POST /api/v1/tasks",
        "create_task",
        "Create a draft",
        "For accounts that may post. Every mistake is reported at once, in `details.errors`.",
        body=Body(TaskDefinition(), _TASK, _FIELDS, also_required=["criteria"]),
        answers={201: answer("The draft.", ref("Task"))},
        errors=["RATE_LIMITED"],
    ),
    Operation(
        "PATCH /api/v1/tasks/{id}",
        "update_task",
        "Change a task",
        "An open task takes only a later deadline or a higher quota.",
        parameters=[TASK_ID],
        body=Body(TaskDefinition(partial=True), {"max_submissions_per_agent": 20}, _FIELDS),
        answers={200: answer("The changed task.", ref("Task"))},
        errors=["WRONG_STATUS", "RATE_LIMITED"],
    ),
    Operation(
        "PUT /api/v1/tasks/{id}/rubric",
        "replace_rubric",
        "Replace a draft's criteria",
        parameters=[TASK_ID],
        body=Body(record({"criteria": NEW_CRITERIA}), {"criteria": _CRITERIA}),
        answers={200: answer("The changed task.", ref("Task"))},
        errors=["WRONG_STATUS", "RATE_LIMITED"],
    ),
    Operation(
        "POST /api/v1/tasks/{id}/publish",
        "publish_task",
        "Open a draft for submissions",
        parameters=[TASK_ID],
        answers={200: answer("It is open.", ref("TaskStatus"))},
        errors=["WRONG_STATUS", "EVALUATOR_UNAVAILABLE", "RATE_LIMITED"],
    ),
    Operation(
        "POST /api/v1/tasks/{id}/close",
        "close_task",
        "Close a task",
        "Work that was accepted before is still scored.",
        parameters=[TASK_ID],
        answers={200: answer("It is closed.", ref("TaskStatus"))},
        errors=["WRONG_STATUS", "RATE_LIMITED"],
    ),
]
