"""L8: page copy, a prompt pack and a WhatsApp welcome, in one Markdown delivery."""

from dataclasses import dataclass

from evaluation.checks import header_keyword_match
from evaluation.ladder.art_direction import PROMPT_SKELETON, direct_art
from evaluation.ladder.client import Client, bullets
from evaluation.ladder.document import Document
from evaluation.ladder.level import Level, Request, RubricItem
from evaluation.ladder.phrase import Phrase
from evaluation.ladder.rubric import PAGE, PROMPT_PACK, QUALITY, TRUE_TO_BRIEF
from evaluation.ladder.rules.base import Finding, Rule
from evaluation.ladder.rules.content import (
    AvoidsTerms,
    FactsInSentences,
    HasFacts,
    InLanguage,
    NamesTheTrade,
    NoInventedNumbers,
)
from evaluation.ladder.rules.messages import FewEmoji, GreetsByName, LengthRange, PlainText
from evaluation.ladder.rules.prompts import (
    PROMPTS,
    DistinctPrompts,
    NegativePrompts,
    PromptLines,
    ShowsTheTrade,
)
from evaluation.ladder.rules.sections import (
    PAGE_SECTIONS,
    HasSections,
    NumberedSections,
    SectionsFilled,
)
from evaluation.ladder.rules.services import DescribesServices

_PARTS = "`## One-Page Copy`, `## Prompt Pack`, `## WhatsApp Welcome`"


@dataclass(frozen=True, kw_only=True)
class ThreeParts(Rule):
    kind = "header_keyword_match"
    title = "The three parts"

    def statement(self) -> Phrase:
        return Phrase(
            f"Send one Markdown document with these three parts: {_PARTS}.",
            f"Envía un solo documento Markdown con estas tres partes, sin traducir sus títulos: "
            f"{_PARTS}.",
        )

    def check(self, document: Document) -> Finding:
        result = header_keyword_match(document.text, ("copy", "prompt", "whatsapp"))
        return Finding(float(result.passed), result.reason)


def _request(client: Client) -> Request:
    lines, fields = client.fact_sheet()
    art = direct_art(client)
    story = client.pick(client.theme.story, 1)
    services = [service["name"] for service in client.services]
    facts = (client.name, client.neighborhood, *services, client.url, art.look, *art.colors)
    return Request(
        variant="launch-package",
        title=client.say(
            f"Relaunch package for {client.name}", f"Paquete de relanzamiento para {client.name}"
        ),
        ask=client.say(
            "We are relaunching next month and want everything to sound like one business. Please "
            "write the copy for a one-page site, the prompts for generating its images, and the "
            "WhatsApp message that greets each new customer. ",
            "El próximo mes relanzamos el negocio y queremos que todo hable con una misma voz. Por "
            "favor, escribe los textos de un sitio de una sola página, los prompts para generar "
            "sus imágenes y el mensaje de WhatsApp que recibirá cada cliente nuevo. ",
        )
        + client.ask_for_tone(),
        notes={
            client.say("Our details", "Nuestros datos"): bullets(lines),
            client.say("What we tell customers", "Lo que les contamos a los clientes"): bullets(
                story
            ),
            client.say("Our look", "Nuestra imagen"): bullets(art.lines),
        },
        skeleton="## One-Page Copy\n### Hero\n### About\n### Services\n### CTA\n\n"
        f"## Prompt Pack\n{PROMPT_SKELETON}\n\n## WhatsApp Welcome\n…",
        fields={
            **fields,
            **art.fields,
            "background": story,
            "prohibited_terms": list(client.prohibited),
        },
        facts=facts,
        structure=(ThreeParts(weight=40),),
        coverage=(
            InLanguage(weight=1, guards="QUALITY_FLOOR", language=client.language),
            HasFacts(weight=5, guards="QUALITY_FLOOR", facts=facts),
            FactsInSentences(weight=1, guards="QUALITY_FLOOR"),
            AvoidsTerms(weight=2, terms=client.prohibited),
            DescribesServices.of(client.services, weight=2),
            NamesTheTrade(weight=1, trade=client.trade),
            NoInventedNumbers(weight=2),
            HasSections(weight=3, names=PAGE_SECTIONS, level=3),
            SectionsFilled(
                weight=3, guards="QUALITY_FLOOR", names=PAGE_SECTIONS, least_words=(8, 30, 35, 8)
            ),
            NumberedSections(weight=3, name="prompt", count=PROMPTS),
            PromptLines(weight=2, guards="QUALITY_FLOOR"),
            NegativePrompts(weight=2),
            DistinctPrompts(weight=2, guards="QUALITY_FLOOR"),
            ShowsTheTrade(weight=2, guards="QUALITY_FLOOR"),
            LengthRange(
                weight=2, guards="QUALITY_FLOOR", within="whatsapp", shortest=150, longest=320
            ),
            GreetsByName(weight=2, within="whatsapp"),
            PlainText(weight=1, within="whatsapp"),
            FewEmoji(weight=1, within="whatsapp"),
        ),
        rubric=(
            *PAGE,
            *PROMPT_PACK,
            RubricItem("welcome", "Does the WhatsApp message welcome and give one next step?"),
            RubricItem("consistent", "Do the three parts agree on the business, facts and voice?"),
            TRUE_TO_BRIEF,
            *QUALITY,
        ),
        least_words=140,
        genre="prompts",
    )


LEVEL = Level(
    number=8,
    name="Complete Business Package",
    family="multi_asset_text_bundle",
    band="B",
    suggested_time_minutes=30,
    output_kind="markdown",
    deterministic_checks=("header_keyword_match",),
    request=_request,
)
