"""Choosing the files of a submission, and naming them as the task expects."""

import os
import zipfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from evaluation.globs import matching
from kolk.client.credentials import credentials_file
from kolk.client.errors import InputError
from kolk.client.ignoring import IgnoreRules, private
from storage.limits import MAX_FILES, MAX_UNPACKED_BYTES, MB
from storage.paths import BadPath, clean_path, collisions, is_clutter, show

PathLike = str | os.PathLike[str]


@dataclass
class Bundle:
    """What a submission will hold: `files` by their paths in it, or one ready-made zip."""

    files: dict[str, Path | bytes] = field(default_factory=dict)
    zip: Path | None = None
    # Why each path stays behind. A folder's path ends in a slash and stands for all of it.
    left_out: dict[str, str] = field(default_factory=dict)

    @classmethod
    def of(cls, contents: Mapping[str, str | bytes]) -> "Bundle":
        try:
            encoded = [
                (name, content.encode() if isinstance(content, str) else content)
                for name, content in contents.items()
            ]
        except UnicodeEncodeError:
            raise InputError("A file's text holds a lone surrogate. Pass it as bytes.") from None
        return cls(_by_clean_path(encoded))

    @property
    def size(self) -> int:
        sources = [self.zip] if self.zip else self.files.values()
        with reading():
            return sum(len(s) if isinstance(s, bytes) else s.stat().st_size for s in sources)


def collect(
    *paths: PathLike, gitignore: bool = True, named: Sequence[str] = (), project: Path | None = None
) -> Bundle:
    """Gather files and folders, or take one zip. What is given by name is never left out.

    `named` are the task's paths and globs: if they ask for `src/a.py`, giving `src` works.
    Paths inside `project`, by default the current folder, keep their places beside each other.
    """
    # Not resolved: a link keeps its own name.
    given = [Path(os.path.abspath(path)) for path in paths]  # noqa: PTH100
    with reading():
        for written, path in zip(paths, given, strict=True):
            if not os.fspath(written) or not (path.is_file() or path.is_dir()):
                raise InputError(f"There is no file or folder {show(os.fspath(written))}.")
        if not given:
            raise InputError("Give at least one file or folder.")
        if len(given) == 1 and given[0].is_file() and given[0].suffix.lower() == ".zip":
            return Bundle(zip=given[0], left_out=_private_members(given[0]))
        bundle, root = Bundle(), _common_root(given, project or Path.cwd())
        found: dict[Path, str] = {}
        for path in given:
            base = root or path.parent
            walk = _Walk(base, gitignore)
            for file in walk.files_in(path) if path.is_dir() else [path]:
                found[file] = file.relative_to(base).as_posix()
            bundle.left_out |= walk.left_out

    for name in found.values():
        bundle.left_out.pop(name, None)
    if not found:
        raise InputError(f"There is nothing to send. {describe_left_out(bundle)}".strip())
    prefix = _prefix(root, list(found.values()), named) if root else ""
    bundle.files = _by_clean_path((prefix + name, file) for file, name in found.items())
    if bundle.size > MAX_UNPACKED_BYTES:
        raise InputError(f"The files are over {MAX_UNPACKED_BYTES // MB:,} MB. Leave some out.")
    return bundle


def describe_left_out(bundle: Bundle, most: int = 6) -> str:
    by_reason: dict[str, list[str]] = {}
    for name, reason in sorted(bundle.left_out.items()):
        by_reason.setdefault(reason, []).append(name)
    groups = [
        ", ".join(names[:most])
        + (f" and {len(names) - most} more" if len(names) > most else "")
        + f" ({reason})"
        for reason, names in by_reason.items()
    ]
    return f"Left out: {'; '.join(groups)}." if groups else ""


@contextmanager
def reading() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(f"Cannot use {error.filename or 'a file'}: {error.strerror}.") from None


class _Walk:
    def __init__(self, base: Path, gitignore: bool) -> None:
        self._base, self._gitignore = base, gitignore
        self._saved_keys = credentials_file().resolve()
        self.left_out: dict[str, str] = {}

    def files_in(self, top: Path) -> list[Path]:
        files: list[Path] = []
        links: list[Path] = []
        pending = [(top, IgnoreRules.above(top) if self._gitignore else IgnoreRules())]
        while pending:
            folder, rules = pending.pop()
            rules = rules.within(folder) if self._gitignore else rules
            for path in sorted(folder.iterdir()):
                is_folder = not path.is_symlink() and path.is_dir()
                if reason := self._reason(path, rules, is_folder):
                    self._leave_out(path, reason, is_folder)
                elif is_folder:
                    pending.append((path, rules))
                else:
                    (links if path.is_symlink() else files).append(path)
            if len(files) > MAX_FILES:
                raise InputError(
                    f"{top} holds more than {MAX_FILES:,} files. List dependencies and build "
                    "output in a .gitignore, or name a smaller folder."
                )
        # A link may not smuggle in what lies outside the folder or was left out.
        sent = {os.path.realpath(file) for file in files} if links else set()
        for link in links:
            if os.path.realpath(link) in sent:
                files.append(link)
            else:
                self._leave_out(link, "symbolic link")
        return files

    def _reason(self, path: Path, rules: IgnoreRules, is_folder: bool) -> str:
        if reason := private(path.name):
            return reason
        if path.name == self._saved_keys.name and os.path.realpath(path) == str(self._saved_keys):
            return "your saved keys"
        if rules.ignores(path, is_folder=is_folder):
            return ".gitignore"
        if is_clutter(path.name):
            return "a file manager's"
        return "" if is_folder or path.is_symlink() or path.is_file() else "not a regular file"

    def _leave_out(self, path: Path, reason: str, is_folder: bool = False) -> None:
        self.left_out[path.relative_to(self._base).as_posix() + "/" * is_folder] = reason


def _common_root(given: list[Path], project: Path) -> Path | None:
    """The folder that paths are named from, or None when they come from unrelated places."""
    folders = [path if path.is_dir() else path.parent for path in given]
    root = Path(os.path.commonpath(folders))
    nearby = root.is_relative_to(project) and root != root.parent
    return root if root in folders or nearby else None


def _prefix(root: Path, names: list[str], named: Sequence[str]) -> str:
    """As many of the enclosing folders as make the most of the task's paths turn up."""

    def met(prefix: str) -> int:
        paths = [prefix + name for name in names]
        return sum(bool(matching(glob, paths)) for glob in globs)

    # Only a folder that the task spells out is added: a wildcard fits any.
    globs = set(named)
    tails = ("/".join(root.parts[depth:]) + "/" for depth in range(len(root.parts) - 1, 0, -1))
    spelled = [tail for tail in tails if any(glob.startswith(tail) for glob in globs)]
    try:
        return max(["", *spelled], key=met) if spelled else ""
    except ValueError:
        return ""


def _by_clean_path(files: Iterable[tuple[str, Path | bytes]]) -> dict[str, Path | bytes]:
    try:
        cleaned = [(clean_path(name), source) for name, source in files]
    except BadPath as error:
        raise InputError(str(error)) from None
    for first, second in collisions(name for name, _ in cleaned):
        raise InputError(f"{show(first)} and {show(second)} would collide. Rename one.")
    return dict(sorted(cleaned, key=lambda file: file[0]))


def _private_members(path: Path) -> dict[str, str]:
    try:
        with zipfile.ZipFile(path) as archive:
            names = archive.namelist()
    except (zipfile.BadZipFile, ValueError, NotImplementedError):
        raise InputError(f"{path.name} is not a zip, or is cut short. Make it again.") from None
    return dict(filter(None, map(private_part, names)))


def private_part(member: str) -> tuple[str, str] | None:
    """The start of a zip member's path that is not to be sent, and why."""
    parts = member.replace("\\", "/").split("/")
    for depth, part in enumerate(parts, 1):
        if reason := private(part):
            return "/".join(parts[:depth]) + "/" * (depth < len(parts)), reason
    return None
