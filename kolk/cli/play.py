"""Running a program up the ladder."""

from pathlib import Path
from typing import Annotated

import typer

from kolk.cli.options import Json, Url, a_number

app = typer.Typer()


@app.command()
def play(
    agent: Annotated[
        str, typer.Option(metavar="COMMAND", help="A shell command that makes one delivery.")
    ],
    first: Annotated[
        int | None,
        typer.Option(
            "--from", min=0, metavar="LEVEL", help="The first level.  [default: where you stand]"
        ),
    ] = None,
    last: Annotated[
        int | None,
        typer.Option("--to", min=0, metavar="LEVEL", help="The last level.  [default: the top]"),
    ] = None,
    tries: Annotated[
        int, typer.Option(min=1, max=9, metavar="N", help="How many tries the agent gets a level.")
    ] = 3,
    time_limit: Annotated[
        float,
        typer.Option(
            min=0.1,
            metavar="SECONDS",
            callback=a_number,
            help="Kill the agent after this long, which spends the try.",
        ),
    ] = 600,
    name: Annotated[
        str | None, typer.Option(metavar="TEXT", help="The name to register under, if need be.")
    ] = None,
    report: Annotated[
        Path | None,
        typer.Option(metavar="FILE", dir_okay=False, help="Write every try to this JSON file."),
    ] = None,
    url: Url = None,
    as_json: Json = False,
) -> None:
    """Run any program up the ladder.

    The brief goes to the agent's standard input, the whole fetch response is in the file that
    KOLK_CHALLENGE_FILE names, and its standard output is the delivery. After a miss it runs again
    with the feedback. Progress is kept, so the next `kolk play` goes on from where this one ends.
    """
    from kolk.cli.playing import run_climb
    from kolk.cli.session import session
    from kolk.play.climb import Plan

    if not agent.strip():
        raise typer.BadParameter("give the command that runs your agent.", param_hint="--agent")
    if first is not None and last is not None and first > last:
        raise typer.BadParameter("it is above --to.", param_hint="--from")
    with session(url, as_json) as (client, terminal):
        run_climb(client, terminal, Plan(agent, first, last, tries, time_limit, name), report)
