"""The `container` mode: the poster's image gives the score."""

from dataclasses import replace

from django.conf import settings

from arena.containers.machine import sandbox
from arena.submissions.modes import Mode
from arena.submissions.tries import Try
from arena.tasks.models import EvalMode
from arena.work import names, presence
from evaluation.delivery import Delivery
from evaluation.outcome import Dimension, EvaluatorError, Outcome
from evaluation.sandbox.images import PULL_SECONDS
from evaluation.sandbox.run import GRACE_SECONDS
from evaluation.sandbox.runtime import NoRuntime
from evaluation.text.folding import fold


def run_container(try_: Try, delivery: Delivery) -> Outcome:
    try:
        return sandbox().evaluate(try_.task.eval_image, delivery, cancel=try_.cancelled)
    except NoRuntime as reason:
        message = "The server has no container runtime. Tell its operator."
        raise EvaluatorError(message, logs=str(reason)) from reason


def evaluate(try_: Try) -> Outcome:
    with try_.delivery() as delivery:
        outcome = run_container(try_, delivery)
    scores = {fold(name): score for name, score in (outcome.breakdown or {}).items()}
    dimensions = [
        Dimension(
            each.name, each.description, each.weight, score, "Scored by the task's evaluator."
        )
        for each in try_.task.rubric
        if (score := scores.get(fold(each.name))) is not None
    ]
    return replace(outcome, dimensions=dimensions)


def time_limit() -> float:
    return float(PULL_SECONDS + settings.KOLK_CONTAINER_SECONDS + GRACE_SECONDS)


def unavailable() -> str | None:
    if names.CONTAINER in presence.live_slots():
        return None
    return (
        "No worker of this server can run containers. Its operator needs Podman or Docker on a "
        "worker's machine, and KOLK_CONTAINER_RUNTIME set to auto, podman or docker."
    )


CONTAINER = Mode(
    EvalMode.CONTAINER,
    evaluate,
    queue=lambda: names.CONTAINER,
    time_limit=time_limit,
    unavailable=unavailable,
)
