"""The ladder's published numbers, each tried on both sides of its edge."""

import json
import re
from dataclasses import replace

import pytest

from evaluation.ladder import LEVELS, Brief, color_band
from tests.evaluation.ladder.arena import first_brief, good_delivery, misses, score
from tests.support.api import ok
from tests.support.ladder import solution


def test_each_level_has_its_published_name_and_family():
    assert [(level.name, level.family) for level in LEVELS.values()] == [
        ("Hello World", "connectivity_check"),
        ("Quick Translate", "txt_translation"),
        ("Biz Bio", "biz_bio"),
        ("Business Profile", "structured_plan"),
        ("Travel Itinerary", "structured_plan"),
        ("Welcome Kit", "json_bundle"),
        ("Pro One-Page", "landing_page_copy"),
        ("AI Prompt Pack", "structured_plan"),
        ("Complete Business Package", "multi_asset_text_bundle"),
    ]


def test_gate_1_opens_at_25_whatever_the_total():
    brief = first_brief(3)
    good = score(brief, good_delivery(brief))
    assert replace(good, structure=25).unlocked
    assert replace(good, structure=24.9).fail_reason == "STRUCTURE_GATE"


def test_a_band_lasts_until_the_next_begins():
    assert [color_band(total) for total in (59.9, 89.9, 100)] == ["ORANGE", "GREEN", "BLUE"]


def test_a_slow_run_loses_the_badge_but_no_points(api, player):
    fetched = player.fetch(1)
    text = solution(api, fetched)
    (brief,) = api.sql("SELECT brief FROM ladder_attempt")
    player.age(fetched, 23 * 3600)
    result = ok(player.submit(fetched, text))
    assert result["unlocked"] and not result["efficiencyBadge"]
    assert result["totalScore"] == score(Brief.from_json(brief["brief"]), text).total


def in_kit(key):
    return first_brief(5), lambda good, value: json.dumps(json.loads(good) | {key: value})


def in_section(level, pattern, **wanted):
    return first_brief(level, **wanted), lambda good, value: re.sub(pattern, rf"\g<1>{value}", good)


PARTS = {
    "maps": lambda: in_section(2, r"(Description\n+).*", variant="bio-package"),
    "bio_length": lambda: in_section(2, r'("bio_text": ")[^"]*', variant="bio-package"),
    "whatsapp_message": lambda: in_kit("whatsapp_message"),
    "quick_facts": lambda: in_kit("quick_facts"),
    "first_step_checklist": lambda: in_kit("first_step_checklist"),
    "whatsapp": lambda: in_section(8, r"(?s)(## WhatsApp Welcome\n).*"),
}
# Two UTF-16 units and four bytes, but one code point.
WIDE = "\U00020000"


@pytest.mark.parametrize(
    ("rule", "unit", "allowed", "refused"),
    [
        ("maps.word_count", "word ", (50, 100), (49, 101)),
        ("bio_length", WIDE, (80, 150), (79, 151)),
        ("whatsapp_message.length", WIDE, (1200,), (1201,)),
        ("whatsapp_message.word_count", "ok ", (199,), (200,)),
        ("whatsapp_message.emoji", "🎉", (2,), (3,)),
        ("quick_facts.length", WIDE, (800,), (801,)),
        ("quick_facts.bullets", "- A fact\n", (5, 8), (4, 9)),
        ("first_step_checklist.length", WIDE, (600,), (601,)),
        ("first_step_checklist.bullets", "- A step\n", (3, 5), (2, 6)),
        ("whatsapp.length", WIDE, (150, 320), (149, 321)),
        ("whatsapp.emoji", "🎉", (2,), (3,)),
    ],
)
def test_a_count_is_allowed_up_to_its_edge_and_no_further(rule, unit, allowed, refused):
    brief, put = PARTS[rule.partition(".")[0]]()
    good = good_delivery(brief)
    missed = [n for n in (*allowed, *refused) if rule in misses(score(brief, put(good, unit * n)))]
    assert missed == list(refused)


@pytest.mark.parametrize("heading", ["One-Page Copy", "Prompt Pack", "WhatsApp Welcome"])
def test_l8_needs_each_keyword_in_a_second_level_heading(heading):
    brief = first_brief(8)
    assert (
        score(brief, good_delivery(brief).replace(f"## {heading}", f"### {heading}")).structure == 0
    )


@pytest.mark.parametrize("block", ["### Morning:", "Morning", "MORNING:"])
def test_an_l4_time_block_is_an_inline_label_with_its_case_and_colon(block):
    brief = first_brief(4)
    assert "time_blocks" in misses(score(brief, good_delivery(brief).replace("Morning:", block, 1)))
