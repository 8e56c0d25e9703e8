import json

import pytest

from evaluation.checks import json_schema
from evaluation.schemas import bounded
from evaluation.schemas.vetting import schema_problem

DRAFT_7 = "http://json-schema.org/draft-07/schema#"
TREE = {"$schema": DRAFT_7, "type": "array", "items": {"$ref": "#"}}
SLOW_PATTERN = "^(a|aa)+$"
SLOW_TEXT = "a" * 80 + "!"


def doubling(depth):
    """A short schema that visits its last definition 2**depth times for an object's member."""
    steps = {str(n): {"allOf": [{"$ref": f"#/$defs/{n + 1}"}] * 2} for n in range(depth)}
    return {"$defs": {**steps, str(depth): {}}, "properties": {"a": {"$ref": "#/$defs/0"}}}


@pytest.mark.parametrize(
    ("schema", "good", "bad"),
    [
        ({"required": ["a"]}, {"a": 1}, {}),
        ({"type": "integer"}, 1.0, True),
        ({"pattern": r"^\p{Lu}\d{3}(?!x)"}, "É123", "É123x"),
        ({"pattern": "^[0-9a-f]{8}(-[0-9a-f]{4}){3}$"}, "0" * 8 + "-abcd" * 3, "0" * 8),
        ({"uniqueItems": True}, [1, True, "1", [1], {"a": 1}], [{"a": [1]}, 2, {"a": [1.0]}]),
        ({"patternProperties": {"^x": {"type": "null"}}}, {"x1": None, "y": 1}, {"x1": 1}),
        ({"patternProperties": {"^x": {}}, "additionalProperties": False}, {"x": 1}, {"y": 1}),
        ({"properties": {"a": {}}, "additionalProperties": {"const": 0}}, {"a": 1}, {"b": 1}),
        (
            {"allOf": [{"properties": {"a": {}}}], "unevaluatedProperties": False},
            {"a": 1},
            {"b": 1},
        ),
        ({"$defs": {"n": {"$anchor": "n", "minimum": 1}}, "$ref": "#n"}, 1, 0),
        ({"properties": {"$ref": {"const": {"$ref": "https://example.com"}}}}, {}, {"$ref": 1}),
        ({"$schema": DRAFT_7, "items": [{"type": "string"}]}, ["a", 1], [1]),
        ({"$schema": DRAFT_7, "dependencies": {"a": {}, "b": ["c"]}}, {"a": 1}, {"b": 1}),
        (
            {"$schema": "http://json-schema.org/draft-04/schema#", "additionalProperties": False},
            {},
            {"a": 1},
        ),
        ({"$schema": DRAFT_7.replace("http", "https"), "items": [{"const": 1}]}, [1], [2]),
        (TREE, [[], [[]]], [[1]]),
        ({"multipleOf": 0.01}, 19.99, 19.999),
        ({"pattern": "^[a-z]+$"}, "abc", "abc\n"),
    ],
)
def test_a_schema_tells_good_from_bad(schema, good, bad):
    assert schema_problem(schema) is None
    assert json_schema(json.dumps(good), schema).passed
    assert "does not fit" in json_schema(json.dumps(bad), schema).reason


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "line 1, column 1"),
        ('{\n"a": 1 2}', "line 2, column 8"),
        ("```json\n{}\n```", "Remove the code fence"),
        ("[NaN]", "NaN"),
        ("1e999", "too large"),
        ("9" * 5000, "too large"),
        ("[" * 70 + "]" * 70, "nested"),
        ("[" * 100_000, "nested"),
    ],
    ids=lambda value: value[:12],
)
def test_text_that_is_not_strict_json_fails_with_the_cause(text, cause):
    result = json_schema(text, {})
    assert result.score == 0 and cause in result.reason


def test_the_reason_gives_places_and_stays_short_and_storable():
    text = json.dumps({"\0\ud800": ["x" * 10_000] * 50})
    reason = json_schema(text, {"additionalProperties": {"items": {"type": "integer"}}}).reason
    assert "[4]" in reason and "is not of type 'integer'; and more" in reason
    assert len(reason) < 2000 and reason.isprintable()


@pytest.mark.parametrize(
    ("schema", "value"),
    [
        ({"pattern": SLOW_PATTERN}, SLOW_TEXT),
        ({"additionalProperties": False, "patternProperties": {SLOW_PATTERN: {}}}, {SLOW_TEXT: 1}),
        ({**TREE, "type": ["array", "string"], "pattern": SLOW_PATTERN}, [SLOW_TEXT]),
        (doubling(40), {"a": 1}),
        ({"properties": {"a": {"$ref": "#/properties/a"}}}, {"a": 1}),
        ({"unevaluatedItems": {}}, [0] * 6000),
    ],
    ids=["pattern", "property-pattern", "through-root", "doubling", "loop", "unevaluated"],
)
def test_validation_that_would_not_end_is_given_up(schema, value, monkeypatch):
    monkeypatch.setattr(bounded, "CPU_SECONDS", 0.05)
    assert schema_problem(schema) is None
    result = json_schema(json.dumps(value), schema)
    assert result.score == 0 and "could not be checked" in result.reason


def test_decomposed_accents_fit_a_schema_with_composed_ones():
    assert json_schema('{"an\u0303o": 1}', {"required": ["año"]}).passed


def test_long_lists_and_deep_trees_are_checked_to_the_end():
    assert json_schema(json.dumps([{"n": n} for n in range(20_000)]), {"uniqueItems": True}).passed
    assert json_schema("[" * 64 + "]" * 64, TREE).passed


@pytest.mark.parametrize(
    ("schema", "cause"),
    [
        (None, "Give a JSON Schema object"),
        ({"type": "text"}, "$.type"),
        ({"$schema": "https://example.com/mine"}, "name a draft"),
        ({"$schema": 7}, "name a draft"),
        ({"items": {"$schema": DRAFT_7}}, "only at the top"),
        ({"$ref": "https://example.com/other.json"}, "not inside this schema"),
        ({"items": {"$ref": "other.json"}}, "not inside this schema"),
        ({"items": {"$dynamicRef": "https://example.com/a#b"}}, "not inside this schema"),
        ({"$ref": "#/$defs/absent"}, "not inside this schema"),
        ({"$ref": "#/x", "x": {"$ref": "https://example.com/a"}}, "not inside this schema"),
        ({"$ref": "#/x", "x": {"type": 3}}, "Not a valid"),
        ({"$ref": "#/title", "title": "a"}, "Not a valid"),
        ({"$id": "https://example.com", "items": {"$id": "http://["}}, "$id"),
        ({"$ref": "#"}, "leads back to itself"),
        ({"$schema": DRAFT_7, "items": True, "additionalItems": False}, "not supported"),
        ({"pattern": "("}, "Fix the pattern"),
        ({"patternProperties": {"[": {}}}, "Fix the pattern"),
        ({"pattern": "((a{999}){999}){999}"}, "too large"),
        ({"pattern": "(" * 30 + "a" + ")+" * 30}, "too large"),
        ({"pattern": "(?x)(a{999}) {999}"}, "ECMAScript"),
        ({"patternProperties": {"a": {}}, "unevaluatedProperties": False}, "cannot be combined"),
        ({"maximum": float("nan")}, "NaN"),
        ({"properties": {"\0": {}}}, "NUL"),
        ({"title": "x" * 40_000}, "longer than"),
        (json.loads('{"not":' * 40 + "{}" + "}" * 40), "nested"),
    ],
)
def test_an_unusable_schema_is_refused_with_the_cause(schema, cause):
    assert cause in schema_problem(schema)
