import json
import re

import pytest

from evaluation.ladder import LEVELS, Brief, generate_brief
from tests.evaluation.ladder.arena import (
    RANKED,
    brief_for,
    first_brief,
    good_delivery,
    score,
    themes,
)

SEEDS = range(200)
# Fields that name or classify; every other value must be in the prompt as it is in the JSON.
NOT_SHOWN = {"category", "target_language", "source_lang", "target_lang", "travelers"}


def briefs(level):
    return [brief_for(level, seed) for seed in SEEDS]


def leaves(value):
    if isinstance(value, dict):
        value = list(value.values())
    if isinstance(value, list):
        return [leaf for item in value for leaf in leaves(item)]
    return [f"{value:,}" if isinstance(value, int) else value]


@pytest.mark.parametrize("level", RANKED)
def test_the_prompt_and_the_structured_brief_agree(level):
    for brief in briefs(level):
        fields = brief.task_json["structured_brief"]
        shown = leaves({key: value for key, value in fields.items() if key not in NOT_SHOWN})
        assert [value for value in shown if value.lower() not in brief.prompt_md.lower()] == []
        assert fields["target_language"] == brief.task_json["seller_locale"]
        assert all(f'"{fact}"' in brief.prompt_md for fact in fields["key_facts"])


@pytest.mark.parametrize("level", RANKED)
def test_no_slot_or_choice_is_left_unfilled(level):
    for brief in briefs(level):
        text = re.sub(r"\{\{customer_name\}\}|^    .*", "", brief.prompt_md, flags=re.MULTILINE)
        assert not re.search(r"[{}\[\]|]|None|\.\.|  | [,.] ", text + brief.reference), text


@pytest.mark.parametrize("level", RANKED)
def test_briefs_differ_and_span_every_industry_in_both_languages(level):
    assert len({brief.prompt_md for brief in briefs(level)}) >= 195
    for language in ("en", "es-MX"):
        fields = [b.task_json["structured_brief"] for b in briefs(level) if b.language == language]
        assert len({field["business_type"] for field in fields}) >= 12


@pytest.mark.parametrize("level", RANKED)
def test_a_good_delivery_meets_every_rule(level):
    for seed in SEEDS:
        brief = brief_for(level, seed)
        result = score(brief, good_delivery(brief))
        assert result.total >= 90, (seed, result.summary)
        assert all(item.passed for item in result.checklist), (seed, result.summary)
        assert result.flags == ()


@pytest.mark.parametrize(
    ("level", "variants"),
    [
        (1, {"es-to-en", "en-to-es"}),
        (2, {"rewrite", "bio-package"}),
        (4, {"2-days", "3-days", "4-days"}),
    ],
)
def test_every_variant_occurs(level, variants):
    assert {brief.variant for brief in briefs(level)} == variants


def test_a_source_text_has_250_words_and_its_reference_stays_hidden():
    for brief in briefs(1):
        fields = brief.task_json["structured_brief"]
        assert len(fields["source_text"].split()) >= 250
        assert fields["source_lang"] != fields["target_lang"] == brief.language
        public = json.dumps(
            [brief.prompt_md, brief.task_json, brief.agent_context()], ensure_ascii=False
        )
        assert not any(paragraph in public for paragraph in brief.reference.split("\n\n"))


@pytest.mark.parametrize("level", LEVELS)
def test_the_prompt_states_every_rule_that_is_scored(level):
    for brief in briefs(level)[:20]:
        for rule in brief.structure + brief.coverage:
            assert rule.statement()[brief.language] in brief.prompt_md
        assert sum(rule.weight for rule in brief.structure) == 40


@pytest.mark.parametrize("level", LEVELS)
def test_the_catalog_lists_exactly_the_checks_that_briefs_have(level):
    seen = {key for b in briefs(level) for key in b.agent_context()["deterministicChecks"]}
    assert seen == set(LEVELS[level].deterministic_checks)


def test_the_catalog_follows_the_rule_book():
    assert [x.suggested_time_minutes for x in LEVELS.values()] == [1, 5, 8, 10, 12, 15, 20, 25, 30]
    assert "".join(level.band for level in LEVELS.values()) == "AAAABBBBB"
    assert [number for number, level in LEVELS.items() if level.requires_auth] == [6, 7, 8]
    assert [number for number, level in LEVELS.items() if not level.leaderboard_eligible] == [0]


def test_the_same_entropy_gives_the_same_brief():
    assert generate_brief(3, "abc", themes()) == generate_brief(3, b"abc", themes())
    assert generate_brief(3, "abc", themes()) != generate_brief(3, "abd", themes())


@pytest.mark.parametrize("level", LEVELS)
def test_a_brief_survives_storage(level):
    for brief in briefs(level)[:6]:
        assert Brief.from_json(json.loads(json.dumps(brief.to_json()))) == brief


def test_a_brief_in_an_unknown_format_is_refused():
    with pytest.raises(ValueError, match="stored in format 2"):
        Brief.from_json(first_brief(3).to_json() | {"format": 2})
