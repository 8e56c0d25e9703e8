"""A submission's zip: reading it as a delivery, linking to it, and clearing away strays."""

import logging
import re
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta
from itertools import islice
from typing import IO, Any
from uuid import UUID

from django.core import signing
from django.utils import timezone

from arena import sql
from arena.api.errors import ApiError
from arena.links import base_url
from arena.submissions.models import Status, Submission
from arena.tasks.models import Task
from evaluation.outcome import BrokenSubmission
from storage.archive import Archive, BadArchive, open_archive
from storage.artifacts import Artifact, ArtifactStore, artifact_store

log = logging.getLogger(__name__)
# An artifact is stored before its row, so a young one may be about to get an owner.
STRAY_AFTER = timedelta(hours=24)
# The bucket may hold other things too, and only names of our making are ours to remove.
_INCOMING_NAME = re.compile(r"\w+/[0-9a-f-]{36}\.zip")
_KEPT_NAME = re.compile(r"\w+/[0-9a-f]{2}/([0-9a-f]{32}\.zip|tmp\w+\.part)")


def attach(submission: Submission, artifact: Artifact) -> None:
    submission.artifact_name = artifact.name
    submission.artifact_sha256 = artifact.sha256
    submission.artifact_size = artifact.size


@contextmanager
def as_delivery(file: IO[bytes], task: Task) -> Iterator[Archive]:
    """Raises BrokenSubmission if the zip cannot be read, now or later, or breaks the contract."""
    try:
        with open_archive(file, task.named_paths) as archive:
            if violations := task.contract.violations(archive.sizes):
                causes = " ".join(problem.message for problem in violations)
                raise BrokenSubmission(causes, code="CONTRACT_VIOLATION")
            yield archive
    except BadArchive as error:
        raise BrokenSubmission(str(error), code="BAD_ARCHIVE") from error


def open_artifact(submission: Submission) -> IO[bytes]:
    """For a download. The caller has checked who is asking."""
    if not submission.artifact_name:
        raise ApiError(
            404, "NOT_FOUND", "This submission has no zip: none was uploaded, or it was unusable."
        )
    sql.release_connection()
    try:
        return artifact_store().open(submission.artifact_name)
    except FileNotFoundError:
        raise ApiError(
            404, "NOT_FOUND", "The zip is gone from storage. Tell the operator."
        ) from None


def signed_token(purpose: str, submission_id: UUID, seconds: float) -> str:
    expires = int(timezone.now().timestamp() + seconds)
    return signing.Signer(salt=purpose, sep=".").sign(f"{submission_id.hex}-{expires}")


def read_token(purpose: str, token: str) -> UUID:
    try:
        submission_id, expires = signing.Signer(salt=purpose, sep=".").unsign(token).split("-")
    except signing.BadSignature:
        raise ApiError(403, "FORBIDDEN", "This address is not valid. Use it as given.") from None
    if int(expires) < timezone.now().timestamp():
        raise ApiError(403, "FORBIDDEN", "This address has expired. Ask for a new one.")
    return UUID(submission_id)


def download_url(submission_id: UUID, seconds: float) -> str:
    """An address that gives the zip without a key, for a while."""
    return f"{base_url()}/api/v1/downloads/{signed_token('download', submission_id, seconds)}"


def incoming_name(submission_id: UUID) -> str:
    return f"{ArtifactStore.INCOMING}/{submission_id}.zip"


def remove_strays(**kwargs: Any) -> None:
    """Zips whose submission never came to be, and uploads that nobody will complete."""
    store = artifact_store()
    # Uploads first: one that lands after this listing is not judged by an older list of ids.
    uploads = [name for name, _ in store.entries(store.INCOMING) if _INCOMING_NAME.fullmatch(name)]
    waiting = Submission.objects.filter(status=Status.REGISTERED).values_list("id", flat=True)
    strays = set(uploads) - set(map(incoming_name, waiting))

    before = timezone.now() - STRAY_AFTER
    oldest = Submission.objects.order_by("created_at").values_list("created_at", flat=True).first()
    # A zip older than every submission belongs to another database, or to one awaiting restore.
    kept = (
        name
        for name, written in store.entries(store.KEPT)
        if oldest
        and oldest - timedelta(minutes=5) < written < before
        and _KEPT_NAME.fullmatch(name)
    )
    while names := set(islice(kept, 2000)):
        owned = Submission.objects.filter(artifact_name__in=names)
        strays |= names - set(owned.values_list("artifact_name", flat=True))
    for name in strays:
        store.delete(name)
    if strays:
        log.info("Removed %d stray artifacts.", len(strays))
