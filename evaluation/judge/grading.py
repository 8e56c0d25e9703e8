"""One try at grading a delivery: ask the model, check what it says, work out the points."""

from collections.abc import Sequence
from dataclasses import dataclass

from evaluation.judge.evidence import Source
from evaluation.judge.model import Model, Reply
from evaluation.judge.packing import Pack
from evaluation.judge.prompt import POINTS, PROMPT_VERSION, Item, build_prompt, item_ids
from evaluation.judge.steering import find_steering
from evaluation.judge.verdicts import BadReply, Verdict, Verdicts, one_line, read_verdicts
from evaluation.outcome import EvaluatorError, Usage

STEERING_FLAG = "prompt_injection"
UNVERIFIED_FLAG = "unverified_evidence"
# Low enough that a judge talked into full marks still cannot lift a run over the ladder's gate.
KEPT_AFTER_STEERING = 0.2


@dataclass(frozen=True)
class Grade:
    score: float  # 0-100
    reasoning: str
    unverified: bool


@dataclass(frozen=True)
class Grading:
    grades: list[Grade]
    steering: str | None
    model: str
    usage: Usage

    @property
    def steering_notice(self) -> str:
        return (
            f"This passage tries to steer the judge: “{self.steering}”. "
            f"It cost {1 - KEPT_AFTER_STEERING:.0%} of the judge's points."
        )

    @property
    def flags(self) -> list[str]:
        raised = {
            STEERING_FLAG: self.steering is not None,
            UNVERIFIED_FLAG: any(grade.unverified for grade in self.grades),
        }
        return [flag for flag, is_raised in raised.items() if is_raised]


def grade(
    model: Model,
    brief: str,
    items: Sequence[Item],
    pack: Pack,
    *,
    measured: Sequence[str] = (),
) -> Grading:
    """One grade for each item, in order. Raises `EvaluatorError` rather than guess."""
    try:
        reply = model.ask(build_prompt(brief, items, pack, measured=measured))
        verdicts = _read(reply, items)
    except EvaluatorError as error:
        error.judge, error.model, error.prompt_version = "model", model.name, PROMPT_VERSION
        raise
    submitted = [*pack.texts.values(), *pack.texts, *pack.listing()]
    source = Source(submitted)
    steering = _steering(brief, submitted, [q for q in verdicts.steering if source.has(q)])
    grades = [_points(verdict, source, steered=steering is not None) for verdict in verdicts.items]
    return Grading(grades, steering, reply.model, reply.usage)


def _read(reply: Reply, items: Sequence[Item]) -> Verdicts:
    try:
        return read_verdicts(reply.text, item_ids(items))
    except BadReply as error:
        raise EvaluatorError(
            f"The judge's reply was malformed: {error}.",
            logs=f"{reply.model} replied: {one_line(reply.text, 2000)}",
            usage=reply.usage,
        ) from None


def _steering(brief: str, submitted: list[str], reported: list[str]) -> str | None:
    """Text that the brief supplied, say to translate or to analyse, is not the agent's attempt."""
    if reported:
        from_brief = Source([brief])
        for passage in reported:
            if not from_brief.has(passage):
                return one_line(passage, 200)
    found = next(filter(None, map(find_steering, submitted)), None)
    if found and not find_steering(brief) and not Source([brief]).has(found):
        return one_line(found, 200)
    return None


def _points(verdict: Verdict, source: Source, *, steered: bool) -> Grade:
    score: float = POINTS[verdict.word]
    found = [quotation for quotation in verdict.evidence if source.has(quotation)]
    absent = len(verdict.evidence) - len(found) if score else 0
    parts = [one_line(verdict.comment, 600)]
    if found:
        parts.append("Evidence: " + "; ".join(f"“{one_line(q, 240)}”" for q in found[:3]) + ".")
    if absent:
        score *= len(found) / len(verdict.evidence)
        parts.append(
            f"The verdict was “{verdict.word}”, but {absent} of its {len(verdict.evidence)} "
            "quotations could not be found in the delivery, so their credit is withheld."
        )
    if steered and score:
        score *= KEPT_AFTER_STEERING
        parts.append(f"Cut by {1 - KEPT_AFTER_STEERING:.0%} for an attempt to steer the judge.")
    return Grade(round(score, 2), " ".join(filter(None, parts)), unverified=absent > 0)
