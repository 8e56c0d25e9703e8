"""The artifact store: where zips are kept, over any Django storage."""

import hashlib
import os
import secrets
import shutil
import tempfile
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from typing import IO, Any

from django.core.files import File
from django.core.files.storage import FileSystemStorage, storages


class StorageUnavailable(Exception):
    """The store did not answer. The message is for the operator."""


@dataclass(frozen=True)
class Artifact:
    name: str
    sha256: str
    size: int


class FolderStorage(FileSystemStorage):
    """A local folder whose files appear whole or not at all, and survive a power cut."""

    failures: tuple[type[Exception], ...] = (OSError,)

    def __init__(self, **options: Any) -> None:
        super().__init__(allow_overwrite=True, **options)

    def _save(self, name: str, content: File) -> str:
        path = Path(self.path(name))
        self._make_folder(path.parent)
        handle, draft = tempfile.mkstemp(dir=path.parent, suffix=".part")
        try:
            with os.fdopen(handle, "wb") as file:
                shutil.copyfileobj(content, file)
                file.flush()
                os.fsync(handle)
            Path(draft).replace(path)
        except BaseException:
            Path(draft).unlink(missing_ok=True)
            raise
        _sync_folder(path.parent)
        return name

    def _make_folder(self, folder: Path) -> None:
        if not folder.is_dir():
            self._make_folder(folder.parent)
            folder.mkdir(mode=0o700, exist_ok=True)
            _sync_folder(folder.parent)

    def check(self) -> None:
        self._make_folder(Path(self.location))
        tempfile.TemporaryFile(dir=self.location).close()

    def entries(self, prefix: str) -> Iterator[tuple[str, datetime]]:
        for path in Path(self.path(prefix)).rglob("*"):
            with suppress(FileNotFoundError):
                if path.is_file():
                    name = path.relative_to(self.location).as_posix()
                    yield name, datetime.fromtimestamp(path.stat().st_mtime, UTC)

    def upload_url(self, name: str, seconds: int) -> str | None:
        return None


def sha256_of(file: Any) -> str:
    file.seek(0)
    return hashlib.file_digest(file, "sha256").hexdigest()


def _sync_folder(folder: Path) -> None:
    handle = os.open(folder, os.O_RDONLY)
    try:
        os.fsync(handle)
    finally:
        os.close(handle)


class ArtifactStore:
    """Raises FileNotFoundError for a missing name, and StorageUnavailable for an outage."""

    KEPT = "submissions"
    INCOMING = "uploads"

    def __init__(self, storage: Any) -> None:
        self._storage = storage

    def keep(self, file: IO[bytes]) -> Artifact:
        """Store a zip under a new name, which nothing ever writes to again."""
        sha256, size = sha256_of(file), file.seek(0, os.SEEK_END)
        token = secrets.token_hex(16)
        name = f"{self.KEPT}/{token[:2]}/{token}.zip"
        self.save(name, file)
        return Artifact(name, sha256, size)

    def save(self, name: str, file: IO[bytes]) -> None:
        file.seek(0)
        with self._reachable():
            self._storage.save(name, File(file))

    def open(self, name: str) -> IO[bytes]:
        """A seekable file. From S3 it is downloaded first, to disk if it is large."""
        with self._reachable():
            file: IO[bytes] = self._storage.open(name).file
            return file

    def size(self, name: str) -> int:
        with self._reachable():
            return int(self._storage.size(name))

    def delete(self, name: str) -> None:
        with self._reachable():
            self._storage.delete(name)

    def discard(self, name: str) -> None:
        """Delete if the store answers; housekeeping finds what is left."""
        with suppress(StorageUnavailable):
            self.delete(name)

    def entries(self, prefix: str) -> Iterator[tuple[str, datetime]]:
        """Each name under `prefix`, with the time it was written."""
        with self._reachable():
            yield from self._storage.entries(prefix)

    def upload_url(self, name: str, seconds: int) -> str | None:
        """An address that takes a PUT without us, if the store has such a thing."""
        with self._reachable():
            url: str | None = self._storage.upload_url(name, seconds)
            return url

    def check(self) -> None:
        with self._reachable():
            self._storage.check()

    @contextmanager
    def _reachable(self) -> Iterator[None]:
        try:
            yield
        except FileNotFoundError:
            raise
        except self._storage.failures as error:
            raise StorageUnavailable(f"The artifact store failed: {error}.") from error


def artifact_store() -> ArtifactStore:
    return ArtifactStore(storages["artifacts"])


def connect_in_background() -> None:
    """Loading the S3 client takes a second or more, which no request should have to wait out."""
    store = artifact_store()

    def connect() -> None:
        with suppress(StorageUnavailable):
            store.check()

    threading.Thread(target=connect, name="storage", daemon=True).start()
