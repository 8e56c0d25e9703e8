"""One line of the results table."""

from collections.abc import Sequence
from dataclasses import dataclass
from statistics import median, quantiles


@dataclass(frozen=True)
class Row:
    what: str
    kolk: str
    baseline: str = ""
    result: str = ""
    target: str = ""
    met: bool | None = None

    def __str__(self) -> str:
        verdict = {True: "yes", False: "**no**", None: ""}[self.met]
        cells = [self.what, self.kolk, self.baseline, self.result, self.target, verdict]
        return f"| {' | '.join(cells)} |"


def figure(value: float) -> str:
    return f"{value:,.0f}" if value >= 100 else f"{value:.1f}"


def spread(samples: Sequence[float], unit: str) -> str:
    low, middle, high = map(figure, quantiles(samples, n=4, method="inclusive"))
    return f"{middle} {unit} ({low}–{high})"


def compare(
    what: str,
    kolk: Sequence[float],
    baseline: Sequence[float],
    unit: str,
    *,
    at_most: float | None = None,
    at_least: float | None = None,
) -> Row:
    ratio = median(kolk) / median(baseline)
    target, met = "", None
    if at_most:
        target, met = f"≤ {at_most:g}×", ratio <= at_most
    if at_least:
        target, met = f"≥ {at_least:g}×", ratio >= at_least
    return Row(what, spread(kolk, unit), spread(baseline, unit), f"{ratio:.2f}×", target, met)
