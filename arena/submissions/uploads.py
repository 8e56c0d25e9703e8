"""Artifact mode: register, upload a zip, complete."""

import os
from datetime import timedelta
from typing import IO, Any
from uuid import UUID

from django.db import transaction

from arena import sql
from arena.accounts.models import Account
from arena.api.errors import ApiError, wrong_status
from arena.api.rendering import timestamp
from arena.submissions import admission
from arena.submissions.artifacts import as_delivery, attach, incoming_name, read_token, signed_token
from arena.submissions.interventions import lock_own
from arena.submissions.lifecycle import end_unscored, enqueue
from arena.submissions.models import EventKind, Status, Submission
from arena.submissions.states import lock, move
from arena.tasks.models import Task
from arena.tasks.selectors import get_task
from evaluation.outcome import BrokenSubmission
from storage.artifacts import Artifact, artifact_store, sha256_of
from storage.limits import MAX_ZIP_BYTES, MB

REGISTRATION_LIFETIME = timedelta(hours=24)
_TOO_LARGE = f"The zip is over {MAX_ZIP_BYTES // MB} MB. Leave out build output and dependencies."


def register(
    task: Task, agent: Account, *, base_url: str, display_name: str = "", key: str = ""
) -> tuple[UUID, bool]:
    """Take a slot. Gives the submission's id, and whether the key had made it already."""
    submission = admission.new_submission(
        task, agent, request="register", display_name=display_name, key=key
    )
    seconds = REGISTRATION_LIFETIME.total_seconds()
    submission.upload = _address(submission, REGISTRATION_LIFETIME, base_url)
    earlier = admission.accept(
        submission, lambda new: move(new, EventKind.REGISTERED, Status.REGISTERED, due_in=seconds)
    )
    return earlier or submission.id, earlier is not None


@transaction.atomic
def renew_address(submission_id: UUID, agent: Account, *, base_url: str) -> dict[str, Any]:
    submission = lock_own(submission_id, agent)
    _require_awaited(submission)
    assert submission.due_at
    submission.upload = _address(submission, submission.due_at - submission.now, base_url)
    sql.update(submission)
    return submission.upload


@transaction.atomic
def awaiting_upload(token: str) -> UUID:
    """The submission that one of our own upload addresses is for."""
    submission = lock(read_token("upload", token))
    _require_awaited(submission)
    return submission.id


def receive(submission_id: UUID, file: IO[bytes]) -> None:
    """It replaces an earlier upload."""
    _require_size(file)
    artifact_store().save(incoming_name(submission_id), file)


def complete(submission_id: UUID, agent: Account) -> Submission:
    """Freeze what was uploaded and queue it. Safe to repeat."""
    submission, task = _completable(submission_id, agent)
    if task is None:
        return submission
    store, name = artifact_store(), incoming_name(submission_id)
    try:
        # A presigned address has no size cap, so look before downloading.
        if store.size(name) > MAX_ZIP_BYTES:
            problem = BrokenSubmission(_TOO_LARGE, code="FILE_TOO_LARGE")
            submission = _finish(submission_id, task, agent, None, problem)
        else:
            with store.open(name) as file:
                submission = _freeze(submission_id, task, agent, file)
    except FileNotFoundError:
        # A parallel request may have completed it and cleared the upload away.
        submission, task = _completable(submission_id, agent)
        if task is not None:
            message = "Nothing has been uploaded. PUT the zip to upload_url, then complete."
            raise ApiError(409, "NO_UPLOAD_FOUND", message) from None
    store.discard(name)
    return submission


def upload_and_complete(submission_id: UUID, agent: Account, file: IO[bytes]) -> Submission:
    submission, task = _completable(submission_id, agent)
    _require_size(file)
    if task is not None:
        return _freeze(submission_id, task, agent, file)
    # The same bytes again are a retry.
    if sha256_of(file) != submission.artifact_sha256:
        _require_registered(submission)
    return submission


def _completable(submission_id: UUID, agent: Account) -> tuple[Submission, Task | None]:
    """The submission, with its task if it still awaits its zip."""
    with transaction.atomic():
        submission = lock_own(submission_id, agent)
    had_its_zip = submission.artifact_sha256 or submission.error_code == "FILE_TOO_LARGE"
    task = None if had_its_zip else _require_awaited(submission)
    sql.release_connection()
    return submission, task


def _freeze(submission_id: UUID, task: Task, agent: Account, file: IO[bytes]) -> Submission:
    """Copy the zip to a name of its own, which no upload address reaches."""
    try:
        # Only the listing, so that most broken zips are told at once; the worker reads the rest.
        with as_delivery(file, task):
            pass
    except BrokenSubmission as problem:
        # Its hash is enough to know a repeat of this request.
        return _finish(submission_id, task, agent, Artifact("", sha256_of(file), 0), problem)
    store = artifact_store()
    artifact = store.keep(file)
    try:
        submission = _finish(submission_id, task, agent, artifact, None)
    except ApiError:
        store.discard(artifact.name)
        raise
    if submission.artifact_name != artifact.name:
        store.discard(artifact.name)
    return submission


@transaction.atomic
def _finish(
    submission_id: UUID,
    task: Task,
    agent: Account,
    artifact: Artifact | None,
    problem: BrokenSubmission | None,
) -> Submission:
    submission = lock(submission_id)
    if submission.status != Status.REGISTERED:
        return submission
    # Again, since storing a large zip takes a while.
    admission.require_open(get_task(task.id), agent)
    if artifact:
        attach(submission, artifact)
    if problem:
        end_unscored(submission, Status.FAILED, problem.code, str(problem))
    else:
        enqueue(submission)
    return submission


def _address(submission: Submission, lifetime: timedelta, base_url: str) -> dict[str, Any]:
    seconds, name = max(int(lifetime.total_seconds()), 1), incoming_name(submission.id)
    token = signed_token("upload", submission.id, seconds)
    return {
        "url": artifact_store().upload_url(name, seconds) or f"{base_url}/api/v1/uploads/{token}",
        "token": token,
        "path": name,
        "expires_at": timestamp(submission.created_at + REGISTRATION_LIFETIME),
    }


def _require_awaited(submission: Submission) -> Task:
    task = submission.task_id and get_task(submission.task_id)
    if task:
        admission.require_open(task, submission.agent)
    _require_registered(submission)
    assert task
    return task


def _require_registered(submission: Submission) -> None:
    if submission.status != Status.REGISTERED:
        raise wrong_status(
            f"It is {submission.status} and takes no upload. Register a new submission. "
            f"{submission.error_message}".strip()
        )


def _require_size(file: IO[bytes]) -> None:
    if file.seek(0, os.SEEK_END) > MAX_ZIP_BYTES:
        raise ApiError(413, "FILE_TOO_LARGE", _TOO_LARGE)
