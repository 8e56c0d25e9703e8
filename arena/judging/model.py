"""The server's model: one client for the whole process, and every call within the budget."""

import threading
from functools import cache

from django.conf import settings

from arena.judging import budget
from evaluation.judge.model import Model, Prompt, Reply
from evaluation.outcome import EvaluatorError

_connecting = threading.Lock()


def unavailable() -> str | None:
    """Why this server cannot call a model, if it cannot."""
    if settings.KOLK_JUDGE == "anthropic":
        return None
    return (
        "This server has no model judge. Its operator must set KOLK_JUDGE=anthropic and "
        "ANTHROPIC_API_KEY."
    )


class BudgetedModel:
    """Loads the SDK at its first call, and holds no database connection while it waits."""

    def __init__(self, cancelled: threading.Event | None = None) -> None:
        self.name: str = settings.KOLK_JUDGE_MODEL
        self._cancelled = cancelled or threading.Event()

    def ask(self, prompt: Prompt) -> Reply:
        if reason := unavailable():
            raise EvaluatorError(reason, retry=False)
        model = shared_model()
        reservation = budget.reserve(prompt.estimated_tokens, self._cancelled)
        used = 0
        try:
            reply = model.ask(prompt)
            used = reply.usage.total
        except EvaluatorError as error:
            used = error.usage.total
            raise
        finally:
            budget.settle(reservation, used)
        return reply


def shared_model() -> Model:
    with _connecting:
        return _connect(
            settings.KOLK_JUDGE_MODEL,
            settings.KOLK_ANTHROPIC_API_KEY,
            settings.KOLK_ANTHROPIC_BASE_URL,
            settings.KOLK_JUDGE_SECONDS,
        )


@cache
def _connect(name: str, api_key: str, base_url: str, timeout: float) -> Model:
    # Only a process that calls the model pays for the SDK's import time and memory.
    from evaluation.judge.anthropic_model import AnthropicModel

    return AnthropicModel(name=name, api_key=api_key, base_url=base_url, timeout=timeout)
