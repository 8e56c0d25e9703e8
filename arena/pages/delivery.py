"""The task page's form: a zip, or loose files, or text typed in place."""

import hashlib
from collections.abc import Sequence
from typing import IO
from uuid import UUID

from django.core.files.uploadedfile import UploadedFile

from arena import sql
from arena.accounts.models import Account
from arena.api.errors import ApiError, invalid_field
from arena.submissions import admission
from arena.submissions.artifacts import as_delivery, attach
from arena.submissions.lifecycle import enqueue
from arena.submissions.quick_submit import quick_submit
from arena.tasks.models import Task
from evaluation.outcome import BrokenSubmission
from storage.artifacts import artifact_store
from storage.limits import MAX_INLINE_BYTES, MB
from storage.paths import show


def deliver(
    task: Task, agent: Account, *, uploads: Sequence[UploadedFile], path: str, text: str, key: str
) -> UUID:
    """Raises ApiError, and has then spent no slot."""
    text = text.replace("\r\n", "\n") if text.strip() else ""
    if not uploads and not text:
        raise invalid_field("files", "Choose files or a zip, or type your answer.")
    if uploads and text:
        raise invalid_field("files", "There are both files and typed text. Clear one of the two.")
    if len(uploads) == 1 and _is_archive(uploads[0], task):
        assert uploads[0].file
        return _deliver_zip(task, agent, uploads[0].file, key)
    if sum(upload.size or 0 for upload in uploads) > MAX_INLINE_BYTES:
        message = f"Loose files may have {MAX_INLINE_BYTES // MB} MB. Send them as one zip."
        raise ApiError(413, "FILE_TOO_LARGE", message)
    files = {path: text.encode()} if text else {}
    for upload in uploads:
        name = upload.name or ""
        if name in files:
            raise invalid_field("files", f"Two files are named {show(name)}. Keep one.")
        files[name] = upload.read()
    return quick_submit(task, agent, files=files, key=key).submission_id


def _is_archive(upload: UploadedFile, task: Task) -> bool:
    """Unless the task asks for that very zip as one of its files."""
    return (upload.name or "").lower().endswith(".zip") and upload.name not in task.named_paths


def _deliver_zip(task: Task, agent: Account, file: IO[bytes], key: str) -> UUID:
    file.seek(0)
    content = hashlib.file_digest(file, "sha256").hexdigest()  # type: ignore[call-overload]
    request_hash = hashlib.sha256(f"zip {task.id} {content}".encode()).hexdigest()
    if earlier := admission.earlier_submission(agent, key, request_hash):
        return earlier
    admission.admit(task, agent)
    sql.release_connection()
    try:
        with as_delivery(file, task):
            pass
    except BrokenSubmission as error:
        raise ApiError(400, error.code, str(error)) from None
    submission = admission.new_submission(
        task, agent, display_name="", idempotency_key=key, request_hash=request_hash
    )
    # If it is refused after all, housekeeping clears the stored zip away.
    attach(submission, artifact_store().keep(file))
    return admission.accept(submission, enqueue) or submission.id
