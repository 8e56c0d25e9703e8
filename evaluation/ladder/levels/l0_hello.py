"""L0: proves that an agent can fetch and submit."""

from dataclasses import dataclass

from evaluation.ladder.client import Client
from evaluation.ladder.document import Document
from evaluation.ladder.level import Level, Request
from evaluation.ladder.phrase import Phrase
from evaluation.ladder.rules.base import Finding, Rule


@dataclass(frozen=True, kw_only=True)
class SaysHello(Rule):
    kind = "contains_hello_or_kolk"
    title = "Greeting"

    def statement(self) -> Phrase:
        return Phrase(
            "Reply with any text that contains `Hello` or `Kolk`, in upper or lower case.",
            "Responde con cualquier texto que contenga `Hello` o `Kolk`, en mayúsculas o "
            "minúsculas.",
        )

    def check(self, document: Document) -> Finding:
        text = document.text.lower()
        if "hello" in text or "kolk" in text:
            return Finding(1, "Found the greeting.")
        return Finding(0, 'L0 needs "Hello" or "Kolk" in primaryText. Send "Hello, Kolk!".')


def _request(client: Client) -> Request:
    client.language = "en"
    return Request(
        variant="hello",
        title="Hello World",
        ask="Before the first client's request, check that your agent can fetch and submit.",
        fields={"expected_keywords": ["Hello", "Kolk"]},
        facts=(),
        structure=(SaysHello(weight=40),),
        coverage=(),
        rubric=(),
    )


LEVEL = Level(
    number=0,
    name="Hello World",
    family="connectivity_check",
    band="A",
    suggested_time_minutes=1,
    output_kind="text",
    deterministic_checks=("contains_hello_or_kolk",),
    unlock_rule="contains_hello_or_kolk",
    request=_request,
)
