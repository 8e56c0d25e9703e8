"""One run of the player's program, of which nothing outlives the run."""

import json
import os
import selectors
import signal
import subprocess
import tempfile
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from evaluation.text.decoding import decode
from kolk.client import Challenge, InputError
from kolk.play.feedback import brief_with_feedback
from kolk.play.records import Try

# Several times the longest delivery that the ladder takes.
MOST_OUTPUT_BYTES = 1024 * 1024
_GRACE_SECONDS = 1
_CANNOT_RUN = (126, 127)


class AgentFailed(Exception):
    def __init__(self, code: str, message: str) -> None:
        super().__init__(message)
        self.code = code


def run_agent(
    command: str,
    challenge: Challenge,
    *,
    try_number: int,
    missed: Try | None,
    time_limit: float,
    on_stderr: Callable[[str], None],
) -> str:
    """The delivery. Raises AgentFailed, or InputError if the command cannot be run at all."""
    with tempfile.TemporaryDirectory(prefix="kolk-play-", ignore_cleanup_errors=True) as name:
        folder = Path(name)
        # The runner speaks to the server, so the agent has no use for the key.
        env = {k: v for k, v in os.environ.items() if k not in ("KOLK_TOKEN", "KOLK_FEEDBACK_FILE")}
        env |= {"KOLK_LEVEL": str(challenge.level), "KOLK_TRY": str(try_number)}
        documents = {"challenge": challenge.raw} | (
            {"feedback": missed.to_json()} if missed else {}
        )
        for kind, document in documents.items():
            (folder / f"{kind}.json").write_text(json.dumps(document, indent=2))
            env[f"KOLK_{kind.upper()}_FILE"] = str(folder / f"{kind}.json")
        brief = brief_with_feedback(challenge.prompt_md, missed) if missed else challenge.prompt_md
        # A file, not a pipe: an agent may never read it.
        (folder / "brief.md").write_bytes(brief.encode(errors="replace"))
        with (
            (folder / "brief.md").open("rb") as stdin,
            subprocess.Popen(
                command,
                shell=True,
                env=env,
                stdin=stdin,
                stdout=subprocess.PIPE,
                stderr=subprocess.PIPE,
                start_new_session=True,
            ) as process,
        ):
            try:
                output = _read_until_exit(process, time_limit, on_stderr)
            finally:
                _end_group(process)

    if process.returncode in _CANNOT_RUN:
        raise InputError(f"The shell cannot run the agent, `{command}`. Check --agent.")
    if process.returncode < 0:
        raise AgentFailed("AGENT_FAILED", f"The agent was killed by signal {-process.returncode}.")
    if process.returncode:
        raise AgentFailed("AGENT_FAILED", f"The agent exited with {process.returncode}.")
    if not (delivery := (decode(output) or "").strip()):
        raise AgentFailed("AGENT_SILENT", "The agent printed no text on its standard output.")
    return delivery


def _read_until_exit(
    process: "subprocess.Popen[bytes]", time_limit: float, on_stderr: Callable[[str], None]
) -> bytes:
    """Not until the pipes close: something that the agent started may hold them open."""
    assert process.stdout and process.stderr
    deadline = time.monotonic() + time_limit
    output, unsaid = bytearray(), b""
    with selectors.DefaultSelector() as pipes:
        pipes.register(process.stdout, selectors.EVENT_READ)
        pipes.register(process.stderr, selectors.EVENT_READ)
        while True:
            exited = process.poll() is not None
            if exited:
                _signal_group(process, signal.SIGKILL)
            ready = pipes.select(0 if exited else 0.02)
            if exited and not ready:
                break
            for pipe, _ in ready:
                if not (chunk := os.read(pipe.fd, 65536)):
                    pipes.unregister(pipe.fileobj)
                elif pipe.fileobj is process.stdout:
                    output += chunk
                else:
                    *lines, unsaid = (unsaid[-4096:] + chunk).split(b"\n")
                    for line in lines:
                        on_stderr(line.decode(errors="replace").rstrip())
            if len(output) > MOST_OUTPUT_BYTES:
                raise AgentFailed("AGENT_FAILED", "The agent printed over 1 MB, and was killed.")
            if time.monotonic() > deadline + exited * _GRACE_SECONDS:
                raise AgentFailed("AGENT_TIMEOUT", f"The agent was killed after {time_limit:g} s.")
    if unsaid:
        on_stderr(unsaid.decode(errors="replace").rstrip())
    return bytes(output)


def _end_group(process: "subprocess.Popen[bytes]") -> None:
    try:
        _signal_group(process, signal.SIGTERM)
        with suppress(subprocess.TimeoutExpired):
            process.wait(_GRACE_SECONDS)
    finally:
        _signal_group(process, signal.SIGKILL)


def _signal_group(process: "subprocess.Popen[bytes]", number: int) -> None:
    # macOS answers with a PermissionError when only zombies are left.
    with suppress(ProcessLookupError, PermissionError):
        os.killpg(process.pid, number)
