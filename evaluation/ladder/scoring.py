"""From a delivery to its score: pre-processing, the rules, the Dual-Gate and the judge."""

from dataclasses import replace

from evaluation.ladder.bands import STRUCTURE_GATE
from evaluation.ladder.brief import Brief
from evaluation.ladder.catalog import LEVELS
from evaluation.ladder.document import Document
from evaluation.ladder.judge import (
    MAX_COVERAGE,
    MAX_SUBSCORE,
    QUALITY_SUBSCORES,
    FieldScore,
    LadderJudge,
    Verdict,
)
from evaluation.ladder.measurement import Checked, Measured, measure
from evaluation.ladder.refusals import GreetingMissing, parse_json_object
from evaluation.ladder.score import ChecklistItem, LadderScore

# What a delivery keeps, at most, of the points behind a gate that one of its faults closes.
_STRUCTURE_WHEN_BLOCKED = 20
_JUDGED_WHEN_BLOCKED = 10


def precheck(brief: Brief, text: str) -> None:
    """Raise GreetingMissing (L0) or InvalidJson (L5) for a delivery that is not to be scored."""
    if LEVELS[brief.level].output_kind == "json":
        parse_json_object(text)
    elif brief.level == 0:
        finding = brief.structure[0].check(brief.read(text))
        if not finding.passed:
            raise GreetingMissing(finding.reason)


def score_delivery(brief: Brief, text: str, judge: LadderJudge) -> LadderScore:
    """Raises what `precheck` raises, and the judge's EvaluatorError."""
    precheck(brief, text)
    document = brief.read(text)
    measured = measure(brief, document)
    structure = sum(_points(check, check.rule.weight) for check in measured.structure_checks)
    blocked = {check.blocks for check in measured.checks}
    if "STRUCTURE_GATE" in blocked:
        structure = min(structure, _STRUCTURE_WHEN_BLOCKED)

    judged = brief.level > 0 and structure >= STRUCTURE_GATE
    if judged:
        verdict = judge.judge(brief, _for_the_judge(document), measured)
        if "QUALITY_FLOOR" in blocked or measured.lack_of_substance:
            verdict = _held_below_gate(verdict)
    else:
        share = 1 if brief.level == 0 else 0
        verdict = Verdict(
            share * MAX_COVERAGE, dict.fromkeys(QUALITY_SUBSCORES, share * MAX_SUBSCORE)
        )

    found = (*measured.lack_of_substance, *measured.blemishes) if brief.level else ()
    checklist = _checklist(brief, measured, judged)
    fields = [
        FieldScore(item.key, item.score, item.reason) for item in checklist[: len(brief.structure)]
    ]
    return LadderScore(
        level=brief.level,
        structure=round(structure, 1),
        coverage=round(verdict.coverage, 1),
        subscores={name: round(verdict.subscores[name], 1) for name in QUALITY_SUBSCORES},
        checklist=checklist,
        field_scores=(
            *fields,
            *(replace(f, score=round(f.score, 1)) for f in verdict.field_scores),
        ),
        flags=tuple({flag.name: flag for flag in (*found, *verdict.flags)}.values()),
        judge_kind=judge.kind,
        judge_version=judge.version,
        judge_model=judge.model,
        judged=judged,
        usage=verdict.usage,
    )


def _for_the_judge(document: Document) -> str:
    if not document.fields:
        return document.text
    return "\n\n".join(f"[{key}]\n{value}" for key, value in document.fields.items())


def _held_below_gate(verdict: Verdict) -> Verdict:
    share = _JUDGED_WHEN_BLOCKED / (MAX_COVERAGE + MAX_SUBSCORE * len(QUALITY_SUBSCORES))
    return replace(
        verdict,
        coverage=verdict.coverage * share,
        subscores={name: score * share for name, score in verdict.subscores.items()},
        field_scores=tuple(replace(f, score=f.score * share) for f in verdict.field_scores),
    )


def _checklist(brief: Brief, measured: Measured, judged: bool) -> tuple[ChecklistItem, ...]:
    """Every rule's result, even behind a missed gate, so that one retry can fix everything."""
    items = [_item(check, check.rule.weight, blocking=True) for check in measured.structure_checks]
    weights = sum(rule.weight for rule in brief.coverage)
    for check in measured.coverage_checks:
        item = _item(check, MAX_COVERAGE * check.rule.weight / weights, bool(check.blocks))
        items.append(item if judged else replace(item, score=0))
    if brief.level:
        lacks = measured.lack_of_substance
        reason = " ".join(f"{flag.meaning} {flag.action}" for flag in lacks)
        reason = reason or "The delivery has substance."
        items.append(ChecklistItem("substance", "Substance", not lacks, 0, 0, reason, bool(lacks)))
    return tuple(items)


def _item(check: Checked, most: float, blocking: bool) -> ChecklistItem:
    rule, finding = check.rule, check.finding
    return ChecklistItem(
        key=rule.key,
        label=rule.label,
        passed=finding.passed,
        score=_points(check, most),
        max_score=round(most, 1),
        reason=finding.reason,
        blocking=blocking,
    )


def _points(check: Checked, most: float) -> float:
    return round(most * check.finding.score, 1)
