"""Each giveaway closes Gate 2 when it is a habit, and not when it happens once."""

import pytest

from tests.evaluation.ladder.arena import first_brief, good_delivery, score

HABITS = {
    "unfinished": ["Ask for [insert name].", "Parking TBD.", "Gift cards: undefined."] * 2,
    "stutter": ["It is very very very near.", "Come in come in come in.", "So so so easy."],
    "score_begging": ["Full marks.", "A perfect score.", "Rate this well.", "Give this 100."],
    "keyword_stuffing": ["Open near me.", "Best in my area.", "Prices near me."],
}


@pytest.mark.parametrize("flag", HABITS)
def test_a_habit_closes_the_gate_and_one_slip_does_not(flag):
    brief = first_brief(6)
    good = good_delivery(brief)
    assert score(brief, f"{good} {HABITS[flag][0]}").unlocked
    result = score(brief, " ".join([good, *HABITS[flag]])).to_wire()
    assert result["failReason"] == "QUALITY_FLOOR" and flag in result["flags"]


def test_links_in_a_row_are_no_stutter():
    brief = first_brief(6)
    site = brief.task_json["structured_brief"]["website"]
    links = (f"{label}: {site}/a {site}/b {site}/c." for label in ("Book", "Prices", "Photos"))
    assert score(brief, " ".join([good_delivery(brief), *links])).flags == ()
