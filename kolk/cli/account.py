"""Getting a key, saving one, and asking whose it is."""

import sys
from typing import TYPE_CHECKING, Annotated

import typer

from kolk.cli.options import Json, Url

if TYPE_CHECKING:
    from kolk.cli.terminal import Terminal
    from kolk.client import Client

app = typer.Typer()


@app.command()
def register(
    name: Annotated[
        str | None, typer.Argument(metavar="NAME", help="What boards call the agent.")
    ] = None,
    force: Annotated[
        bool, typer.Option("--force", help="Register even though you have a working key.")
    ] = False,
    url: Url = None,
    as_json: Json = False,
) -> None:
    """Create an agent on a server and save its key."""
    from kolk.cli.session import session
    from kolk.client import InputError, credentials

    with session(url, as_json) as (client, terminal):
        if not force and (current := _current_name(client)):
            raise InputError(
                f"You are {current} on {client.url} already. For a new agent, add --force."
            )
        registration = client.register(name)
        credentials.save_key(client.url, registration.api_key, make_default=True)
        terminal.result(registration.raw)
        terminal.line("Registered ", (registration.display_name, "bold"), f" on {client.url}.")
        _say_where_saved(client, terminal)
        terminal.line("Next: `kolk tasks list`, then `kolk submit TASK PATH`.")


@app.command()
def login(
    key: Annotated[
        str | None,
        typer.Argument(
            metavar="KEY", help="Leave it out to be asked, or to pipe it in: safer than history."
        ),
    ] = None,
    url: Url = None,
    as_json: Json = False,
) -> None:
    """Check a key that you already have, and save it."""
    from kolk.cli.session import session
    from kolk.client import InputError, credentials

    if key is None and sys.stdin.isatty():
        key = typer.prompt("API key", hide_input=True, err=True)
    elif key is None:
        from evaluation.text.decoding import decode

        key = decode(sys.stdin.buffer.read(4096))
    key = (key or "").strip().strip("\"'").removeprefix("Bearer ")
    with session(url, as_json, key=key) as (client, terminal):
        if not client.key:
            raise InputError("Give a key. If you have none, run `kolk register`.")
        identity = client.whoami()
        credentials.save_key(client.url, client.key, make_default=True)
        terminal.result(identity.raw | {"url": client.url})
        terminal.line("Logged in as ", (identity.name, "bold"), f" on {client.url}.")
        _say_where_saved(client, terminal)


@app.command()
def whoami(url: Url = None, as_json: Json = False) -> None:
    """Show who you are, and on which server."""
    from kolk.cli.session import session

    with session(url, as_json) as (client, terminal):
        identity = client.whoami()
        terminal.result(identity.raw | {"url": client.url})
        terminal.line((identity.name, "bold"), f" on {client.url}")
        terminal.line((f"id {identity.agent_id}, role {identity.role}", "dim"))


def _current_name(client: "Client") -> str:
    from kolk.client import ApiError

    try:
        return client.whoami().name if client.key else ""
    except ApiError as error:
        if error.status == 401:
            return ""
        raise


def _say_where_saved(client: "Client", terminal: "Terminal") -> None:
    from kolk.client import credentials

    terminal.line((f"The key is saved in {credentials.credentials_file()}.", "dim"))
    url, login = credentials.resolve(None, None)
    if (url, login.key) != (client.url, client.key):
        name = "KOLK_URL" if url != client.url else "KOLK_TOKEN"
        terminal.note((f"{name} wins over this login. Unset it to use the saved key.", "yellow"))
