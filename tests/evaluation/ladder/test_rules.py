"""Breaking any one rule in a good delivery lowers the score, and the feedback names the rule."""

import json
import re

import pytest

from evaluation.ladder import LEVELS
from evaluation.ladder.rules.budget import read_amount
from tests.evaluation.ladder.arena import (
    RANKED,
    brief_for,
    first_brief,
    good_delivery,
    misses,
    score,
)
from tests.evaluation.ladder.faker import Faker, sentences
from tests.evaluation.ladder.filler import STOCK_SCENES


def sub(pattern, replacement, count=1):
    return lambda text, f: re.sub(pattern, replacement, text, count=count)


def add(english, spanish=None):
    return lambda text, f: f.append(text, f.say(english, spanish or english))


def in_field(key, change):
    def edit(text, f):
        kit = json.loads(text)
        return json.dumps(kit | {key: change(kit[key], f)})

    return edit


def in_message(addition):
    return in_field("whatsapp_message", lambda text, f: f"{text} {addition}")


def remove(text, phrase):
    return re.sub(re.escape(phrase), "", text, flags=re.IGNORECASE)


def only_list_the_facts(text, f):
    for fact in f.facts:
        text = remove(text, fact)
    return f.append(text, ", ".join(f.facts))


def never_name_the_trade(text, f):
    words = re.findall(r"\w{3,}", f"{f.fields['business_type']} {f.fields['category']}")
    return re.sub(rf"(?i)\b(?:{'|'.join(word[:3] for word in words)})\w*", "", text)


def other_language(text, f):
    other = f.other(same_language=False)
    return f.fill(re.findall(r"[^\n.#*{}\"]{40,}", other), "woven")


def drop_a_need(text, f):
    rule = next(rule for rule in f.brief.coverage if rule.kind == "constraints")
    return re.sub(rf"(?i)\b(?:{'|'.join(rule.cues[0].split())})\w*", "", text)


def same_prompt_twice(text, f):
    first, second = re.findall(r"\*\*Prompt:\*\*.*", text)[:2]
    return text.replace(second, first)


def describe_no_service(text, f):
    name = f.fields["services"][1]["name"]
    return re.sub(rf"(?m)^- .*\*\*{re.escape(name)}\*\*.*", f"- {name}", text)


def stock_scenes(text, f):
    scenes = iter(sentences(f.say(*STOCK_SCENES)))
    subject = rf"(?<=Prompt:\*\* ).*(?={f.fields['visual_style']})"
    return re.sub(subject, lambda _: f"{next(scenes)} ", text)


BREAKS = {
    "lang_detect": other_language,
    "fact_xref": lambda text, f: remove(text, f.facts[1]),
    "facts_in_sentences": only_list_the_facts,
    "names_the_trade": never_name_the_trade,
    "services_described": describe_no_service,
    "trip_wishes": lambda text, f: remove(text, f.fields["work_activity"]),
    "prompt_subjects": stock_scenes,
    "term_guard": lambda text, f: f"{text} {f.fields['prohibited_terms'][0].capitalize()}.",
    "no_invented_numbers": add("Only $99,999 MXN.", "Solo $99,999 MXN."),
    "completeness": sub(r"\n\n.*", ""),
    "word_count": lambda text, f: f"{text} {f.fields['source_text']}",
    "sections": sub(r"(?m)^#+ (CTA|Instagram Bio)", "## More"),
    "section_substance": sub(r"(# CTA\n).*", r"\1"),
    "item_count": sub(r"#+ (Day 2|Prompt 8)[^#]*", ""),
    "bio_fields": sub(r"\{\n", '{"extra": "key",\n'),
    "bio_link": sub(r'example\.com"', 'example.com/"'),
    "bio_length": sub(r'("bio_text": ".{60})[^"]*', r"\1"),
    "maps.required_mentions": lambda text, f: text.replace(f.facts[1], "", 1),
    "maps.word_count": lambda text, f: f.append(text, " ".join(text.split("\n")[1].split()[:60])),
    "maps.no_code_block": add("```\nMaps\n```"),
    "time_blocks": sub("Evening:", "evening:"),
    "math_verify": sub(r"Budget: .*", "Budget: $99,000"),
    "block_substance": sub(r"Evening: .*", "Evening: Hotel."),
    "places_planned": lambda text, f: f"# {f.facts[0]}\n{remove(text, f.facts[0])}",
    "budget_lines": sub("Budget:", "**Budget:**"),
    "tip_lines": sub("Tip:", "Note:"),
    "meals": add("Dinner at Casa Luna.", "Cena en Casa Luna."),
    "constraints": drop_a_need,
    "no_invented_details": add("The museum opens at 9.", "El museo abre a las 9."),
    "easy_walking": add("Finish with a 15 km hike.", "Terminen con una caminata de 15 km."),
    "json_string_fields": in_field("quick_facts", lambda text, f: text.split("\n")),
    "same_next_step": in_field("first_step_checklist", lambda text, f: remove(text, f.facts[-1])),
    "distinct_parts": lambda text, f: in_field(
        "first_step_checklist", lambda _, f: json.loads(text)["quick_facts"]
    )(text, f),
    "whatsapp_message.placeholder": sub(r"\{\{customer_name\}\}", "{customer_name}"),
    "whatsapp_message.length": in_message("-" * 1200),
    "whatsapp_message.word_count": in_message("ok " * 200),
    "whatsapp_message.plain_text": in_message("**OK**"),
    "whatsapp_message.emoji": in_message("🎉🎉🎉"),
    "whatsapp_message.spanish_punctuation": sub("¡", ""),
    "quick_facts.bullets": in_field("quick_facts", lambda text, f: text.replace("- ", "* ", 1)),
    "quick_facts.length": in_field("quick_facts", lambda text, f: text + "." * 800),
    "first_step_checklist.bullets": in_field(
        "first_step_checklist", lambda text, f: f"{text}\n- Uno\n- Dos"
    ),
    "first_step_checklist.length": in_field(
        "first_step_checklist", lambda text, f: text + "." * 600
    ),
    "prompt_lines": sub(r"\*\*Prompt:\*\* ", ""),
    "negative_prompts": sub(r"\*\*Negative prompt:.*", ""),
    "distinct_prompts": same_prompt_twice,
    "style_rules.two_items": sub(r"\n\n### Forbidden", "\n3. Sin fin.\n\n### Forbidden"),
    "forbidden_mistakes.two_items": sub(r"\n2\. [^\n]*$", ""),
    "header_keyword_match": sub("## WhatsApp Welcome", "## Welcome"),
    "whatsapp.length": lambda text, f: text + "." * 200,
    "whatsapp.placeholder": add("[link]"),
    "whatsapp.plain_text": add("**OK**"),
    "whatsapp.emoji": add("👋🏽🎉"),
}


def cases():
    """One brief for every rule of every level, in each language."""
    found = {}
    for level in RANKED:
        for seed in range(16):
            brief = brief_for(level, seed)
            for rule in brief.structure + brief.coverage:
                found.setdefault((level, rule.key, brief.language), seed)
    return [(*case, seed) for case, seed in found.items()]


@pytest.mark.parametrize(("level", "key", "language", "seed"), cases())
def test_breaking_one_rule_costs_points_and_is_named(level, key, language, seed):
    faker = Faker(level, seed)
    broken = score(faker.brief, BREAKS[key](faker.good, faker))
    assert key in misses(broken)
    assert broken.total < score(faker.brief, faker.good).total


@pytest.mark.parametrize("level", [1, 2, 3, 4, 6, 7])
def test_the_wrong_language_misses_gate_1_even_with_every_fact(level):
    faker = Faker(level, 0)
    result = score(faker.brief, other_language(faker.good, faker))
    assert result.fail_reason == "STRUCTURE_GATE"
    assert "fact_xref" not in misses(result)


def test_the_wrong_number_of_prompts_misses_gate_1_and_says_how_many():
    brief = first_brief(7)
    result = score(brief, re.sub(r"### Prompt [12] [^#]*", "", good_delivery(brief)))
    assert result.fail_reason == "STRUCTURE_GATE"
    assert misses(result)["item_count"].startswith("Found 6 prompts, expected 8.")
    assert "Found 6 prompts" in result.summary


def test_an_extra_day_misses_gate_1():
    brief = first_brief(4, trip_days=2)
    result = score(brief, f"{good_delivery(brief)}\n\n## Day 3\nMorning: Fly home.")
    assert result.fail_reason == "STRUCTURE_GATE"


@pytest.mark.parametrize("dash", ["-", "–", ":", "."])
def test_a_prompt_heading_may_have_any_dash(dash):
    brief = first_brief(7)
    assert misses(score(brief, good_delivery(brief).replace(" —", dash))) == {}


def test_l8_headings_may_come_in_any_order_and_wording():
    brief = first_brief(8)
    _, page, pack, welcome = re.split(r"(?m)^## .*", good_delivery(brief))
    text = f"## WhatsApp message for guests{welcome}\n## PROMPT PACK{pack}## Website Copy{page}"
    assert misses(score(brief, text)) == {}


@pytest.mark.parametrize(
    ("key", "floor"), [("whatsapp_message", 50), ("quick_facts", 100), ("first_step_checklist", 50)]
)
def test_l5_floors_count_code_points_after_cleaning(key, floor):
    brief = first_brief(5)
    kit = json.loads(good_delivery(brief)) | {"extra": 1}
    at_floor = f" {'😀' * floor}\u200b<!-- padding --> "
    assert score(brief, json.dumps(kit | {key: at_floor})).structure == 0
    assert score(brief, json.dumps(kit | {key: "😀" * (floor + 1)})).structure == 40


def test_l5_facts_in_an_extra_key_do_not_count():
    brief = first_brief(5)
    fact = brief.grounding.facts[1]
    kit = json.loads(remove(good_delivery(brief), fact)) | {"notes": fact}
    assert "fact_xref" in misses(score(brief, json.dumps(kit)))


def test_l3_never_counts_items_or_money():
    assert LEVELS[3].deterministic_checks == ("fact_xref", "term_guard")


@pytest.mark.parametrize(
    ("line", "amount"),
    [
        ("$95-110 USD", 110),
        ("$95 – $110", 110),
        ("$1,200 MXN", 1200),
        ("1.200 MXN", 1200),
        ("1 200 pesos", 1200),
        ("1\u202f200", 1200),
        ("MXN 900 a 1,200", 1200),
        ("entre $900 y $1,200", 1200),
        ("$1,200.50", 1200.5),
        ("1.200,50 MXN", 1200.5),
        ("$1.2k", 1200),
        ("for 4 people, about $300 ($75 each)", 300),
        ("$300 to 350 USD, of which $100 is for taxis", 350),
        ("to be decided", None),
    ],
)
def test_budget_amounts_are_read_however_they_are_written(line, amount):
    assert read_amount(line) == amount


def test_only_budget_lines_are_added_up_and_the_whole_budget_may_be_spent():
    brief = first_brief(4, trip_days=2, budget_currency="USD")
    half = brief.task_json["structured_brief"]["budget_total"] // 2

    def spending(amount):
        return re.sub(r"Budget: .*", f"Budget: {amount}", good_delivery(brief))

    assert misses(score(brief, f"{spending(half)}\n\nTotal budget: $99,999")) == {}
    assert "math_verify" in misses(score(brief, spending(f"$1-{half + 1}")))
    assert "Use USD" in misses(score(brief, spending(f"${half} MXN")))["math_verify"]


def test_an_everyday_word_of_the_business_type_does_not_name_the_trade():
    brief = first_brief(3, business_type="a family dental clinic")
    assert "names_the_trade" in misses(score(brief, "## Intro\nWe welcome the whole family."))
