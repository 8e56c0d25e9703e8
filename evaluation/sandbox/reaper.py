"""Removes one run's containers and files, even if the worker that started them is killed.

A worker holds a lock on the run's folder, and the kernel frees it however the worker ends. This
file runs as a detached script that waits for that lock, so it imports only the standard library.
"""

import contextlib
import fcntl
import os
import shutil
import signal
import subprocess
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path

_REMOVE_SECONDS = 60


def container_names(folder: Path) -> tuple[str, str]:
    """The evaluator's container, and the one that holds its results."""
    return folder.name, f"{folder.name}-results"


def remove(command: Sequence[str], folder: Path, environment: Mapping[str, str]) -> bool:
    """The folder goes last, and only on success: while it is there, a sweep tries again."""
    # One at a time: given several names, Podman 4 removes none if one of them does not exist.
    for name in container_names(folder):
        try:
            finished = subprocess.run(
                [*command, "rm", "--force", "--volumes", name],
                stdin=subprocess.DEVNULL,
                capture_output=True,
                timeout=_REMOVE_SECONDS,
                env=environment,
                start_new_session=True,
            )
        except (OSError, subprocess.TimeoutExpired):
            return False
        if finished.returncode and b"no such container" not in finished.stderr.lower():
            return False
    shutil.rmtree(folder, ignore_errors=True)
    return True


def _give_up_waiting(*_: object) -> None:
    raise TimeoutError


def _main(folder: Path, patience: int, command: Sequence[str]) -> None:
    lock = os.open(folder, os.O_RDONLY)
    # Leave the worker's process tree, so that whatever kills the tree misses this process.
    if os.fork():
        return
    # A frozen worker keeps its lock, so there is a deadline too.
    signal.signal(signal.SIGALRM, _give_up_waiting)
    signal.alarm(patience)
    with contextlib.suppress(TimeoutError):
        fcntl.flock(lock, fcntl.LOCK_EX)
        signal.alarm(0)
    if folder.exists():
        remove(command, folder, os.environ)


if __name__ == "__main__":
    _main(Path(sys.argv[1]), int(sys.argv[2]), sys.argv[3:])
