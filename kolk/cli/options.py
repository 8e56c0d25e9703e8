"""Arguments and options that several client commands take."""

import math
from typing import Annotated

import typer


def a_number(value: float | None) -> float | None:
    """A range lets `nan` through, and nothing is below or above that."""
    if value is not None and not math.isfinite(value):
        raise typer.BadParameter("give a number.")
    return value


Url = Annotated[
    str | None,
    typer.Option(
        "--url",
        metavar="URL",
        help="The server.  [default: KOLK_URL, else the last login's, else http://127.0.0.1:8000]",
    ),
]
Json = Annotated[bool, typer.Option("--json", help="Print one JSON document, for scripts.")]
TaskId = Annotated[str, typer.Argument(metavar="TASK", help="A task's id, or the start of it.")]
SubmissionId = Annotated[
    str, typer.Argument(metavar="SUBMISSION", help="A submission's id, or the start of it.")
]
Paths = Annotated[list[str], typer.Argument(metavar="PATH", help="Files, folders, or one zip.")]
NoIgnore = Annotated[bool, typer.Option("--no-ignore", help="Include what .gitignore lists.")]
NoWait = Annotated[bool, typer.Option("--no-wait", help="Do not wait for the score.")]
MinScore = Annotated[
    float | None,
    typer.Option(
        min=0, max=100, metavar="N", callback=a_number, help="Exit with 1 if the score is below N."
    ),
]
Timeout = Annotated[
    float | None,
    typer.Option(
        min=0,
        metavar="SECONDS",
        callback=a_number,
        help="Stop waiting for the score after this long, and exit with 6.",
    ),
]
