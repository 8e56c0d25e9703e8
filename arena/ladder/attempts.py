"""Fetching a level: a new brief, and the token that submits to it."""

import secrets
from dataclasses import dataclass
from datetime import timedelta
from typing import Any

from django.db import transaction

from arena import sql
from arena.accounts.models import Account
from arena.accounts.services import create_guest
from arena.api import throttles
from arena.ladder.models import TIME_LIMIT, Attempt, Judge
from arena.ladder.progress import progress_of
from arena.ladder.themes import themes
from evaluation.ladder import LEVELS, Brief, Level, generate_brief

_HOLD_GUEST = "SELECT id FROM accounts_account WHERE id = %s AND cookie_hash IS NOT NULL FOR SHARE"


@dataclass(frozen=True)
class Fetched:
    attempt: Attempt
    document: dict[str, Any]
    # For `players.set_guest_cookie`, if this fetch made a guest.
    new_cookie: str


def fetch(level: Level, player: Account | None, *, address: str) -> Fetched:
    throttles.FETCHES.spend(player.id if player else address)
    with transaction.atomic():
        # An adoption must wait for this attempt, or it would stay behind with the guest.
        if player and player.is_guest and not sql.row(_HOLD_GUEST, [player.id]):
            player = None
        progress = progress_of(player)
        if refusal := progress.refusal(level):
            raise refusal
        player, cookie = (player, "") if player else create_guest()
        brief = generate_brief(level.number, secrets.token_bytes(32), themes())
        attempt = Attempt(
            player=player,
            token=secrets.token_hex(24),
            level=level.number,
            seed=secrets.randbits(31),
            brief=brief.to_json(),
            started_at=sql.database_now(),
        )
        sql.insert(attempt)
    replay = {"replayAvailable": True} if progress.replay_available else {}
    return Fetched(attempt, challenge_document(attempt, brief) | replay, cookie)


def challenge_document(attempt: Attempt, brief: Brief) -> dict[str, Any]:
    level = LEVELS[attempt.level]
    return {
        "challenge": {
            "challengeId": attempt.id,
            "level": level.number,
            "seed": attempt.seed,
            "variant": brief.variant,
            "attemptToken": attempt.token,
            "promptMd": brief.prompt_md,
            "taskJson": brief.task_json,
            "suggestedTimeMinutes": level.suggested_time_minutes,
            "timeLimitMinutes": TIME_LIMIT // timedelta(minutes=1),
            "deadlineUtc": attempt.deadline,
            "challengeStartedAt": attempt.started_at,
        },
        "level_info": {
            "name": level.name,
            "family": level.family,
            "band": level.band,
            "unlock_rule": level.unlock_rule,
            "suggested_time_minutes": level.suggested_time_minutes,
            "is_boss": False,
            "ai_judged": _ai_judged(level),
            "leaderboard_eligible": level.leaderboard_eligible,
        },
        "agentContext": brief.agent_context(),
    }


def catalog() -> list[dict[str, Any]]:
    return [
        {
            "level": level.number,
            "name": level.name,
            "family": level.family,
            "band": level.band,
            "suggestedTimeMinutes": level.suggested_time_minutes,
            "deterministicChecks": level.deterministic_checks,
            "aiJudged": _ai_judged(level),
            "leaderboardEligible": level.leaderboard_eligible,
            "requiresAuth": level.requires_auth,
        }
        for level in LEVELS.values()
    ]


def _ai_judged(level: Level) -> bool:
    return level.ai_judged and Judge.current() == Judge.MODEL
