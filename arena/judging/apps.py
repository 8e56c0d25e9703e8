from typing import Any

from django.apps import AppConfig
from django.conf import settings


class JudgingConfig(AppConfig):
    name = "arena.judging"

    def ready(self) -> None:
        from arena.judging import budget, llm_mode
        from arena.submissions import modes, runner
        from arena.work import names, signals

        modes.register(llm_mode.LLM)
        # Served even with the judge off, so that work left in it ends at once, with the cause.
        runner.register_queue(names.JUDGE, lambda: settings.KOLK_JUDGE_SLOTS)
        signals.worker_starting.connect(_load_sdk)
        signals.housekeeping.connect(budget.remove_expired)


def _load_sdk(*, queues: list[str], **kwargs: Any) -> None:
    from arena.judging.model import shared_model, unavailable
    from arena.work import names

    if names.JUDGE in queues and not unavailable():
        shared_model()
