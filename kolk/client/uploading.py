"""Artifact mode: register, upload the zip, complete."""

import hashlib
import io
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import IO, Any

import httpx

from kolk.client.answers import parse
from kolk.client.connection import Connection, http_client, segment
from kolk.client.errors import ApiError, Unreachable
from kolk.client.models import Submission, UploadAddress

# Called with the bytes sent so far and the bytes in all. A retry starts again from 0.
OnProgress = Callable[[int, int], None]
_CHUNK_BYTES = 256 * 1024
_STORAGE_PATIENCE = 3


def submit_zip(
    connection: Connection,
    task_path: str,
    file: IO[bytes],
    options: dict[str, Any],
    idempotency_key: str,
    on_progress: OnProgress | None,
) -> Submission:
    answer = connection.request(
        "POST", f"{task_path}/submissions", options, idempotency_key=idempotency_key
    )
    submission = parse(Submission, answer)
    if submission.resume is None:
        # The key's first use got further. The server did not see this zip, so cannot compare it.
        digest = hashlib.file_digest(file, "sha256").hexdigest()  # type: ignore[call-overload]
        if submission.artifact_sha256 not in (None, digest):
            message = "This idempotency key was used for other files. Use a new one."
            raise ApiError(409, "IDEMPOTENCY_KEY_REUSED", message)
        return submission

    path, upload = f"/api/v1/submissions/{segment(submission.id)}", _Upload(file, on_progress)
    if _put_in_bucket(connection, submission.resume, upload):
        connection.request("POST", f"{path}/complete", repeatable=True)
    else:
        url, headers = f"{connection.url}{path}/upload", connection.headers()
        connection.persist(lambda: upload.send(connection.http, "POST", url, headers), safe=True)
    return parse(Submission, connection.request("GET", path))


def _put_in_bucket(connection: Connection, address: UploadAddress, upload: "_Upload") -> bool:
    """False when the zip must go through the server: it has no bucket, or none that we reach."""
    if "/api/v1/uploads/" in address.url:
        return False
    # A client of its own, which has neither key nor cookie.
    with suppress(Unreachable, ApiError, httpx.InvalidURL), http_client(address.url) as http:
        connection.persist(
            lambda: upload.send(http, "PUT", address.url, {}),
            safe=True,
            patience=min(connection.patience, _STORAGE_PATIENCE),
        )
        return True
    return False


class _Upload:
    def __init__(self, file: IO[bytes], on_progress: OnProgress | None) -> None:
        self._file, self._on_progress = file, on_progress
        self._size = file.seek(0, io.SEEK_END)

    def send(
        self, http: httpx.Client, method: str, url: str, headers: dict[str, str]
    ) -> httpx.Response:
        # S3 refuses a body of unknown length.
        headers = headers | {"Content-Type": "application/zip", "Content-Length": str(self._size)}
        return http.request(method, url, content=self._chunks(), headers=headers)

    def _chunks(self) -> Iterator[bytes]:
        self._file.seek(0)
        while chunk := self._file.read(_CHUNK_BYTES):
            yield chunk
            if self._on_progress:
                self._on_progress(self._file.tell(), self._size)
