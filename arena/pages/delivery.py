"""The task page's form: a zip, or loose files, or text typed in place."""

from collections.abc import Sequence
from uuid import UUID

from django.core.files.uploadedfile import UploadedFile

from arena.accounts.models import Account
from arena.api.errors import ApiError, invalid_field
from arena.submissions.quick_submit import quick_submit, submit_zip
from arena.tasks.models import Task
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
        return submit_zip(task, agent, uploads[0].file, key=key)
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
