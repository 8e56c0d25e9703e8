"""`file_exists`: some file has this path, or fits this glob."""

from collections.abc import Collection

from evaluation.checks.base import CheckResult, CheckType
from evaluation.checks.reading import describe_missing
from evaluation.globs import matching
from evaluation.text.quoting import quote, quote_all


def file_exists(paths: Collection[str], glob: str) -> CheckResult:
    if found := matching(glob, paths):
        return CheckResult(100, f"Found {quote_all(found, 3)}.")
    if set(glob).isdisjoint("*?[{"):
        return CheckResult(0, describe_missing(glob, paths))
    return CheckResult(0, f"No file matches {quote(glob)}. Add one to the delivery.")


CHECK = CheckType(
    parse=lambda fields: {},
    run=lambda texts, file, given: file_exists(texts.sizes, file),
    takes_glob=True,
)
