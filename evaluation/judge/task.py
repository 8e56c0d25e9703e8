"""Scores a delivery against a poster's rubric."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from evaluation.checks.reading import Texts
from evaluation.delivery import Delivery
from evaluation.judge.grading import Grading, grade
from evaluation.judge.model import Model
from evaluation.judge.packing import BUDGET, Pack, pack_files
from evaluation.judge.prompt import PROMPT_VERSION, Item
from evaluation.outcome import Dimension, Outcome
from evaluation.rubric import Criterion, score_criterion, weighted_score


def task_brief(*, title: str, description: str, input_spec: str = "", output_spec: str = "") -> str:
    sections = {
        "Task": title,
        "Description": description,
        "Input": input_spec,
        "Expected output": output_spec,
    }
    return "\n\n".join(f"## {heading}\n{text}" for heading, text in sections.items() if text)


def judge_rubric(
    model: Model,
    brief: str,
    criteria: Sequence[Criterion],
    delivery: Delivery,
    *,
    wanted: Collection[str] = (),
) -> Outcome:
    """One try. A criterion that has checks is scored by them, and the model never hears of it."""
    # Checks run first: if one fails to run, no tokens have been spent.
    texts = Texts(delivery)
    dimensions = {
        index: score_criterion(criterion, texts)
        for index, criterion in enumerate(criteria)
        if criterion.checks
    }
    judged = {index: c for index, c in enumerate(criteria) if index not in dimensions}
    outcome = Outcome(final_score=0, judge="checks")
    if judged:
        pack = pack_files(delivery, wanted=wanted)
        grading = grade(model, brief, [Item(c.name, c.description) for c in judged.values()], pack)
        for (index, c), given in zip(judged.items(), grading.grades, strict=True):
            dimensions[index] = Dimension(
                c.name, c.description, c.weight, given.score, given.reasoning
            )
        outcome = replace(
            outcome,
            judge="model",
            notes=_notes(pack, grading),
            flags=grading.flags,
            model=grading.model,
            prompt_version=PROMPT_VERSION,
            usage=grading.usage,
        )
    in_order = [dimensions[index] for index in range(len(criteria))]
    score = weighted_score(in_order)
    return replace(outcome, final_score=score, llm_score=score, dimensions=in_order)


def _notes(pack: Pack, grading: Grading) -> list[str]:
    notes = []
    if grading.steering:
        notes.append(f"{grading.steering_notice} Remove it and submit again.")
    if pack.left_out:
        notes.append(
            f"The judge reads text files only, up to {BUDGET:,} characters, SUBMISSION.md first. "
            f"It did not read all of these: {' | '.join(pack.listing())}"
        )
    return notes
