"""Chooses what the judge reads when a delivery is larger than one prompt."""

from collections.abc import Collection
from dataclasses import dataclass, field

from evaluation.delivery import Delivery
from evaluation.text.decoding import decode

BUDGET = 120_000  # characters of file content
MAX_FILES = 300
MAX_LISTED = 50
# Less than this of a long file says too little to be worth its place.
MIN_SHARE = 2_000
MAX_PATH = 200

_SUMMARY, _WANTED, _OTHER, _GENERATED = range(4)
_SNIFF_BYTES = 8_192
_MAX_SNIFFED = 1_000
_GENERATED_FOLDERS = {".git", ".venv", "__pycache__", "node_modules", "site-packages", "venv"}
_GENERATED_ENDINGS = (".lock", "-lock.json", "-lock.yaml", ".min.js", ".min.css", ".map", "go.sum")


@dataclass(frozen=True)
class Pack:
    """`texts` is what the judge reads; `left_out` says, by path, what it does not and why."""

    texts: dict[str, str]
    left_out: dict[str, str] = field(default_factory=dict)

    def listing(self) -> list[str]:
        """The same lines go to the judge and to the agent."""
        listed = list(self.left_out.items())[:MAX_LISTED]
        lines = [f"{short_path(path)}: {why}" for path, why in listed]
        if len(self.left_out) > MAX_LISTED:
            lines.append(f"and {len(self.left_out) - MAX_LISTED:,} more files")
        return lines


def short_path(path: str) -> str:
    return path if len(path) <= MAX_PATH else f"…{path[1 - MAX_PATH :]}"


def pack_files(delivery: Delivery, *, wanted: Collection[str] = (), budget: int = BUDGET) -> Pack:
    """Take SUBMISSION.md, then the `wanted` paths, then the rest from the top folder down.

    Long files are cut to equal shares, so one huge log cannot push out the work beside it.
    """
    sizes = delivery.sizes
    ranks = {path: _rank(path, wanted) for path in sizes}
    paths = sorted(sizes, key=lambda path: (ranks[path], path.count("/"), path))

    lengths: dict[str, int] = {}
    binaries = set()
    room = budget
    for path in paths[:_MAX_SNIFFED]:
        if len(lengths) == MAX_FILES:
            break
        head = _read(delivery, path, _SNIFF_BYTES)
        if head is None:
            binaries.add(path)
            continue
        # Exact for a short file, and an estimate for a long one.
        length = len(head) * max(sizes[path], _SNIFF_BYTES) // _SNIFF_BYTES
        if min(length, MIN_SHARE) <= room:
            room -= min(length, MIN_SHARE)
            lengths[path] = length

    texts: dict[str, str] = {}
    left_out = {}
    room = budget
    # Each rank in turn takes what it needs, but leaves half of the room to those after it.
    for rank in sorted({ranks[path] for path in lengths}):
        later = sum(n for path, n in lengths.items() if rank < ranks[path] < _GENERATED)
        kept_back = min(later, room // 2)
        group = sorted((path for path in lengths if ranks[path] == rank), key=lengths.__getitem__)
        for done, path in enumerate(group):
            share = (room - kept_back) // (len(group) - done)
            # Enough for any encoding, with the character that the read splits past the share.
            text = _read(delivery, path, 8 * share + 32)
            if text is None:
                binaries.add(path)
            elif share or not text:
                texts[path] = text[:share]
                room -= len(texts[path])
                if len(text) > share:
                    left_out[path] = f"cut after {share:,} characters; it has {sizes[path]:,} bytes"

    for path in paths:
        if path not in texts:
            why = "binary" if path in binaries else "no room"
            left_out[path] = f"not shown, {why}; it has {sizes[path]:,} bytes"
    return Pack(
        {path: texts[path] for path in paths if path in texts},
        {path: left_out[path] for path in paths if path in left_out},
    )


def _rank(path: str, wanted: Collection[str]) -> int:
    if path.lower() == "submission.md":
        return _SUMMARY
    if path in wanted:
        return _WANTED
    if path.endswith(_GENERATED_ENDINGS) or _GENERATED_FOLDERS.intersection(path.split("/")):
        return _GENERATED
    return _OTHER


def _read(delivery: Delivery, path: str, limit: int) -> str | None:
    with delivery.open(path) as file:
        return decode(file.read(limit))
