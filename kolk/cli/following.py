"""Waiting for a submission in view of the user, and what its end means for a script."""

import typer

from kolk.cli.displays import show_scored, state_of
from kolk.cli.exits import Exit
from kolk.cli.terminal import Terminal, plural, size
from kolk.client import Bundle, Client, KolkError, Submission, WaitTimeout
from kolk.client.errors import is_outage
from kolk.client.files import describe_left_out


def announce(terminal: Terminal, verb: str, bundle: Bundle, title: str) -> None:
    names = [bundle.zip.name] if bundle.zip else list(bundle.files)
    what = ", ".join(names) if len(names) <= 3 else plural(len(names), "file")
    terminal.note(f"{verb} {what} ({size(bundle.size)}) for “{title}”")
    if bundle.left_out:
        terminal.note((describe_left_out(bundle), "yellow"))


def follow(
    client: Client, terminal: Terminal, id: str, timeout: float | None, min_score: float | None
) -> None:
    try:
        with terminal.activity() as say:
            for submission in client.watch(id, timeout=timeout):
                if not submission.ended:
                    say(state_of(submission))
    except KeyboardInterrupt:
        terminal.note(f"The evaluation goes on: kolk watch {id}")
        raise
    except KolkError as error:
        if isinstance(error, WaitTimeout) or is_outage(error):
            error.message += f" To keep waiting: kolk watch {id}"
            error.details["submission_id"] = id
        raise
    conclude(terminal, submission, min_score)


def conclude(terminal: Terminal, submission: Submission, min_score: float | None) -> None:
    terminal.result(submission.raw)
    if submission.scores:
        show_scored(terminal, submission, submission.scores)
        gate(terminal, submission.scores.final_score, min_score)
        return
    advice = "It spent no slot: mend it and submit again."
    if submission.status == "evaluation_failed":
        advice = f"The evaluator failed. To try it again at no cost: kolk re-eval {submission.id}"
    terminal.note(("kolk: ", "red"), f"Not scored. {submission.error_message or ''} {advice}")
    raise typer.Exit(Exit.NOT_SCORED)


def gate(terminal: Terminal, score: float, min_score: float | None) -> None:
    if min_score is not None and score < min_score:
        terminal.note(("kolk: ", "red"), f"{score:g} is below the minimum of {min_score:g}.")
        raise typer.Exit(Exit.MISSED)
