"""Globs over a delivery's paths: `*`, `?`, `[a-z]`, `**` and `{a,b}`.

Matching goes folder by folder, because one regular expression for a whole glob can backtrack
for hours on a long path.
"""

import re
from collections.abc import Collection
from fnmatch import fnmatchcase

MAX_ALTERNATIVES = 16
_BRACES = re.compile(r"\{([^{},]*,[^{}]*)\}")


def alternatives(glob: str) -> list[str]:
    """The glob with its braces multiplied out. Raises ValueError if that gives too many."""
    done, pending = [], [glob]
    while pending:
        current = pending.pop(0)
        if found := _BRACES.search(current):
            before, after = current[: found.start()], current[found.end() :]
            pending += [before + choice + after for choice in found[1].split(",")]
        else:
            done.append(current)
        if len(done) + len(pending) > MAX_ALTERNATIVES:
            raise ValueError(f"Braces may give at most {MAX_ALTERNATIVES} globs. Use a wildcard.")
    return done


def matching(glob: str, paths: Collection[str]) -> list[str]:
    """The paths that fit. A name such as `app/[id].tsx` also matches itself."""
    patterns = [option.split("/") for option in alternatives(glob)]
    return [
        path
        for path in paths
        if path == glob or any(_fits(pattern, path.split("/")) for pattern in patterns)
    ]


def _fits(pattern: list[str], names: list[str]) -> bool:
    if pattern[-1] == "**":
        pattern = [*pattern, "*"]
    part = name = 0
    retry: tuple[int, int] | None = None  # Only the latest ** ever needs to take one more folder.
    while name < len(names):
        if part < len(pattern) and pattern[part] == "**":
            part += 1
            retry = (part, name + 1)
        elif part < len(pattern) and fnmatchcase(names[name], pattern[part]):
            part, name = part + 1, name + 1
        elif retry:
            part, name = retry
            retry = (part, name + 1)
        else:
            return False
    return part == len(pattern)
