"""Waits for a process with a deadline, keeping a bounded part of what it prints."""

import os
import re
import selectors
import subprocess
import threading
import time
from dataclasses import dataclass

from evaluation.outcome import EvaluatorError

_POLL_SECONDS = 0.2
# PostgreSQL refuses NUL, and an escape character would steer the reader's terminal.
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff]")


class Cancelled(EvaluatorError):
    def __init__(self) -> None:
        super().__init__("The worker stopped this try before the evaluator had finished.")


@dataclass(frozen=True)
class Ending:
    status: int | None  # None when time ran out
    logs: str


def printable(text: str) -> str:
    return _UNPRINTABLE.sub("\ufffd", text.replace("\r\n", "\n"))


class _Log:
    """The start and the end of the output, which is where the cause of a failure usually is."""

    def __init__(self, limit: int) -> None:
        self._half = limit // 2
        self._head = b""
        self._tail = b""
        self._size = 0

    def add(self, chunk: bytes) -> None:
        self._size += len(chunk)
        room = self._half - len(self._head)
        self._head += chunk[:room]
        self._tail = (self._tail + chunk[room:])[-self._half :]

    def text(self) -> str:
        dropped = self._size - len(self._head) - len(self._tail)
        gap = f"\n[{dropped:,} bytes left out]\n".encode() if dropped else b""
        return printable((self._head + gap + self._tail).decode(errors="replace"))


def follow(
    process: "subprocess.Popen[bytes]", seconds: float, cancel: threading.Event, *, log_bytes: int
) -> Ending:
    """Read `process` until it ends. It is killed when time runs out or `cancel` is set."""
    assert process.stdout is not None
    log = _Log(log_bytes)
    deadline = time.monotonic() + seconds
    with process, selectors.DefaultSelector() as selector:
        selector.register(process.stdout, selectors.EVENT_READ)
        try:
            while time.monotonic() < deadline:
                if cancel.is_set():
                    raise Cancelled
                if not selector.select(_POLL_SECONDS):
                    continue
                if chunk := os.read(process.stdout.fileno(), 65536):
                    log.add(chunk)
                    continue
                try:
                    return Ending(process.wait(_POLL_SECONDS), log.text())
                except subprocess.TimeoutExpired:
                    continue
            return Ending(None, log.text())
        finally:
            process.kill()
