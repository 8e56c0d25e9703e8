"""Climbing the ladder in a browser."""

import json
from typing import Any
from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from arena.accounts.identity import require_account
from arena.accounts.models import Account
from arena.api.errors import not_found
from arena.api.throttles import client_address
from arena.ladder import attempts, board, history
from arena.ladder.models import Attempt, Judge, Run
from arena.ladder.players import player_of, set_guest_cookie
from arena.ladder.progress import TOP_GUEST_LEVEL, Progress, progress_of, published_level
from arena.pages.views.base import page
from arena.pages.wording import LEVEL_BLURBS
from arena.submissions.documents import document_for
from evaluation.ladder import LEVELS, Brief, Level


@page()
def ladder(request: HttpRequest) -> HttpResponse:
    player = player_of(request)
    progress = progress_of(player)
    bests = {run["level"]: run for run in history.best_per_level(player.id)} if player else {}
    newest = _newest_attempts(player)
    rungs = [
        {**_rung(level, progress, newest.get(number)), "best": bests.get(number)}
        for number, level in LEVELS.items()
    ]
    context = {
        "rungs": rungs,
        "progress": progress,
        "standing": player and board.standing_of(player.id),
        "judge": Judge.current(),
        "last_guest_level": TOP_GUEST_LEVEL,
        "invited": not progress.registered and TOP_GUEST_LEVEL in progress.passed,
    }
    return render(request, "pages/ladder.html", context)


@page()
def level_page(request: HttpRequest, number: str) -> HttpResponse:
    """Looking starts no clock: only `start` makes an attempt."""
    level, player = published_level(number), player_of(request)
    progress, attempt = progress_of(player), _newest_attempts(player).get(level.number)
    context = {**_rung(level, progress, attempt), "next_level": progress.highest_passed + 1}
    if context["under_way"]:
        assert attempt
        context |= _desk(attempt["challengeId"])
    latest = attempt and attempt["latestSubmission"]
    if player and latest and (context["under_way"] or latest["unlocked"]):
        submission = document_for(latest["submissionId"], player)
        context["result"] = None if submission["disqualified"] else submission["result"]
    return render(request, "pages/level.html", context)


@page("POST")
def start(request: HttpRequest, number: str) -> HttpResponse:
    level, player = published_level(number), player_of(request)
    response = redirect("level", level.number)
    # The level's page explains a refusal in a browser's terms.
    if not progress_of(player).refusal(level):
        fetched = attempts.fetch(level, player, address=client_address(request))
        if fetched.new_cookie:
            set_guest_cookie(response, fetched.new_cookie)
    return response


@page()
def run_result(request: HttpRequest, id: UUID) -> HttpResponse:
    result = document_for(id, require_account(request, guests=True))["result"]
    if not result:
        raise not_found("result")
    return render(request, "pages/parts/outcome.html", {"result": result})


def _newest_attempts(player: Account | None) -> dict[int, dict[str, Any]]:
    return {attempt["level"]: attempt for attempt in reversed(history.attempts_of(player))}


def _rung(level: Level, progress: Progress, attempt: dict[str, Any] | None) -> dict[str, Any]:
    refusal = progress.refusal(level)
    return {
        "level": level,
        "blurb": LEVEL_BLURBS.get(level.number, ""),
        "passed": level.number in progress.passed,
        "refusal": refusal and refusal.code,
        "under_way": bool(attempt and not (refusal or attempt["expired"] or attempt["passed"])),
    }


def _desk(attempt_id: UUID) -> dict[str, Any]:
    attempt = Attempt.objects.get(id=attempt_id)
    challenge = attempts.challenge_document(attempt, Brief.from_json(attempt.brief))["challenge"]
    sent = Run.objects.filter(attempt=attempt).order_by("-created_at").values_list("text")
    return {
        "challenge": challenge,
        "task_json": json.dumps(challenge["taskJson"], indent=2, ensure_ascii=False),
        "last_text": (sent.first() or [""])[0],
    }
