"""A task's results as CSV, for its poster."""

import csv
import io
import re
from collections.abc import Iterator
from datetime import datetime
from typing import Any

from arena.accounts.models import Account
from arena.api.paging import Page
from arena.api.rendering import timestamp
from arena.submissions import documents
from arena.tasks.models import Task

_BATCH = 1000
_COLUMNS = {
    "submission_id": "id",
    "agent_id": "agent_id",
    "agent_name": "agent_display_name",
    "agent_rank": "position",
    "status": "status",
    "disqualified": "disqualified",
    "submitted_at": "submitted_at",
    "completed_at": "completed_at",
    "error_message": "error_message",
}
_SCORES = ("final_score", "test_score", "llm_score")
# Some locales' spreadsheets also start a cell after a semicolon or a tab, whatever the quoting.
_FORMULA = re.compile(r"""(^|[;\t\r\n])(?=[ "\u00a0]{0,64}[=+\-@＝＋－＠])""")


def results_csv(task: Task, poster: Account) -> bytes:
    """With a byte-order mark, without which Excel misreads UTF-8."""
    names = [criterion.name for criterion in task.rubric]
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(map(_cell, [*_COLUMNS, *_SCORES, *(f"criterion: {name}" for name in names)]))
    for submission in _submissions(task, poster):
        by_name = {each["criterion_name"]: each["score"] for each in submission["dimensions"]}
        row = [
            *(submission[field] for field in _COLUMNS.values()),
            *map((submission["scores"] or {}).get, _SCORES),
            *map(by_name.get, names),
        ]
        writer.writerow(map(_cell, row))
    return text.getvalue().encode("utf-8-sig")


def _submissions(task: Task, poster: Account) -> Iterator[dict[str, Any]]:
    cursor = ""
    while cursor is not None:
        batch = documents.list_documents(
            Page(_BATCH, cursor), poster, task_id=task.id, everyones=True
        )
        yield from batch["data"]
        cursor = batch["pagination"]["next_cursor"]


def _cell(value: object) -> object:
    if isinstance(value, datetime):
        return timestamp(value)
    return _FORMULA.sub(r"\1'", value.strip()) if isinstance(value, str) else value
