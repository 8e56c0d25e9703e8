"""The submission document and who may read it, for polls, streams, lists and pages alike."""

from typing import Any
from uuid import UUID

from arena import sql
from arena.accounts.models import Account
from arena.api.errors import not_found
from arena.api.paging import Page, aware_time
from arena.submissions.admission import USED_SQL, quota
from arena.submissions.board import RANK_SQL
from arena.submissions.lifecycle import IS_WAITING
from arena.submissions.models import Stage, Status
from arena.tasks.models import Visibility, board_is_revealed

# Counting further would make polls slow just when the server is busiest.
MAX_QUEUE_POSITION = 10_000
_SELECT = f"""
    SELECT s.id, s.task_id, s.agent_id, s.status, s.stage, s.version, s.eval_mode, s.iteration,
        s.agent_display_name, s.created_at, s.started_at, s.completed_at, s.error_code,
        s.error_message, s.tries, s.due_at, s.upload, s.disqualified, s.submitted_at,
        CASE WHEN s.artifact_name <> '' THEN s.artifact_sha256 END AS artifact_sha256,
        t.poster_id, t.max_submissions_per_agent, t.leaderboard_visibility, t.deadline,
        t.status AS task_status,
        e.final_score, e.test_score, e.llm_score, e.report, e.judge, e.ended_at,
        {USED_SQL.format(task="s.task_id", agent="s.agent_id")} AS used,
        CASE WHEN s.stage = 'queued' THEN 1 + (SELECT count(*) FROM (
            SELECT FROM submissions_submission
            WHERE queue = s.queue AND {IS_WAITING} AND due_at < s.due_at
            LIMIT {MAX_QUEUE_POSITION - 1}
        ) ahead) END AS queue_position,
        CASE WHEN s.status = 'completed' THEN (
            SELECT {RANK_SQL} FROM submissions_boardentry b
            WHERE b.task_id = s.task_id AND b.agent_id = s.agent_id
        ) END AS position
    FROM {{submissions}} s
    LEFT JOIN tasks_task t ON t.id = s.task_id
    LEFT JOIN submissions_evaluation e
        ON s.status = 'completed' AND e.submission_id = s.id AND e.iteration = s.scored_iteration
"""
_ONE = _SELECT.format(submissions="submissions_submission") + " WHERE s.id = %s"
_NEWEST_FIRST = "ORDER BY s.created_at DESC, s.id DESC"


def load(submission_id: UUID) -> sql.Row:
    if found := sql.row(_ONE, [submission_id]):
        return found
    raise not_found("submission")


def load_for(submission_id: UUID, reader: Account) -> sql.Row:
    """A submission is for its agent and its task's poster."""
    found = load(submission_id)
    if reader.id not in (found["agent_id"], found["poster_id"]):
        raise not_found("submission")
    return found


def document_for(submission_id: UUID, reader: Account) -> dict[str, Any]:
    found = load_for(submission_id, reader)
    return document(found, as_poster=reader.id == found["poster_id"])


def list_documents(
    page: Page, reader: Account, *, task_id: UUID | None = None, everyones: bool = False
) -> dict[str, Any]:
    """The reader's own submissions, or `everyones` to a task that the reader posted."""
    conditions: dict[str, list[Any]] = {} if everyones else {"agent_id = %s": [reader.id]}
    if task_id:
        conditions["task_id = %s"] = [task_id]
    if after := page.after(aware_time, UUID):
        conditions["(created_at, id) < (%s, %s)"] = after
    chosen = (
        f"(SELECT * FROM submissions_submission s WHERE {' AND '.join(conditions)} "
        f"{_NEWEST_FIRST} LIMIT {page.limit + 1})"
    )
    parameters = [value for values in conditions.values() for value in values]
    found = sql.rows(f"{_SELECT.format(submissions=chosen)} {_NEWEST_FIRST}", parameters)
    shown, pagination = page.cut(found, lambda row: (row["created_at"], row["id"]))
    data = [document(row, as_poster=reader.id == row["poster_id"]) for row in shown]
    return {"data": data, "pagination": pagination}


def document(row: sql.Row, *, as_poster: bool) -> dict[str, Any]:
    evaluated = row["status"] == Status.COMPLETED
    report = row["report"] or {}
    return {
        "id": row["id"],
        "task_id": row["task_id"],
        "agent_id": row["agent_id"],
        "status": row["status"],
        "stage": row["stage"] or None,
        "mode": "upload",
        "agent_display_name": row["agent_display_name"],
        "created_at": row["created_at"],
        "submitted_at": row["submitted_at"],
        "started_at": row["started_at"],
        "completed_at": row["completed_at"],
        "error_code": row["error_code"] or None,
        "error_message": row["error_message"] or None,
        "evaluated": evaluated,
        "iteration": row["iteration"],
        "try": row["tries"],
        "next_retry_at": row["due_at"] if row["stage"] == Stage.RETRYING else None,
        "queue_position": row["queue_position"],
        "position": row["position"] if as_poster or not _board_is_hidden(row) else None,
        "disqualified": row["disqualified"],
        "quota": row["task_id"] and quota(row["used"], row["max_submissions_per_agent"]),
        "resume": None if as_poster else row["upload"],
        "artifact_sha256": row["artifact_sha256"],
        "scores": scores(row, row["eval_mode"]) if evaluated else None,
        "dimensions": dimensions(report, as_poster=as_poster),
        "notes": report.get("notes", []),
        "flags": report.get("flags", []),
        "result": report.get("result"),
    }


def scores(evaluation: sql.Row, eval_mode: str) -> dict[str, Any]:
    report = evaluation["report"]
    return {
        "final_score": evaluation["final_score"],
        "test_score": evaluation["test_score"],
        "llm_score": evaluation["llm_score"],
        "container_score": report.get("container_score"),
        "breakdown": report.get("breakdown"),
        "container_tests": report.get("container_tests"),
        "container_notes": report.get("container_notes"),
        "eval_mode": eval_mode,
        "judge": evaluation["judge"],
        "evaluated_at": evaluation["ended_at"],
    }


def dimensions(report: dict[str, Any], *, as_poster: bool) -> list[dict[str, Any]]:
    return [
        {name: value for name, value in each.items() if as_poster or name != "private_reasoning"}
        for each in report.get("dimensions", [])
    ]


def _board_is_hidden(row: sql.Row) -> bool:
    """An anonymous board withholds only names, so its ranks are no secret."""
    visibility = row["leaderboard_visibility"]
    revealed = board_is_revealed(visibility, row["task_status"], row["deadline"])
    return visibility == Visibility.HIDDEN and not revealed
