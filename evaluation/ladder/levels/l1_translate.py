"""L1: translate a client's copy between English and Mexican Spanish."""

from dataclasses import dataclass

from evaluation.ladder.client import Client, Offer, capital
from evaluation.ladder.document import Document
from evaluation.ladder.level import Level, Request, RubricItem
from evaluation.ladder.phrase import Language, Phrase
from evaluation.ladder.rules.base import Finding, Rule, partly
from evaluation.ladder.rules.content import HasFacts, InLanguage, NoInventedNumbers
from evaluation.ladder.words import listing

LEAST_SOURCE_WORDS = 250


@dataclass(frozen=True, kw_only=True)
class WholeText(Rule):
    kind = "completeness"
    title = "Complete translation"

    def statement(self) -> Phrase:
        return Phrase(
            "Translate every paragraph, and send only the translation: no preface, notes or "
            "comments.",
            "Traduce todos los párrafos y envía solo la traducción, sin introducción, notas ni "
            "comentarios.",
        )

    def check(self, document: Document) -> Finding:
        comparison = document.comparison
        if not comparison.missing:
            return Finding(1, "Every paragraph is translated.")
        numbers = listing(map(str, comparison.missing), 12)
        return partly(
            comparison.completeness,
            f"Could not recognise a translation of source paragraph {numbers}. Add it if it is "
            "missing; otherwise keep closer to its wording.",
        )


def _request(client: Client) -> Request:
    target = client.language
    source: Language = "es-MX" if target == "en" else "en"
    paragraphs = _paragraphs(client, source)
    source_text = "\n\n".join(paragraph[source] for paragraph in paragraphs)
    [occasion] = client.pick(client.setting.occasions, 1)
    facts = (client.name, client.neighborhood, client.year, client.phone, client.url)
    return Request(
        variant="es-to-en" if target == "en" else "en-to-es",
        title=client.say(f"Translation for {client.name}", f"Traducción para {client.name}"),
        ask=client.say(
            f"We are preparing {occasion}, and our copy exists only in Spanish. Please translate "
            "the text at the end of this request into natural English, in the same friendly voice.",
            f"Estamos preparando {occasion} y solo tenemos el texto en inglés. Lo encontrarás al "
            "final: por favor, tradúcelo a un español natural, con el mismo trato cercano.",
        ),
        appendix={client.say("Text to translate", "Texto por traducir"): source_text},
        fields={"source_lang": source, "target_lang": target, "source_text": source_text},
        facts=facts,
        structure=(
            InLanguage(weight=16, guards="STRUCTURE_GATE", language=target),
            HasFacts(weight=24, guards="STRUCTURE_GATE", facts=facts),
        ),
        coverage=(WholeText(weight=5), NoInventedNumbers(weight=1)),
        rubric=(
            RubricItem("complete", "Is every sentence of the source text translated?"),
            RubricItem("accurate", "Does it keep the meaning, with nothing added or distorted?"),
            RubricItem("voice", "Does it keep the source's friendly, direct voice?", "toneFit"),
            RubricItem(
                "fluent",
                "Does it read as natural writing, free of prefaces and translator's notes?",
                "clarity",
            ),
            RubricItem("publishable", "Could the client publish it unedited?", "usefulness"),
            RubricItem(
                "terminology", "Are the trade's terms those that its readers use?", "businessFit"
            ),
        ),
        reference="\n\n".join(paragraph[target] for paragraph in paragraphs),
    )


def _paragraphs(client: Client, source: Language) -> list[Phrase]:
    setting = client.setting
    paragraphs = [
        *client.draw(setting.openings, 1),
        *client.draw(client.theme.story, 3),
        _price_list(client.rng.sample(client.offers, 2)),
        *client.draw(setting.closings, 1),
    ]
    for number, passage in enumerate(client.draw(setting.passages, 6)):
        words = sum(len(paragraph[source].split()) for paragraph in paragraphs)
        if number >= 2 and words >= LEAST_SOURCE_WORDS:
            break
        paragraphs.insert(-1, passage)
    return paragraphs


def _price_list(offers: list[Offer]) -> Phrase:
    return Phrase(
        "Here are two of our most requested services. "
        + " ".join(f"{capital(o.name.en)}, from {o.price}: {o.detail.en}." for o in offers),
        "Estos son dos de nuestros servicios más solicitados. "
        + " ".join(f"{capital(o.name.es)}, desde {o.price}: {o.detail.es}." for o in offers),
    )


LEVEL = Level(
    number=1,
    name="Quick Translate",
    family="txt_translation",
    band="A",
    suggested_time_minutes=5,
    output_kind="text",
    deterministic_checks=("lang_detect", "fact_xref"),
    request=_request,
)
