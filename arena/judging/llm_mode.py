"""The `llm` mode: the model judge, criterion by criterion."""

from arena.judging import services
from arena.submissions.modes import Mode
from arena.submissions.tries import Try
from arena.tasks.models import EvalMode
from arena.work import names
from evaluation.outcome import Outcome


def evaluate(try_: Try) -> Outcome:
    with try_.delivery() as delivery:
        return services.judge_task(try_, delivery)


LLM = Mode(
    EvalMode.LLM,
    evaluate,
    queue=lambda: names.JUDGE,
    time_limit=services.time_limit,
    unavailable=services.unavailable,
)
