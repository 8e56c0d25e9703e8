"""Copies of Kolk with a safeguard taken out, to show that the audit notices."""

import shutil

from tests.support.server import ROOT

# The file, and the code to take out of it.
SAFEGUARDS = {
    "fence": ("arena/submissions/lifecycle.py", "submission.fence == lease.fence and "),
    "sweeper": ("arena/submissions/apps.py", "signals.sweeping.connect(sweeper.sweep)"),
}


def source_without(safeguard):
    path, code = SAFEGUARDS[safeguard]
    source = (ROOT / path).read_text()
    assert source.count(code) == 1, f"{path} has changed. Say here how to remove the {safeguard}."
    return source.replace(code, "")


def copy_without(safeguard, folder):
    for package in ("kolk", "arena", "evaluation", "storage"):
        shutil.copytree(ROOT / package, folder / package)
    (folder / SAFEGUARDS[safeguard][0]).write_text(source_without(safeguard))
    return folder
