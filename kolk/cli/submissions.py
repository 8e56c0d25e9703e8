"""Submitting work, and following it to its score."""

from itertools import islice
from typing import Annotated

import typer

from kolk.cli.options import (
    Json,
    MinScore,
    NoIgnore,
    NoWait,
    Paths,
    SubmissionId,
    TaskId,
    Timeout,
    Url,
)

app = typer.Typer()


@app.command()
def submit(
    task: TaskId,
    paths: Paths,
    min_score: MinScore = None,
    no_wait: NoWait = False,
    timeout: Timeout = None,
    no_ignore: NoIgnore = False,
    dry_run: Annotated[
        bool, typer.Option("--dry-run", help="List what would be sent, and send nothing.")
    ] = False,
    name: Annotated[
        str | None, typer.Option(metavar="TEXT", help="What the board calls this submission.")
    ] = None,
    idempotency_key: Annotated[
        str | None,
        typer.Option(metavar="TEXT", help="Running again with the same key spends no new slot."),
    ] = None,
    url: Url = None,
    as_json: Json = False,
) -> None:
    """Send work to a task, and print its score.

    From a folder it leaves out what .gitignore lists, .git and .env files. Name a file to send it
    all the same.
    """
    import uuid

    from kolk.cli.following import announce, conclude, follow
    from kolk.cli.session import session, task_id
    from kolk.client import KolkError, collect
    from kolk.client.errors import is_outage

    _refuse_idle_gate(no_wait or dry_run, min_score)
    with session(url, as_json) as (client, terminal):
        chosen = client.task(task_id(client, task))
        bundle = collect(*paths, gitignore=not no_ignore, named=chosen.named_paths)
        announce(terminal, "Would send" if dry_run else "Sending", bundle, chosen.title)
        if dry_run:
            names = [bundle.zip.name] if bundle.zip else list(bundle.files)
            terminal.result({"files": names, "left_out": bundle.left_out})
            for each in names:
                terminal.line(each)
            return
        key = idempotency_key or str(uuid.uuid4())
        resume = f"To go on without spending a second slot, add --idempotency-key {key}"
        try:
            with terminal.upload_bar() as advance:
                accepted = client.submit(
                    chosen.id,
                    bundle,
                    wait=False,
                    display_name=name,
                    idempotency_key=key,
                    on_progress=advance,
                )
        except KeyboardInterrupt:
            terminal.note(resume)
            raise
        except KolkError as error:
            if is_outage(error):
                error.message += f" {resume}"
            raise
        again = ", sent before with this key" if accepted.idempotent_retry else ""
        if no_wait and (accepted.scores or not accepted.ended):
            terminal.result(accepted.raw)
            terminal.line(accepted.id)
            return
        terminal.note((f"Submission {accepted.id}{again}", "dim"))
        if accepted.ended:
            conclude(terminal, accepted, min_score)
        else:
            follow(client, terminal, accepted.id, timeout, min_score)


@app.command()
def watch(
    submission: SubmissionId,
    min_score: MinScore = None,
    timeout: Timeout = None,
    url: Url = None,
    as_json: Json = False,
) -> None:
    """Follow a submission, and print its score."""
    from kolk.cli.following import follow
    from kolk.cli.session import session, submission_id

    with session(url, as_json) as (client, terminal):
        # A wait is patient with a server that is down, and a mistyped address deserves no patience.
        found = client.submission(submission_id(client, submission))
        follow(client, terminal, found.id, timeout, min_score)


@app.command("re-eval")
def re_evaluate(
    submission: SubmissionId,
    min_score: MinScore = None,
    no_wait: NoWait = False,
    timeout: Timeout = None,
    url: Url = None,
    as_json: Json = False,
) -> None:
    """Have a submission scored again.

    It spends no slot. The new score replaces the old one, higher or lower.
    """
    from kolk.cli.following import follow
    from kolk.cli.session import session, submission_id

    _refuse_idle_gate(no_wait, min_score)
    with session(url, as_json) as (client, terminal):
        queued = client.re_evaluate(submission_id(client, submission))
        if no_wait:
            terminal.result(queued.raw)
            terminal.line(queued.submission_id)
        else:
            follow(client, terminal, queued.submission_id, timeout, min_score)


@app.command("submissions")
def list_submissions(
    task: Annotated[
        str | None,
        typer.Argument(metavar="TASK", help="Only this task's. Its poster sees everyone's."),
    ] = None,
    limit: Annotated[int, typer.Option(min=1, metavar="N", help="How many to show.")] = 20,
    url: Url = None,
    as_json: Json = False,
) -> None:
    """List your submissions, newest first."""
    from kolk.cli.displays import moment
    from kolk.cli.session import session, task_id

    with session(url, as_json) as (client, terminal):
        found = list(islice(client.submissions(task and task_id(client, task)), limit))
        terminal.result({"data": [each.raw for each in found]})
        if not found:
            terminal.line("No submissions yet.")
            return
        terminal.table(
            ["Submission", "Task", "Sent", "Status", ">Score"],
            [
                [
                    each.id[:8],
                    (each.task_id or "ladder")[:8],
                    moment(each.created_at),
                    each.stage or each.status,
                    "" if each.score is None else f"{each.score:g}",
                ]
                for each in found
            ],
        )


def _refuse_idle_gate(no_score: bool, min_score: float | None) -> None:
    if no_score and min_score is not None:
        message = "it needs the score, so it cannot go with --no-wait or --dry-run."
        raise typer.BadParameter(message, param_hint="--min-score")
