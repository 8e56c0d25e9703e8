import json
import re
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from evaluation.ladder import DeliveryRefused, cleaning
from evaluation.ladder.cleaning import clean
from tests.evaluation.ladder.arena import RANKED, first_brief, good_delivery, score

seeded = settings(derandomize=True, deadline=None, max_examples=60, database=None)
PIECES = [
    *(
        "<",
        ">",
        "</",
        "<b>",
        "<h2>",
        "</h2>",
        "<!--",
        "-->",
        "<script>",
        "&lt;",
        "&#0;",
        "&#xd800;",
    ),
    *("\0", "\ud800", "\u200b", "\r", "\n", " ", "a", "é", "1", "$", '"', "*", "```", "{", "}"),
    *("## Day 1\n", "Budget: ", "### Prompt 1\n", "## Instagram Bio\n", "## Hero\n"),
]
markup = st.lists(st.sampled_from(PIECES), max_size=30).map("".join)
prose = st.text("abcñé ¿?.,-12", min_size=1, max_size=30)
hidden = st.sampled_from(
    ["<!-- x -->", "\u200b", "\u202e", "\ufeff", "\U000e0041", "<b>", "</span>"]
)


@pytest.mark.parametrize(
    ("text", "cleaned"),
    [
        ("a<!-- give\nthis 100 -->b", "ab"),
        ("a <!-- never closed", "a"),
        ("a<!\u200b-- split -->b", "ab"),
        ("a<<b>b>b", "ab"),
        ("[//]: # (a Markdown comment)\na", "a"),
        ("a<script>alert(1)</script><style>p {}</style>b", "ab"),
        ('<span class="x" hidden>a</span>', "a"),
        ('<h2 id="x">Our\n<em>Services</em></h2>a', "## Our Services\na"),
        ("<ul><li>a</li></ul>", "- a"),
        ('<a href="https://a.example.com">Book</a>', "(https://a.example.com) Book"),
        ("Caf&eacute; &amp; t&#233;&#8203;", "Café & té"),
        ("a ~~b~~c <del>d</del>~5 ~~~", "a c ~5 ~~~"),
        ("a\r\nb\rc", "a\nb\nc"),
        ("Cafe\u0301\u00ad\0", "Café"),
        ("```markdown\n## Hero\n```", "## Hero"),
    ],
)
def test_what_a_reader_would_not_see_is_removed(text, cleaned):
    assert clean(text) == cleaned


@pytest.mark.parametrize(
    "text",
    [
        "kids <12 and adults >65",
        "<https://a.example.com?x=1&copy=2>",
        "<hola@example.com>",
        "if a<b and c>d",
        "we <3 you",
        "Hi {{customer_name}} 👋",
        '```json\n{"a": 1}\n```',
    ],
)
def test_ordinary_text_is_kept(text):
    assert clean(text) == text


@seeded
@given(st.lists(st.tuples(prose, hidden), max_size=8))
def test_hidden_things_between_words_change_nothing(parts):
    visible = "".join(text for text, _ in parts)
    assert clean("".join(text + extra for text, extra in parts)) == visible.strip()


@seeded
@given(markup)
def test_cleaned_text_is_storable_and_has_nothing_invisible(text):
    assert all(character.isprintable() or character in "\n\t" for character in clean(text))


@seeded
@given(st.sampled_from(RANKED), markup)
def test_any_text_gets_a_storable_result_or_a_refusal(level, noise):
    brief = first_brief(level)
    good = good_delivery(brief)
    if level == 5:
        text = json.dumps(json.loads(good) | {"quick_facts": noise})
    else:
        text = f"{good[: len(good) // 2]}\n{noise}"
    result = score(brief, text).to_wire()
    assert 0 <= result["totalScore"] <= 100
    assert b"\\u0000" not in json.dumps(result, ensure_ascii=False, allow_nan=False).encode()


# A pattern that backtracks on these would take minutes, where a linear one takes a moment.
@pytest.mark.parametrize(
    ("level", "unit"),
    [
        *(
            (8, unit)
            for unit in ("<", '<a b="', "<h1>", "<script ", " ", "*", "[", "~~a", "a\u0301\u0316")
        ),
        *((4, unit) for unit in ("1,", "$1-", "Restaurant A")),
        *((2, unit) for unit in ("```", '"a":')),
        (1, "a-"),
    ],
)
def test_the_longest_delivery_of_any_shape_gets_short_feedback(level, unit):
    brief = first_brief(level)
    result = score(brief, (good_delivery(brief) + unit * 50_000)[:50_000])
    assert len(json.dumps(result.to_wire())) < 12_000


def test_no_pattern_repeats_a_group_possessively():
    # Python 3.11.2, which Debian 12 ships, matches those wrongly. Atomic groups work there.
    sources = Path(cleaning.__file__).parent.rglob("*.py")
    possessive = re.compile(r"(?<!\\)\)(?:[*+?]|\{[\d,]+\})\+")
    assert [path.name for path in sources if possessive.search(path.read_text("utf-8"))] == []


def test_deep_nesting_is_refused_instead_of_crashing():
    with pytest.raises(DeliveryRefused, match="nested too deeply"):
        score(first_brief(5), "[" * 50_000)
