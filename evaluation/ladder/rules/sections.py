"""Rules about a delivery's sections."""

from dataclasses import dataclass

from evaluation.ladder.document import Document
from evaluation.ladder.phrase import Phrase
from evaluation.ladder.rules.base import Finding, Rule, partly, tally
from evaluation.ladder.words import listing

HEADINGS = {
    "intro": "Intro",
    "hero": "Hero",
    "about": "About",
    "services": "Services",
    "cta": "CTA",
    "maps": "Google Maps Description",
    "instagram": "Instagram Bio",
}
PAGE_SECTIONS = ("hero", "about", "services", "cta")
# What is left of a rule's points when everything is there, but out of order or at another level.
_UNTIDY = 0.75


@dataclass(frozen=True, kw_only=True)
class HasSections(Rule):
    kind = "sections"
    title = "Required sections"
    names: tuple[str, ...]
    level: int = 2

    def statement(self) -> Phrase:
        headings = ", ".join(f"`{self._heading(name)}`" for name in self.names)
        return Phrase(
            f"Give the copy these Markdown headings, in this order: {headings}.",
            f"Pon a los textos estos encabezados, sin traducirlos y en este orden: {headings}.",
        )

    def check(self, document: Document) -> Finding:
        found = {name: section for name in self.names if (section := document.first(name))}
        if missing := [self._heading(name) for name in self.names if name not in found]:
            return Finding(0, f"Missing: {listing(missing)}. Add each on a line of its own.")
        headings = listing(self._heading(name) for name in self.names)
        order = dict.fromkeys(s.name for s in document.sections if s.name in found)
        if tuple(order) != self.names:
            return Finding(_UNTIDY, f"The sections are out of order. Put them as {headings}.")
        if any(section.level != self.level for section in found.values()):
            return Finding(_UNTIDY, f"A heading is at another level. Write them as {headings}.")
        return Finding(1, f"Found {headings}.")

    def _heading(self, name: str) -> str:
        return f"{'#' * self.level} {HEADINGS[name]}"


@dataclass(frozen=True, kw_only=True)
class SectionsFilled(Rule):
    kind = "section_substance"
    title = "Substance in each section"
    names: tuple[str, ...]
    least_words: tuple[int, ...]

    def statement(self) -> Phrase:
        sizes = ", ".join(
            f"{HEADINGS[name]} {words}"
            for name, words in zip(self.names, self.least_words, strict=True)
        )
        return Phrase(
            f"Give each section real content, with at least this many words: {sizes}.",
            f"Dale contenido real a cada sección, con este mínimo de palabras: {sizes}.",
        )

    def check(self, document: Document) -> Finding:
        empty, short = [], []
        for name, least in zip(self.names, self.least_words, strict=True):
            section = document.first(name)
            lines = section.lines if section else []
            words = sum(len(sentence.words) for sentence in document.sentences(lines))
            if not section:  # Its text may stand under another heading.
                short.append(f"{HEADINGS[name]} is missing")
            elif document.fresh_words(lines) < least / 4:
                empty.append(f"{HEADINGS[name]} has next to nothing besides facts and repeats")
            elif words < least:
                short.append(f"{HEADINGS[name]} has {words} words, expected at least {least}")
        fix = "Say something specific to the client in each section."
        # One good section does not carry three empty ones.
        return tally(empty, len(self.names) - 1, fix, "Every section has content.", short)


@dataclass(frozen=True, kw_only=True)
class NumberedSections(Rule):
    """Days or prompts, numbered from 1. Nothing is earned for the wrong number of them."""

    kind = "item_count"
    title = "Item count"
    name: str
    count: int

    def statement(self) -> Phrase:
        if self.name == "day":
            return Phrase(
                f"Plan exactly {self.count} days, under the headings `## Day 1` to "
                f"`## Day {self.count}`.",
                f"Planea exactamente {self.count} días, con los encabezados `## Day 1` a "
                f"`## Day {self.count}`, sin traducirlos.",
            )
        return Phrase(
            f"Write exactly {self.count} prompts, numbered from 1, each under a heading such as "
            "`### Prompt 1 — Short title`.",
            f"Escribe exactamente {self.count} prompts, numerados desde el 1, cada uno con un "
            "encabezado como `### Prompt 1 — Título breve`.",
        )

    def check(self, document: Document) -> Finding:
        sections = document.all(self.name)
        level = 2 if self.name == "day" else 3
        heading = f"{'#' * level} {self.name.title()}"
        fix = f'Head them "{heading} 1" to "{heading} {self.count}", once each.'
        found = f"Found {len(sections)} {self.name}{'' if len(sections) == 1 else 's'}"
        if len(sections) != self.count:
            return Finding(0, f"{found}, expected {self.count}. {fix}")
        numbers = [section.number for section in sections]
        if numbers != list(range(1, self.count + 1)):
            return partly(0.5, f"{found}, numbered {listing(map(str, numbers), 8)}. {fix}")
        if any(section.level != level for section in sections):
            return Finding(_UNTIDY, f"{found}, but at another heading level. {fix}")
        return Finding(1, f"{found}.")
