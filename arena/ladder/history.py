"""What players have done: attempts, runs and bests. Nothing here holds a delivery's text."""

from typing import Any
from uuid import UUID

from arena import sql
from arena.accounts.models import Account
from arena.ladder.models import TIME_LIMIT, Judge, Run
from arena.ladder.standings import best_runs, is_efficient
from evaluation.ladder import color_band, quality_label

MAX_ATTEMPTS = 100

_ATTEMPTS = f"""
    SELECT a.id, a.token, a.level, a.started_at, now() AS now,
        (SELECT count(*) FROM ladder_spend WHERE attempt_id = a.id) AS spent,
        r.submission_id, r.score, r.passed, r.created_at, s.status, s.completed_at
    FROM (
        SELECT id, token, level, started_at FROM ladder_attempt WHERE player_id = %s
        ORDER BY started_at DESC LIMIT {MAX_ATTEMPTS}
    ) a
    LEFT JOIN LATERAL (
        SELECT submission_id, score, passed, created_at FROM ladder_run WHERE attempt_id = a.id
        ORDER BY passed DESC, created_at DESC LIMIT 1
    ) r ON true
    LEFT JOIN submissions_submission s ON s.id = r.submission_id
    ORDER BY a.started_at DESC
"""
_RUN_FIELDS = ("submission_id", "level", "score", "solve_seconds", "created_at", "judge", "counts")


def attempts_of(player: Account | None) -> list[dict[str, Any]]:
    """Newest first. A pass is an attempt's last word, so it is its `latestSubmission`."""
    return [_attempt(found) for found in sql.rows(_ATTEMPTS, [player.id])] if player else []


def best_per_level(player_id: UUID, *, judge: str = "") -> list[dict[str, Any]]:
    return [_run(best) for best in best_runs(judge or Judge.current().value, player_id)]


def recent_runs(player_id: UUID, *, limit: int = 20) -> list[dict[str, Any]]:
    """The player's scored runs, newest first. A disqualified one is not `unlocked`."""
    runs = Run.objects.filter(player=player_id, score__isnull=False).order_by("-created_at")
    return [
        {**_run(dict(run)), "judge": run["judge"], "unlocked": run["counts"]}
        for run in runs.values(*_RUN_FIELDS)[:limit]
    ]


def recent_passes(*, limit: int = 10) -> list[dict[str, Any]]:
    """Everyone's ranked passes, newest first."""
    runs = Run.objects.filter(in_cohort=True).select_related("player").defer("text")
    return [
        {
            **_run({name: getattr(run, name) for name in _RUN_FIELDS}),
            "judge": run.judge,
            "player_id": run.player_id,
            "display_name": run.player.name,
        }
        for run in runs.order_by("-created_at")[:limit]
    ]


def _run(found: sql.Row) -> dict[str, Any]:
    return {
        "submission_id": found["submission_id"],
        "level": found["level"],
        "total_score": found["score"],
        "color_band": color_band(found["score"]),
        "quality_label": quality_label(found["score"]),
        "solve_time_seconds": found["solve_seconds"],
        "efficiency_badge": is_efficient(found["level"], found["solve_seconds"]),
        "submitted_at": found["created_at"],
    }


def _attempt(found: sql.Row) -> dict[str, Any]:
    deadline, passed = found["started_at"] + TIME_LIMIT, bool(found["passed"])
    latest = found["submission_id"] and {
        "submissionId": found["submission_id"],
        "status": found["status"],
        "totalScore": found["score"],
        "unlocked": passed,
        "submittedAt": found["created_at"],
    }
    return {
        "attemptToken": found["token"],
        "level": found["level"],
        "challengeId": found["id"],
        "startedAt": found["started_at"],
        "deadlineUtc": deadline,
        "expired": deadline <= found["now"],
        "consumedAt": found["completed_at"] if passed else None,
        "passed": passed,
        "submittedCount": found["spent"],
        "latestSubmission": latest,
    }
