"""L2: either a rewrite of old copy, or a Google Maps description with an Instagram bio."""

import re
from dataclasses import dataclass
from typing import Any

from evaluation.ladder.client import Client, bullets
from evaluation.ladder.document import Document
from evaluation.ladder.level import Level, Request, RubricItem
from evaluation.ladder.phrase import Phrase
from evaluation.ladder.refusals import InvalidJson, parse_json_object
from evaluation.ladder.rubric import QUALITY, TRUE_TO_BRIEF
from evaluation.ladder.rules.base import Finding, Rule, partly
from evaluation.ladder.rules.content import (
    FactsInSentences,
    HasFacts,
    InLanguage,
    NamesTheTrade,
    NoInventedNumbers,
    WordRange,
)
from evaluation.ladder.rules.messages import check_length
from evaluation.ladder.rules.sections import HasSections
from evaluation.ladder.words import quoted

BIO_KEYS = ("display_name", "bio_text", "category_label", "cta_button_text", "link_in_bio_url")
_FENCED = re.compile(r"```(\w*+)(.*?)```", re.DOTALL)


def _read_bio(document: Document) -> dict[str, Any]:
    """Raises InvalidJson."""
    text = document.text_in("instagram")
    fenced = _FENCED.search(text[max(text.find("```"), 0) :][:5000])
    return parse_json_object(fenced[2] if fenced else text)


def _bio_field(document: Document, key: str) -> str:
    try:
        value = _read_bio(document).get(key)
    except InvalidJson:
        return ""
    return value.strip() if isinstance(value, str) else ""


@dataclass(frozen=True, kw_only=True)
class BioKeys(Rule):
    kind = "bio_fields"
    title = "Instagram bio fields"

    def statement(self) -> Phrase:
        keys = ", ".join(f"`{key}`" for key in BIO_KEYS)
        return Phrase(
            f"The Instagram Bio section is one `json` code block with exactly these keys, each "
            f"holding text: {keys}.",
            f"La sección Instagram Bio es un solo bloque de código `json` con exactamente estas "
            f"claves, todas con texto: {keys}.",
        )

    def check(self, document: Document) -> Finding:
        try:
            bio = _read_bio(document)
        except InvalidJson as problem:
            return Finding(0, f"Found no valid JSON object under ## Instagram Bio. {problem}")
        if empty := [k for k in BIO_KEYS if not (isinstance(bio.get(k), str) and bio[k].strip())]:
            return Finding(0, f"Missing or empty: {quoted(empty)}. Give each a string.")
        if extra := [key for key in bio if key not in BIO_KEYS]:
            return partly(0.5, f"Found extra keys. Remove {quoted(extra, 5)}.")
        if "```json" not in document.text_in("instagram").lower():
            return partly(0.7, "The object is not in a code block. Fence it with ```json and ```.")
        return Finding(1, "Found exactly the five keys.")


@dataclass(frozen=True, kw_only=True)
class BioLink(Rule):
    kind = "bio_link"
    title = "Link in bio"
    url: str

    def statement(self) -> Phrase:
        return Phrase(
            f"`link_in_bio_url` is exactly {self.url}",
            f"`link_in_bio_url` es exactamente {self.url}",
        )

    def check(self, document: Document) -> Finding:
        link = _bio_field(document, "link_in_bio_url")
        if link == self.url:
            return Finding(1, "The link is the client's.")
        return Finding(0, f'link_in_bio_url is {quoted([link])}. Set it to "{self.url}".')


@dataclass(frozen=True, kw_only=True)
class BioLength(Rule):
    kind = "bio_length"
    title = "Length of bio_text"

    def statement(self) -> Phrase:
        return Phrase(
            "`bio_text` has between 80 and 150 characters.",
            "`bio_text` tiene entre 80 y 150 caracteres.",
        )

    def check(self, document: Document) -> Finding:
        return check_length(_bio_field(document, "bio_text"), 80, 150)


@dataclass(frozen=True, kw_only=True)
class NoCodeBlock(Rule):
    kind = "no_code_block"
    title = "Prose"

    def statement(self) -> Phrase:
        return Phrase("Prose, with no code block.", "Texto corrido, sin bloques de código.")

    def check(self, document: Document) -> Finding:
        if "```" in document.text_in(self.within):
            return Finding(0, "Found a code fence. Remove it and write plain prose.")
        return Finding(1, "Found no code block.")


def _request(client: Client) -> Request:
    return client.rng.choice((_rewrite, _bio_package))(client)


def _rewrite(client: Client) -> Request:
    target = client.rng.choice((90, 110, 130))
    old_copy = "\n\n".join(client.pick(client.theme.story, 3))
    lines, fields = client.fact_sheet(services=1)
    signature = client.services[0]["name"]
    facts = (client.name, client.neighborhood, signature, client.features[0], client.phone)
    return Request(
        variant="rewrite",
        title=client.say(f"A new bio for {client.name}", f"Nueva presentación de {client.name}"),
        ask=client.say(
            "The text on our website grew one paragraph at a time, and it no longer says who we "
            f"are. Please rewrite it as a single bio of about {target} words that speaks to those "
            "customers and brings in our latest details. ",
            "El texto de nuestro sitio fue creciendo párrafo a párrafo y ya no explica quiénes "
            f"somos. Por favor, reescríbelo como una sola presentación de unas {target} palabras "
            "que le hable a ese público e incorpore nuestros datos actuales. ",
        )
        + client.ask_for_tone(),
        notes={
            client.say("Our current text", "Nuestro texto actual"): old_copy,
            client.say("Latest details", "Datos actuales"): bullets(lines),
        },
        fields={**fields, "source_text": old_copy, "word_count": target},
        facts=facts,
        structure=(
            InLanguage(weight=16, guards="STRUCTURE_GATE", language=client.language),
            HasFacts(weight=24, guards="STRUCTURE_GATE", facts=facts),
        ),
        coverage=(
            FactsInSentences(weight=3, guards="QUALITY_FLOOR"),
            WordRange(weight=3, fewest=target - 25, most=target + 25),
            NamesTheTrade(weight=1, trade=client.trade),
            NoInventedNumbers(weight=2),
        ),
        rubric=(
            RubricItem("rewritten", "Is it a real rewrite that keeps the old text's best points?"),
            RubricItem("audience", "Does it tell the named audience why to come?"),
            TRUE_TO_BRIEF,
            *QUALITY,
        ),
        least_words=35,
    )


def _bio_package(client: Client) -> Request:
    lines, fields = client.fact_sheet(services=2)
    signature = client.services[0]["name"]
    facts = (client.name, client.neighborhood, signature, client.features[0])
    return Request(
        variant="bio-package",
        title=client.say(
            f"Google Maps and Instagram profiles for {client.name}",
            f"Perfiles de Google Maps e Instagram para {client.name}",
        ),
        ask=client.say(
            "People find us on their phones, and both of our profiles are nearly blank. Please "
            "write a description for Google Maps and a matching bio for Instagram. ",
            "La gente nos busca desde el celular y nuestros dos perfiles están casi vacíos. Por "
            "favor, escribe una descripción para Google Maps y una biografía para Instagram que "
            "hagan juego. ",
        )
        + client.ask_for_tone(),
        notes={client.say("Our details", "Nuestros datos"): bullets(lines)},
        fields={
            **fields,
            "signature_item": signature,
            "unique_feature": client.features[0],
            "required_mentions": list(facts),
            "placeholder_url": client.url,
        },
        facts=facts,
        structure=(
            InLanguage(weight=16, guards="STRUCTURE_GATE", language=client.language),
            HasSections(weight=5, guards="STRUCTURE_GATE", names=("maps", "instagram")),
            HasFacts(weight=9, guards="STRUCTURE_GATE", facts=facts),
            BioKeys(weight=6, guards="STRUCTURE_GATE"),
            BioLink(weight=4, url=client.url),
        ),
        coverage=(
            FactsInSentences(weight=3, guards="QUALITY_FLOOR"),
            MentionsFacts(weight=2, guards="QUALITY_FLOOR", within="maps", facts=facts),
            WordRange(weight=3, within="maps", fewest=50, most=100),
            NoCodeBlock(weight=1, within="maps"),
            BioLength(weight=3),
            NamesTheTrade(weight=1, trade=client.trade),
            NoInventedNumbers(weight=2),
        ),
        rubric=(
            RubricItem("maps", "Does the description tell a passer-by what this is and why to go?"),
            RubricItem("bio", "Do the bio's five fields suit Instagram and match the description?"),
            TRUE_TO_BRIEF,
            *QUALITY,
        ),
        least_words=35,
    )


@dataclass(frozen=True, kw_only=True)
class MentionsFacts(HasFacts):
    kind = "required_mentions"
    title = "Required mentions"

    def statement(self) -> Phrase:
        return Phrase("Mention every required fact.", "Menciona todos los datos obligatorios.")


LEVEL = Level(
    number=2,
    name="Biz Bio",
    family="biz_bio",
    band="A",
    suggested_time_minutes=8,
    output_kind="markdown",
    deterministic_checks=("lang_detect", "fact_xref", "sections", "bio_fields", "bio_link"),
    request=_request,
)
