"""One try of a container evaluation.

A try uses two containers. The evaluator writes to a small volume in memory, which would vanish
when it exits, so a second container that does nothing keeps the volume mounted until it is read.
"""

import dataclasses
import json
import re
import subprocess
import tarfile
import threading
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path

from evaluation.delivery import Delivery
from evaluation.outcome import EvaluatorError, Outcome
from evaluation.sandbox import confinement, score_file
from evaluation.sandbox.confinement import INPUT, MB, RESULTS, Limits
from evaluation.sandbox.follow import Ending, follow
from evaluation.sandbox.images import resolve_image
from evaluation.sandbox.reaper import container_names
from evaluation.sandbox.runtime import COMMAND_SECONDS, Runtime
from evaluation.sandbox.workspace import Workspace, open_workspace, sweep

# How long past the time limit the reaper leaves a run to its own worker.
GRACE_SECONDS = 120
_KILLED = 137
_NO_SUCH_PROGRAM = re.compile(r'exec: "|executable file .*not found')
_WHO_CAN_LOOK = "The task's poster can read the evaluator's logs."


@dataclass(frozen=True)
class Sandbox:
    runtime: Runtime
    # Where runs unpack their files. Sweeps see only the runs under their own folder.
    folder: Path
    limits: Limits = dataclasses.field(default_factory=Limits)
    registries: Collection[str] = ()

    def evaluate(
        self, image: str, delivery: Delivery, *, cancel: threading.Event | None = None
    ) -> Outcome:
        """Run `image` on `delivery`. Setting `cancel` stops it and raises `Cancelled`."""
        cancel = cancel or threading.Event()
        self.sweep()
        image_id = resolve_image(self.runtime, image, registries=self.registries, cancel=cancel)
        try:
            with open_workspace(self.runtime, self.folder) as workspace:
                workspace.unpack(delivery, cancel)
                workspace.post_reaper(self.runtime, self._longest_life)
                return self._run(image_id, workspace, cancel)
        except (OSError, subprocess.CalledProcessError) as error:
            raise EvaluatorError(
                "The server could not prepare the submission's files for the evaluator. "
                "The operator can read why in the evaluation's logs.",
                logs=str(error),
            ) from error

    def sweep(self) -> int:
        return sweep(self.runtime, self.folder)

    @property
    def _longest_life(self) -> int:
        return int(self.limits.seconds) + GRACE_SECONDS

    def _run(self, image_id: str, workspace: Workspace, cancel: threading.Event) -> Outcome:
        evaluator, holder = container_names(workspace.folder)
        self._hold_results(holder, image_id, workspace)
        self._create(
            evaluator,
            workspace,
            f"--volumes-from={holder}",
            f"--volume={workspace.files.absolute()}:{INPUT}:ro,Z",
            image_id,
        )
        # When memory runs out, Podman's monitor drops a file named `oom` in the working directory.
        process = self.runtime.spawn("start", "--attach", evaluator, cwd=workspace.folder)
        ending = follow(process, self.limits.seconds, cancel, log_bytes=self.limits.log_bytes)
        # Code under test can write a score and then crash the evaluator, so a score counts
        # only after a clean exit.
        if ending.status != 0:
            cause = self._cause(evaluator, ending)
            raise EvaluatorError(f"{cause} {_WHO_CAN_LOOK}", logs=ending.logs)
        try:
            outcome = score_file.parse(self._read_score(holder))
        except score_file.BadScoreFile as flaw:
            raise EvaluatorError(
                f"The evaluator ran, but {RESULTS}/score.json {flaw}. {_WHO_CAN_LOOK}",
                logs=ending.logs,
            ) from flaw
        return dataclasses.replace(outcome, logs=ending.logs)

    def _create(self, name: str, workspace: Workspace, *arguments: str) -> None:
        # The command shares the lock: if the worker dies now, the reaper waits for the container
        # to exist instead of finding nothing to remove.
        self.runtime.call(
            "create",
            f"--name={name}",
            f"--label=kolk.sandbox={self.folder}",
            *confinement.isolation(self.runtime),
            *confinement.budget(self.runtime, self.limits),
            *arguments,
            holding=workspace.lock,
        )

    def _hold_results(self, name: str, image_id: str, workspace: Workspace) -> None:
        volume = confinement.results_volume(self.limits)
        if self.runtime.is_podman:
            self._create(name, workspace, volume, image_id)
            # `init` mounts a container's volumes without running its command.
            held = self.runtime.attempt("init", name)
            needed = "its ENTRYPOINT or CMD"
        else:
            seconds = str(self._longest_life)
            self._create(name, workspace, volume, "--entrypoint=sleep", image_id, seconds)
            held = self.runtime.attempt("start", name)
            needed = "`sleep`, which Kolk needs under Docker"
        if held.returncode and _NO_SUCH_PROGRAM.search(held.stderr):
            raise EvaluatorError(
                f"The evaluator image cannot run {needed}. The task's poster has to rebuild it.",
                retry=False,
                logs=held.stderr,
            )
        if held.returncode:
            raise self.runtime.failure(held.stderr)

    def _read_score(self, holder: str) -> bytes:
        # Copying the folder shows a link as a link; copying the file would follow it.
        with self.runtime.spawn("cp", f"{holder}:{RESULTS}/.", "-", stderr=subprocess.PIPE) as copy:
            assert copy.stdout is not None and copy.stderr is not None
            watchdog = threading.Timer(COMMAND_SECONDS, copy.kill)
            watchdog.start()
            try:
                return score_file.extract(copy.stdout, folder_bytes=self.limits.results_mb * MB)
            except tarfile.TarError as error:
                copy.stdout.close()
                detail = copy.stderr.read(4096).decode(errors="replace")
                raise self.runtime.failure(f"Copying {RESULTS}: {error}. {detail}") from error
            finally:
                watchdog.cancel()
                copy.kill()

    def _cause(self, evaluator: str, ending: Ending) -> str:
        if ending.status is None:
            return f"The evaluator was stopped at its time limit of {self.limits.seconds:g} s."
        state = json.loads(self.runtime.call("container", "inspect", evaluator))[0]["State"]
        if state.get("OOMKilled") or ending.status == _KILLED:
            return (
                "The evaluator was killed, most likely for passing its memory limit of "
                f"{self.limits.memory_mb} MB."
            )
        if state.get("StartedAt", "").startswith("0001"):
            return "The evaluator's command could not be started."
        return f"The evaluator exited with status {ending.status}, and only 0 gives a score."
