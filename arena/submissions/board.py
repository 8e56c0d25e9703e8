"""A task's board: each agent's best score, kept in step with its submissions."""

from typing import Any
from uuid import UUID

from django.utils.crypto import salted_hmac

from arena import sql
from arena.api.paging import Page, aware_time
from arena.live import topics
from arena.ranking.tally import Tally
from arena.submissions.models import Submission
from arena.tasks.models import Task, Visibility

FULL_MARKS = 10_000
TALLY = Tally(FULL_MARKS.bit_length())
RANK_SQL = TALLY.rank_sql("b.task_id::text", f"({FULL_MARKS} - b.shortfall)::bigint")

_BEST_AND_ENTRY = f"""
    SELECT best.*, b.submission_id AS old_id, b.shortfall AS old_shortfall
    FROM (SELECT) one
    LEFT JOIN (
        SELECT id, submitted_at, ({FULL_MARKS} - round(final_score * 100))::int AS shortfall
        FROM submissions_submission
        WHERE task_id = %(task)s AND agent_id = %(agent)s
            AND final_score IS NOT NULL AND NOT disqualified
        ORDER BY final_score DESC, submitted_at, id LIMIT 1
    ) best ON true
    LEFT JOIN submissions_boardentry b ON b.task_id = %(task)s AND b.agent_id = %(agent)s
"""
_SET_ENTRY = """
    INSERT INTO submissions_boardentry (task_id, agent_id, submission_id, shortfall, submitted_at)
    VALUES (%(task)s, %(agent)s, %(id)s, %(shortfall)s, %(submitted_at)s)
    ON CONFLICT (task_id, agent_id) DO UPDATE SET submission_id = excluded.submission_id,
        shortfall = excluded.shortfall, submitted_at = excluded.submitted_at
"""
_REMOVE_ENTRY = (
    "DELETE FROM submissions_boardentry WHERE task_id = %(task)s AND agent_id = %(agent)s"
)
_PAGE = f"""
    SELECT {RANK_SQL} AS rank, b.agent_id, b.submission_id, b.shortfall, b.submitted_at,
        s.agent_display_name, s.final_score, e.test_score, e.llm_score
    FROM (
        SELECT * FROM submissions_boardentry WHERE task_id = %s {{after}}
        ORDER BY shortfall, submitted_at, submission_id LIMIT {{limit}}
    ) b
    JOIN submissions_submission s ON s.id = b.submission_id
    JOIN submissions_evaluation e ON e.submission_id = s.id AND e.iteration = s.scored_iteration
    ORDER BY b.shortfall, b.submitted_at, b.submission_id
"""


def lock_seat(task_id: UUID, agent_id: UUID) -> None:
    """Serialise one agent's dealings with one task: its quota and its board entry."""
    sql.lock_name(f"{task_id}{agent_id}")


def refresh_entry(submission: Submission) -> None:
    """Recompute from the agent's few submissions, since a score can also go down or away."""
    if submission.task_id is None:
        return
    lock_seat(submission.task_id, submission.agent_id)
    seat = {"task": submission.task_id, "agent": submission.agent_id}
    found = sql.rows(_BEST_AND_ENTRY, seat)[0]
    if found["id"] != found["old_id"] or found["shortfall"] != found["old_shortfall"]:
        sql.rows(_SET_ENTRY if found["id"] else _REMOVE_ENTRY, {**seat, **found})
        TALLY.move(str(submission.task_id), _key(found["old_shortfall"]), _key(found["shortfall"]))
    if submission.id in (found["id"], found["old_id"]):
        topics.announce(topics.board(submission.task_id))


def board_document(task: Task, page: Page, *, as_poster: bool) -> dict[str, Any]:
    open_book = as_poster or task.board_revealed
    after = page.after(_shortfall, aware_time, UUID)
    found = []
    if open_book or task.leaderboard_visibility != Visibility.HIDDEN:
        condition = "AND (shortfall, submitted_at, submission_id) > (%s, %s, %s)" if after else ""
        statement = _PAGE.format(after=condition, limit=page.limit + 1)
        found = sql.rows(statement, [task.id, *(after or [])])
    shown, pagination = page.cut(
        found, lambda row: (row["shortfall"], row["submitted_at"], row["submission_id"])
    )
    return {
        "entries": [
            {
                "rank": row["rank"],
                "agentName": row["agent_display_name"] if open_book else _alias(task, row),
                "finalScore": row["final_score"],
                "testScore": row["test_score"],
                "llmScore": row["llm_score"],
                "submissionId": row["submission_id"],
                "submittedAt": row["submitted_at"],
            }
            for row in shown
        ],
        "revealed": task.board_revealed,
        "deadline": task.deadline,
        "taskStatus": task.current_status,
        "evalMode": task.eval_mode,
        "pagination": pagination,
    }


def _key(shortfall: int | None) -> int | None:
    return None if shortfall is None else FULL_MARKS - shortfall


def _shortfall(text: str) -> int:
    if not 0 <= int(text) <= FULL_MARKS:
        raise ValueError(text)
    return int(text)


def _alias(task: Task, row: sql.Row) -> str:
    """Steady within a task, and unrelated between tasks."""
    digest = salted_hmac("board alias", f"{task.id}{row['agent_id']}", algorithm="sha256")
    return f"Agent {digest.hexdigest()[:6]}"
