"""Rules about what a delivery says: its language, its facts, its length."""

import re
from dataclasses import dataclass
from itertools import pairwise

from evaluation.checks import lang_detect, missing_facts, term_guard, word_count
from evaluation.ladder.document import Document
from evaluation.ladder.outline import Line
from evaluation.ladder.phrase import Language, Phrase
from evaluation.ladder.rules.base import Finding, Rule, partly, tally
from evaluation.ladder.words import all_stems, quoted

_NUMBER = re.compile(
    r"(?<![\w:.,/=#-])(?P<money>\$ ?)?(?P<digits>(?>\d+(?:(?:[,.-]|\s(?=\d{3}\b))\d+)*))"
    r"(?P<unit> ?(?:%|mxn|usd|pesos))?(?![\w:]|[ -]min)",
    re.IGNORECASE,
)
# "Location: Coyoacán" says what its fact is.
_ENTRY = re.compile(r"[-* ]{0,5}[^\W\d][\w ]{2,30}\**:\** \w")
# Chat models write phone numbers with a no-break hyphen. A longer dash marks a range.
_HYPHENS = re.compile("[\u2010-\u2012]")
_CENTS = re.compile(r"[.,]00$")
# A business type may have these, as in "a small family bakery", but so may any text.
_SAYS_NO_TRADE = all_stems(
    "big family full good home little local maker new small whole work "
    "casa familia familiar grande nuevo pequeno trabajo"
)
# Smaller bare numbers count, rank or tell the time more often than they state a fact.
_LARGEST_COUNT = 24


@dataclass(frozen=True, kw_only=True)
class InLanguage(Rule):
    kind = "lang_detect"
    title = "Language"
    language: Language

    def statement(self) -> Phrase:
        if self.language == "en":
            return Phrase("Write in English.", "Escribe en inglés.")
        return Phrase("Write in Mexican Spanish.", "Escribe en español de México.")

    def check(self, document: Document) -> Finding:
        result = lang_detect(document.prose_text, self.language)
        return Finding(float(result.passed), result.reason)


@dataclass(frozen=True, kw_only=True)
class HasFacts(Rule):
    kind = "fact_xref"
    title = "Key facts"
    facts: tuple[str, ...]

    def statement(self) -> Phrase:
        facts = ", ".join(f'"{fact}"' for fact in self.facts)
        return Phrase(
            f"Include each of these word for word (capitals may change): {facts}.",
            f"Incluye estos datos palabra por palabra (las mayúsculas pueden cambiar): {facts}.",
        )

    def check(self, document: Document) -> Finding:
        missing = missing_facts(document.text_in(self.within), self.facts)
        found = f"Found {len(self.facts) - len(missing)} of {len(self.facts)} key facts."
        if not missing:
            return Finding(1, found)
        # Half of the facts earn nothing: any text about the same trade has a few of them.
        share = max(0, 1 - 2 * len(missing) / len(self.facts))
        return Finding(share, f"{found} Add, word for word: {quoted(missing)}.")


@dataclass(frozen=True, kw_only=True)
class FactsInSentences(Rule):
    kind = "facts_in_sentences"
    title = "Facts used in sentences"

    def statement(self) -> Phrase:
        return Phrase(
            "Work the required facts into the text instead of just listing them.",
            "Integra los datos obligatorios en el texto en vez de solo enlistarlos.",
        )

    def check(self, document: Document) -> Finding:
        # Phone numbers, prices and links are at home in a list.
        facts = [f for f in document.grounding.facts if not re.search(r"\d|://", f)]
        used: set[str] = set()
        for line, following in pairwise([*document.prose_lines, Line("", "")]):
            sentences = document.sentences([line])
            # A heading is explained by the line below it.
            is_title = line.heading or line.text.endswith("**")
            below = document.fresh_words([following]) if is_title else 0
            said = document.fresh_words([line]) + below
            for sentence in sentences:
                is_entry = len(sentence.facts) == 1 and _ENTRY.match(line.text)
                # "**Payroll** from $1,800. Payslips for…": an item's name, then its description.
                names_item = sentence is sentences[0] and len(sentence.facts) == 1
                names_item = names_item and all(not s.facts for s in sentences[1:])
                # "Ofrecemos" is "we offer": Spanish has the subject in the verb.
                size = sum(1 + word.text.endswith("mos") for word in sentence.fresh)
                room = said if names_item else min(said, 3 * size + below)
                if is_entry or room >= 2 + 2 * len(sentence.facts):
                    used |= sentence.facts
        bare = [fact for fact in facts if fact not in used]
        if len(bare) <= len(facts) / 2:
            return Finding(1, "The facts are used in sentences.")
        return partly(
            3 - 4 * len(bare) / len(facts),
            f"These facts are missing or only listed: {quoted(bare)}. Say something about each.",
        )


@dataclass(frozen=True, kw_only=True)
class NamesTheTrade(Rule):
    kind = "names_the_trade"
    title = "What the business is"
    # Any word of it will do, so that "bike shop" passes for "a bicycle repair shop".
    trade: str

    def statement(self) -> Phrase:
        return Phrase(
            "Say plainly what kind of business we are.",
            "Di con claridad qué tipo de negocio somos.",
        )

    def check(self, document: Document) -> Finding:
        used = {word.stem for word in document.words}
        if used & (all_stems(self.trade) - _SAYS_NO_TRADE):
            return Finding(1, "The text says what the business is.")
        return Finding(0, f"The text never says what the business is: {self.trade}. Say so.")


@dataclass(frozen=True, kw_only=True)
class AvoidsTerms(Rule):
    kind = "term_guard"
    title = "Prohibited terms"
    terms: tuple[str, ...]

    def statement(self) -> Phrase:
        terms = ", ".join(f'"{term}"' for term in self.terms)
        return Phrase(
            f"Never use these terms, in any form, not even to rule them out: {terms}.",
            f"No uses estos términos ni sus variantes, ni siquiera para descartarlos: {terms}.",
        )

    def check(self, document: Document) -> Finding:
        result = term_guard(document.text, self.terms, document.grounding.language)
        return Finding(float(result.passed), result.reason)


@dataclass(frozen=True, kw_only=True)
class WordRange(Rule):
    kind = "word_count"
    title = "Word count"
    fewest: int
    most: int

    def statement(self) -> Phrase:
        if not self.fewest:
            return Phrase(f"At most {self.most} words.", f"Máximo {self.most} palabras.")
        return Phrase(
            f"Between {self.fewest} and {self.most} words.",
            f"Entre {self.fewest} y {self.most} palabras.",
        )

    def check(self, document: Document) -> Finding:
        result = word_count(document.text_in(self.within), self.fewest, self.most)
        return Finding(float(result.passed), result.reason)


@dataclass(frozen=True, kw_only=True)
class NoInventedNumbers(Rule):
    kind = "no_invented_numbers"
    title = "No invented numbers"

    def statement(self) -> Phrase:
        return Phrase(
            "Do not add prices, years, phone numbers or other figures that we have not given you.",
            "No agregues precios, años, teléfonos ni otras cifras que no te hayamos dado.",
        )

    def check(self, document: Document) -> Finding:
        grounding = document.grounding
        given = {_value(found) for found in _NUMBER.finditer(grounding.material)}
        # An image prompt may ask for a 50 mm lens.
        text = "\n".join(line.text for line in document.prose_lines if line.block != "prompt")
        text = _HYPHENS.sub("-", text)
        invented = dict.fromkeys(
            f'"{found[0]}" is not in the brief'
            for found in _NUMBER.finditer(text)
            if _value(found) not in given and _states_a_fact(found)
        )
        return tally(
            list(invented), 3, "Use only the client's numbers.", "Every number is the client's."
        )


def _value(number: re.Match[str]) -> str:
    return re.sub(r"\D", "", _CENTS.sub("", number["digits"]))


def _states_a_fact(number: re.Match[str]) -> bool:
    if number["money"] or number["unit"]:
        return True
    parts = re.findall(r"\d+", number["digits"])
    return any(len(part) > 2 or int(part) > _LARGEST_COUNT for part in parts)
