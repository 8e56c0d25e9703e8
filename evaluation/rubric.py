"""A task's criteria: reading them from a poster, and scoring a delivery by their checks."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from decimal import ROUND_HALF_UP, Decimal
from statistics import fmean
from typing import Any

from evaluation.checks import CHECK_TYPES, CheckResult
from evaluation.checks.reading import Texts, Unreadable
from evaluation.delivery import Delivery
from evaluation.fields import Fields
from evaluation.globs import alternatives
from evaluation.outcome import Dimension, Outcome
from evaluation.problems import Invalid, Problem
from evaluation.text.folding import fold
from evaluation.text.quoting import quote

MAX_CRITERIA = 20
MAX_CHECKS = 100
_CRITERION_EXAMPLE = '{"name": "Accuracy", "weight": 100}'
_CHECK_EXAMPLE = '{"type": "file_exists", "file": "report.md"}'


@dataclass(frozen=True)
class Check:
    type: str
    file: str
    parameters: dict[str, Any] = field(default_factory=dict)
    hidden: bool = False

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> "Check":
        rest = dict(stored)
        kind, file, hidden = rest.pop("type"), rest.pop("file"), rest.pop("hidden", False)
        return cls(kind, file, rest, hidden)

    def to_json(self) -> dict[str, Any]:
        hidden = {"hidden": True} if self.hidden else {}
        return {"type": self.type, "file": self.file, **self.parameters, **hidden}

    def public_json(self) -> dict[str, Any]:
        return {"type": self.type, "hidden": True} if self.hidden else self.to_json()

    def run(self, texts: Texts) -> CheckResult:
        try:
            return CHECK_TYPES[self.type].run(texts, self.file, self.parameters)
        except Unreadable as error:
            return CheckResult(0, str(error))


@dataclass(frozen=True)
class Criterion:
    name: str
    description: str
    weight: float
    position: int
    checks: Sequence[Check] = ()

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> "Criterion":
        """From what `to_json` gave, which is trusted."""
        checks = tuple(map(Check.from_json, stored["checks"]))
        return cls(
            stored["name"], stored["description"], stored["weight"], stored["position"], checks
        )

    def to_json(self) -> dict[str, Any]:
        return {
            "name": self.name,
            "description": self.description,
            "weight": self.weight,
            "position": self.position,
            "checks": [check.to_json() for check in self.checks],
        }

    def public_json(self) -> dict[str, Any]:
        """What agents may see: of a hidden check, only its type."""
        return self.to_json() | {"checks": [check.public_json() for check in self.checks]}


def parse_criteria(raw: object, *, require_checks: bool = False) -> list[Criterion]:
    """The criteria in order of position. Raises Invalid with every problem and its place."""
    if not isinstance(raw, list) or not 1 <= len(raw) <= MAX_CRITERIA:
        message = f"Give a list of 1 to {MAX_CRITERIA} criteria such as {_CRITERION_EXAMPLE}."
        raise Invalid([Problem("criteria", message)])
    listed = (item.get("checks") for item in raw if isinstance(item, dict))
    if sum(len(checks) for checks in listed if isinstance(checks, list)) > MAX_CHECKS:
        raise Invalid([Problem("criteria", f"Give at most {MAX_CHECKS} checks in all.")])

    problems: list[Problem] = []
    root = Fields({"criteria": raw}, "", problems)
    criteria: list[Criterion] = []
    for index, fields in enumerate(root.objects("criteria", MAX_CRITERIA, _CRITERION_EXAMPLE)):
        criterion = _parse_criterion(fields, index)
        if criterion.name and any(fold(criterion.name) == fold(other.name) for other in criteria):
            fields.refuse(
                "name", f"Another criterion is named {quote(criterion.name)}. Rename one."
            )
        if require_checks and fields.get("checks") in (None, []):
            fields.refuse(
                "checks", f"In checks mode each criterion needs a check, such as {_CHECK_EXAMPLE}."
            )
        criteria.append(criterion)

    weights = [criterion.weight for criterion in criteria if criterion.weight]
    if len(weights) == len(raw) and not math.isclose(sum(weights), 100):
        root.refuse("criteria", f"The weights sum to {sum(weights):.10g}. Make them sum to 100.")
    if problems:
        raise Invalid(problems)
    return sorted(criteria, key=lambda criterion: criterion.position)


def _parse_criterion(fields: Fields, index: int) -> Criterion:
    name = fields.text("name", 200)
    description = fields.text("description", 5000, required=False)
    weight = fields.positive("weight", 100, required=True)
    position = fields.integer("position", 0, 10_000)
    checks = [_parse_check(item) for item in fields.objects("checks", MAX_CHECKS, _CHECK_EXAMPLE)]
    fields.refuse_unread(only_misspelt=True)
    return Criterion(
        name,
        description,
        weight or 0,
        index if position is None else position,
        tuple(filter(None, checks)),
    )


def _parse_check(fields: Fields) -> Check | None:
    name = fields.get("type")
    if not isinstance(name, str) or name not in CHECK_TYPES:
        fields.refuse("type", f"Give one of {', '.join(CHECK_TYPES)}.")
        return None
    kind = CHECK_TYPES[name]
    file = fields.path("file", glob=kind.takes_glob)
    check = Check(name, file, kind.parse(fields), fields.flag("hidden"))
    fields.refuse_unread()
    return check


def named_paths(criteria: Iterable[Criterion]) -> list[str]:
    """The paths and globs that the checks name, with braces multiplied out."""
    files = (check.file for criterion in criteria for check in criterion.checks)
    return list(dict.fromkeys(path for file in files for path in alternatives(file)))


def score_criterion(criterion: Criterion, delivery: Delivery) -> Dimension:
    """The mean of a criterion's checks. Pass one `Texts` to several calls to decode files once."""
    texts = delivery if isinstance(delivery, Texts) else Texts(delivery)
    scores = []
    public: list[str] = []
    private: list[str] = []
    for check in criterion.checks:
        result = check.run(texts)
        scores.append(result.score)
        line = f"{check.type} on {check.file} ({result.score:.4g}/100): {result.reason}"
        (private if check.hidden else public).append(line)
    if private:
        count = len(private)
        public.append(f"The score includes {count} hidden check{'' if count == 1 else 's'}.")
    return Dimension(
        criterion_name=criterion.name,
        criterion_description=criterion.description,
        weight=criterion.weight,
        score=_two_decimals(Decimal(str(fmean(scores)))),
        reasoning="\n".join(public),
        private_reasoning="\n".join(private),
    )


def weighted_score(dimensions: Iterable[Dimension]) -> float:
    # In decimal, so that the result is the one a person gets from the figures shown.
    points = (Decimal(str(item.weight)) * Decimal(str(item.score)) for item in dimensions)
    return _two_decimals(sum(points, Decimal()) / 100)


def score_by_checks(criteria: Iterable[Criterion], delivery: Delivery) -> Outcome:
    texts = Texts(delivery)
    dimensions = [score_criterion(criterion, texts) for criterion in criteria]
    score = weighted_score(dimensions)
    return Outcome(final_score=score, judge="checks", dimensions=dimensions, test_score=score)


def _two_decimals(number: Decimal) -> float:
    return float(number.quantize(Decimal("0.01"), ROUND_HALF_UP))
