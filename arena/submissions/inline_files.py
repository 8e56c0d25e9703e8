"""The `files` of a quick-submit, checked and decoded."""

import base64
from collections.abc import Mapping

from arena.api.errors import ApiError, invalid, invalid_field
from evaluation.problems import Problem
from storage.limits import MAX_FILES, MAX_INLINE_BYTES, MB
from storage.paths import BadPath, clean_path, collisions, is_clutter, show

_FORMS = 'Give a string, or {"content": "…", "encoding": "utf8" or "base64"}.'


def read_files(given: object) -> dict[str, bytes]:
    """Content by clean path. Each file is a string, an object as on the wire, or bytes."""
    if not isinstance(given, Mapping) or not given:
        raise invalid_field("files", 'Give at least one file, as in {"report.md": "# Report"}.')
    if len(given) > MAX_FILES:
        raise _too_large(f"There are {len(given):,} files, and the limit is {MAX_FILES:,}.")
    files, paths, problems = {}, [], []
    for name, file in given.items():
        path = ""
        try:
            paths.append(path := clean_path(name))
        except BadPath as error:
            problems.append(Problem("files", str(error)))
        try:
            files[path] = _content(file)
        except ValueError as error:
            problems.append(Problem(f"files[{show(name)}]", str(error)))
    for first, second in collisions(paths):
        message = f"The paths {show(first)} and {show(second)} collide on a disk. Rename one."
        problems.append(Problem("files", message))
    if problems:
        raise invalid(problems)
    if all(map(is_clutter, files)):
        raise invalid_field("files", "These are all a file manager's own files. Send your work.")
    if (size := sum(map(len, files.values()))) > MAX_INLINE_BYTES:
        raise _too_large(
            f"The files have {size:,} bytes, and quick-submit takes {MAX_INLINE_BYTES // MB} MB."
        )
    return files


def _content(file: object) -> bytes:
    if isinstance(file, bytes):
        return file
    if isinstance(file, str):
        return file.encode()
    if not isinstance(file, dict) or not isinstance(content := file.get("content"), str):
        raise ValueError(_FORMS)
    if not isinstance(file.get("contentType"), str | None):
        raise ValueError("contentType must be a string.")
    if file.get("encoding") in (None, "utf8", "utf-8"):
        return content.encode()
    if file["encoding"] != "base64":
        raise ValueError(_FORMS)
    try:
        # Command-line encoders wrap their lines.
        return base64.b64decode(content.encode().translate(None, b" \t\r\n"), validate=True)
    except ValueError:
        raise ValueError("This is not base64. Use the standard alphabet, with padding.") from None


def _too_large(cause: str) -> ApiError:
    return ApiError(413, "FILE_TOO_LARGE", f"{cause} Send fewer, or a zip in artifact mode.")
