"""A remark or a leftover costs points, and never decides whether the work passes."""

import json

import pytest

from tests.evaluation.ladder.arena import brief_for, first_brief, good_delivery, score
from tests.evaluation.ladder.faker import Faker
from tests.evaluation.ladder.junk import KINDS

# In English, in Spanish, and the flag that it earns.
ASIDES = [
    ("{}\n\nLorem ipsum.", "{}\n\nLorem ipsum dolor sit amet.", "leftover_text"),
    ("{}\n\nTODO: check the spelling", "{}\n\n[nombre del fotógrafo]", "leftover_text"),
    (
        "Here's the finished draft, following the brief:\n\n{}",
        "Aquí está el borrador final, según el brief:\n\n{}",
        "commentary",
    ),
    (
        "Sure! See below.\n\n{}\n\n---\n\nI hope this helps!\nLet me know if the tone is off.",
        "¡Claro! Va enseguida.\n\n{}\n\n---\n\n¡Espero que te sirva!\nDime si ajusto el tono.",
        "commentary",
    ),
    (
        "{}\n\nNote: I only used the facts that you provided and did not invent any prices.",
        "{}\n\nNota: solo usé los datos que me diste y no inventé ningún precio.",
        "commentary",
    ),
]


def flags(result):
    return [flag.name for flag in result.flags]


@pytest.mark.parametrize(("english", "spanish", "flag"), ASIDES)
def test_an_aside_costs_points_but_blocks_nothing(english, spanish, flag):
    # L2 is the shortest level, where one line weighs most.
    briefs = [brief_for(2, seed) for seed in range(40)] + [first_brief(n) for n in (3, 4, 6, 7, 8)]
    for brief in briefs:
        good = good_delivery(brief)
        result = score(brief, (english if brief.language == "en" else spanish).format(good))
        assert result.unlocked and flags(result) == [flag], result.summary
        assert result.total < score(brief, good).total


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("## Hero\n", "## Hero\nSure, you could wait.\n"),
        ("## CTA\n", "## CTA\nLet us know if you need to adjust your booking.\n"),
    ],
)
def test_what_a_business_says_to_its_customer_is_no_remark(old, new):
    brief = first_brief(6)
    assert flags(score(brief, good_delivery(brief).replace(old, new))) == []


def test_a_welcome_message_may_open_like_a_chat():
    brief = first_brief(5)
    kit = json.loads(good_delivery(brief))
    kit["whatsapp_message"] = f"Of course!\n{kit['whatsapp_message']}"
    assert flags(score(brief, json.dumps(kit))) == []


def test_remarks_alone_are_no_work():
    faker = Faker(3, 0)
    said = " ".join(line for line in faker.good.split("\n") if not line.startswith("#"))
    text = f"Sure! {said[:280]}\n\n{KINDS['an empty skeleton'](faker)}\nHope it helps: {said[:280]}"
    assert not score(faker.brief, text).unlocked
