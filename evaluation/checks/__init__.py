"""The deterministic checks. To add a type, write its file and list it in `CHECK_TYPES`."""

from evaluation.checks import facts, files, headers, items, language, schema, terms, words
from evaluation.checks.base import CheckResult
from evaluation.checks.facts import fact_xref, missing_facts
from evaluation.checks.headers import header_keyword_match
from evaluation.checks.items import item_count
from evaluation.checks.language import lang_detect
from evaluation.checks.schema import json_schema
from evaluation.checks.terms import term_guard
from evaluation.checks.words import word_count
from evaluation.text.profiles import warm_up

CHECK_TYPES = {
    "file_exists": files.CHECK,
    "fact_xref": facts.CHECK,
    "term_guard": terms.CHECK,
    "lang_detect": language.CHECK,
    "header_keyword_match": headers.CHECK,
    "item_count": items.CHECK,
    "word_count": words.CHECK,
    "json_schema": schema.CHECK,
}

__all__ = [
    "CHECK_TYPES",
    "CheckResult",
    "fact_xref",
    "header_keyword_match",
    "item_count",
    "json_schema",
    "lang_detect",
    "missing_facts",
    "term_guard",
    "warm_up",
    "word_count",
]
