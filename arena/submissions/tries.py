"""One try, as an evaluator sees it."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from arena import sql
from arena.submissions import lifecycle
from arena.submissions.artifacts import as_delivery
from arena.submissions.lifecycle import Lease
from arena.submissions.models import Submission
from arena.tasks.models import Task
from evaluation.outcome import EvaluatorError
from storage.archive import Archive
from storage.artifacts import StorageUnavailable, artifact_store


@dataclass(eq=False)
class Try:
    # As it was when claimed. A task's submission comes with its task loaded.
    submission: Submission
    # Set when the result is no longer wanted: the lease is lost, or the worker is stopping.
    cancelled: threading.Event = field(default_factory=threading.Event)

    @property
    def lease(self) -> Lease:
        return Lease(self.submission.id, self.submission.fence)

    @property
    def task(self) -> Task:
        assert self.submission.task
        return self.submission.task

    @contextmanager
    def delivery(self) -> Iterator[Archive]:
        """The submitted files, checked from end to end and against the task's contract."""
        try:
            file = artifact_store().open(self.submission.artifact_name)
        except (StorageUnavailable, FileNotFoundError) as error:
            message = "The server could not read the submission from its storage."
            raise EvaluatorError(message, logs=str(error)) from error
        with file, as_delivery(file, self.task) as archive:
            archive.verify()
            yield archive

    def recall(self, key: str) -> Any:
        """What an earlier try of this evaluation remembered, or None."""
        return self.submission.carry.get(key)

    def remember(self, key: str, value: Any) -> None:
        lifecycle.remember(self.lease, key, value)
        self.submission.carry[key] = value
        sql.release_connection()
