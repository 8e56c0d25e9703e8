"""Finds a container runtime that answers, and calls its command line."""

import json
import os
import shutil
import subprocess
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from evaluation.outcome import EvaluatorError

CONTROLLERS = frozenset({"memory", "cpu", "pids"})
PROBE_SECONDS = 20
COMMAND_SECONDS = 120

# Podman can copy variables from its client into a container, so the client gets no secrets.
_CLIENT_VARIABLES = (
    "PATH", "HOME", "USER", "TMPDIR", "DBUS_SESSION_BUS_ADDRESS", "SSH_AUTH_SOCK",
    "REGISTRY_AUTH_FILE", "SSL_CERT_FILE", "SSL_CERT_DIR",
    "HTTP_PROXY", "HTTPS_PROXY", "NO_PROXY",
)  # fmt: skip
_CLIENT_PREFIXES = ("XDG_", "DOCKER_", "CONTAINER_", "CONTAINERS_")


class NoRuntime(Exception):
    """No container can run here. The message tells the operator why."""


@dataclass(frozen=True)
class Runtime:
    name: str
    command: tuple[str, ...]
    # The cgroup limits that it can enforce: rootless on cgroup v1 has none.
    controllers: frozenset[str] = CONTROLLERS

    @property
    def is_podman(self) -> bool:
        return self.name == "podman"

    def attempt(self, *arguments: str, holding: int | None = None) -> "Finished":
        """Run one short command. It inherits the lock `holding`, if one is given."""
        try:
            return _run([*self.command, *arguments], COMMAND_SECONDS, holding)
        except (OSError, subprocess.TimeoutExpired) as error:
            raise self.failure(str(error)) from error

    def call(self, *arguments: str, holding: int | None = None) -> str:
        finished = self.attempt(*arguments, holding=holding)
        if finished.returncode:
            raise self.failure(f"{self.name} {arguments[0]}: {finished.stderr.strip()}")
        return finished.stdout

    def spawn(
        self, *arguments: str, stderr: int = subprocess.STDOUT, cwd: Path | None = None
    ) -> "subprocess.Popen[bytes]":
        """Start a long command, in its own session so that a Ctrl-C reaches only the worker."""
        try:
            return subprocess.Popen(
                [*self.command, *arguments],
                stdin=subprocess.DEVNULL,
                stdout=subprocess.PIPE,
                stderr=stderr,
                cwd=cwd,
                env=client_environment(),
                start_new_session=True,
            )
        except OSError as error:
            raise self.failure(str(error)) from error

    def failure(self, detail: str) -> EvaluatorError:
        return EvaluatorError(
            f"The server's container runtime ({self.name}) could not run the evaluator. "
            "The task's poster and the operator can read why in the evaluation's logs.",
            logs=detail,
        )


Finished = subprocess.CompletedProcess[str]


def client_environment() -> dict[str, str]:
    return {
        name: value
        for name, value in os.environ.items()
        if name.upper() in _CLIENT_VARIABLES or name.startswith(_CLIENT_PREFIXES)
    }


def find_runtime(choice: str = "auto") -> Runtime:
    """The first runtime that `choice` allows and whose engine answers."""
    if choice == "off":
        raise NoRuntime("Containers are turned off: KOLK_CONTAINER_RUNTIME is `off`.")
    probes = {"podman": _probe_podman, "docker": _probe_docker}
    reasons = []
    for name in probes if choice == "auto" else [choice]:
        try:
            return probes[name]()
        except NoRuntime as reason:
            reasons.append(str(reason))
    raise NoRuntime(
        f"No container runtime answers ({'; '.join(reasons)}). "
        f"Install or start Podman or Docker, or change KOLK_CONTAINER_RUNTIME (now `{choice}`)."
    )


def _probe_podman() -> Runtime:
    program, info = _ask("podman", "info", "json")
    host = info["host"]
    command = [program]
    legacy_cgroups = host.get("cgroupVersion") == "v1"
    # crun refuses a machine that mounts cgroup v1 and v2 side by side; runc accepts it.
    if legacy_cgroups and host["ociRuntime"]["name"] == "crun" and shutil.which("runc"):
        command.append("--runtime=runc")
    controllers = CONTROLLERS.intersection(host.get("cgroupControllers") or ())
    if legacy_cgroups and host["security"]["rootless"]:
        controllers = frozenset()
    return Runtime("podman", tuple(command), controllers)


def _probe_docker() -> Runtime:
    program, info = _ask("docker", "info", "{{json .}}")
    if not info.get("ServerVersion"):
        raise NoRuntime("docker is installed but its engine is not running")
    # Podman's imitation of Docker's API drops the limits on what a container may write.
    if "Podman Engine" in str(_ask("docker", "version", "{{json .}}")[1]):
        raise NoRuntime("docker is connected to Podman, which Kolk drives only with `podman`")
    reported = {"memory": "MemoryLimit", "cpu": "CpuCfsQuota", "pids": "PidsLimit"}
    controllers = frozenset(name for name, key in reported.items() if info.get(key))
    return Runtime("docker", (program,), controllers)


def _ask(name: str, question: str, layout: str) -> tuple[str, dict[str, Any]]:
    program = shutil.which(name)
    if program is None:
        raise NoRuntime(f"{name} is not installed")
    try:
        finished = _run([program, question, "--format", layout], PROBE_SECONDS)
        if finished.returncode == 0:
            return program, json.loads(finished.stdout)
    except (OSError, ValueError, subprocess.TimeoutExpired) as error:
        raise NoRuntime(f"`{name} {question}` failed: {error}") from error
    last_line = finished.stderr.strip().rpartition("\n")[2]
    raise NoRuntime(f"`{name} {question}` failed: {last_line}")


def _run(command: Sequence[str], seconds: float, holding: int | None = None) -> Finished:
    return subprocess.run(
        command,
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        timeout=seconds,
        env=client_environment(),
        pass_fds=() if holding is None else (holding,),
        start_new_session=True,
    )
