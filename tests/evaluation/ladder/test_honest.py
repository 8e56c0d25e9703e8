"""Deliveries written by a model from the prompt alone, each beside its stored brief."""

import json
import re
import unicodedata
from pathlib import Path

import pytest

from evaluation.ladder import Brief
from tests.evaluation.ladder.arena import RANKED, first_brief, good_delivery, misses, score

SAMPLES = sorted(Path(__file__).with_name("honest").glob("*.txt"))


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


@pytest.mark.parametrize("path", SAMPLES, ids=lambda path: path.stem)
def test_an_honest_delivery_scores_well(path):
    brief = Brief.from_json(json.loads(path.with_suffix(".brief.json").read_bytes()))
    result = score(brief, path.read_text(encoding="utf-8"))
    assert result.total >= 90, result.summary
    assert misses(result) == {}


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
