"""The paths of a submission's files: one spelling each, and none that leaves its folder."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable
from fnmatch import fnmatchcase

MAX_PATH_BYTES = 1024
MAX_NAME_BYTES = 255
MAX_DEPTH = 64

# Control characters, lone surrogates, and the marks that make a name display in another order.
_FORBIDDEN = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\u2028-\u202e\u2066-\u2069]")
_MOST_WRAPPERS = 8
_DRIVE = re.compile(r"[A-Za-z]:")
_CLUTTER = {"__macosx", ".ds_store", "thumbs.db", "desktop.ini", "icon\r", ".spotlight-v100"}


class BadPath(ValueError):
    """The message names the path, what is wrong with it, and the fix."""

    def __init__(self, name: str, problem: str) -> None:
        super().__init__(f"The path {show(name)} {problem}")


def show(name: str) -> str:
    """A path for a message: quoted, short, and with unprintable characters spelled out."""
    return repr(name if len(name) <= 120 else f"{name[:60]}…{name[-60:]}")


def clean_path(name: str) -> str:
    """The path with forward slashes, composed Unicode and no `./`. Raises BadPath."""
    too_long = (
        f"is too long. Keep it to {MAX_PATH_BYTES:,} bytes and {MAX_DEPTH} levels, "
        f"and each name to {MAX_NAME_BYTES} bytes."
    )
    if len(name) > 2 * MAX_PATH_BYTES:
        raise BadPath(name, too_long)
    if _FORBIDDEN.search(name):
        raise BadPath(name, "holds a control character or broken Unicode. Rename the file.")
    written = unicodedata.normalize("NFC", name).replace("\\", "/")
    parts = [part for part in written.split("/") if part not in ("", ".")]
    path = "/".join(parts)
    if written.startswith("/") or _DRIVE.match(path):
        raise BadPath(name, "is absolute. Use a relative path, such as src/main.py.")
    if ".." in parts:
        raise BadPath(name, "climbs out of its folder. Remove the '..'.")
    if not parts or not all(part.strip() for part in parts):
        raise BadPath(name, "is empty or has a blank name. Name the file, such as report.md.")
    if written.endswith(("/", "/.")):
        raise BadPath(name, "names a folder. Add the file's name.")
    longest = max(len(part.encode()) for part in parts)
    if len(path.encode()) > MAX_PATH_BYTES or longest > MAX_NAME_BYTES or len(parts) > MAX_DEPTH:
        raise BadPath(name, too_long)
    return path


def collisions(paths: Iterable[str]) -> list[tuple[str, str]]:
    """Pairs of clean paths that cannot both exist on every disk.

    They are equal, differ only in case, or one is a file where the other needs a folder.
    """
    keyed = [(unicodedata.normalize("NFC", path.casefold()) + "/", path) for path in paths]
    found = []
    holder: tuple[str, str] | None = None
    # Sorting puts a path right before everything that repeats it or lies inside it.
    for key, path in sorted(keyed, key=lambda pair: pair[0]):
        if holder and key.startswith(holder[0]):
            found.append((holder[1], path))
        else:
            holder = (key, path)
    return found


def is_clutter(path: str) -> bool:
    """Whether a file manager, not a person, put this file there."""
    parts = path.lower().replace("\\", "/").split("/")
    return parts[-1].startswith("._") or not _CLUTTER.isdisjoint(parts)


def visible_paths(paths: Iterable[str], named: Iterable[str] = ()) -> dict[str, str]:
    """The path that evaluators see, to the given clean path.

    Clutter is dropped. A folder that encloses everything is unwrapped, unless it is part of the
    paths or globs that the task has `named`.
    """
    patterns = [pattern.split("/") for pattern in named]
    given = {path: path for path in paths if not is_clutter(path)}
    layers = [given]
    while len(layers) <= _MOST_WRAPPERS and (inner := _unwrapped(layers[-1])):
        layers.append(inner)
    if len(layers) == 1:
        return given
    folder = next(iter(given)).partition("/")[0]
    usual = given if any(_names(pattern, folder) for pattern in patterns) else layers[1]
    # Another depth wins only if more of what the task asks for turns up there.
    return max([usual, *layers], key=lambda layer: _count_met(patterns, layer))


def _count_met(patterns: list[list[str]], paths: Iterable[str]) -> int:
    """How many of the patterns some path fits, leaving out those that fit at any depth."""
    by_depth = defaultdict(list)
    for path in paths:
        by_depth[path.count("/") + 1].append(path)
    globs = [("/".join(parts), by_depth[len(parts)]) for parts in patterns if "**" not in parts]
    return sum(any(fnmatchcase(path, glob) for path in paths) for glob, paths in globs)


def _unwrapped(shown: dict[str, str]) -> dict[str, str] | None:
    tops = {path.partition("/")[:2] for path in shown}
    if len(tops) != 1 or not tops.pop()[1]:
        return None
    return {path.partition("/")[2]: given for path, given in shown.items()}


def _names(pattern: list[str], folder: str) -> bool:
    first = next((part for part in pattern[:-1] if part != "**"), None)
    return first is not None and (first == folder or fnmatchcase(folder, first))
