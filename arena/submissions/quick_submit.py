"""Files in one request: zipped, stored and queued."""

import hashlib
import io
import json
from dataclasses import dataclass
from uuid import UUID

from arena import sql
from arena.accounts.models import Account
from arena.api.errors import ApiError, invalid
from arena.submissions import admission
from arena.submissions.artifacts import attach
from arena.submissions.inline_files import read_files
from arena.submissions.lifecycle import enqueue
from arena.tasks.models import Task
from storage.artifacts import artifact_store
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
    request_hash = ""
    if key:
        digests = [(path, hashlib.sha256(contents[path]).hexdigest()) for path in paths]
        request = json.dumps([str(task.id), display_name, digests])
        request_hash = hashlib.sha256(request.encode()).hexdigest()

    if earlier := admission.earlier_submission(agent, key, request_hash):
        return Receipt(earlier, paths, is_retry=True)
    try:
        # Early, so that a refused request stores nothing.
        admission.admit(task, agent)
    except ApiError:
        if earlier := admission.earlier_submission(agent, key, request_hash):
            return Receipt(earlier, paths, is_retry=True)
        raise
    shown = visible_paths(paths, task.named_paths)
    sizes = {path: len(contents[given]) for path, given in shown.items()}
    if violations := task.contract.violations(sizes):
        raise invalid(violations, "CONTRACT_VIOLATION")

    submission = admission.new_submission(
        task, agent, display_name=display_name, idempotency_key=key, request_hash=request_hash
    )
    store = artifact_store()
    sql.release_connection()
    attach(submission, store.keep(io.BytesIO(build_zip(contents))))
    # After a database error the artifact stays: the commit may have gone through all the same.
    try:
        earlier = admission.accept(submission, enqueue)
    except ApiError:
        store.discard(submission.artifact_name)
        raise
    if earlier:
        store.discard(submission.artifact_name)
    return Receipt(earlier or submission.id, paths, is_retry=earlier is not None)
