"""Commands that run the server or work on its database."""

import logging
import os
import signal
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from types import FrameType
from typing import TYPE_CHECKING, Annotated

import typer

from kolk.bootstrap import load_django
from kolk.errors import StartupError

if TYPE_CHECKING:
    from kolk.config import Config

app = typer.Typer()
keys = typer.Typer(help="Manage API keys on this server.", no_args_is_help=True)
operator = typer.Typer(help="Manage the operator's account.", no_args_is_help=True)
app.add_typer(keys, name="keys")
app.add_typer(operator, name="operator")

Host = Annotated[str | None, typer.Option(help="Address to listen on.  [default: 127.0.0.1]")]
Port = Annotated[
    int | None, typer.Option(min=1, max=65535, help="Port to listen on.  [default: 8000]")
]


@app.command()
def serve(host: Host = None, port: Port = None) -> None:
    """Run everything on this machine: database, web, worker and beat."""
    from logging.config import dictConfig

    from kolk.logs import logging_settings
    from kolk.stack import welcome
    from kolk.stack.supervisor import running_stack

    os.environ.setdefault("KOLK_LOG_FORMAT", "text")
    config = configure(host, port)
    dictConfig(logging_settings(config))
    with suppress(KeyboardInterrupt), stoppable(), running_stack(os.environ) as stack:
        # At once: if a later step fails, there is no second chance to show the password.
        if credentials := stack.prepared.get("operator"):
            typer.echo(welcome.sign_in(config, **credentials), nl=False)
        stack.wait_until_ready()
        typer.echo(welcome.ready(config, stack.prepared["sample_task_id"]))
        stack.supervise()


@app.command()
def demo() -> None:
    """Score a weak and a good delivery on a throw-away stack."""
    from kolk.demo import run_demo

    with stoppable():
        run_demo()


@app.command()
def web(host: Host = None, port: Port = None) -> None:
    """Run one web process."""
    config = _load_role(host, port)
    from kolk.web.server import run_web

    run_web(config)


@app.command()
def worker(
    queues: Annotated[
        str, typer.Option(help="Queues to serve, with commas between.  [default: all it can]")
    ] = "",
) -> None:
    """Run one worker."""
    _load_role()
    from kolk.worker import run_worker

    run_worker([name.strip() for name in queues.split(",") if name.strip()])


@app.command()
def beat() -> None:
    """Run the scheduler that drives retries, recovery and housekeeping."""
    config = configure()
    from kolk.beat import run_beat

    run_beat(config)


@app.command()
def migrate() -> None:
    """Bring the database up to date."""
    from kolk.stack.services import any_services

    with stoppable(), any_services(configure(), "migrate"):
        load_django()
        from kolk import schema

        typer.echo(f"The database is up to date; {schema.migrate()} migrations were applied.")


@keys.command("create")
def create_key(
    name: Annotated[str, typer.Argument(help="The account; it is created if new.")],
    poster: Annotated[bool, typer.Option("--poster", help="Let the account post tasks.")] = False,
) -> None:
    """Print a new API key, and nothing else."""
    with arena_database("keys create"):
        from arena.accounts.services import issue_key, named_account

        account = named_account(name, poster=poster)
        if account.has_usable_password() or account.keys.exists():
            since = f"{account.created_at:%Y-%m-%d}"
            typer.echo(f"This key is for the existing account {name}, made on {since}.", err=True)
        typer.echo(issue_key(account, name="command line"))


@operator.command("reset-password")
def reset_password(
    name: Annotated[str, typer.Argument(help="The operator; created if new.")] = "operator",
) -> None:
    """Give an operator a new password, and print it."""
    with arena_database("operator reset-password"):
        from arena.accounts.services import reset_operator_password

        typer.echo(reset_operator_password(name)[1])


def configure(host: str | None = None, port: int | None = None) -> "Config":
    from kolk.config import Config

    # Through the environment, so that Django's settings and child processes see them too.
    if host:
        os.environ["KOLK_HOST"] = host
    if port:
        os.environ["KOLK_PORT"] = str(port)
    config = Config()
    if not config.database_url:
        # They are meant for another PostgreSQL, and libpq would apply them to ours.
        for name in [name for name in os.environ if name.startswith("PG")]:
            del os.environ[name]
    return config


@contextmanager
def arena_database(command: str) -> Iterator[None]:
    """Django on the server's database, whether or not the server runs."""
    from kolk.stack.services import any_services

    config = configure()
    with stoppable(), any_services(config, command):
        load_django()
        from django.db import ProgrammingError, connection

        from arena.api.errors import ApiError
        from kolk import schema

        if not config.database_url:
            schema.migrate()
        try:
            yield
        except ApiError as error:
            raise StartupError(error.message) from None
        except ProgrammingError as error:
            cause = str(error).splitlines()[0]
            raise StartupError(f"The database is behind ({cause}). Run `kolk migrate`.") from None
        finally:
            connection.close()
            connection.close_pool()  # type: ignore[attr-defined]


@contextmanager
def stoppable() -> Iterator[None]:
    """Unwind on the first stop signal and ignore the rest, so that clean-up is not cut short."""
    stops = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP)

    def stop(number: int, frame: FrameType | None) -> None:
        for each in stops:
            signal.signal(each, lambda *_: None)
        raise KeyboardInterrupt

    # Under nohup the hang-up is ignored, and stays so.
    previous = {
        each: signal.signal(each, stop)
        for each in stops
        if each != signal.SIGHUP or signal.getsignal(each) != signal.SIG_IGN
    }
    try:
        yield
    finally:
        for each, handler in previous.items():
            signal.signal(each, handler)


def _load_role(host: str | None = None, port: int | None = None) -> "Config":
    from kolk.stack.services import require_database

    config = configure(host, port)
    # An external database may be restarting; the role waits for it and /readyz says so.
    if not config.database_url:
        require_database(config, patience=5)
    load_django()
    if config.database_url and not config.secret_key:
        logging.getLogger(__name__).warning(
            "KOLK_SECRET_KEY is not set, so the key in %s is used. Sessions and signed links "
            "fail unless every machine has the same one.",
            config.data_dir,
        )
    return config
