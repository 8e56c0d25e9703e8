"""Keeps each player's row on the boards in step with their runs.

Locks are taken in this order: the account's row, submissions, `lock_player`, runs, the percentile
tallies, the boards' tallies.
"""

from collections import Counter
from uuid import UUID

from arena import sql
from arena.ladder.models import TIME_LIMIT
from arena.ladder.progress import TOP_LEVEL
from arena.ranking.tally import Tally
from evaluation.ladder import LEVELS

_SLOWEST = int(TIME_LIMIT.total_seconds())
_TIME_BITS = _SLOWEST.bit_length()
_SCORE_BITS = 10
TALLY = Tally(35)

# One index probe a level, however many runs the player has.
_BESTS = f"""
    SELECT best.* FROM generate_series(1, {TOP_LEVEL}) wanted (level), LATERAL (
        SELECT submission_id, level, score, solve_seconds, created_at FROM ladder_run
        WHERE player_id = %s AND level = wanted.level AND judge = %s AND counts
        ORDER BY score DESC, solve_seconds, created_at LIMIT 1
    ) best ORDER BY best.level
"""
_REMOVE = "DELETE FROM ladder_standing WHERE player_id = %s AND judge = %s RETURNING merit"
# Both parts of the statement see the table as it was, so `old` is the row before the change.
_STORE = """
    WITH stored AS (
        INSERT INTO ladder_standing (player_id, judge, merit, highest_level, best_score,
            solve_seconds, reached_at, total_score, levels_completed)
        VALUES (%(player)s, %(judge)s, %(merit)s, %(level)s, %(score)s,
            %(solve_seconds)s, %(created_at)s, %(total)s, %(levels)s)
        ON CONFLICT (player_id, judge) DO UPDATE SET merit = excluded.merit,
            highest_level = excluded.highest_level, best_score = excluded.best_score,
            solve_seconds = excluded.solve_seconds, reached_at = excluded.reached_at,
            total_score = excluded.total_score, levels_completed = excluded.levels_completed
    )
    SELECT merit FROM ladder_standing old WHERE player_id = %(player)s AND judge = %(judge)s
"""


def board_name(judge: str) -> str:
    return f"ladder:{judge}"


def merit(level: int, score: float, solve_seconds: int) -> int:
    return (level << _SCORE_BITS | round(score * 10)) << _TIME_BITS | _SLOWEST - solve_seconds


def is_efficient(level: int, solve_seconds: int) -> bool:
    return solve_seconds <= LEVELS[level].suggested_time_minutes * 60


def lock_player(player_id: UUID) -> None:
    """Serialise one player's passes until the transaction ends."""
    sql.lock_name(f"ladder{player_id}")


def best_runs(judge: str, player_id: UUID) -> list[sql.Row]:
    """For each ranked level passed, lowest first: the highest score, and of those the quickest."""
    return sql.rows(_BESTS, [player_id, judge])


def refresh(judge: str, *player_ids: UUID) -> None:
    """Recompute these locked players' rows, since a best can also go away."""
    added: Counter[int | None] = Counter()
    removed: Counter[int | None] = Counter()
    for player_id in player_ids:
        if bests := best_runs(judge, player_id):
            top = bests[-1]
            standing = {
                **top,
                "player": player_id,
                "judge": judge,
                "merit": merit(top["level"], top["score"], top["solve_seconds"]),
                "total": round(sum(best["score"] for best in bests), 1),
                "levels": len(bests),
            }
            old = sql.rows(_STORE, standing)
            added[standing["merit"]] += 1
        else:
            old = sql.rows(_REMOVE, [player_id, judge])
        removed.update(row["merit"] for row in old)
    TALLY.change(board_name(judge), added, removed)
