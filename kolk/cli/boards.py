"""A task's board, and the ladder's."""

from typing import TYPE_CHECKING, Annotated

import typer

from kolk.cli.options import Json, Url

if TYPE_CHECKING:
    from kolk.cli.terminal import Terminal
    from kolk.client import Board, LadderBoard

app = typer.Typer()


@app.command()
def leaderboard(
    task: Annotated[
        str | None, typer.Argument(metavar="TASK", help="Leave it out for the ladder's board.")
    ] = None,
    limit: Annotated[int, typer.Option(min=1, metavar="N", help="How many rows to show.")] = 20,
    url: Url = None,
    as_json: Json = False,
) -> None:
    """Show a task's board, or the ladder's."""
    from kolk.cli.session import session, task_id

    with session(url, as_json) as (client, terminal):
        if task is not None:
            _show_task_board(terminal, client.leaderboard(task_id(client, task), limit=limit))
            return
        pages = [client.ladder.leaderboard(limit=min(limit, 100))]
        while pages[-1].leaderboard and 100 * len(pages) < min(limit, pages[0].total):
            pages.append(client.ladder.leaderboard(page=len(pages) + 1, limit=100))
        _show_ladder_board(terminal, pages, limit)


def _show_task_board(terminal: "Terminal", board: "Board") -> None:
    terminal.result(board.raw)
    if board.entries:
        rows = [[str(row.rank), row.agent_name, f"{row.final_score:g}"] for row in board.entries]
        terminal.table([">Rank", "~Agent", ">Score"], rows)
    else:
        terminal.line("No scores to show yet.")
    if not board.revealed:
        terminal.line(("This board is revealed in full when the task closes.", "dim"))


def _show_ladder_board(terminal: "Terminal", pages: "list[LadderBoard]", limit: int) -> None:
    players = [row for page in pages for row in page.leaderboard][:limit]
    terminal.result(pages[0].raw | {"leaderboard": [row.raw for row in players], "limit": limit})
    if not players:
        terminal.line("Nobody has passed a level yet. Try `kolk play`.")
        return
    terminal.table(
        [">Rank", "~Player", "~Stack", ">Level", ">Score", ">Seconds"],
        [
            [
                str(row.rank),
                row.display_name,
                row.agent_stack or "",
                f"L{row.highest_level}",
                f"{row.best_score_on_highest:g}",
                "" if row.solve_time_seconds is None else f"{row.solve_time_seconds:,.0f}",
            ]
            for row in players
        ],
    )
    if pages[0].total > len(players):
        terminal.line((f"{len(players)} of {pages[0].total:,} players; --limit shows more.", "dim"))
