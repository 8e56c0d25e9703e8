from dataclasses import replace

import pytest

from arena.submissions.modes import MODES


@pytest.fixture
def evaluate_with(monkeypatch):
    """Replace the checks mode's evaluator by a script: each try returns or raises the next item."""

    def install(*script):
        remaining = list(script)

        def evaluate(try_):
            step = remaining.pop(0)
            if isinstance(step, Exception):
                raise step
            return step(try_) if callable(step) else step

        monkeypatch.setitem(MODES, "checks", replace(MODES["checks"], evaluate=evaluate))
        return remaining

    return install
