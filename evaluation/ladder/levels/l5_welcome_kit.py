"""L5: a WhatsApp message, quick facts and a checklist, as three strings of one JSON object."""

import re
from dataclasses import dataclass

from evaluation.checks import missing_facts
from evaluation.ladder.client import Client, bullets
from evaluation.ladder.document import Document
from evaluation.ladder.level import Level, Request, RubricItem
from evaluation.ladder.phrase import Phrase
from evaluation.ladder.rubric import QUALITY, TRUE_TO_BRIEF
from evaluation.ladder.rules.base import Finding, Rule, partly, tally
from evaluation.ladder.rules.content import (
    FactsInSentences,
    HasFacts,
    InLanguage,
    NoInventedNumbers,
    WordRange,
)
from evaluation.ladder.rules.messages import FewEmoji, GreetsByName, LengthRange, PlainText
from evaluation.ladder.words import quoted
from evaluation.text.folding import fold

MESSAGE, FACTS, CHECKLIST = "whatsapp_message", "quick_facts", "first_step_checklist"
# Each string must be longer than this.
FLOORS = {MESSAGE: 50, FACTS: 100, CHECKLIST: 50}
_WELCOMING = re.compile(r"welcome|thank|book|reserv|appointment|bienvenid|gracias|\bcita\b")


@dataclass(frozen=True, kw_only=True)
class JsonStrings(Rule):
    kind = "json_string_fields"
    title = "The three JSON strings"

    def statement(self) -> Phrase:
        english = ", ".join(f"`{key}` (over {floor} characters)" for key, floor in FLOORS.items())
        spanish = ", ".join(f"`{key}` (más de {floor} caracteres)" for key, floor in FLOORS.items())
        return Phrase(
            "Send one JSON object and nothing else, with no code fence. It has three keys, and "
            f"each value is a string, not a list: {english}.",
            "Envía un solo objeto JSON y nada más, sin bloque de código. Lleva tres claves, y cada "
            f"valor es una cadena de texto, no una lista: {spanish}.",
        )

    def check(self, document: Document) -> Finding:
        problems = []
        for key, floor in FLOORS.items():
            if key not in document.fields:
                problems.append(f'"{key}" is missing or not a string: add it as one string.')
            elif (length := len(document.fields[key])) <= floor:
                problems.append(f'"{key}" has {length} characters: write more than {floor}.')
        return Finding(float(not problems), " ".join(problems) or "Found the three strings.")


@dataclass(frozen=True, kw_only=True)
class Bullets(Rule):
    kind = "bullets"
    title = "Bullet lines"
    fewest: int
    most: int

    def statement(self) -> Phrase:
        return Phrase(
            f"{self.fewest} to {self.most} lines, each starting with `- `.",
            f"De {self.fewest} a {self.most} líneas, cada una con `- ` al inicio.",
        )

    def check(self, document: Document) -> Finding:
        lines = [line for line in map(str.strip, document.text_in(self.within).split("\n")) if line]
        others = [line for line in lines if not re.match(r"-[^-].*?\w", line)]
        count = len(lines) - len(others)
        found = f'Found {count} lines that start with "- "'
        if not self.fewest <= count <= self.most:
            return Finding(
                0, f"{found}, expected {self.fewest} to {self.most}. Put one item on each line."
            )
        if others:
            return partly(0.7, f'{found}, and {quoted(others, 2)}. Start every line with "- ".')
        return Finding(1, f"{found}.")


@dataclass(frozen=True, kw_only=True)
class SameNextStep(Rule):
    kind = "same_next_step"
    title = "One next step"
    contact: str

    def statement(self) -> Phrase:
        return Phrase(
            "Both the message and the checklist ask the customer to confirm, and give "
            f"{self.contact} for it.",
            "Tanto el mensaje como la lista de pasos piden confirmar, y los dos dan este "
            f"contacto: {self.contact}",
        )

    def check(self, document: Document) -> Finding:
        problems = [
            f"{key} does not point to it"
            for key in (MESSAGE, CHECKLIST)
            if missing_facts(document.text_in(key), [self.contact])
        ]
        fix = f'Send the customer to "{self.contact}" in both.'
        return tally(problems, 2, fix, "The message and the checklist lead to the same step.")


@dataclass(frozen=True, kw_only=True)
class ThreeJobs(Rule):
    kind = "distinct_parts"
    title = "Three different jobs"

    def statement(self) -> Phrase:
        return Phrase(
            "Each of the three strings says something that the others do not.",
            "Cada uno de los tres textos dice algo que los otros no.",
        )

    def check(self, document: Document) -> Finding:
        problems = [
            f"{section.name} adds almost nothing"
            for section in document.sections
            if document.fresh_words(section.lines) < 8
        ]
        fix = "Let the message welcome, the facts inform and the checklist instruct."
        # The facts and the steps may be the client's own sentences, but it sent no welcome.
        if message := document.first(MESSAGE):
            sentences = document.sentences(message.lines)
            written = sum(len(sentence.fresh) for sentence in sentences if not sentence.pasted)
            if written < 8 and not _WELCOMING.search(fold(message.text)):
                return Finding(0, f"{MESSAGE} has almost no words of its own. {fix}")
        return tally(problems, 2, fix, "Each string has content of its own.")


@dataclass(frozen=True, kw_only=True)
class OpeningMarks(Rule):
    kind = "spanish_punctuation"
    title = "Spanish punctuation"

    def statement(self) -> Phrase:
        return Phrase(
            "Open questions with ¿ and exclamations with ¡.",
            "Abre las preguntas con ¿ y las exclamaciones con ¡.",
        )

    def check(self, document: Document) -> Finding:
        text = document.text_in(self.within)
        problems = [
            f'A "{closing}" has no "{opening}"'
            for opening, closing in ("¿?", "¡!")
            if len(re.findall(rf"[{closing}](?![\w{closing}])", text)) > text.count(opening)
        ]
        return tally(problems, 2, "Write ¿…? and ¡…!", "Questions and exclamations are opened.")


def _request(client: Client) -> Request:
    language, say = client.language, client.say
    service = client.services[0]
    notes = client.pick(client.theme.notes, 3) + client.pick(client.setting.payments, 1)
    steps = client.pick(client.theme.steps, 3)
    by_phone = client.rng.random() < 0.5
    contact = client.phone if by_phone else client.url
    next_step = (
        say(f"confirm by calling {contact}", f"confirmar llamando al {contact}")
        if by_phone
        else say(f"confirm at {contact}", f"confirmar en {contact}")
    )
    facts = (client.name, client.neighborhood, service["name"], contact)
    booking = [
        say("Service: ", "Servicio: ") + f"{service['name']} ({service['detail']})",
        say("Price: from ", "Precio: desde ") + service["price"],
        say("Open ", "Abrimos ") + client.hours[language],
        say("What the customer must do first: ", "Lo primero que hay que hacer: ") + next_step,
    ]
    spanish = (OpeningMarks(weight=1, within=MESSAGE),) if language == "es-MX" else ()
    return Request(
        variant="welcome-kit",
        title=say(f"Welcome kit for {client.name}", f"Kit de bienvenida para {client.name}"),
        ask=say(
            "After booking, new customers all ask us the same questions. Please write the three "
            "texts that our booking system will send them: a WhatsApp welcome, the quick facts to "
            "know beforehand, and a checklist of first steps that instructs and does not sell. ",
            "Después de reservar, todos los clientes nuevos nos preguntan lo mismo. Por favor, "
            "escribe los tres textos que les enviará nuestro sistema: una bienvenida por WhatsApp, "
            "los datos que conviene saber de antemano y una lista de primeros pasos que oriente "
            "sin vender. ",
        )
        + client.ask_for_tone(),
        notes={
            say("The booking", "La reservación"): bullets(booking),
            say("Good to know", "Conviene saber"): bullets(notes),
            say("What we usually ask of them", "Lo que solemos pedirles"): bullets(steps),
        },
        skeleton=f'{{"{MESSAGE}": "…", "{FACTS}": "- …\\n- …", "{CHECKLIST}": "- …\\n- …"}}',
        fields={
            "services": [service],
            "hours": client.hours[language],
            "next_step": next_step,
            "visit_notes": notes,
            "first_steps": steps,
            "target_tone": client.tone,
            "required_keys": list(FLOORS),
        },
        facts=facts,
        structure=(JsonStrings(weight=40),),
        coverage=(
            InLanguage(weight=2, guards="QUALITY_FLOOR", language=language),
            HasFacts(weight=4, guards="QUALITY_FLOOR", facts=facts),
            FactsInSentences(weight=1),
            SameNextStep(weight=2, contact=contact),
            ThreeJobs(weight=2, guards="QUALITY_FLOOR"),
            NoInventedNumbers(weight=2),
            GreetsByName(weight=3, within=MESSAGE),
            LengthRange(weight=2, within=MESSAGE, longest=1200),
            WordRange(weight=1, within=MESSAGE, fewest=0, most=199),
            PlainText(weight=1, within=MESSAGE),
            FewEmoji(weight=1, within=MESSAGE),
            *spanish,
            Bullets(weight=2, within=FACTS, fewest=5, most=8),
            LengthRange(weight=2, within=FACTS, longest=800),
            Bullets(weight=2, within=CHECKLIST, fewest=3, most=5),
            LengthRange(weight=2, within=CHECKLIST, longest=600),
        ),
        rubric=(
            RubricItem("consistent", "Do the three texts agree on the business, facts and tone?"),
            RubricItem(
                "next_step", "Do the message and the checklist lead to the same first step?"
            ),
            RubricItem(
                "three_jobs",
                "Does the message welcome, do the facts inform, and does the checklist instruct "
                "without selling?",
            ),
            TRUE_TO_BRIEF,
            *QUALITY,
        ),
        least_words=30,
        genre="message",
    )


LEVEL = Level(
    number=5,
    name="Welcome Kit",
    family="json_bundle",
    band="B",
    suggested_time_minutes=15,
    output_kind="json",
    deterministic_checks=("json_string_fields",),
    request=_request,
)
