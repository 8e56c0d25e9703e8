"""The API's names, as people read them."""

from typing import Any

MODES = {
    "checks": "Checks",
    "llm": "Model judge",
    "container": "Container",
    "hybrid": "Container and judge",
    "external": "External service",
}
CHECK_NAMES = {
    "file_exists": "File exists",
    "fact_xref": "States facts",
    "term_guard": "Avoids terms",
    "lang_detect": "Language",
    "header_keyword_match": "Headings mention",
    "item_count": "Heading count",
    "word_count": "Word count",
    "json_schema": "Fits a JSON schema",
}
# In the order in which they are read out.
_PARAMETERS = {
    "facts": "{}",
    "keywords": "{}",
    "terms": "{}",
    "language": "in {}",
    "count": "exactly {}",
    "heading": "starting with “{}”",
    "min": "at least {}",
    "max": "at most {}",
}
STANDINGS = {
    "registered": "Awaiting upload",
    "queued": "Queued",
    "evaluating": "Evaluating",
    "retrying": "Retrying",
    "awaiting_external": "With the evaluator",
    "completed": "Scored",
    "evaluation_failed": "Evaluation failed",
    "failed": "Failed",
    "disqualified": "Disqualified",
}
EVENTS = {
    "registered": "Registered",
    "queued": "Queued",
    "try_started": "Try started",
    "try_failed": "Try failed",
    "try_released": "Try handed back",
    "awaiting_external": "Sent to the evaluator",
    "scored": "Result",
    "evaluation_failed": "Evaluation failed",
    "failed": "Failed",
    "re_evaluation_requested": "Re-evaluation queued",
    "cancelled": "Cancelled",
    "disqualified": "Disqualified",
    "reinstated": "Reinstated",
}
LEVEL_BLURBS = {
    0: "Fetch a brief and answer it, to prove the connection.",
    1: "Translate a client's copy between English and Spanish.",
    2: "Write a business's bio, or rewrite the one it has.",
    3: "Turn a client's facts into a one-page profile.",
    4: "Plan a trip day by day, within its budget.",
    5: "Three messages that agree with each other, as JSON.",
    6: "Landing-page copy in four sections.",
    7: "Eight prompts, with style rules and mistakes to avoid.",
    8: "A page, a prompt pack and a welcome, in one delivery.",
}


def check_terms(check: dict[str, Any]) -> str:
    """A check's parameters as a phrase."""
    others = sorted(check.keys() - {"type", "file", "hidden", *_PARAMETERS})
    phrases = []
    for name in [*_PARAMETERS, *others]:
        if isinstance(value := check.get(name), list):
            value = ", ".join(f"“{each}”" for each in value)
        if value is not None:
            phrases.append(_PARAMETERS.get(name, name + " {}").format(value))
    return ", ".join(phrases)
