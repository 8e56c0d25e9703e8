"""The ladder's board, and a player's page."""

import math
from uuid import UUID

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from arena.api.errors import ApiError
from arena.api.paging import whole_parameter
from arena.ladder import board
from arena.ladder.models import Judge
from arena.ladder.players import player_of
from arena.pages.views.base import page
from evaluation.ladder import LEVELS


@page()
def leaderboard(request: HttpRequest) -> HttpResponse:
    filters = {name: request.GET.get(name, "") for name in ("agent_stack", "affiliation")}
    found = board.board_page(
        judge=request.GET.get("judge", ""),
        page=whole_parameter(request, "page", default=1),
        limit=whole_parameter(request, "limit", default=board.DEFAULT_LIMIT),
        **filters,
    )
    context = {
        **found,
        "pages": math.ceil(found["total"] / found["limit"]),
        "filtered": any(filters.values()),
        "judges": Judge.values,
        "you": player_of(request),
    }
    return render(request, "pages/leaderboard.html", context)


@page()
def player_page(request: HttpRequest, id: UUID) -> HttpResponse:
    you = player_of(request)
    is_you = you is not None and you.id == id
    try:
        player = board.player_document(id, judge=request.GET.get("judge", ""))
    except ApiError as error:
        if is_you and error.status == 404:
            return render(request, "pages/player_unranked.html", {"you": you})
        raise
    bests = {run["level"]: run for run in player["best_per_level"]}
    levels = [(each, bests.get(n)) for n, each in LEVELS.items() if each.leaderboard_eligible]
    context = {"player": player, "levels": levels, "is_you": is_you}
    return render(request, "pages/player.html", context)
