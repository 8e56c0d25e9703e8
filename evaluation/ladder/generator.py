"""Turns entropy into a brief, offline. The same entropy and themes give the same brief."""

import hashlib
from collections.abc import Sequence
from random import Random

from evaluation.ladder import substance
from evaluation.ladder.brief import Brief
from evaluation.ladder.catalog import LEVELS
from evaluation.ladder.client import Client, bullets
from evaluation.ladder.grounding import Grounding
from evaluation.ladder.level import Request
from evaluation.ladder.phrase import Language
from evaluation.ladder.theme import Theme
from evaluation.ladder.topic import topic_stems


def generate_brief(level: int, entropy: bytes | str, themes: Sequence[Theme]) -> Brief:
    """Whoever knows `entropy` can rebuild the hidden parts, so a server keeps it secret."""
    secret = entropy.encode() if isinstance(entropy, str) else entropy
    rng = Random(hashlib.sha256(b"%d:%b" % (level, secret)).digest())
    client = Client(rng.choice(themes), rng)
    request = LEVELS[level].request(client)
    background = client.introduce() if level else ""
    requirements = _requirements(request, client.language)
    prompt_md = _prompt(client, request, background, requirements)

    fields = request.fields
    if level:
        common = {"target_language": client.language, "key_facts": list(request.facts)}
        fields = client.describe() | common | fields
    notes = [*request.notes.values(), *request.appendix.values()]
    grounding = Grounding(
        language=client.language,
        facts=request.facts,
        material="\n".join([request.title, background, *notes]),
        instructions="\n".join([request.ask, *request.notes, *requirements]),
        topic=topic_stems(client.theme, client.language, request.topic_words),
        strangers=tuple(
            name
            for theme in themes
            for name in theme.names
            # A one-word name may be an ordinary word, and a brief may quote another business.
            if " " in name and name not in prompt_md
        ),
        least_words=request.least_words,
        least_new_words=request.least_new_words,
        terse=request.terse,
        reference=request.reference,
    )
    return Brief(
        level=level,
        variant=request.variant,
        prompt_md=prompt_md,
        task_json={"seller_locale": client.language, "structured_brief": fields},
        structure=request.structure,
        coverage=request.coverage,
        rubric=request.rubric,
        grounding=grounding,
    )


def _requirements(request: Request, language: Language) -> list[str]:
    """Every rule's statement. Those about one place share a line."""
    lines: dict[str, str] = {}
    for rule in (*request.structure, *request.coverage):
        line = rule.within or rule.key
        if line in lines:
            lines[line] += f" {rule.statement()[language]}"
        else:
            lines[line] = rule.stated()[language]
    return [*lines.values(), *([substance.STATEMENT[language]] if request.least_words else [])]


def _prompt(client: Client, request: Request, background: str, requirements: list[str]) -> str:
    sections = request.notes | {client.say("Requirements", "Requisitos"): bullets(requirements)}
    if request.skeleton:
        # Indented, not fenced: an agent that copies a fence around L5's JSON is refused.
        skeleton = "\n".join(f"    {line}".rstrip() for line in request.skeleton.split("\n"))
        sections[client.say("Format", "Formato")] = skeleton
    sections |= request.appendix
    blocks = [f"# {request.title}", background, request.ask]
    blocks += [f"## {heading}\n\n{body}" for heading, body in sections.items()]
    return "\n\n".join(block for block in blocks if block) + "\n"
