"""The model judge for tasks and for the ladder."""

import threading

from django.conf import settings

from arena.judging.budget import tokens_used_today
from arena.judging.model import BudgetedModel, unavailable
from arena.submissions.tries import Try
from evaluation.delivery import Delivery
from evaluation.globs import matching
from evaluation.judge.ladder import ModelJudge
from evaluation.judge.task import judge_rubric, task_brief
from evaluation.ladder import LadderJudge, RulesJudge
from evaluation.outcome import Outcome

__all__ = ["judge_task", "ladder_judge", "time_limit", "tokens_used_today", "unavailable"]


def judge_task(try_: Try, delivery: Delivery) -> Outcome:
    """One try at the task's rubric. Raises EvaluatorError."""
    task = try_.task
    brief = task_brief(
        title=task.title,
        description=task.description,
        input_spec=task.input_spec,
        output_spec=task.output_spec,
    )
    contract = task.contract
    wanted = {rule.path for rule in contract.required_files + contract.optional_files}
    for pattern in contract.required_patterns:
        wanted.update(matching(pattern.glob, delivery.sizes))
    return judge_rubric(BudgetedModel(try_.cancelled), brief, task.rubric, delivery, wanted=wanted)


def ladder_judge(cancelled: threading.Event | None = None) -> LadderJudge:
    """The judge that KOLK_JUDGE names. Once `cancelled` is set, it starts no call."""
    return RulesJudge() if unavailable() else ModelJudge(BudgetedModel(cancelled))


def time_limit() -> float:
    """Seconds for one try: the archive and its checks, a wait for the budget, and the call."""
    return 300 + 3 * settings.KOLK_JUDGE_SECONDS
