"""The `hybrid` mode: the poster's image and the model judge, weighted."""

from dataclasses import asdict, replace

from arena.containers import container_mode
from arena.judging import services as judging
from arena.submissions.modes import Mode
from arena.submissions.tries import Try
from arena.tasks.models import EvalMode
from arena.work import names
from evaluation.delivery import Delivery
from evaluation.outcome import Dimension, Outcome
from evaluation.rubric import weighted_score

_CONTAINER_HALF = "container"


def evaluate(try_: Try) -> Outcome:
    with try_.delivery() as delivery:
        # The judge goes last: no tokens are spent on a try that the container fails, and once
        # the judge has answered there is nothing left to retry.
        tested = _container_half(try_, delivery)
        judged = judging.judge_task(try_, delivery)
    halves = [
        Dimension("container", "", try_.task.test_weight, tested.final_score, ""),
        Dimension("judge", "", try_.task.llm_weight, judged.final_score, ""),
    ]
    return replace(
        judged,
        final_score=weighted_score(halves),
        judge=f"{tested.judge}+{judged.judge}",
        llm_score=judged.final_score,
        test_score=tested.final_score,
        container_score=tested.final_score,
        breakdown=tested.breakdown,
        container_tests=tested.container_tests,
        container_notes=tested.container_notes,
        notes=[*tested.notes, *judged.notes],
        logs="\n".join(filter(None, [tested.logs, judged.logs])),
    )


def _container_half(try_: Try, delivery: Delivery) -> Outcome:
    if kept := try_.recall(_CONTAINER_HALF):
        return Outcome(**kept)
    outcome = container_mode.run_container(try_, delivery)
    kept = asdict(outcome)
    del kept["usage"]
    try_.remember(_CONTAINER_HALF, kept)
    return outcome


def unavailable() -> str | None:
    return " ".join(filter(None, [container_mode.unavailable(), judging.unavailable()])) or None


HYBRID = Mode(
    EvalMode.HYBRID,
    evaluate,
    queue=lambda: names.CONTAINER,
    time_limit=lambda: container_mode.time_limit() + judging.time_limit(),
    unavailable=unavailable,
)
