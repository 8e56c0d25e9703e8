"""Looking inside a submission's zip."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from arena.api.errors import ApiError, not_found
from arena.submissions.artifacts import open_artifact
from arena.submissions.models import Submission
from evaluation.text.decoding import decode
from storage.archive import Archive, BadArchive, open_archive
from storage.limits import MAX_INLINE_BYTES

MOST_LISTED = 200
_MOST_PREVIEWS = 20
_PREVIEW_BYTES = 32 * 1024


@dataclass(frozen=True)
class Member:
    path: str
    size: int
    text: str | None

    @property
    def downloadable(self) -> bool:
        """A larger one is had with the whole zip, which is sent without holding a thread."""
        return self.size <= MAX_INLINE_BYTES


def list_members(submission: Submission) -> tuple[list[Member], int]:
    """The first files, small ones with their text, and how many there are in all."""
    with _opened(submission) as archive:
        members = []
        for index, (path, size) in enumerate(list(archive.sizes.items())[:MOST_LISTED]):
            previewed = index < _MOST_PREVIEWS and size <= _PREVIEW_BYTES
            text = decode(archive.open(path).read()) if previewed else None
            members.append(Member(path, size, text))
        return members, len(archive.sizes)


def read_member(submission: Submission, path: str) -> bytes:
    with _opened(submission) as archive:
        if path not in archive.sizes:
            raise not_found("file")
        if not Member(path, archive.sizes[path], None).downloadable:
            raise ApiError(413, "FILE_TOO_LARGE", "This file is large. Download the whole zip.")
        return archive.open(path).read()


@contextmanager
def _opened(submission: Submission) -> Iterator[Archive]:
    named = submission.task.named_paths if submission.task else []
    try:
        with open_artifact(submission) as file, open_archive(file, named) as archive:
            yield archive
    except BadArchive as error:
        raise ApiError(409, "BAD_ARCHIVE", str(error)) from None
