"""The Dual-Gate's thresholds and the colour bands."""

STRUCTURE_GATE = 25
QUALITY_FLOOR = 15

_BANDS = (
    (90, "BLUE", "Exceptional"),
    (75, "GREEN", "Business Quality"),
    (60, "YELLOW", "Usable"),
    (40, "ORANGE", "Needs Improvement"),
    (0, "RED", "Needs Structure Work"),
)


def color_band(total: float) -> str:
    return next(color for lowest, color, _ in _BANDS if total >= lowest)


def quality_label(total: float) -> str:
    return next(label for lowest, _, label in _BANDS if total >= lowest)
