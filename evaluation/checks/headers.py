"""`header_keyword_match`: each keyword is inside some `##` heading."""

from collections.abc import Sequence

from evaluation.checks.base import CheckResult, text_check
from evaluation.text.markup import headings
from evaluation.text.quoting import quote_all
from evaluation.text.searching import Haystack


def header_keyword_match(text: str, keywords: Sequence[str]) -> CheckResult:
    titles = [heading.title for heading in headings(text) if heading.level == 2]
    haystack = Haystack(*titles)
    missing = [word for word in keywords if word.removeprefix("## ") not in haystack]
    if not missing:
        return CheckResult(100, "Each keyword is in a ## heading.")
    present = f"The ## headings are {quote_all(titles)}." if titles else "Found no ## heading."
    return CheckResult(
        0,
        f"No ## heading contains {quote_all(missing)}. {present} Add a line for each that "
        'starts with "## ", outside any code block.',
    )


CHECK = text_check(lambda fields: {"keywords": fields.phrases("keywords")}, header_keyword_match)
