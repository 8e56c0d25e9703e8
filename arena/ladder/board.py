"""Reading the ladder's boards: a page of one, and one player's place on it."""

from typing import Any
from uuid import UUID

from arena import sql
from arena.api.errors import ApiError, invalid_field
from arena.ladder import history
from arena.ladder.models import Judge
from arena.ladder.progress import TOP_GUEST_LEVEL, TOP_LEVEL
from arena.ladder.standings import TALLY, board_name, is_efficient
from evaluation.ladder import color_band, quality_label

DEFAULT_LIMIT = 50
MAX_LIMIT = 100

_ORDER = "ORDER BY s.merit DESC, s.reached_at, s.player_id"
_RANK = TALLY.rank_sql("%(board)s", "s.merit")
_ROWS = f"""
    SELECT s.player_id, s.merit, s.highest_level, s.best_score, s.solve_seconds, s.total_score,
        s.levels_completed, a.username, a.display_name, a.handle, a.affiliation, a.agent_stack,
        (SELECT max(created_at) FROM ladder_run WHERE player_id = s.player_id) AS last_run_at,
        {{rank}} AS rank
    FROM (
        SELECT * FROM ladder_standing s WHERE judge = %(judge)s {{conditions}}
        {_ORDER} LIMIT {{limit}} OFFSET %(offset)s
    ) s JOIN accounts_account a ON a.id = s.player_id {_ORDER}
"""
_PLAYER = _ROWS.format(rank=_RANK, conditions="AND player_id = %(player)s", limit=1)
_COUNT = "SELECT count(*) AS total FROM ladder_standing WHERE judge = %(judge)s {conditions}"
_FILTER = """
    AND player_id IN (
        SELECT id FROM accounts_account WHERE {0} <> '' AND lower({0}) = lower(%({0})s)
    )
"""


def board_page(
    *,
    judge: str = "",
    page: int = 1,
    limit: int = DEFAULT_LIMIT,
    agent_stack: str = "",
    affiliation: str = "",
) -> dict[str, Any]:
    """A filter matches the whole value in any case, and leaves each player's rank as it is."""
    judge, limit = _chosen(judge), min(limit, MAX_LIMIT)
    filters = {"agent_stack": agent_stack.strip(), "affiliation": affiliation.strip()}
    conditions = "".join(_FILTER.format(name) for name, value in filters.items() if value)
    board, offset = board_name(judge), (page - 1) * limit
    parameters = {"judge": judge, "board": board, "offset": offset, **filters}
    if conditions:
        total = sql.rows(_COUNT.format(conditions=conditions), parameters)[0]["total"]
    else:
        total = TALLY.size(board)
    found = []
    if offset < total:
        rank = _RANK if conditions else "NULL"
        found = sql.rows(_ROWS.format(rank=rank, conditions=conditions, limit=limit), parameters)
    if found and not conditions:
        _rank_by_position(found, offset, TALLY.rank(board, found[0]["merit"]) if offset else 1)
    rows = [_row(each) for each in found]
    return {"leaderboard": rows, "total": total, "page": page, "limit": limit, "judge": judge}


def standing_of(player_id: UUID, *, judge: str = "") -> dict[str, Any] | None:
    """The player's row, or None if they have passed no ranked level under this judge."""
    judge = _chosen(judge)
    parameters = {"judge": judge, "board": board_name(judge), "player": player_id, "offset": 0}
    found = sql.row(_PLAYER, parameters)
    return _row(found) if found else None


def player_document(player_id: UUID, *, judge: str = "") -> dict[str, Any]:
    judge = _chosen(judge)
    row = standing_of(player_id, judge=judge)
    if row is None:
        message = f"No such player is on the {judge} judge's board. Passing L1 puts one there."
        raise ApiError(404, "NOT_FOUND", message)
    return {
        **row,
        "judge": judge,
        "best_per_level": history.best_per_level(player_id, judge=judge),
        "recent_runs": history.recent_runs(player_id),
    }


def _chosen(judge: str) -> str:
    if judge and judge not in Judge.values:
        raise invalid_field("judge", f"Must be {' or '.join(Judge.values)}.")
    return judge or Judge.current().value


def _rank_by_position(found: list[sql.Row], offset: int, first_rank: int) -> None:
    """On an unbroken stretch of the board, only a tie with the page before needs the tally."""
    ranks = {found[0]["merit"]: first_rank}
    for position, each in enumerate(found, offset + 1):
        each["rank"] = ranks.setdefault(each["merit"], position)


def _row(found: sql.Row) -> dict[str, Any]:
    level, score = found["highest_level"], found["best_score"]
    return {
        "player_id": found["player_id"],
        "rank": found["rank"],
        "display_name": found["display_name"] or found["username"],
        "handle": found["handle"] or None,
        "affiliation": found["affiliation"] or None,
        "agent_stack": found["agent_stack"] or None,
        "highest_level": level,
        "best_score_on_highest": score,
        "best_color_band": color_band(score),
        "best_quality_label": quality_label(score),
        "solve_time_seconds": found["solve_seconds"],
        "efficiency_badge": is_efficient(level, found["solve_seconds"]),
        "total_score": found["total_score"],
        "levels_completed": found["levels_completed"],
        "tier": "builder" if level > TOP_GUEST_LEVEL else "starter",
        "pioneer": level == TOP_LEVEL,
        "last_submission_at": found["last_run_at"],
    }
