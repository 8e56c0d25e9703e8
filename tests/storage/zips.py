"""Zips written byte by byte, since `zipfile` refuses to write most faults."""

import io
import struct
import zlib
from dataclasses import dataclass

from storage.archive import open_archive


@dataclass
class Entry:
    name: bytes
    content: bytes = b"text"
    flags: int = 0
    mode: int = 0
    extra: bytes = b""
    method: int = 0
    # Each of these, when given, replaces the true value.
    packed: bytes | None = None
    size: int | None = None
    checksum: int | None = None
    offset: int | None = None
    header_name: bytes | None = None


def raw_zip(*entries):
    body, listing = bytearray(), bytearray()
    for entry in entries:
        packed = entry.content if entry.packed is None else entry.packed
        size = len(entry.content) if entry.size is None else entry.size
        checksum = zlib.crc32(entry.content) if entry.checksum is None else entry.checksum
        offset = len(body) if entry.offset is None else entry.offset
        shared = struct.pack("<3H4x", 20, entry.flags, entry.method)
        shared += struct.pack(
            "<3I2H", checksum, len(packed), size, len(entry.name), len(entry.extra)
        )
        body += b"PK\3\4" + shared + (entry.header_name or entry.name) + entry.extra + packed
        listing += b"PK\1\2\x14\3" + shared + struct.pack("<6x2I", entry.mode << 16, offset)
        listing += entry.name + entry.extra
    count = min(len(entries), 0xFFFF)
    end = struct.pack("<4s4x2H2I2x", b"PK\5\6", count, count, len(listing), len(body))
    return bytes(body + listing + end)


def read_all(data, named=()):
    with open_archive(io.BytesIO(data), named) as archive:
        archive.verify()
        files = {path: archive.open(path).read() for path in archive.sizes}
        assert archive.sizes == {path: len(content) for path, content in files.items()}
        return files
