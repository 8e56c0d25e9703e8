"""L3: a one-page business profile."""

from evaluation.ladder.client import Client, bullets
from evaluation.ladder.level import Level, Request, RubricItem
from evaluation.ladder.rubric import QUALITY, TRUE_TO_BRIEF
from evaluation.ladder.rules.content import (
    AvoidsTerms,
    FactsInSentences,
    HasFacts,
    InLanguage,
    NamesTheTrade,
    NoInventedNumbers,
)
from evaluation.ladder.rules.sections import HasSections, SectionsFilled
from evaluation.ladder.rules.services import DescribesServices

_SECTIONS = ("intro", "services", "cta")


def _request(client: Client) -> Request:
    lines, fields = client.fact_sheet()
    services = [service["name"] for service in client.services]
    facts = (client.name, client.neighborhood, *services, client.features[0], client.phone)
    reason = client.rng.choice(
        (
            client.say(
                "The local merchants' association is printing a directory and has given us a page.",
                "La asociación de comerciantes va a imprimir un directorio y nos dio una página.",
            ),
            client.say(
                "We have a stand at a fair next month and nothing to hand out.",
                "El próximo mes tendremos un stand en una feria y no tenemos nada que repartir.",
            ),
            client.say(
                "People keep asking us for something they can forward to a friend.",
                "Seguido nos piden algo que se pueda reenviar para recomendarnos.",
            ),
        )
    )
    return Request(
        variant="profile",
        title=client.say(f"Business profile of {client.name}", f"Perfil de {client.name}"),
        ask=client.say(
            f"{reason} Please write a one-page profile that says who we are, describes each "
            "service and closes by inviting the reader to get in touch. ",
            f"{reason} Por favor, escribe un perfil de una página que cuente quiénes somos, "
            "describa cada servicio y cierre con una invitación a contactarnos. ",
        )
        + client.ask_for_tone(),
        notes={client.say("Our details", "Nuestros datos"): bullets(lines)},
        fields={**fields, "prohibited_terms": list(client.prohibited)},
        facts=facts,
        structure=(
            HasFacts(weight=28, guards="STRUCTURE_GATE", facts=facts),
            AvoidsTerms(weight=12, terms=client.prohibited),
        ),
        coverage=(
            InLanguage(weight=1, guards="STRUCTURE_GATE", language=client.language),
            HasSections(weight=3, names=_SECTIONS),
            SectionsFilled(
                weight=3, guards="QUALITY_FLOOR", names=_SECTIONS, least_words=(20, 40, 8)
            ),
            FactsInSentences(weight=3, guards="QUALITY_FLOOR"),
            DescribesServices.of(client.services, weight=2),
            NamesTheTrade(weight=1, trade=client.trade),
            NoInventedNumbers(weight=2),
        ),
        rubric=(
            RubricItem(
                "intro", "Does the introduction say who the business is and whom it serves?"
            ),
            RubricItem("services", "Is each of the client's services described concretely?"),
            RubricItem("cta", "Does it close with one clear next step and the way to take it?"),
            TRUE_TO_BRIEF,
            *QUALITY,
        ),
        least_words=45,
    )


LEVEL = Level(
    number=3,
    name="Business Profile",
    family="structured_plan",
    band="A",
    suggested_time_minutes=10,
    output_kind="markdown",
    deterministic_checks=("fact_xref", "term_guard"),
    request=_request,
)
