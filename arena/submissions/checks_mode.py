"""The `checks` mode: no model and no container."""

from arena.submissions.modes import Mode
from arena.submissions.tries import Try
from arena.tasks.models import EvalMode
from arena.work import names
from evaluation.outcome import Outcome
from evaluation.rubric import score_by_checks


def evaluate(try_: Try) -> Outcome:
    with try_.delivery() as delivery:
        return score_by_checks(try_.task.rubric, delivery)


CHECKS = Mode(EvalMode.CHECKS, evaluate, queue=lambda: names.CHECKS)
