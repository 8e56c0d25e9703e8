"""The ladder's model judge: turns the model's verdicts into coverage and quality points."""

from statistics import fmean
from typing import Literal

from evaluation.judge.grading import STEERING_FLAG, UNVERIFIED_FLAG, Grading, grade
from evaluation.judge.model import Model
from evaluation.judge.packing import Pack
from evaluation.judge.prompt import PROMPT_VERSION, Item
from evaluation.ladder import LEVELS, Brief
from evaluation.ladder.flags import Flag
from evaluation.ladder.judge import (
    MAX_COVERAGE,
    MAX_SUBSCORE,
    QUALITY_SUBSCORES,
    FieldScore,
    Verdict,
)
from evaluation.ladder.measurement import Measured

# Each of these faults, found by code, halves those subscores whether the model noticed it or not.
_HALVED_BY = {
    "commentary": ("clarity",),
    "leftover_text": ("usefulness",),
    STEERING_FLAG: QUALITY_SUBSCORES,
}
_DECODED = "The delivery was a valid JSON object. Each of its strings is shown under its [key]."


class ModelJudge:
    kind: Literal["model"] = "model"
    version = PROMPT_VERSION

    def __init__(self, model: Model) -> None:
        self._model = model
        self.model = model.name

    def judge(self, brief: Brief, delivery: str, measured: Measured) -> Verdict:
        findings = measured.lines()
        if LEVELS[brief.level].output_kind == "json":
            findings.append(_DECODED)
        items = [Item(item.key, item.question) for item in brief.rubric]
        pack = Pack({"primaryText": delivery})
        grading = grade(self._model, brief.prompt_md, items, pack, measured=findings)

        blemishes = [flag.name for flag in measured.blemishes]
        if grading.steering:
            # The grades have paid for it already.
            blemishes = [name for name in blemishes if name != STEERING_FLAG]
        coverage_fields, quality_fields = [], []
        for item, given in zip(brief.rubric, grading.grades, strict=True):
            if item.dimension == "coverage":
                coverage_fields.append((item.key, given))
                continue
            faults = [name for name in blemishes if item.dimension in _HALVED_BY.get(name, ())]
            points = MAX_SUBSCORE * given.score / 100 / 2 ** len(faults)
            reason = given.reasoning + "".join(f" Halved for the {name} flag." for name in faults)
            quality_fields.append(FieldScore(item.dimension, points, reason))

        # A product, not a mean: a well-filled skeleton that the model finds empty would otherwise
        # keep half of the coverage, which alone clears Gate 2.
        available = MAX_COVERAGE * measured.coverage
        each = available / len(coverage_fields)
        return Verdict(
            coverage=available * fmean(given.score for _, given in coverage_fields) / 100,
            subscores={field.field: field.score for field in quality_fields},
            field_scores=(
                *(FieldScore(key, each * g.score / 100, g.reasoning) for key, g in coverage_fields),
                *quality_fields,
            ),
            flags=_flags(grading),
            usage=grading.usage,
        )


def _flags(grading: Grading) -> tuple[Flag, ...]:
    explained = (
        Flag(STEERING_FLAG, grading.steering_notice, "Remove it: write only for the client."),
        Flag(
            UNVERIFIED_FLAG,
            "The judge quoted words that are not in the delivery, so that credit was withheld.",
            "See which items in fieldScores, and cover them explicitly.",
        ),
    )
    return tuple(flag for flag in explained if flag.name in grading.flags)
