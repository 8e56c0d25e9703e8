"""A bundle in the two forms that the server takes: inline JSON, or a zip."""

import base64
import io
import shutil
import stat
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import IO, Any

from kolk.client.errors import InputError
from kolk.client.files import Bundle, private_part, reading
from storage.limits import MAX_ZIP_BYTES, MB
from storage.names import entry_names

# Well under the server's limit: beyond this a zip is quicker, and can show its progress.
MOST_INLINE_BYTES = 4 * MB


def fits_inline(bundle: Bundle) -> bool:
    """Only a zip keeps the executable bit, for whoever downloads the submission."""
    with reading():
        executable = any(map(_is_executable, bundle.files.values()))
    return not bundle.zip and not executable and bundle.size <= MOST_INLINE_BYTES


def inline(bundle: Bundle) -> dict[str, Any]:
    with reading():
        return {
            name: _inline_file(source if isinstance(source, bytes) else source.read_bytes())
            for name, source in bundle.files.items()
        }


@contextmanager
def zipped(bundle: Bundle) -> Iterator[IO[bytes]]:
    """The same files give the same bytes, so that a repeated submission is known as one."""
    with ExitStack() as stack:
        with reading():
            if bundle.zip and not bundle.left_out:
                file: IO[bytes] = stack.enter_context(bundle.zip.open("rb"))
            else:
                file = stack.enter_context(tempfile.TemporaryFile())
                with zipfile.ZipFile(file, "w") as archive:
                    if bundle.zip:
                        _copy_public_members(bundle.zip, archive)
                    for name, source in bundle.files.items():
                        mode = 0o755 if _is_executable(source) else 0o644
                        _add(archive, name, stat.S_IFREG | mode, _opened(source))
        if (size := file.seek(0, io.SEEK_END)) > MAX_ZIP_BYTES:
            raise InputError(
                f"The zip has {size / MB:,.1f} MB, and the limit is {MAX_ZIP_BYTES // MB} MB. "
                "Leave out large files."
            )
        file.seek(0)
        yield file


def _inline_file(content: bytes) -> str | dict[str, str]:
    if b"\0" not in content:
        try:
            return content.decode()
        except UnicodeDecodeError:
            pass
    return {"content": base64.b64encode(content).decode(), "encoding": "base64"}


def _copy_public_members(path: Path, archive: zipfile.ZipFile) -> None:
    try:
        with zipfile.ZipFile(path) as original:
            entries = original.infolist()
            for name, entry in zip(entry_names(entries, []), entries, strict=True):
                if not private_part(name) and not name.endswith(("/", "\\")):
                    _add(archive, name, entry.external_attr >> 16, original.open(entry))
    except (zipfile.BadZipFile, RuntimeError, zlib.error, EOFError):
        raise InputError(f"{path.name} is damaged or encrypted. Make it again.") from None


def _add(archive: zipfile.ZipFile, name: str, mode: int, content: IO[bytes]) -> None:
    entry = zipfile.ZipInfo(name)
    entry.external_attr, entry.compress_type = mode << 16, zipfile.ZIP_DEFLATED
    with content, archive.open(entry, "w") as member:
        shutil.copyfileobj(content, member)


def _opened(source: Path | bytes) -> IO[bytes]:
    return io.BytesIO(source) if isinstance(source, bytes) else source.open("rb")


def _is_executable(source: Path | bytes) -> bool:
    return isinstance(source, Path) and bool(source.stat().st_mode & stat.S_IXUSR)
