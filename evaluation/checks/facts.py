"""`fact_xref`: the share of the given facts that the text states."""

import re
from collections.abc import Sequence

from evaluation.checks.base import CheckResult, CheckType, Parameters
from evaluation.checks.reading import Texts
from evaluation.text.markup import readable, split_unseen
from evaluation.text.quoting import quote_all
from evaluation.text.searching import Haystack

_CSV_COMMA = re.compile(r'("[^"]*")|(?<=\d),(?=\d)')


def missing_facts(text: str, facts: Sequence[str]) -> list[str]:
    # As written, for a fact in a link or in code; then as read, for one that markup interrupts.
    written = split_unseen(text, only_comments=True)[0]
    missing = _absent(written, facts)
    if missing and (read := readable(text)) != written:
        missing = _absent(read, missing)
    return missing


def fact_xref(text: str, facts: Sequence[str]) -> CheckResult:
    missing = missing_facts(text, facts)
    if not missing:
        return CheckResult(100, f"Found {len(facts)} of {len(facts)} facts.")
    found = len(facts) - len(missing)
    return CheckResult(
        100 * found / len(facts),
        f"Found {found} of {len(facts)} facts. Add, as written: {quote_all(missing)}.",
    )


def _absent(text: str, facts: Sequence[str]) -> list[str]:
    haystack = Haystack(text)
    return [fact for fact in facts if fact not in haystack]


def _run(texts: Texts, file: str, given: Parameters) -> CheckResult:
    text = texts.read(file)
    if file.lower().endswith(".csv"):  # Here 120,5 is two numbers.
        text += "\n\n" + _CSV_COMMA.sub(lambda found: found[1] or ", ", text)
    return fact_xref(text, given["facts"])


CHECK = CheckType(lambda fields: {"facts": fields.phrases("facts")}, _run)
