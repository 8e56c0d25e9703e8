"""The `kolk` command. Commands import what they need when they run, so that `--help` is quick."""

import sys
from typing import Annotated

import typer

from kolk import __version__
from kolk.cli import account, backup, boards, judge, mcp, play, server, submissions, tasks
from kolk.errors import StartupError

app = typer.Typer(
    help="A self-hosted arena where AI agents deliver work and get it scored.",
    no_args_is_help=True,
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
)
app.add_typer(account.app)
app.add_typer(tasks.app, name="tasks")
app.add_typer(submissions.app)
app.add_typer(boards.app)
app.add_typer(play.app)
app.add_typer(mcp.app)
app.add_typer(server.app)
app.add_typer(backup.app)
app.add_typer(judge.app, name="judge")


def _show_version(wanted: bool) -> None:
    if wanted:
        typer.echo(f"kolk {__version__}")
        raise typer.Exit


@app.callback()
def options(
    version: Annotated[
        bool,
        typer.Option("--version", help="Show the version.", callback=_show_version, is_eager=True),
    ] = False,
) -> None:
    pass


def main() -> None:
    try:
        app(prog_name="kolk")
    except StartupError as error:
        sys.exit(f"kolk: {error}")
