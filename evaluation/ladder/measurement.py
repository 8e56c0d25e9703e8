"""Everything that code can measure about a delivery, whichever judge comes next."""

from dataclasses import dataclass

from evaluation.ladder.blemishes import find_blemishes
from evaluation.ladder.brief import Brief
from evaluation.ladder.document import Document
from evaluation.ladder.flags import Flag
from evaluation.ladder.guard import find_lack_of_substance
from evaluation.ladder.rules.base import Finding, Gate, Rule
from evaluation.ladder.substance import Substance, measure_substance
from evaluation.ladder.translation import Comparison


@dataclass(frozen=True)
class Checked:
    rule: Rule
    finding: Finding

    @property
    def blocks(self) -> Gate | None:
        return self.rule.guards if self.finding.score == 0 else None


@dataclass(frozen=True)
class Measured:
    structure_checks: tuple[Checked, ...]
    coverage_checks: tuple[Checked, ...]
    substance: Substance
    # Against L1's reference; None on other levels.
    comparison: Comparison | None
    # Any of these makes the delivery miss Gate 2.
    lack_of_substance: tuple[Flag, ...]
    # These should cost quality points.
    blemishes: tuple[Flag, ...]

    @property
    def checks(self) -> tuple[Checked, ...]:
        return self.structure_checks + self.coverage_checks

    @property
    def coverage(self) -> float:
        """The weighted share of the coverage rules that the delivery meets, 0 to 1."""
        checks = self.coverage_checks
        earned = sum(check.rule.weight * check.finding.score for check in checks)
        return earned / sum(check.rule.weight for check in checks) if checks else 1.0

    def lines(self) -> list[str]:
        """For a model judge. They quote nothing, so a delivery cannot speak through them."""
        lines = [
            f"{check.rule.label}: {'met' if check.finding.passed else 'not met'}."
            for check in self.checks
        ]
        flags = self.lack_of_substance + self.blemishes
        return lines + [f"Flagged by code: {flag.name}." for flag in flags]


def measure(brief: Brief, document: Document) -> Measured:
    substance = measure_substance(document)
    return Measured(
        structure_checks=tuple(Checked(rule, rule.check(document)) for rule in brief.structure),
        coverage_checks=tuple(Checked(rule, rule.check(document)) for rule in brief.coverage),
        substance=substance,
        comparison=document.comparison if brief.reference else None,
        lack_of_substance=tuple(find_lack_of_substance(document, substance)),
        blemishes=tuple(find_blemishes(document)),
    )
