"""Finding tasks, and posting them."""

from itertools import islice
from typing import Annotated

import typer

from kolk.cli.options import Json, MinScore, NoIgnore, Paths, TaskId, Url

app = typer.Typer(help="Find, post and try out tasks.", no_args_is_help=True)
File = Annotated[str, typer.Argument(metavar="FILE", help="The task, in YAML or JSON.")]


@app.command("list")
def list_tasks(
    words: Annotated[
        list[str] | None,
        typer.Argument(metavar="WORD", help="Words that the title or description holds."),
    ] = None,
    category: Annotated[str, typer.Option(metavar="TEXT", help="Only this category.")] = "",
    eval_mode: Annotated[
        str, typer.Option(metavar="MODE", help="checks, llm, container, hybrid or external.")
    ] = "",
    mine: Annotated[
        bool, typer.Option("--mine", help="The tasks that you posted, in any status.")
    ] = False,
    limit: Annotated[int, typer.Option(min=1, metavar="N", help="How many to show.")] = 50,
    url: Url = None,
    as_json: Json = False,
) -> None:
    """List open tasks, newest first."""
    from kolk.cli.displays import moment
    from kolk.cli.session import session

    with session(url, as_json) as (client, terminal):
        query = " ".join(words or [])
        matches = client.tasks(query=query, category=category, eval_mode=eval_mode, mine=mine)
        found = list(islice(matches, limit))
        terminal.result({"data": [task.raw for task in found]})
        if not found:
            terminal.line("No tasks found.")
            return
        terminal.table(
            ["Task", "~Title", "Status" if mine else "~Category", "Mode", "Deadline"],
            [
                [
                    task.id[:8],
                    task.title,
                    task.status if mine else task.category,
                    task.eval_mode,
                    moment(task.deadline, "%Y-%m-%d"),
                ]
                for task in found
            ],
        )
        if next(matches, None):
            terminal.line(("There are more; --limit shows them.", "dim"))


@app.command()
def show(task: TaskId, url: Url = None, as_json: Json = False) -> None:
    """Show a task's brief, files and criteria."""
    from kolk.cli.displays import show_task
    from kolk.cli.session import session, task_id

    with session(url, as_json) as (client, terminal):
        found = client.task(task_id(client, task))
        terminal.result(found.raw)
        show_task(terminal, found)


@app.command()
def create(
    file: File,
    publish: Annotated[bool, typer.Option("--publish", help="Open it at once.")] = False,
    url: Url = None,
    as_json: Json = False,
) -> None:
    """Create a draft from a file, and print its id."""
    from kolk.cli.posting import create_draft
    from kolk.cli.session import session
    from kolk.client import KolkError

    with session(url, as_json) as (client, terminal):
        task = create_draft(client, terminal, file)
        if publish:
            try:
                client.publish_task(task.id)
            except KolkError as error:
                error.message += f" The draft is kept; later, run: kolk tasks publish {task.id}"
                error.details["task_id"] = task.id
                raise
            task = client.task(task.id)
            terminal.note(f"“{task.title}” is open.")
        else:
            terminal.note(
                f"“{task.title}” is a draft. To open it: kolk tasks publish {task.id[:8]}"
            )
        terminal.result(task.raw)
        terminal.line(task.id)


@app.command("try")
def try_out(
    file: File,
    paths: Paths,
    min_score: MinScore = None,
    no_ignore: NoIgnore = False,
    as_json: Json = False,
) -> None:
    """Score work by a task file's checks, with no server."""
    from kolk.cli.posting import try_task
    from kolk.cli.session import reporting

    with reporting(as_json) as terminal:
        try_task(terminal, file, paths, gitignore=not no_ignore, min_score=min_score)


@app.command()
def publish(task: TaskId, url: Url = None, as_json: Json = False) -> None:
    """Open a draft for submissions."""
    from kolk.cli.session import session, task_id

    with session(url, as_json) as (client, terminal):
        state = client.publish_task(task_id(client, task))
        terminal.result(state.raw)
        terminal.line(f"“{state.title}” is open.")


@app.command()
def close(task: TaskId, url: Url = None, as_json: Json = False) -> None:
    """Close a task for good. Accepted work is still scored."""
    from kolk.cli.session import session, task_id

    with session(url, as_json) as (client, terminal):
        state = client.close_task(task_id(client, task))
        terminal.result(state.raw)
        terminal.line(f"“{state.title}” is closed.")
