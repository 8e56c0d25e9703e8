"""Work that arrives in one request, as files or as a zip: checked, stored and queued."""

import hashlib
import io
from dataclasses import dataclass
from typing import IO
from uuid import UUID

from arena import sql
from arena.accounts.models import Account
from arena.api.errors import ApiError, invalid
from arena.submissions import admission
from arena.submissions.artifacts import as_delivery, attach
from arena.submissions.inline_files import read_files
from arena.submissions.lifecycle import enqueue
from arena.submissions.models import Submission
from arena.tasks.models import Task
from evaluation.outcome import BrokenSubmission
from storage.artifacts import artifact_store, sha256_of
from storage.building import build_zip
from storage.paths import visible_paths


@dataclass(frozen=True)
class Receipt:
    submission_id: UUID
    paths: list[str]
    is_retry: bool


def quick_submit(
    task: Task, agent: Account, *, files: object, display_name: str = "", key: str = ""
) -> Receipt:
    contents = read_files(files)
    paths = sorted(contents)
    digests = key and [(path, hashlib.sha256(contents[path]).hexdigest()) for path in paths]
    submission = admission.new_submission(
        task, agent, request=digests, display_name=display_name, key=key
    )
    shown = visible_paths(paths, task.named_paths)
    sizes = {path: len(contents[given]) for path, given in shown.items()}
    if violations := task.contract.violations(sizes):
        raise invalid(violations, "CONTRACT_VIOLATION")
    # Early, so that a repeat or a refusal stores nothing.
    if not (earlier := admission.admit(submission)):
        sql.release_connection()
        earlier = _store_and_queue(submission, io.BytesIO(build_zip(contents)))
    return Receipt(earlier or submission.id, paths, is_retry=earlier is not None)


def submit_zip(task: Task, agent: Account, file: IO[bytes], *, key: str = "") -> UUID:
    """Unlike artifact mode, this refuses a zip whose listing is unusable, and leaves no row."""
    submission = admission.new_submission(task, agent, request=sha256_of(file), key=key)
    if earlier := admission.admit(submission):
        return earlier
    sql.release_connection()
    try:
        with as_delivery(file, task):
            pass
    except BrokenSubmission as error:
        raise ApiError(400, error.code, str(error)) from None
    return _store_and_queue(submission, file) or submission.id


def _store_and_queue(submission: Submission, file: IO[bytes]) -> UUID | None:
    """Names the earlier submission, if a parallel request with the same key came first."""
    store = artifact_store()
    attach(submission, store.keep(file))
    # After a database error the artifact stays: the commit may have gone through all the same.
    try:
        earlier = admission.accept(submission, enqueue)
    except ApiError:
        store.discard(submission.artifact_name)
        raise
    if earlier:
        store.discard(submission.artifact_name)
    return earlier
