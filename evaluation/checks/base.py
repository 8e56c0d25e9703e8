"""What every check type is made of."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from evaluation.checks.reading import Texts
from evaluation.fields import Fields

Parameters = dict[str, Any]


@dataclass(frozen=True)
class CheckResult:
    """A score of 0-100, and a reason that says what to fix."""

    score: float
    reason: str

    @property
    def passed(self) -> bool:
        return self.score >= 100


@dataclass(frozen=True)
class CheckType:
    """`parse` validates a poster's parameters; `run` gets them back with the check's `file`."""

    parse: Callable[[Fields], Parameters]
    run: Callable[[Texts, str, Parameters], CheckResult]
    takes_glob: bool = False


def text_check(
    parse: Callable[[Fields], Parameters], function: Callable[..., CheckResult]
) -> CheckType:
    """A check type from a function of one file's text, whose arguments are the parameters."""
    return CheckType(parse, lambda texts, file, given: function(texts.read(file), **given))
