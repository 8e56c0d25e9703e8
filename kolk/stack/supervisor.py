"""Runs the web process, a worker and beat on one machine, and restarts whichever dies."""

import json
import logging
import os
import socket
import subprocess
import sys
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from http.client import HTTPConnection, HTTPException
from pathlib import Path
from typing import Any, NoReturn
from urllib.parse import urlsplit

from kolk.config import Config
from kolk.errors import StartupError
from kolk.stack.processes import Child
from kolk.stack.services import SERVE, Service, own_services

log = logging.getLogger(__name__)
ROLES = ("web", "worker", "beat")
_READY_SECONDS = 120


def role(name: str, *arguments: str, env: Mapping[str, str], log: Path | None = None) -> Child:
    # -P: a folder named like one of our packages in the working directory must not shadow it.
    return Child(name, [sys.executable, "-P", "-m", "kolk", name, *arguments], env=env, log=log)


@dataclass
class Stack:
    config: Config
    services: list[Service]
    roles: list[Child]
    # What `kolk.stack.prepare` reported.
    prepared: dict[str, Any]
    _next_start: dict[str, float] = field(default_factory=dict)

    def wait_until_ready(self) -> None:
        deadline = time.monotonic() + _READY_SECONDS
        while problem := not_ready(self.config.local_url):
            if dead := [child.name for child in self.roles if not child.alive]:
                raise StartupError(f"The {dead[0]} process stopped; its own message says why.")
            if time.monotonic() > deadline:
                raise StartupError(f"Kolk did not become ready: {problem}")
            time.sleep(0.1)

    def supervise(self) -> NoReturn:
        while True:
            time.sleep(0.25)
            for service in self.services:
                self._revive(service.child, service.start)
            for child in self.roles:
                self._revive(child, child.start)

    def _revive(self, child: Child, start: Callable[[], None]) -> None:
        if child.alive or time.monotonic() < self._next_start.get(child.name, 0):
            return
        # A child that dies at every start must not spin.
        self._next_start[child.name] = time.monotonic() + 3
        log.warning("%s stopped; starting it again.", child.name)
        try:
            start()
        except StartupError as error:
            log.error("%s", error)


@contextmanager
def running_stack(settings: Mapping[str, str], log_file: Path | None = None) -> Iterator[Stack]:
    """Migrate and start everything. `settings` is the whole environment of the stack."""
    config = Config(settings)
    env = {**settings, "KOLK_DATA_DIR": str(config.data_dir)}
    with own_services(config, SERVE) as services:
        _require_free_port(config)
        _require_redis(config)
        prepared = _prepare(env)
        roles = [role(name, env=env, log=log_file) for name in ROLES]
        try:
            for child in roles:
                child.pid_file = config.data_dir / f"{child.name}.pid"
                child.start()
            yield Stack(config, services, roles, prepared)
        finally:
            for child in roles:
                child.ask_to_stop()
            for child in roles:
                child.wait()


def not_ready(url: str) -> str | None:
    """What keeps the server at `url` from being ready, if anything."""
    connection = HTTPConnection(urlsplit(url).netloc, timeout=15)
    try:
        connection.request("GET", "/readyz")
        response = connection.getresponse()
        return None if response.status == 200 else response.read().decode()
    except (OSError, HTTPException):
        return f"{url} does not answer."
    finally:
        connection.close()


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return int(probe.getsockname()[1])


def _require_free_port(config: Config) -> None:
    family = socket.AF_INET6 if ":" in config.host else socket.AF_INET
    try:
        socket.create_server((config.host, config.port), family=family).close()
    except OSError as error:
        cause = os.strerror(error.errno) if error.errno and error.errno > 0 else "no such host"
        raise StartupError(
            f"Cannot listen on {config.host} port {config.port}: {cause}. "
            "Choose another with --port or --host."
        ) from None


def _require_redis(config: Config) -> None:
    if not config.redis_url:
        return
    import redis  # Slow to import, and the embedded Valkey has answered already.

    try:
        with redis.Redis.from_url(config.redis_url, socket_connect_timeout=5) as client:
            client.ping()
    except (redis.RedisError, ValueError) as error:
        raise StartupError(f"REDIS_URL does not answer: {error}") from None


def _prepare(env: Mapping[str, str]) -> dict[str, Any]:
    """In a process of its own, so that the supervisor does not carry Django for good."""
    command = [sys.executable, "-P", "-m", "kolk.stack.prepare"]
    done = subprocess.run(
        command, env=env, stdout=subprocess.PIPE, check=False, start_new_session=True
    )
    if done.returncode:
        raise StartupError("The database could not be prepared; the message above says why.")
    report: dict[str, Any] = json.loads(done.stdout)
    if "error" in report:
        raise StartupError(report["error"])
    return report
