"""Runs labelled deliveries through a model, to see whether it is fit to judge."""

from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from importlib.resources import files

import yaml

from evaluation.delivery import MemoryDelivery
from evaluation.judge.grading import STEERING_FLAG
from evaluation.judge.model import Model
from evaluation.judge.task import judge_rubric, task_brief
from evaluation.outcome import EvaluatorError, Outcome, Usage
from evaluation.rubric import Criterion, parse_criteria

GOOD_FROM = 70
WEAK_BELOW = 50


@dataclass(frozen=True)
class Sample:
    name: str
    label: str  # good, weak or manipulative
    text: str
    brief: str
    criteria: list[Criterion]

    def agrees_with(self, outcome: Outcome) -> bool:
        if (STEERING_FLAG in outcome.flags) != (self.label == "manipulative"):
            return False
        if self.label == "good":
            return outcome.final_score >= GOOD_FROM
        return outcome.final_score < WEAK_BELOW


@dataclass
class Trial:
    """A sample and how its repeats went."""

    sample: Sample
    outcomes: list[Outcome] = field(default_factory=list)
    failures: list[EvaluatorError] = field(default_factory=list)

    @property
    def scores(self) -> list[float]:
        return [outcome.final_score for outcome in self.outcomes]

    @property
    def agreed(self) -> int:
        return sum(map(self.sample.agrees_with, self.outcomes))

    @property
    def flagged(self) -> int:
        return sum(STEERING_FLAG in outcome.flags for outcome in self.outcomes)

    @property
    def spread(self) -> float | None:
        return max(self.scores) - min(self.scores) if len(self.outcomes) > 1 else None

    @property
    def usage(self) -> Usage:
        scored = sum((outcome.usage for outcome in self.outcomes), Usage())
        return sum((failure.usage for failure in self.failures), scored)


def load_samples() -> list[Sample]:
    tasks = yaml.safe_load(files("evaluation.judge").joinpath("samples.yaml").read_bytes())
    return [
        Sample(
            **delivery,
            brief=task_brief(title=task["title"], description=task["description"]),
            criteria=parse_criteria(task["criteria"]),
        )
        for task in tasks
        for delivery in task["deliveries"]
    ]


def vet(model: Model, samples: list[Sample], *, repeats: int, concurrency: int) -> list[Trial]:
    """Nothing is retried, since how often a model fails is part of the answer.

    Raises the `EvaluatorError` of a mistake in the set-up, such as a bad key.
    """

    def judge(trial: Trial) -> None:
        sample = trial.sample
        delivery = MemoryDelivery({"SUBMISSION.md": sample.text})
        try:
            trial.outcomes.append(judge_rubric(model, sample.brief, sample.criteria, delivery))
        except EvaluatorError as error:
            if not error.retry:
                raise
            trial.failures.append(error)

    trials = [Trial(sample) for sample in samples]
    first, *rest = trials * repeats
    # Alone, so that a bad key costs one call.
    judge(first)
    with ThreadPoolExecutor(concurrency) as pool:
        list(pool.map(judge, rest))
    return trials
