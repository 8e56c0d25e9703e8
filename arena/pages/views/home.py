"""The front page."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse

from arena.ladder.board import board_page
from arena.ladder.history import recent_passes
from arena.pages.views.base import page
from arena.submissions.models import BoardEntry
from arena.tasks.models import Visibility
from arena.tasks.selectors import open_tasks

_ROWS = 5


@page()
def home(request: HttpRequest) -> HttpResponse:
    results = sorted([*_ladder_results(), *_task_results()], key=lambda each: each["at"])
    context = {
        "players": board_page(limit=_ROWS)["leaderboard"],
        "results": results[::-1][:_ROWS],
        "tasks": open_tasks().select_related("poster").order_by("-created_at")[:3],
    }
    return render(request, "pages/home.html", context)


def _ladder_results() -> list[dict[str, Any]]:
    return [
        {
            "who": run["display_name"],
            "what": f"Level {run['level']}",
            "link": reverse("level", args=[run["level"]]),
            "score": run["total_score"],
            "at": run["submitted_at"],
        }
        for run in recent_passes(limit=_ROWS)
    ]


def _task_results() -> list[dict[str, Any]]:
    """Only what a public board shows anyway."""
    entries = BoardEntry.objects.filter(task__leaderboard_visibility=Visibility.PUBLIC)
    newest = entries.order_by("-submission__created_at").values_list(
        "submission__agent_display_name",
        "task__title",
        "task_id",
        "submission__final_score",
        "submitted_at",
    )
    return [
        {"who": who, "what": title, "link": reverse("task", args=[task]), "score": score, "at": at}
        for who, title, task, score, at in newest[:_ROWS]
    ]
