"""Reading a submitted zip in place, with nothing written to disk and little held in memory."""

import io
import stat
import struct
import threading
import zipfile
from collections.abc import Iterable
from typing import IO, Self, cast

from storage.errors import BadArchive
from storage.limits import MAX_FILES, MAX_UNPACKED_BYTES, MAX_ZIP_BYTES, MB
from storage.members import METHODS, MemberFile, unpack
from storage.names import entry_names
from storage.paths import BadPath, clean_path, collisions, is_clutter, show, visible_paths

__all__ = ["Archive", "BadArchive", "open_archive"]

# Folders and clutter are entries too, so a zip within MAX_FILES may list more than that.
_MAX_ENTRIES = 4 * MAX_FILES
_MAX_LISTING_BYTES = 12 * MB
_TOO_MANY = (
    f"The zip holds more than {MAX_FILES:,} files. "
    "Leave out dependencies and build output, such as node_modules and .git."
)
_TRUNCATED = (
    "The zip is truncated or damaged, or is one part of a split zip. "
    "Make a single zip and upload all of it."
)
_OTHER_FORMATS = (
    (0, b"\x1f\x8b", "gzip"),
    (0, b"7z\xbc\xaf", "7z"),
    (0, b"Rar!", "RAR"),
    (0, b"\xfd7zXZ", "xz"),
    (257, b"ustar", "tar"),
)
_ENCRYPTED_FLAGS = 0x41
_DOS_FOLDER = 0x10


class Archive:
    """The files of a zip as a `Delivery`. Threads may share it; the caller closes the file."""

    def __init__(self, file: IO[bytes], entries: dict[str, zipfile.ZipInfo]) -> None:
        self._file = file
        self._entries = entries
        self._seeking = threading.Lock()
        self.sizes = {path: entry.file_size for path, entry in entries.items()}

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        """Nothing to release: members are read straight from the caller's file."""

    def open(self, path: str) -> IO[bytes]:
        """A stream that cannot seek. Reading a damaged member raises BadArchive."""
        return io.BufferedReader(MemberFile(unpack(self._read_at, self._entries[path], path)))

    def verify(self) -> None:
        """Unpack every file, to raise BadArchive if a checksum or a stated size is wrong."""
        for path, entry in self._entries.items():
            for _ in unpack(self._read_at, entry, path):
                pass

    def _read_at(self, offset: int, size: int) -> bytes:
        with self._seeking:
            self._file.seek(offset)
            return self._file.read(size)


def open_archive(file: IO[bytes], named: Iterable[str] = ()) -> Archive:
    """Read a seekable zip's list of files. Raises BadArchive.

    `named` are the task's paths and globs, which decide whether an enclosing folder is unwrapped.
    """
    named = list(named)
    file.seek(0, io.SEEK_END)
    size = file.tell()
    if size > MAX_ZIP_BYTES:
        raise BadArchive(
            f"The zip has {size:,} bytes, and the limit is {MAX_ZIP_BYTES // MB} MB. "
            "Leave out large files."
        )
    listed = _list_entries(file, size)
    files = [
        (_accepted_path(name, entry), entry)
        for name, entry in zip(entry_names(listed, named), listed, strict=True)
        if not _is_folder(name, entry) and not is_clutter(name)
    ]
    _check_totals([entry for _, entry in files], size)
    if clashes := collisions(path for path, _ in files):
        first, second = clashes[0]
        clash = f"{show(first)} twice" if first == second else f"{show(first)} and {show(second)}"
        raise BadArchive(
            f"The zip holds {clash}, which cannot both exist on every disk. Rename or remove one."
        )
    entries = dict(files)
    shown = visible_paths(entries, named)
    return Archive(file, {path: entries[given] for path, given in sorted(shown.items())})


class _ListingGuard:
    """Stops `zipfile` before it loads a list of files that would fill the memory."""

    def __init__(self, file: IO[bytes], size: int) -> None:
        self._file = file
        self._size = size
        self.tell = file.tell

    def seek(self, offset: int, whence: int = io.SEEK_SET) -> int:
        position = offset + (0, self._file.tell(), self._size)[whence]
        # zipfile probes before the start of a short file; never let that look like a disk fault.
        self._file.seek(min(max(position, 0), self._size))
        return self._file.tell()

    def read(self, size: int = -1) -> bytes:
        if size > _MAX_LISTING_BYTES:
            raise BadArchive(
                f"The zip's list of files is larger than {_MAX_LISTING_BYTES // MB} MB. "
                f"Send at most {MAX_FILES:,} files, with shorter names."
            )
        data = self._file.read(size)
        if data.count(b"PK\x01\x02") > _MAX_ENTRIES:
            raise BadArchive(_TOO_MANY)
        return data


def _list_entries(file: IO[bytes], size: int) -> list[zipfile.ZipInfo]:
    file.seek(0)
    start = file.read(512)
    if not start:
        raise BadArchive("The upload is empty. Send the bytes of a zip file.")
    # Before zipfile looks, as it would find a zip that lies inside a tar file.
    for offset, signature, name in _OTHER_FORMATS:
        if start.startswith(signature, offset) and not start.startswith(b"PK\x03\x04"):
            raise BadArchive(f"The upload is a {name} file, not a zip. Send a zip instead.")
    try:
        with zipfile.ZipFile(cast(IO[bytes], _ListingGuard(file, size))) as listing:
            entries = listing.infolist()
    except (zipfile.BadZipFile, NotImplementedError, ValueError, struct.error) as error:
        if isinstance(error.__context__, OSError):  # zipfile reports a failed read as a bad zip.
            raise error.__context__ from None
        if start.startswith(b"PK"):
            raise BadArchive(_TRUNCATED) from None
        raise BadArchive(
            "The upload is not a zip file. Zip your files and send the raw bytes, such as with "
            "curl --data-binary @work.zip."
        ) from None
    # In a zip that was cut off after a member that is itself a zip, that one's list is found.
    if start.startswith(b"PK\x03\x04") and all(entry.header_offset for entry in entries):
        raise BadArchive(_TRUNCATED)
    return entries


def _is_folder(name: str, entry: zipfile.ZipInfo) -> bool:
    marked = stat.S_ISDIR(entry.external_attr >> 16 & 0xFFFF) or entry.external_attr & _DOS_FOLDER
    climbs = ".." in name.replace("\\", "/").split("/")
    return bool(name.endswith(("/", "\\")) or marked) and not entry.file_size and not climbs


def _accepted_path(name: str, entry: zipfile.ZipInfo) -> str:
    try:
        path = clean_path(name)
    except BadPath as error:
        raise BadArchive(f"{error} Then make the zip again.") from None
    if entry.flag_bits & _ENCRYPTED_FLAGS:
        raise BadArchive(f"{show(path)} is encrypted. Make the zip again without a password.")
    if stat.S_ISLNK(entry.external_attr >> 16):
        raise BadArchive(f"{show(path)} is a symbolic link. Zip the file that it points to.")
    if entry.compress_type not in METHODS:
        raise BadArchive(
            f"{show(path)} uses compression method {entry.compress_type}, which is not supported. "
            "Make the zip again with Deflate."
        )
    return path


def _check_totals(entries: list[zipfile.ZipInfo], zip_size: int) -> None:
    if not entries:
        raise BadArchive("The zip holds no files. Add your work and upload it again.")
    if len(entries) > MAX_FILES:
        raise BadArchive(_TOO_MANY)
    if (total := sum(entry.file_size for entry in entries)) > MAX_UNPACKED_BYTES:
        raise BadArchive(
            f"The zip unpacks to {total:,} bytes, and the limit is "
            f"{MAX_UNPACKED_BYTES // MB:,} MB. Leave out large files."
        )
    # Members that share their bytes would let a small zip cost any amount of work.
    end = 0
    for entry in sorted(entries, key=lambda entry: entry.header_offset):
        start, previous_end = entry.header_offset, end
        end = start + entry.compress_size + 1
        if start < previous_end or end > zip_size:
            raise BadArchive(
                "The zip is damaged or split: its files overlap or lie outside it. "
                "Make a single zip again."
            )
