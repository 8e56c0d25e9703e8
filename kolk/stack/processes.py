"""Child processes that do not outlive the one that started them."""

import ctypes
import os
import signal
import subprocess
import sys
import time
from collections.abc import Callable, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

import psutil

from kolk.errors import StartupError

_PR_SET_PDEATHSIG = 1
_libc = ctypes.CDLL(None) if sys.platform == "linux" else None
# Linux sends the parent-death signal when the parent *thread* ends, so one that lasts spawns all.
_spawner = ThreadPoolExecutor(1, thread_name_prefix="spawner")


@dataclass
class Child:
    name: str
    command: list[str]
    env: Mapping[str, str] | None = None
    log: Path | None = None
    stop_signal: signal.Signals = signal.SIGTERM
    user: tuple[int, int] | None = None
    cwd: Path | None = None
    # Where to note the process, so that the next start can end it if we are killed.
    pid_file: Path | None = None
    process: subprocess.Popen[Any] | None = None

    def start(self) -> None:
        with ExitStack() as stack:
            output = stack.enter_context(self.log.open("ab")) if self.log else None
            spawn = partial(
                subprocess.Popen,
                self.command,
                env=self.env,
                cwd=self.cwd,
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=output,
                user=self.user[0] if self.user else None,
                group=self.user[1] if self.user else None,
                extra_groups=[] if self.user else None,
                # Ctrl-C must reach only the supervisor, which stops the database last.
                start_new_session=True,
                preexec_fn=_libc and partial(_libc.prctl, _PR_SET_PDEATHSIG, int(self.stop_signal)),
            )
            self.process = _spawner.submit(spawn).result()
        if self.pid_file:
            with suppress(psutil.Error):
                born = psutil.Process(self.pid).create_time()
                self.pid_file.write_text(f"{self.pid} {born} {self.stop_signal.value}")

    @property
    def pid(self) -> int:
        assert self.process
        return self.process.pid

    @property
    def alive(self) -> bool:
        return self.process is not None and self.process.poll() is None

    def ask_to_stop(self) -> None:
        if self.process and self.alive:
            self.process.send_signal(self.stop_signal)

    def stop(self, patience: float = 15) -> None:
        self.ask_to_stop()
        self.wait(patience)

    def wait(self, patience: float = 15) -> None:
        """Wait for the process to end, and kill it if it will not."""
        if self.process:
            try:
                self.process.wait(patience)
            except subprocess.TimeoutExpired:
                os.killpg(self.pid, signal.SIGKILL)
                self.process.wait()
        if self.pid_file:
            self.pid_file.unlink(missing_ok=True)

    def wait_until(self, ready: Callable[[], bool], seconds: float = 120) -> None:
        deadline = time.monotonic() + seconds
        while not ready():
            if not self.alive or time.monotonic() > deadline:
                raise StartupError(f"{self.name} did not start. {self._last_words()}")
            time.sleep(0.02)

    def _last_words(self) -> str:
        if not self.log:
            return "Its own message is above."
        lines = self.log.read_text(errors="replace").strip().splitlines()
        return f"{self.log} ends: {' '.join(lines[-3:])}"


def end_leftovers(pid_folder: Path) -> None:
    """End what a killed run left behind."""
    leftovers = []
    for pid_file in pid_folder.glob("*.pid"):
        with suppress(ValueError, psutil.Error):
            pid, born, stop_signal = pid_file.read_text().split()
            process = psutil.Process(int(pid))
            # The number may have gone to another program since.
            if abs(process.create_time() - float(born)) < 1:
                process.send_signal(int(stop_signal))
                leftovers.append(process)
        pid_file.unlink()
    deadline = time.monotonic() + 15
    for process in leftovers:
        with suppress(psutil.Error):
            while process.status() != psutil.STATUS_ZOMBIE:
                if time.monotonic() > deadline:
                    process.kill()
                time.sleep(0.05)
