"""A locked folder for each run. A folder whose lock is free belongs to a run that died."""

import contextlib
import fcntl
import logging
import os
import shutil
import subprocess
import sys
import threading
import uuid
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

from evaluation.delivery import Delivery
from evaluation.outcome import BrokenSubmission
from evaluation.sandbox import reaper
from evaluation.sandbox.follow import Cancelled
from evaluation.sandbox.runtime import Runtime, client_environment

logger = logging.getLogger(__name__)

_PREFIX = "kolk-eval-"
_LONGEST_NAME = 255


@dataclass(frozen=True)
class Workspace:
    folder: Path
    lock: int

    @property
    def files(self) -> Path:
        return self.folder / "files"

    def unpack(self, delivery: Delivery, cancel: threading.Event) -> None:
        """Write the files so that the container's user can read and run them under any umask."""
        self.files.mkdir()
        for path in delivery.sizes:
            if cancel.is_set():
                raise Cancelled
            _write(delivery, path, self.files)
        for entry in [self.files, *self.files.rglob("*")]:
            entry.chmod(0o755)

    def post_reaper(self, runtime: Runtime, patience: int) -> None:
        subprocess.run(
            [sys.executable, "-IS", reaper.__file__, self.folder, str(patience), *runtime.command],
            stdin=subprocess.DEVNULL,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            env=client_environment(),
            start_new_session=True,
            check=True,
        )


@contextlib.contextmanager
def open_workspace(runtime: Runtime, root: Path) -> Iterator[Workspace]:
    root.mkdir(mode=0o700, parents=True, exist_ok=True)
    run = uuid.uuid4().hex
    # A sweep must never see the folder unlocked, so it gets its name once the lock is held.
    unnamed = root / run
    unnamed.mkdir(mode=0o700)
    with _opened(unnamed) as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        folder = unnamed.rename(root / f"{_PREFIX}{run}")
        try:
            yield Workspace(folder, lock)
        finally:
            if not reaper.remove(runtime.command, folder, client_environment()):
                logger.warning("Could not remove container %s; will try again", folder.name)


def sweep(runtime: Runtime, root: Path) -> int:
    """Remove the runs under `root` that lost both worker and reaper, and count them."""
    removed = 0
    for folder in root.glob(f"{_PREFIX}*"):
        with contextlib.suppress(BlockingIOError, FileNotFoundError), _opened(folder) as lock:
            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
            removed += reaper.remove(runtime.command, folder, client_environment())
    return removed


@contextlib.contextmanager
def _opened(folder: Path) -> Iterator[int]:
    descriptor = os.open(folder, os.O_RDONLY)
    try:
        yield descriptor
    finally:
        os.close(descriptor)


def _write(delivery: Delivery, path: str, root: Path) -> None:
    name = PurePosixPath(path)
    if name.is_absolute() or ".." in name.parts or "\0" in path:
        raise BrokenSubmission(f"The path {path!r} leaves the submission's folder. Rename it.")
    if any(len(part.encode()) > _LONGEST_NAME for part in name.parts):
        raise BrokenSubmission(
            f"A name in {path!r} is longer than {_LONGEST_NAME} bytes. Shorten it."
        )
    target = root / name
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        copy = target.open("xb")
    except (FileExistsError, NotADirectoryError) as error:
        raise BrokenSubmission(
            f"The path {path!r} collides with another file or folder. Rename one of them."
        ) from error
    with copy, delivery.open(path) as source:
        shutil.copyfileobj(source, copy)
