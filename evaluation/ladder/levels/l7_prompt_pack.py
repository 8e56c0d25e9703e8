"""L7: eight image prompts, two style rules and two forbidden mistakes."""

import re
from dataclasses import dataclass

from evaluation.ladder.art_direction import PROMPT_SKELETON, direct_art
from evaluation.ladder.client import Client, bullets, capital
from evaluation.ladder.document import Document
from evaluation.ladder.level import Level, Request, RubricItem
from evaluation.ladder.phrase import Phrase
from evaluation.ladder.rubric import PROMPT_PACK, QUALITY
from evaluation.ladder.rules.base import Finding, Rule, partly
from evaluation.ladder.rules.content import AvoidsTerms, FactsInSentences, HasFacts, InLanguage
from evaluation.ladder.rules.prompts import (
    PROMPTS,
    DistinctPrompts,
    NegativePrompts,
    PromptLines,
    ShowsTheTrade,
)
from evaluation.ladder.rules.sections import NumberedSections
from evaluation.ladder.words import words_of

_ITEM = re.compile(r"[*_]{0,2}(\d{1,3})[.)][*_]{0,2}(.*)")


@dataclass(frozen=True, kw_only=True)
class TwoItems(Rule):
    kind = "two_items"
    title = "Two numbered items"

    def statement(self) -> Phrase:
        return Phrase(
            "A `###` section after the prompts, with exactly two items, numbered `1.` and `2.`",
            "Una sección `###` después de los prompts, con ese título en inglés y exactamente dos "
            "elementos, numerados `1.` y `2.`",
        )

    def check(self, document: Document) -> Finding:
        section = document.first(self.within)
        if not section:
            return Finding(0, f'Found no "### {self.place}" section. Add it, with two items.')
        items = [item for line in section.lines if (item := _ITEM.match(line.raw))]
        if [item[1] for item in items] != ["1", "2"]:
            return partly(
                0.3, f'Found {len(items)} numbered items, expected 2. Number them "1." and "2.".'
            )
        first, second = (words_of(item[2]) for item in items)
        if min(len(first), len(second)) < 2 or first == second:
            return partly(0.3, "An item is empty or a repeat. Write two different ones.")
        return Finding(1, "Found 2 items.")


def _request(client: Client) -> Request:
    art = direct_art(client)
    [channel] = client.pick(client.setting.channels, 1)
    services = client.services
    facts = (client.name, art.look, *art.colors, services[0]["name"])
    offered = [f"{capital(service['name'])}: {service['detail']}" for service in services]
    return Request(
        variant="image-prompts",
        title=client.say(
            f"Image prompts for {client.name}", f"Prompts de imagen para {client.name}"
        ),
        ask=client.say(
            f"We use an image generator for {channel}, and the results never look like us. Please "
            "write a pack of prompts that anyone on the team can paste in, with the style rules "
            "and the mistakes to avoid that will keep the series consistent. ",
            f"Usamos un generador de imágenes para {channel}, pero los resultados nunca se parecen "
            "a nosotros. Por favor, escribe un paquete de prompts que cualquiera del equipo pueda "
            "copiar y pegar. Para darle unidad a la serie, agrega las reglas de estilo y los "
            "errores por evitar. ",
        )
        + client.ask_for_tone(),
        notes={
            client.say("Our look", "Nuestra imagen"): bullets(art.lines),
            client.say("What we sell", "Lo que ofrecemos"): bullets(offered),
        },
        skeleton=f"{PROMPT_SKELETON}\n\n### Style Rules\n1. …\n2. …\n\n"
        "### Forbidden Mistakes\n1. …\n2. …",
        fields={
            **art.fields,
            "services": [{"name": s["name"], "detail": s["detail"]} for s in services],
            "target_tone": client.tone,
            "prohibited_terms": list(client.prohibited),
        },
        facts=facts,
        structure=(
            NumberedSections(weight=16, guards="STRUCTURE_GATE", name="prompt", count=PROMPTS),
            HasFacts(weight=16, guards="STRUCTURE_GATE", facts=facts),
            AvoidsTerms(weight=8, terms=client.prohibited),
        ),
        coverage=(
            InLanguage(weight=1, guards="STRUCTURE_GATE", language=client.language),
            FactsInSentences(weight=2, guards="QUALITY_FLOOR"),
            PromptLines(weight=4, guards="QUALITY_FLOOR"),
            NegativePrompts(weight=4),
            DistinctPrompts(weight=4, guards="QUALITY_FLOOR"),
            ShowsTheTrade(weight=2, guards="QUALITY_FLOOR"),
            TwoItems(weight=2, within="style_rules"),
            TwoItems(weight=2, within="forbidden_mistakes"),
        ),
        rubric=(
            *PROMPT_PACK,
            RubricItem(
                "series", "Would the images form one series in the client's style and colors?"
            ),
            RubricItem(
                "guidance", "Are the style rules and forbidden mistakes concrete and usable?"
            ),
            *QUALITY,
        ),
        least_words=80,
        genre="prompts",
    )


LEVEL = Level(
    number=7,
    name="AI Prompt Pack",
    family="structured_plan",
    band="B",
    suggested_time_minutes=25,
    output_kind="markdown",
    deterministic_checks=("item_count", "fact_xref", "term_guard"),
    request=_request,
)
