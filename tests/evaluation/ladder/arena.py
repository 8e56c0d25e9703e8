"""Briefs and good deliveries for them, without a server."""

from functools import cache

from evaluation.ladder import RulesJudge, generate_brief, load_themes, score_delivery
from examples.offline_agent import solve

RANKED = range(1, 9)
themes = cache(load_themes)


@cache
def brief_for(level, seed):
    return generate_brief(level, f"seed {seed}", themes())


def first_brief(level, language="en", **wanted):
    """The first brief in that language with that variant, or with those structured fields."""
    for seed in range(500):
        brief = brief_for(level, seed)
        fields = {"variant": brief.variant, **brief.task_json["structured_brief"]}
        if brief.language == language and wanted.items() <= fields.items():
            return brief
    raise LookupError(wanted)


def good_delivery(brief):
    """The example agent's, from what a fetch shows; for L1, the hidden reference."""
    challenge = {"level": brief.level, "promptMd": brief.prompt_md, "taskJson": brief.task_json}
    return brief.reference or solve({"challenge": challenge})


def score(brief, text):
    return score_delivery(brief, text, RulesJudge())


def misses(result):
    return {item.key: item.reason for item in result.checklist if not item.passed}
