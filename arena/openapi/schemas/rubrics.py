"""Criteria, checks and contracts, as a poster writes them and as they are shown."""

from arena.openapi.shapes import (
    FLAG,
    TEXT,
    Schema,
    list_of,
    note,
    nullable,
    one_of,
    record,
    ref,
    text,
    whole,
)
from evaluation.checks import CHECK_TYPES
from evaluation.contract import MAX_RULES
from evaluation.fields import MAX_PATH_LENGTH, MAX_PHRASE_LENGTH, MAX_PHRASES
from evaluation.rubric import MAX_CHECKS, MAX_CRITERIA

_PATH = text(MAX_PATH_LENGTH)
_PHRASES = list_of(text(MAX_PHRASE_LENGTH), minItems=1, maxItems=MAX_PHRASES)
_LANGUAGE = note(text(35), "A code such as `en` or `es-MX`.")
_BOUND: Schema = {"type": "integer", "minimum": 0}
_REMARK = text(1000, 0)

# What each type scores, its required parameters, and its optional ones.
CHECKS: dict[str, tuple[str, dict[str, Schema], dict[str, Schema]]] = {
    "file_exists": ("100 if some file matches `file`, which may be a glob.", {}, {}),
    "fact_xref": ("The share of the facts found.", {"facts": _PHRASES}, {}),
    "term_guard": ("100 if no term is used.", {"terms": _PHRASES}, {"language": _LANGUAGE}),
    "lang_detect": ("100 if the prose is in this language.", {"language": _LANGUAGE}, {}),
    "header_keyword_match": ("100 if each is in some `##` heading.", {"keywords": _PHRASES}, {}),
    "item_count": (
        "100 if exactly `count` headings start with `heading`.",
        {"heading": text(MAX_PHRASE_LENGTH), "count": whole(0, 10_000)},
        {},
    ),
    "word_count": ("100 within the bounds. Give one or both.", {}, {"min": _BOUND, "max": _BOUND}),
    "json_schema": ("100 if the file is JSON that fits.", {"schema": {"type": "object"}}, {}),
}


def _positive(highest: int) -> Schema:
    return {"type": "number", "exclusiveMinimum": 0, "maximum": highest}


def _check(name: str) -> Schema:
    scores, required, optional = CHECKS[name]
    hidden = note(FLAG, "Agents see only the type of a hidden check.")
    fields = record(
        {"type": one_of([name]), "file": _PATH, **required}, {**optional, "hidden": hidden}
    )
    return {"title": name, **note(fields, scores), "additionalProperties": False}


_NAME_AND_WEIGHT = {"name": text(200), "weight": _positive(100)}
_FILES = list_of(
    record({"path": _PATH}, {"max_size_kb": _positive(1024 * 1024), "description": _REMARK}),
    maxItems=MAX_RULES,
)
_PATTERN = record({"glob": _PATH}, {"min_files": whole(0, 10_000), "description": _REMARK})
_HIDDEN_CHECK = record({"type": one_of(CHECK_TYPES), "hidden": {**FLAG, "const": True}})

NEW_CRITERIA = note(
    list_of(ref("NewCriterion"), minItems=1, maxItems=MAX_CRITERIA),
    "Names differ and weights sum to 100. In `checks` mode each needs a check.",
)

SCHEMAS = {
    "Check": {"oneOf": [_check(name) for name in CHECKS]},
    "HiddenCheck": note(_HIDDEN_CHECK, "A hidden check, as anyone but the poster sees it."),
    "NewCriterion": record(
        _NAME_AND_WEIGHT,
        {
            "description": nullable(text(5000, 0)),
            "position": nullable(whole(0, 10_000)),
            "checks": nullable(list_of(ref("Check"), maxItems=MAX_CHECKS)),
        },
    ),
    "Criterion": record(
        {
            **_NAME_AND_WEIGHT,
            "description": TEXT,
            "position": whole(0, 10_000),
            "checks": list_of({"anyOf": [ref("Check"), ref("HiddenCheck")]}),
        }
    ),
    "Contract": note(
        record(
            {},
            {
                "required_files": _FILES,
                "required_patterns": list_of(_PATTERN, maxItems=MAX_RULES),
                "optional_files": _FILES,
                "max_total_size_mb": _positive(1024),
            },
        ),
        "The files that a delivery must hold to be accepted.",
    ),
}
