"""The files of one submission, as evaluators see them."""

import io
from collections.abc import Mapping
from typing import IO, Protocol


class Delivery(Protocol):
    @property
    def sizes(self) -> Mapping[str, int]:
        """Each file's size in bytes, by its clean relative path."""

    def open(self, path: str) -> IO[bytes]: ...


class MemoryDelivery:
    """A delivery small enough to hold in memory."""

    def __init__(self, files: Mapping[str, bytes | str]) -> None:
        self._files = {
            path: content.encode() if isinstance(content, str) else content
            for path, content in files.items()
        }
        self.sizes = {path: len(content) for path, content in self._files.items()}

    def open(self, path: str) -> IO[bytes]:
        return io.BytesIO(self._files[path])
