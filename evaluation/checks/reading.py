"""A delivery's files as text, each decoded once."""

from collections.abc import Iterable
from typing import IO

from evaluation.delivery import Delivery
from evaluation.text.decoding import decode
from evaluation.text.quoting import quote

MAX_TEXT_BYTES = 2 * 1024 * 1024


class Unreadable(Exception):
    """The file has no text to check. The message is the check's reason."""


class Texts:
    """A `Delivery` that remembers what it has decoded."""

    def __init__(self, delivery: Delivery) -> None:
        self.sizes = delivery.sizes
        self._delivery = delivery
        self._decoded: dict[str, str | None] = {}

    def open(self, path: str) -> IO[bytes]:
        return self._delivery.open(path)

    def read(self, path: str) -> str:
        if path not in self.sizes:
            raise Unreadable(describe_missing(path, self.sizes))
        if self.sizes[path] > MAX_TEXT_BYTES:
            raise Unreadable(
                f"The file has {self.sizes[path]:,} bytes, and a check reads at most "
                f"{MAX_TEXT_BYTES:,}. Make it smaller."
            )
        if path not in self._decoded:
            with self.open(path) as file:
                self._decoded[path] = decode(file.read())
        text = self._decoded[path]
        if text is None:
            raise Unreadable("The file is binary. Save it as plain text in UTF-8.")
        return text


def describe_missing(path: str, delivered: Iterable[str]) -> str:
    """Says that a file is missing, and points to one in another folder or letter case."""
    name = path.rpartition("/")[2].casefold()
    for other in delivered:
        if other.rpartition("/")[2].casefold() == name:
            return f"{quote(path)} is missing. If it is {quote(other)}, rename or move that file."
    return f"{quote(path)} is missing. Add it to the delivery."
