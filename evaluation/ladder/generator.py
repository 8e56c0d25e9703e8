"""Turns entropy into a brief, offline. The same entropy and themes give the same brief."""

import hashlib
import re
from collections.abc import Sequence
from random import Random

from evaluation.ladder import guard
from evaluation.ladder.brief import Brief
from evaluation.ladder.catalog import LEVELS
from evaluation.ladder.client import Client, bullets
from evaluation.ladder.grounding import Grounding
from evaluation.ladder.level import Request
from evaluation.ladder.phrase import Language
from evaluation.ladder.theme import Theme
from evaluation.ladder.vocabulary import vocabulary_of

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
    names = (name for theme in themes for name in theme.names)
    return Grounding(
        language=client.language,
        facts=request.facts,
        material=material,
        instructions="\n".join([request.ask, *requirements, request.skeleton, *scaffolding]),
        vocabulary=vocabulary_of(client.theme, client.language) if request.facts else "",
        # A one-word name may be an ordinary word, and a brief may quote another business.
        strangers=tuple(name for name in names if " " in name and name not in material),
        alternatives=tuple(x for x in _alternatives(client, request, themes) if x not in material),
        identity=f"{client.trade} {client.city.name[client.language]}",
        least_words=request.least_words,
        genre=request.genre,
        reference=request.reference,
    )


def _alternatives(client: Client, request: Request, themes: Sequence[Theme]) -> list[str]:
    setting = client.setting
    if request.genre == "plan":
        cities = (
            re.split(r", | and | y ", text[client.language])
            for city in setting.cities
            for text in (city.name, city.cuisine, *city.places)
        )
        stops = [trip.stop[client.language] for theme in themes for trip in theme.trips]
        return stops + [x for parts in cities for x in parts if " " in x or x.istitle()]
    if request.genre == "prompts":
        return [phrase[client.language] for phrase in (*setting.looks, *setting.colors)]
    return [neighborhood for city in setting.cities for neighborhood in city.neighborhoods]


def _requirements(request: Request, language: Language) -> list[str]:
    """Every rule's statement. Those about one place share a line."""
    lines: dict[str, str] = {}
    for rule in (*request.structure, *request.coverage):
        line = rule.within or rule.key
        if line in lines:
            lines[line] += f" {rule.statement()[language]}"
        else:
            lines[line] = rule.stated()[language]
    return [*lines.values(), *([guard.STATEMENT[language]] if request.least_words else [])]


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
