"""What stays on this machine when a folder is submitted."""

import re
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from pathspec import PathSpec

from evaluation.text.decoding import decode

_HISTORY = {".git", ".hg", ".svn"}
# .env, .env.local, .env-prod, .env~, .envrc, prod.env, and an editor's .env.swp or #.env#
_ENVIRONMENT = re.compile(r"#?\.+env(rc)?([^a-z].*)?|.*\.env")
_TEMPLATES = (".example", ".sample", ".template", ".dist")
# A last step for paths and patterns, which no real name can equal.
_FOLDER, _FILE, _EITHER = "/\0d", "/\0f", "/\0?"


def private(name: str) -> str:
    """Why a file or folder of this name is not sent unasked, or an empty string."""
    name = name.lower()
    if name in _HISTORY:
        return "version history"
    if _ENVIRONMENT.fullmatch(name) and not name.endswith(_TEMPLATES):
        return "may hold secrets"
    return ""


@dataclass(frozen=True)
class IgnoreRules:
    """The ignore files in force in one folder, outermost first."""

    layers: tuple[tuple[Path, PathSpec], ...] = ()

    @classmethod
    def above(cls, folder: Path) -> "IgnoreRules":
        """What the repository around `folder` ignores, unless that is the folder itself."""
        line = [folder, *folder.parents]
        top = next((each for each in line if (each / ".git").exists()), None)
        if top is None:
            return cls()
        rules = cls().within(top, ".git/info/exclude")
        for child in reversed(line[: line.index(top)]):
            rules = rules.within(child.parent)
            if rules.ignores(child, is_folder=True):
                # Build output is usually ignored, and whoever names it means it.
                return cls()
        return rules

    def within(self, folder: Path, name: str = ".gitignore") -> "IgnoreRules":
        if not (folder / name).is_file():
            return self
        lines = (decode((folder / name).read_bytes()) or "").split("\n")
        spec = PathSpec.from_lines("gitignore", filter(None, map(_for_entry_alone, lines)))
        return IgnoreRules((*self.layers, (folder, spec)))

    def ignores(self, path: Path, *, is_folder: bool) -> bool:
        for folder, spec in reversed(self.layers):
            marked = path.relative_to(folder).as_posix() + (_FOLDER if is_folder else _FILE)
            if (verdict := spec.check_file(marked).include) is not None:
                return verdict
        return False


def _for_entry_alone(line: str) -> str:
    """The pattern with an end mark, or nothing for a line that Git skips.

    The library lets a pattern match all below a folder too, so `!src` would bring back every file
    in it that another line ignores. Git asks about each entry by itself.
    """
    line = re.sub(r"(?<!\\) +$", "", line)
    sign, glob = ("!", line[1:]) if line.startswith("!") else ("", line)
    mark, glob = _FOLDER if glob.endswith("/") else _EITHER, glob.removesuffix("/")
    if line.startswith("#") or not glob:
        return ""
    anywhere = "" if "/" in glob else "**/"
    inside = "/*" if glob.rpartition("/")[2] == "**" else ""
    pattern = f"{sign}{anywhere}{glob}{inside}{mark}"
    with suppress(ValueError, re.error):
        PathSpec.from_lines("gitignore", [pattern])
        return pattern
    return ""
