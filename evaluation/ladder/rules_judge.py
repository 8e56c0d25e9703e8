"""The default judge: offline, free and deterministic. It scores only what code can measure."""

from typing import Literal

from evaluation.ladder.brief import Brief
from evaluation.ladder.judge import MAX_COVERAGE, MAX_SUBSCORE, FieldScore, Verdict
from evaluation.ladder.measurement import Measured
from evaluation.ladder.translation import LEAST_CLOSENESS, Comparison

# What is left of the tone score after each blemish.
_AFTER_BLEMISH = {"commentary": 0.5, "leftover_text": 0.3, "prompt_injection": 0.0}
# Independent translations by people come about this close to each other, so more earns nothing.
_FULL_CLOSENESS = 0.6
# Text that only just clears the substance guard must not score like text that plainly does.
_BEYOND_DOUBT = -2

Share = tuple[float, str]


class RulesJudge:
    kind: Literal["rules"] = "rules"
    version = "rules-1"
    model = ""

    def judge(self, brief: Brief, delivery: str, measured: Measured) -> Verdict:
        shares = {"toneFit": _tone(measured), "clarity": _clarity(brief, measured)}
        if measured.comparison:
            shares |= _translation(measured.comparison)
        else:
            shares |= {"usefulness": _depth(brief, measured), "businessFit": _fit(measured)}
        steered = any(flag.name == "prompt_injection" for flag in measured.blemishes)
        most = MAX_SUBSCORE / 2 if steered else MAX_SUBSCORE
        fields = [FieldScore(name, most * share, why) for name, (share, why) in shares.items()]
        return Verdict(
            coverage=MAX_COVERAGE * measured.coverage,
            subscores={field.field: field.score for field in fields},
            field_scores=tuple(fields),
        )


def _tone(measured: Measured) -> Share:
    share = 1.0
    for flag in measured.blemishes:
        share *= _AFTER_BLEMISH[flag.name]
    found = " ".join(flag.meaning for flag in measured.blemishes)
    return share, found or "No draft text or commentary. The rules judge cannot hear tone itself."


def _clarity(brief: Brief, measured: Measured) -> Share:
    substance = measured.substance
    allowed = 0.45 if brief.grounding.terse else 0.2
    share = _scale(substance.signs.repeated, allowed + 0.6, allowed)
    share *= _scale(substance.word_order.fault_rate, 0.25, 0.05)
    return share, (
        f"{substance.signs.repeated:.0%} of the wording is repeated, and "
        f"{substance.word_order.faults:.0f} word pairs are out of order."
    )


def _depth(brief: Brief, measured: Measured) -> Share:
    substance, wanted = measured.substance, 2 * brief.grounding.least_words // 3
    new = substance.new_words
    share = (1 + _scale(new, 0, wanted) * _scale(substance.borrowed_share, 1.1, 0.4)) / 2
    reason = (
        f"It brings {new} different words of its own to the subject ({wanted} earn full points), "
        f"and {substance.borrowed_share:.0%} of its wording is the brief's."
    )
    if all(check.finding.passed for check in measured.checks):
        return share, reason
    # Halving means that no amount of extra text can pay for breaking a rule.
    return share / 2, f"{reason} Halved, because it misses a requirement."


def _fit(measured: Measured) -> Share:
    substance, signs = measured.substance, measured.substance.signs
    share = _scale(substance.doubt, 1, _BEYOND_DOUBT) * _scale(substance.echo_share, 0.3, 0.06)
    return share, (
        f"{signs.specific:.0%} of its different words are the client's or its trade's, "
        f"{signs.foreign + signs.empty:.0%} of its words are unrelated or empty, and "
        f"{substance.echo_share:.0%} restates the instructions."
    )


def _translation(comparison: Comparison) -> dict[str, Share]:
    return {
        "usefulness": (
            _scale(comparison.completeness, 0.4, 1),
            f"It covers {comparison.completeness:.0%} of the source text.",
        ),
        "businessFit": (
            _scale(comparison.closeness, LEAST_CLOSENESS - 0.15, _FULL_CLOSENESS),
            f"Its wording is {comparison.closeness:.0%} like the reference translation's "
            f"({_FULL_CLOSENESS:.0%} earns full points).",
        ),
    }


def _scale(value: float, nothing: float, full: float) -> float:
    """0 at `nothing`, 1 at `full`, and a straight line between them."""
    return min(1.0, max(0.0, (value - nothing) / (full - nothing)))
