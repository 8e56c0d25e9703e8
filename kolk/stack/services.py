"""Starts the embedded services that the settings call for, one owner a data folder."""

import fcntl
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import IO

import psycopg

from kolk.config import Config
from kolk.datadir import DataDir, database_url
from kolk.errors import StartupError
from kolk.stack.postgres import Postgres
from kolk.stack.processes import end_leftovers
from kolk.stack.valkey import Valkey

Service = Postgres | Valkey
SERVE = "serve"
_WAIT_SECONDS = 60


class AlreadyServing(StartupError):
    pass


@contextmanager
def own_services(config: Config, command: str) -> Iterator[list[Service]]:
    """Hold the data folder and run its services. `command` tells others who holds it."""
    data = DataDir(config.data_dir)
    data.create()
    with ExitStack() as stack:
        _take(stack.enter_context((data.root / "lock").open("a+")), command, data)
        end_leftovers(data.root)
        stack.callback(_remove_sockets_folder, data)
        services: list[Service] = []
        if not config.database_url:
            services.append(Postgres(data))
        if not config.redis_url:
            services.append(Valkey(data))
        for service in services:
            stack.callback(service.child.stop)
            service.start()
        require_database(config)
        yield services


@contextmanager
def any_services(config: Config, command: str) -> Iterator[bool]:
    """Use the running services, or run them meanwhile. Yields whether they are ours alone."""
    with ExitStack() as stack:
        alone = False
        if not config.database_url:
            try:
                stack.enter_context(own_services(config, command))
                alone = True
            except AlreadyServing:
                pass
        require_database(config, patience=0 if alone or config.database_url else 30)
        yield alone


def require_database(config: Config, patience: float = 0) -> None:
    deadline = time.monotonic() + patience
    while True:
        try:
            with psycopg.connect(database_url(config), connect_timeout=10) as connection:
                encoding = connection.info.parameter_status("server_encoding")
            if encoding != "UTF8":
                raise StartupError(
                    f"DATABASE_URL names a {encoding} database. Create it with ENCODING 'UTF8'."
                )
            return
        except psycopg.Error as error:
            if time.monotonic() < deadline:
                time.sleep(0.1)
            elif config.database_url:
                cause = str(error).splitlines()[0]
                raise StartupError(f"DATABASE_URL does not answer: {cause}") from None
            else:
                raise StartupError(
                    f"DATABASE_URL is not set, and no `kolk serve` runs on {config.data_dir}. "
                    "Set the one or start the other."
                ) from None


def _take(lock: IO[str], command: str, data: DataDir) -> None:
    """Wait for a short command to finish, but not for a server."""
    deadline = time.monotonic() + _WAIT_SECONDS
    while True:
        try:
            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
            break
        except BlockingIOError:
            lock.seek(0)
            holder = lock.read()
            advice = "Stop it, or set another KOLK_DATA_DIR."
            if holder == SERVE:
                raise AlreadyServing(f"`kolk serve` already uses {data.root}. {advice}") from None
            if time.monotonic() > deadline:
                raise StartupError(f"`kolk {holder}` still uses {data.root}. {advice}") from None
            time.sleep(0.1)
    lock.truncate(0)
    lock.write(command)
    lock.flush()


def _remove_sockets_folder(data: DataDir) -> None:
    if data.sockets.is_dir() and not any(data.sockets.iterdir()):
        data.sockets.rmdir()
