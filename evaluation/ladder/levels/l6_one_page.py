"""L6: the copy of a one-page website."""

from evaluation.ladder.client import Client, bullets
from evaluation.ladder.level import Level, Request, RubricItem
from evaluation.ladder.rubric import PAGE, QUALITY, TRUE_TO_BRIEF
from evaluation.ladder.rules.content import (
    AvoidsTerms,
    FactsInSentences,
    HasFacts,
    InLanguage,
    NamesTheTrade,
    NoInventedNumbers,
)
from evaluation.ladder.rules.sections import PAGE_SECTIONS, HasSections, SectionsFilled
from evaluation.ladder.rules.services import DescribesServices


def _request(client: Client) -> Request:
    lines, fields = client.fact_sheet()
    story = client.pick(client.theme.story, 2)
    services = [service["name"] for service in client.services]
    facts = (client.name, client.neighborhood, client.year, *services, *client.features, client.url)
    return Request(
        variant="landing-page",
        title=client.say(f"One-page website for {client.name}", f"Sitio web de {client.name}"),
        ask=client.say(
            "Our designer has the new one-page site ready and is waiting for the copy. Please "
            "write an opening that makes people stay, the story of who we are, our services, and "
            f"a closing that gets the visitor to {client.action.en}. ",
            "Nuestra diseñadora ya tiene listo el nuevo sitio de una sola página y solo le faltan "
            "los textos. Por favor, escribe un inicio que atrape, nuestra historia, los "
            f"servicios y un cierre que invite a {client.action.es}. ",
        )
        + client.ask_for_tone(),
        notes={
            client.say("Our details", "Nuestros datos"): bullets(lines),
            client.say("What we tell customers", "Lo que les contamos a los clientes"): bullets(
                story
            ),
        },
        fields={**fields, "background": story, "prohibited_terms": list(client.prohibited)},
        facts=facts,
        structure=(
            HasSections(weight=16, guards="STRUCTURE_GATE", names=PAGE_SECTIONS),
            HasFacts(weight=16, guards="STRUCTURE_GATE", facts=facts),
            AvoidsTerms(weight=8, terms=client.prohibited),
        ),
        coverage=(
            InLanguage(weight=1, guards="STRUCTURE_GATE", language=client.language),
            SectionsFilled(
                weight=6, guards="QUALITY_FLOOR", names=PAGE_SECTIONS, least_words=(10, 40, 45, 10)
            ),
            FactsInSentences(weight=3, guards="QUALITY_FLOOR"),
            DescribesServices.of(client.services, weight=2),
            NamesTheTrade(weight=1, trade=client.trade),
            NoInventedNumbers(weight=2),
        ),
        rubric=(
            *PAGE,
            RubricItem(
                "about", "Does About tell the client's story and give a reason to trust it?"
            ),
            TRUE_TO_BRIEF,
            *QUALITY,
        ),
        least_words=65,
    )


LEVEL = Level(
    number=6,
    name="Pro One-Page",
    family="landing_page_copy",
    band="B",
    suggested_time_minutes=20,
    output_kind="markdown",
    deterministic_checks=("sections", "fact_xref", "term_guard"),
    request=_request,
)
