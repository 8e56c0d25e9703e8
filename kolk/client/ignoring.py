"""What stays on this machine when a folder is submitted."""

import re
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from pathspec import GitIgnoreSpec

from evaluation.text.decoding import decode

_HISTORY = {".git", ".hg", ".svn"}
# .env, .env.local, .env-prod, .env~, .envrc, prod.env, and an editor's .env.swp or #.env#
_ENVIRONMENT = re.compile(r"#?\.+env(rc)?([^a-z].*)?|.*\.env")
_TEMPLATES = (".example", ".sample", ".template", ".dist")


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

    layers: tuple[tuple[Path, GitIgnoreSpec], ...] = ()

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
        spec = GitIgnoreSpec.from_lines(filter(_is_pattern, lines))
        return IgnoreRules((*self.layers, (folder, spec)))

    def ignores(self, path: Path, *, is_folder: bool) -> bool:
        for folder, spec in reversed(self.layers):
            relative = path.relative_to(folder).as_posix() + "/" * is_folder
            if (verdict := spec.check_file(relative).include) is not None:
                return verdict
        return False


def _is_pattern(line: str) -> bool:
    """Git skips a line that it cannot read."""
    with suppress(ValueError, re.error):
        GitIgnoreSpec.from_lines([line])
        return True
    return False
