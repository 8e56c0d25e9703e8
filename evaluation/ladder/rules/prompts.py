"""Rules for a pack of image prompts, in L7 and L8."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from evaluation.ladder.document import Document
from evaluation.ladder.lexicon import Kind
from evaluation.ladder.outline import Section
from evaluation.ladder.phrase import Phrase
from evaluation.ladder.rules.base import Finding, Rule, partly, tally
from evaluation.ladder.words import stems_of, words_of

PROMPTS = 8
_LEAST_WORDS = 12
_LEAST_OWN_WORDS = 2


@dataclass(frozen=True, kw_only=True)
class PromptLines(Rule):
    kind = "prompt_lines"
    title = "Prompt text"

    def statement(self) -> Phrase:
        return Phrase(
            f"Under each prompt heading, write a line that starts with `**Prompt:**` and "
            f"describes the image in at least {_LEAST_WORDS} words.",
            f"Debajo de cada encabezado de prompt, escribe una línea que empiece con `**Prompt:**` "
            f"y describa la imagen en {_LEAST_WORDS} palabras o más.",
        )

    def check(self, document: Document) -> Finding:
        problems, short = [], []
        for section in _prompts(document):
            if not (words := len(_described(document, section))):
                problems.append(f'Prompt {section.number} has no "**Prompt:**" text')
            elif words < _LEAST_WORDS:
                short.append(f"Prompt {section.number} has {words} words")
        fix = f'Describe each image in {_LEAST_WORDS} words or more, after "**Prompt:**".'
        return _over_prompts(document, problems, fix, "Every prompt is written out.", short)


@dataclass(frozen=True, kw_only=True)
class NegativePrompts(Rule):
    kind = "negative_prompts"
    title = "Negative prompts"

    def statement(self) -> Phrase:
        return Phrase(
            "Follow each prompt with one line that starts with `**Negative prompt:**` and says "
            "what the image must not show.",
            "Después de cada prompt, pon una línea que empiece con `**Negative prompt:**` (la "
            "etiqueta va en inglés) y diga lo que la imagen no debe mostrar.",
        )

    def check(self, document: Document) -> Finding:
        problems = []
        for section in _prompts(document):
            lines = sum(line.label.lower() == "negative prompt" for line in section.lines)
            if lines != 1:
                problems.append(f"Prompt {section.number} has {lines} negative prompt lines")
            elif not stems_of(_left_out(section)) - {"non", "ningun"}:
                problems.append(f"Prompt {section.number} has an empty negative prompt")
        fix = 'Give each prompt one "**Negative prompt:**" line with what to leave out.'
        return _over_prompts(document, problems, fix, "Every prompt has a negative prompt.")


@dataclass(frozen=True, kw_only=True)
class DistinctPrompts(Rule):
    kind = "distinct_prompts"
    title = "Distinct prompts"

    def statement(self) -> Phrase:
        return Phrase(
            "Each prompt shows a different scene.", "Cada prompt muestra una escena diferente."
        )

    def check(self, document: Document) -> Finding:
        prompts = [(s.number, stems_of(_described(document, s))) for s in _prompts(document)]
        spread = Counter(root for _, roots in prompts for root in roots)
        problems = [
            f"Prompt {number} has almost nothing that the others lack"
            for number, roots in prompts
            if sum(spread[root] == 1 for root in roots) < _LEAST_OWN_WORDS
        ]
        fix = "Give each prompt its own subject and setting."
        return _over_prompts(document, problems, fix, "The prompts differ from each other.")


@dataclass(frozen=True, kw_only=True)
class ShowsTheTrade(Rule):
    kind = "prompt_subjects"
    title = "Subjects of the client's"

    def statement(self) -> Phrase:
        return Phrase(
            "The scenes show our own work, products or customers, not stock subjects.",
            "Las escenas muestran nuestro trabajo, productos o clientes, no temas genéricos.",
        )

    def check(self, document: Document) -> Finding:
        subjects = [_subjects(document, section) for section in _prompts(document)]
        shown = sum(map(bool, subjects))
        # A trade's vocabulary is wide, so any scene may hit on a word of it, but not of the notes.
        evidence = sum(1 + noted for _, noted in set().union(*subjects))
        if shown >= PROMPTS / 2 and evidence >= PROMPTS:
            return Finding(1, "The scenes show the client's trade.")
        return partly(
            evidence >= PROMPTS,
            "Too few scenes show the client's trade. Start from its ideas and services, and name "
            "the things that it works with.",
        )


def _subjects(document: Document, prompt: Section) -> set[tuple[str, bool]]:
    return {
        (word.stem, word.noted)
        for sentence in document.sentences(prompt.block("prompt"))
        for word in sentence.fresh
        if word.kind is Kind.TRADE
    }


def _prompts(document: Document) -> list[Section]:
    return document.all("prompt")[:PROMPTS]


def _described(document: Document, prompt: Section) -> list[str]:
    sentences = document.sentences(prompt.block("prompt"))
    return [word.text for sentence in sentences for word in sentence.words]


def _left_out(prompt: Section) -> list[str]:
    return words_of(" ".join(line.text for line in prompt.block("negative prompt")))


def _over_prompts(
    document: Document, problems: list[str], fix: str, fine: str, slight: Sequence[str] = ()
) -> Finding:
    """Nothing is earned unless over a quarter of the prompts are there and right."""
    absent = [f"Prompt {n} is missing" for n in range(len(_prompts(document)) + 1, PROMPTS + 1)]
    return tally(problems + absent, PROMPTS - 2, fix, fine, slight)
