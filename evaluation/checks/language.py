"""`lang_detect`: less than 30% of the prose is in another language."""

from collections import Counter
from itertools import groupby

from evaluation.checks.base import CheckResult, text_check
from evaluation.text.detection import label_words
from evaluation.text.languages import NAMES, language_code
from evaluation.text.quoting import quote

FAILING_PERCENT = 30


def lang_detect(text: str, language: str) -> CheckResult:
    expected = language_code(language)
    name = NAMES[expected]
    labelled = label_words(text, expected)
    if not labelled:
        return CheckResult(0, f"Found no prose. Write sentences in {name}.")
    others = Counter(code for _, code in labelled if code != expected)
    percent = 100 * others.total() // len(labelled)
    if percent < FAILING_PERCENT:
        return CheckResult(100, f"{100 - percent}% of the prose is in {name}.")
    [(rival, _)] = others.most_common(1)
    runs = groupby(labelled, key=lambda pair: pair[1])
    passage = max(([word for word, _ in run] for code, run in runs if code == rival), key=len)
    return CheckResult(
        0,
        f"{percent}% of the prose is not in {name}, and less than {FAILING_PERCENT}% may be. "
        f"It reads as {NAMES.get(rival, 'an unknown language')}, as in "
        f"{quote(' '.join(passage[:10]))}. Write it in {name}.",
    )


CHECK = text_check(lambda fields: {"language": fields.language("language")}, lang_detect)
