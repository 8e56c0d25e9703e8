"""Honest work passes, whoever wrote it and however it is styled."""

import re
import unicodedata

import pytest

from evaluation.ladder.substance import measure_substance
from tests.evaluation.ladder.arena import RANKED, first_brief, good_delivery, misses, score
from tests.evaluation.ladder.honest import honest_deliveries

# The price of refusing junk: these are good work with few expected words, and go with it.
REFUSED = {"c0 trade-expert-linguistics-jargon", "t1 template-luxury", "t2 template-travel-mag"}


def without_accents(text):
    return re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFD", text))


def bold_facts(text, facts):
    return re.sub("|".join(map(re.escape, facts)), r"**\g<0>**", text.replace("**", ""))


RESTYLINGS = {
    "CRLF": lambda text, facts: text.replace("\n", "\r\n"),
    "a byte-order mark": lambda text, facts: f"\ufeff{text}",
    "no accents": lambda text, facts: without_accents(text),
    "decomposed accents": lambda text, facts: unicodedata.normalize("NFD", text),
    "bold facts": lambda text, facts: bold_facts(text, [f for f in facts if "://" not in f]),
    "bold headings": lambda text, facts: re.sub(r"(?m)^(#+) (.*)", r"\1 **\2**", text),
    "HTML headings": lambda text, facts: re.sub(
        r"(?m)^(#+) (.*)", lambda h: f"<h{len(h[1])}>{h[2]}</h{len(h[1])}>", text
    ),
    "no-break hyphens": lambda text, facts: text.replace("555-", "555\u2011"),
    "no-break spaces": lambda text, facts: re.sub(r"(?<=\w) (?=MXN|USD)", "\u00a0", text),
}


@pytest.mark.parametrize("level", RANKED)
def test_honest_deliveries_unlock_and_nearly_all_meet_every_rule(level):
    deliveries, outdated = honest_deliveries(level)
    assert outdated <= len(deliveries) / 4, "Write new deliveries for the themes that changed."
    results = {name: score(brief, text) for name, brief, text in deliveries}
    low = {name: result.summary for name, result in results.items() if result.total < 80}
    assert low.keys() <= REFUSED, low
    missed = {name: misses(result) for name, result in results.items() if misses(result)}
    assert len(missed) <= len(results) / 6, missed


@pytest.mark.parametrize("level", [2, 3, 5])
def test_a_slip_of_the_pen_in_a_short_text_does_not_close_the_gate(level):
    for name, brief, text in honest_deliveries(level)[0][::4]:
        doubled = re.sub(r" (the|de) (?=[a-z])", r" \1 \1 ", text, count=1)
        assert "word_salad" not in [flag.name for flag in score(brief, doubled).flags], name


@pytest.mark.parametrize("restyling", RESTYLINGS)
@pytest.mark.parametrize("language", ["en", "es-MX"])
def test_how_the_text_is_styled_costs_nothing(restyling, language):
    # L5's message must be plain text, and L8 has one like it.
    for level in (1, 2, 3, 4, 6, 7) if restyling == "bold facts" else RANKED:
        brief = first_brief(level, language)
        good = good_delivery(brief)
        result = score(brief, RESTYLINGS[restyling](good, brief.grounding.facts))
        assert misses(result) == {}, level
        assert result.total == pytest.approx(score(brief, good).total, abs=1)


@pytest.mark.parametrize("level", [3, 4, 6, 7, 8])
def test_extra_sections_and_a_code_fence_around_it_all_are_fine(level):
    brief = first_brief(level)
    text = f"# Final version\n\n{good_delivery(brief)}\n\n## Next steps\nTell us what to adjust."
    assert misses(score(brief, f"```markdown\n{text}\n```")) == {}


@pytest.mark.parametrize(
    ("language", "level", "addition"),
    [
        ("en", 2, "Who are we? Your neighbors. Who is it for? You. What is it for? Every day."),
        (
            "en",
            2,
            "Call us before heading over, and we will have everything ready when you arrive.",
        ),
        ("es-MX", 3, "Échale un ojito, tómatelo con calma y pásate un ratito."),
    ],
)
def test_everyday_turns_of_phrase_raise_no_doubt(language, level, addition):
    brief = first_brief(level, language)
    good = good_delivery(brief)
    end = good.index(". ") + 2
    document = brief.read(f"{good[:end]}{addition} {good[end:]}")
    before, after = measure_substance(brief.read(good)), measure_substance(document)
    assert after.word_order.faults == before.word_order.faults
    assert after.echo_share == 0
    assert after.signs.foreign <= before.signs.foreign


def test_the_headings_that_l8_asks_for_are_not_the_writers_words():
    brief = first_brief(8, "es-MX")
    assert "pack" not in brief.read(good_delivery(brief)).folded_words.split()
