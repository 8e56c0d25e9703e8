"""What the judge needs from a model, without loading an SDK."""

from dataclasses import dataclass
from typing import Any, Protocol

from evaluation.outcome import Usage


@dataclass(frozen=True)
class Prompt:
    """`system` is the stable prefix, most stable block first. Submitted text is in `user` alone."""

    system: tuple[str, ...]
    user: str
    schema: dict[str, Any]
    max_tokens: int

    @property
    def estimated_tokens(self) -> int:
        """A generous guess at the cost, before the call."""
        size = sum(len(text.encode(errors="replace")) for text in (*self.system, self.user))
        return size // 3 + self.max_tokens


@dataclass(frozen=True)
class Reply:
    text: str
    model: str
    usage: Usage


class Model(Protocol):
    @property
    def name(self) -> str: ...

    def ask(self, prompt: Prompt) -> Reply:
        """Make one call, or raise `EvaluatorError`. Retrying is up to the caller."""
