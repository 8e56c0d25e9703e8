"""What surrounds each client command: a client, and errors turned into a line and an exit code."""

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from itertools import chain, islice

import typer

from kolk.cli.exits import Exit
from kolk.cli.terminal import Terminal
from kolk.client import ApiError, Client, InputError, KolkError, WaitTimeout, credentials
from kolk.client.connection import OnRetry

_UUID = re.compile(r"[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}")
_MOST_SEARCHED = 1000


@contextmanager
def reporting(as_json: bool) -> Iterator[Terminal]:
    terminal = Terminal(as_json)
    try:
        yield terminal
    except KolkError as error:
        terminal.result({"error": error_document(error)})
        raise typer.Exit(report(terminal, error)) from None
    except KeyboardInterrupt:
        raise typer.Exit(Exit.INTERRUPTED) from None


@contextmanager
def session(
    url: str | None, as_json: bool, *, key: str | None = None
) -> Iterator[tuple[Client, Terminal]]:
    with (
        reporting(as_json) as terminal,
        Client(url, key, save=True, on_retry=retry_notes(terminal)) as client,
    ):
        try:
            yield client, terminal
        except ApiError as error:
            raise explain_missing_key(client, error) from None


def explain_missing_key(client: Client, error: KolkError) -> KolkError:
    """The server's advice is in terms of HTTP; here there are commands for it."""
    if isinstance(error, ApiError) and error.status == 401:
        error.message = _key_advice(client)
    return error


def retry_notes(terminal: Terminal) -> OnRetry:
    """One note for a long outage, and none for a hiccup."""
    waited = 0.0

    def note(error: KolkError, pause: float) -> None:
        nonlocal waited
        if pause > 2:
            terminal.note((f"Waiting {pause:.0f} s, as the server asks ({error.code}).", "yellow"))
        elif waited <= 1 < waited + pause:
            terminal.note((f"The server is unavailable ({error.code}); still trying.", "yellow"))
        waited += pause

    return note


def error_document(error: KolkError) -> dict[str, object]:
    details = {"details": error.details} if error.details else {}
    return {"code": error.code, "message": error.message, **details}


def report(terminal: Terminal, error: KolkError) -> Exit:
    refused = isinstance(error, ApiError)
    code = f" [{error.code}]" if refused else ""
    if isinstance(error, InputError):
        # As compilers write them, so that an editor can jump to each.
        for each in error.details.get("errors", ()):
            place = f"{each['file']}:{each['line']}:{each['column']}: "
            terminal.note((place, "bold"), each["field"] and f"{each['field']}: ", each["message"])
    if refused and len(error.problems) > 1:
        terminal.note(("kolk: ", "red"), f"The server found {len(error.problems)} problems:{code}")
        for place, message in error.problems:
            terminal.note(f"  {place}: {message}")
    else:
        terminal.note(("kolk: ", "red"), error.message, (code, "dim"))
    match error:
        case InputError():
            return Exit.BAD_INPUT
        case WaitTimeout():
            return Exit.TIMED_OUT
        case ApiError() if error.status < 500:
            return Exit.REFUSED
    return Exit.UNREACHABLE


def task_id(client: Client, given: str) -> str:
    def known() -> Iterable[str]:
        ids: Iterable[str] = (task.id for task in client.tasks())
        if not client.key:
            return ids
        posted = (task.id for task in client.tasks(mine=True))
        return chain(
            posted, (each.task_id or "" for each in islice(client.submissions(), 100)), ids
        )

    return _full_id(given, known, "task", "`kolk tasks list` shows them")


def submission_id(client: Client, given: str) -> str:
    def known() -> Iterable[str]:
        return (submission.id for submission in client.submissions())

    return _full_id(given, known, "submission", "`kolk submissions` shows yours")


def _full_id(given: str, known: Callable[[], Iterable[str]], what: str, advice: str) -> str:
    """An id as it is, out of a pasted link, or completed from its first characters."""
    start = given.strip().lower()
    if whole := _UUID.search(start):
        return whole[0]
    if not re.fullmatch(r"[0-9a-f][0-9a-f-]{3,34}", start):
        raise InputError(
            f"{given!r} is not a {what}'s id, nor its first 4 or more characters; {advice}."
        )
    found = sorted({each for each in islice(known(), _MOST_SEARCHED) if each.startswith(start)})
    if len(found) > 1:
        raise InputError(
            f"Several ids start with {start}: {', '.join(found[:5])}. Give more of it."
        )
    if not found:
        raise InputError(f"Found no {what} whose id starts with {start}; {advice}.")
    return found[0]


def _key_advice(client: Client) -> str:
    if client.key:
        return f"{client.url} does not know this key. Run `kolk login` or `kolk register`."
    others = [url for url, login in credentials.load().servers.items() if login.key]
    elsewhere = f" Keys are saved for {', '.join(others)}; choose with --url." if others else ""
    return f"You have no key for {client.url}. Run `kolk register` or `kolk login`.{elsewhere}"
