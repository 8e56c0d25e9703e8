"""Zipping the files of a quick submission."""

import io
import stat
import zipfile
import zlib
from collections.abc import Mapping

_SAMPLE = 16 * 1024


def build_zip(files: Mapping[str, bytes]) -> bytes:
    """A zip of files under clean paths. The same files give the same bytes, in any order."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for path, content in sorted(files.items()):
            entry = zipfile.ZipInfo(path)  # Dated 1980, the format's zero.
            entry.create_system = 3  # Unix, so that the mode below is read.
            entry.external_attr = (stat.S_IFREG | 0o644) << 16
            method = zipfile.ZIP_DEFLATED if _worth_deflating(content) else zipfile.ZIP_STORED
            archive.writestr(entry, content, method, compresslevel=1)
    return buffer.getvalue()


def _worth_deflating(content: bytes) -> bool:
    """An agent waits while this runs, and images or archives would take longest for no gain."""
    sample = content[:_SAMPLE]
    return len(sample) > 256 and len(zlib.compress(sample, 1)) < 0.9 * len(sample)
