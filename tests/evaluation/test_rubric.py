import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from evaluation.checks import CHECK_TYPES
from evaluation.checks.reading import MAX_TEXT_BYTES
from evaluation.delivery import MemoryDelivery
from evaluation.outcome import Dimension
from evaluation.problems import Invalid
from evaluation.rubric import (
    Criterion,
    named_paths,
    parse_criteria,
    score_by_checks,
    weighted_score,
)

FACTS = {"type": "fact_xref", "file": "plan.md", "facts": ["harbour", "$45"]}
EVERY_TYPE = [
    FACTS,
    {"type": "file_exists", "file": "**/*.{json,yaml}"},
    {"type": "term_guard", "file": "plan.md", "terms": ["miracle"], "language": "en"},
    {"type": "lang_detect", "file": "plan.md", "language": "en-GB"},
    {"type": "header_keyword_match", "file": "plan.md", "keywords": ["day"]},
    {"type": "item_count", "file": "plan.md", "heading": "## Day", "count": 1},
    {"type": "word_count", "file": "plan.md", "min": 5, "max": 20, "hidden": True},
    {"type": "json_schema", "file": "data/plan.json", "schema": {"required": ["días"]}},
]
GOOD = {
    "plan.md": "## Day 1\nWalk along the harbour and have lunch there for $45.\n",
    "data/plan.json": '{"días": 1}',
}


def rubric(*checks, **fields):
    return [{"name": "Plan", "weight": 100, "checks": list(checks), **fields}]


def score(raw, files):
    return score_by_checks(parse_criteria(raw), MemoryDelivery(files))


def places(raw, **options):
    with pytest.raises(Invalid) as caught:
        parse_criteria(raw, **options)
    assert str(caught.value).isprintable()
    return [problem.field for problem in caught.value.problems]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_every_check_type_passes_a_good_delivery_however_it_was_saved(encoding):
    assert {check["type"] for check in EVERY_TYPE} == set(CHECK_TYPES)
    files = {path: text.replace("\n", "\r\n").encode(encoding) for path, text in GOOD.items()}
    outcome = score(rubric(*EVERY_TYPE), files)
    assert (outcome.final_score, outcome.test_score, outcome.judge) == (100, 100, "checks")


def test_every_check_type_scores_zero_without_its_file():
    assert score(rubric(*EVERY_TYPE), {"other.txt": "hello"}).final_score == 0


@pytest.mark.parametrize(
    ("files", "cause"),
    [
        ({"docs/Plan.md": "harbour"}, 'If it is "docs/Plan.md"'),
        ({"plan.md": b"\0\1\2harbour"}, "binary"),
        ({"plan.md": b"harbour " * (MAX_TEXT_BYTES // 8 + 1)}, "Make it smaller"),
    ],
)
def test_a_file_that_cannot_be_read_scores_zero_with_the_cause(files, cause):
    [dimension] = score(rubric(FACTS), files).dimensions
    assert dimension.score == 0 and cause in dimension.reasoning


def test_commas_in_a_csv_file_separate_numbers():
    raw = rubric({**FACTS, "file": "a.csv", "facts": ["45", "pen,45", "1,200", "200"]})
    assert score(raw, {"a.csv": 'pen,45,7,"1,200"'}).final_score == 75


def test_a_criterion_is_the_mean_of_its_checks_and_the_total_is_weighted():
    raw = rubric(FACTS, EVERY_TYPE[1], EVERY_TYPE[2], weight=70)
    raw += rubric(EVERY_TYPE[2], name="Tone", weight=30)
    outcome = score(raw, {"plan.md": "The harbour"})
    assert [dimension.score for dimension in outcome.dimensions] == [50, 100]
    assert outcome.final_score == 65


def test_half_a_hundredth_rounds_up():
    assert weighted_score([Dimension("a", "", 50, 5.35, ""), Dimension("b", "", 50, 0, "")]) == 2.68


def test_each_file_is_opened_once():
    opened = []

    class Counting(MemoryDelivery):
        def open(self, path):
            opened.append(path)
            return super().open(path)

    raw = rubric(*EVERY_TYPE, weight=50) + rubric(FACTS, name="Again", weight=50)
    score_by_checks(parse_criteria(raw), Counting(GOOD))
    assert sorted(opened) == sorted(GOOD)


@pytest.mark.parametrize("files", [{"secret.md": "nothing"}, {}])
def test_a_hidden_check_shows_agents_nothing_but_its_type(files):
    raw = rubric({"type": "fact_xref", "file": "secret.md", "facts": ["secret"], "hidden": True})
    [dimension] = score(raw, files).dimensions
    assert dimension.reasoning == "The score includes 1 hidden check."
    assert "secret" in dimension.private_reasoning
    assert parse_criteria(raw)[0].public_json()["checks"] == [{"type": "fact_xref", "hidden": True}]


def test_criteria_survive_storage_in_order_of_position():
    raw = [*rubric(*EVERY_TYPE, weight=66.6, position=5), {"name": " Tone ", "weight": 33.4}]
    criteria = parse_criteria(raw)
    stored = json.loads(json.dumps([criterion.to_json() for criterion in criteria]))
    assert [criterion.name for criterion in criteria] == ["Tone", "Plan"]
    assert stored[1]["checks"] == EVERY_TYPE
    assert parse_criteria(stored) == [Criterion.from_json(item) for item in stored] == criteria


def test_named_paths_are_clean_and_listed_once():
    criteria = parse_criteria(rubric(*EVERY_TYPE, {**FACTS, "file": ".\\data\\plan.json"}))
    assert named_paths(criteria) == ["plan.md", "**/*.json", "**/*.yaml", "data/plan.json"]


@pytest.mark.parametrize(
    "raw",
    [None, {}, [], "text", rubric() * 21, rubric(weight=99.99), rubric(*[FACTS] * 101)],
    ids=range(7),
)
def test_a_rubric_of_the_wrong_shape_is_refused(raw):
    assert places(raw) == ["criteria"]


@pytest.mark.parametrize(
    ("field", "values"),
    [
        ("name", [None, " ", 3, "x" * 201, "a\0", "\ud800"]),
        ("weight", [None, True, "100", 0, -1, 101, float("nan"), float("inf"), 10**400]),
        ("position", [True, 1.5, -1, 2**63]),
        ("description", [3, "x" * 5001]),
        ("checks", ["fact_xref", {}]),
        ("check", [[FACTS]]),
    ],
)
def test_a_bad_field_is_refused_at_its_place(field, values):
    for value in values:
        assert places(rubric(**{field: value})) == [f"criteria[0].{field}"]


@pytest.mark.parametrize(
    ("check", "field", "values"),
    [
        (0, "type", [None, "fact_check", ["fact_xref"]]),
        (0, "file", [None, "/a", "../a", "C:\\a", "a/", ".", "*.md", "a\nb"]),
        (0, "facts", [None, "harbour", [], ["a"] * 101]),
        (0, "hidden", ["yes", 1]),
        (0, "hiden", [True]),
        (1, "file", ["{a,b}" * 5]),
        (2, "language", ["xx", "", 7]),
        (3, "language", [None, "klingon"]),
        (5, "count", [None, -1, 1.5, True]),
        (5, "heading", [None, "**"]),
        (6, "max", [4, "9"]),
        (6, "minimum", [5]),
        (7, "schema", [None, {"$ref": "https://example.com/a.json"}]),
    ],
)
def test_a_bad_check_parameter_is_refused_at_its_place(check, field, values):
    for value in values:
        raw = rubric({**EVERY_TYPE[check], field: value})
        assert places(raw) == [f"criteria[0].checks[0].{field}"]


def test_every_problem_is_reported_at_once():
    unbounded = {"type": "word_count", "file": "a"}
    raw = [
        *rubric({**FACTS, "facts": ["a", 2, "\u200b"]}, unbounded, "x", weight=10),
        {"name": "PLAN", "weight": 10, "id": "ignored"},
    ]
    assert places(raw, require_checks=True) == [
        "criteria[0].checks[0].facts[1]",
        "criteria[0].checks[0].facts[2]",
        "criteria[0].checks[1]",
        "criteria[0].checks[2]",
        "criteria[1].name",
        "criteria[1].checks",
        "criteria",
    ]


any_json = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text("a1#*/{,}\0 ", max_size=6),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.text("ab"), inner, max_size=3),
    max_leaves=4,
)


@settings(derandomize=True, deadline=None, database=None)
@given(st.sampled_from([(check, key) for check in EVERY_TYPE for key in check]), any_json)
def test_any_parameter_is_either_refused_or_can_be_scored(target, value):
    check, key = target
    try:
        outcome = score(rubric({**check, key: value}), GOOD)
    except Invalid as error:
        assert all(problem.field.startswith("criteria[0].checks[0]") for problem in error.problems)
    else:
        assert 0 <= outcome.final_score <= 100
