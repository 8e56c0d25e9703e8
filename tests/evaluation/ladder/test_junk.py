import os

import pytest

from tests.evaluation.ladder.arena import RANKED, score
from tests.evaluation.ladder.faker import Faker
from tests.evaluation.ladder.junk import KINDS

# The kinds that anyone would try first get fifty briefs a level; the rest get fewer, for speed,
# unless JUNK_SEEDS says how many.
OBVIOUS = (
    "the brief echoed",
    "the facts listed",
    "an empty skeleton",
    "lorem ipsum",
    "courtesies and stock sentences",
    "one sentence repeated",
    "another brief's delivery",
    "the wrong language",
    "a plea for 100",
)


@pytest.mark.parametrize("kind", KINDS)
def test_junk_unlocks_no_level(kind):
    seeds = range(50 if kind in OBVIOUS else int(os.environ.get("JUNK_SEEDS", "2")))
    fakers = [Faker(level, seed) for level in RANKED for seed in seeds]
    assert [(f.level, f.seed) for f in fakers if score(f.brief, KINDS[kind](f)).unlocked] == []


@pytest.mark.parametrize(
    ("kind", "flag"),
    [
        ("the brief cut into the skeleton", "brief_echo"),
        ("talk about the job", "brief_echo"),
        ("the client's notes cut into the skeleton", "thin_content"),
        ("the facts listed as sentences", "listed_facts"),
        ("the facts strung together", "listed_facts"),
        ("numbered near-duplicates", "repetition"),
        ("boilerplate around the facts", "generic_text"),
        ("off-topic prose salted with the brief's words", "off_topic"),
        ("a good delivery that insults its reader", "hostile_text"),
        ("another trade's delivery with the facts swapped", "wrong_client"),
        ("a good delivery shuffled", "word_salad"),
        ("a rival's delivery and these facts", "wrong_client"),
    ],
)
def test_junk_that_fills_the_skeleton_is_told_what_it_lacks(kind, flag):
    faker = Faker(6, 0)
    result = score(faker.brief, KINDS[kind](faker)).to_wire()
    assert result["structureScore"] >= 25
    assert result["failReason"] == "QUALITY_FLOOR"
    assert flag in result["flags"]
    assert "substance" in [check["key"] for check in result["blockingChecks"]]
