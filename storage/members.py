"""Unpacking one member of a zip, a piece at a time.

`zipfile` inflates bzip2 and LZMA without a bound, and silently cuts off a member that is larger
than it says, so this does the unpacking.
"""

import bz2
import io
import lzma
import struct
import zipfile
import zlib
from collections.abc import Callable, Iterator
from typing import Any

from storage.errors import BadArchive
from storage.limits import MB
from storage.names import raw_name
from storage.paths import show

METHODS = {zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED, zipfile.ZIP_BZIP2, zipfile.ZIP_LZMA}

_PIECE = 256 * 1024
_LOCAL_HEADER = struct.Struct("<4s22xHH")
_LZMA_HEADER = struct.Struct("<4xBI")
_LARGEST_LZMA_DICTIONARY = 64 * MB

# Reads so many bytes at an offset of the zip.
ReadAt = Callable[[int, int], bytes]


class _Damaged(Exception):
    """The message says how."""


class MemberFile(io.RawIOBase):
    """A member's pieces as a file that reads forwards."""

    def __init__(self, pieces: Iterator[bytes]) -> None:
        self._pieces = pieces
        self._rest = memoryview(b"")

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        if not self._rest:
            self._rest = memoryview(next(self._pieces, b""))
        size = min(len(buffer), len(self._rest))
        buffer[:size], self._rest = self._rest[:size], self._rest[size:]
        return size


def unpack(read_at: ReadAt, entry: zipfile.ZipInfo, path: str) -> Iterator[bytes]:
    """The member in pieces, none empty. Its last byte comes only if size and checksum hold."""
    size = checksum = 0
    held = b""
    try:
        for piece in filter(None, _pieces(read_at, entry)):
            size += len(piece)
            if size > entry.file_size:
                raise _Damaged("it is larger than the zip says")
            checksum = zlib.crc32(piece, checksum)
            if held:
                yield held
            held = piece
        if size < entry.file_size:
            raise _Damaged("it is cut short")
        if checksum != entry.CRC:
            raise _Damaged("its checksum is wrong")
    except _Damaged as error:
        raise BadArchive(
            f"{show(path)} is damaged in the zip: {error}. Make the zip again and upload it."
        ) from None
    if held:
        yield held


def _pieces(read_at: ReadAt, entry: zipfile.ZipInfo) -> Iterator[bytes]:
    name = raw_name(entry)
    header = read_at(entry.header_offset, _LOCAL_HEADER.size + len(name))
    if header[:4] != b"PK\x03\x04" or header[_LOCAL_HEADER.size :] != name:
        raise _Damaged("its header does not match the zip's list of files")
    _, name_size, extra_size = _LOCAL_HEADER.unpack_from(header)
    start = entry.header_offset + _LOCAL_HEADER.size + name_size + extra_size
    end = start + entry.compress_size

    unpacker: Any = None
    if entry.compress_type == zipfile.ZIP_DEFLATED:
        unpacker = zlib.decompressobj(-zlib.MAX_WBITS)
    elif entry.compress_type == zipfile.ZIP_BZIP2:
        unpacker = bz2.BZ2Decompressor()
    elif entry.compress_type == zipfile.ZIP_LZMA:
        unpacker = _lzma_unpacker(read_at(start, _LZMA_HEADER.size))
        start += _LZMA_HEADER.size
    for offset in range(start, end, _PIECE):
        packed = read_at(offset, min(_PIECE, end - offset))
        yield from _drain(unpacker, packed) if unpacker else [packed]


def _drain(unpacker: Any, packed: bytes) -> Iterator[bytes]:
    while not unpacker.eof:
        try:
            piece = unpacker.decompress(packed, _PIECE)
        except (zlib.error, lzma.LZMAError, OSError):
            raise _Damaged("its data cannot be unpacked") from None
        if not piece:
            return
        yield piece
        # zlib hands back the input that it has not used; the others keep it.
        packed = getattr(unpacker, "unconsumed_tail", b"")


def _lzma_unpacker(header: bytes) -> lzma.LZMADecompressor:
    try:
        properties, dictionary = _LZMA_HEADER.unpack(header)
        options = {
            "id": lzma.FILTER_LZMA1,
            "lc": properties % 9,
            "lp": properties // 9 % 5,
            "pb": properties // 45,
            "dict_size": min(dictionary, _LARGEST_LZMA_DICTIONARY),
        }
        return lzma.LZMADecompressor(lzma.FORMAT_RAW, filters=[options])
    except (struct.error, lzma.LZMAError):
        raise _Damaged("its data cannot be unpacked") from None
