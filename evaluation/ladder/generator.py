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
from evaluation.ladder.topic import trade_of
from evaluation.ladder.words import all_stems

_HEADINGS = {"en": ("Requirements", "Format"), "es-MX": ("Requisitos", "Formato")}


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
    return Brief(
        level=level,
        variant=request.variant,
        prompt_md=prompt_md,
        task_json={"seller_locale": client.language, "structured_brief": fields},
        structure=request.structure,
        coverage=request.coverage,
        rubric=request.rubric,
        grounding=_grounding(client, request, background, requirements, themes),
    )


def _grounding(
    client: Client,
    request: Request,
    background: str,
    requirements: list[str],
    themes: Sequence[Theme],
) -> Grounding:
    notes = [*request.notes.values(), *request.appendix.values()]
    material = "\n".join([request.title, background, *notes])
    scaffolding = [*request.notes, *_HEADINGS[client.language], *client.describe(), *request.fields]
    trade = trade_of(client.theme, themes, client.language)
    of_the_genre = all_stems(request.topic_words)
    if request.genre == "plan":  # A trip is about the place more than about the travelers' trade.
        specifics = of_the_genre
    elif request.reference:  # A translation is held against its reference instead.
        specifics = set()
    else:
        specifics = trade.vocabulary | (trade.distinctive & all_stems(material))
        specifics |= all_stems(client.city.name[client.language])
    names = (name for theme in themes for name in theme.names)
    return Grounding(
        language=client.language,
        facts=request.facts,
        material=material,
        instructions="\n".join([request.ask, *requirements, request.skeleton, *scaffolding]),
        topic=tuple(sorted(specifics | of_the_genre | trade.vocabulary | trade.distinctive)),
        specifics=tuple(sorted(specifics)),
        # A one-word name may be an ordinary word, and a brief may quote another business.
        strangers=tuple(name for name in names if " " in name and name not in material),
        least_words=request.least_words,
        least_new_words=request.least_new_words,
        genre=request.genre,
        reference=request.reference,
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
    requirements_heading, format_heading = _HEADINGS[client.language]
    sections = request.notes | {requirements_heading: bullets(requirements)}
    if request.skeleton:
        # Indented, not fenced: an agent that copies a fence around L5's JSON is refused.
        skeleton = "\n".join(f"    {line}".rstrip() for line in request.skeleton.split("\n"))
        sections[format_heading] = skeleton
    sections |= request.appendix
    blocks = [f"# {request.title}", background, request.ask]
    blocks += [f"## {heading}\n\n{body}" for heading, body in sections.items()]
    return "\n\n".join(block for block in blocks if block) + "\n"
