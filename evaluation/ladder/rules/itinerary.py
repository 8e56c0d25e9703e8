"""Rules for the days of L4's itinerary."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from evaluation.checks import missing_facts
from evaluation.ladder.document import Document
from evaluation.ladder.outline import Section
from evaluation.ladder.phrase import Phrase
from evaluation.ladder.rules.base import Finding, Rule, tally
from evaluation.ladder.rules.budget import MONEY
from evaluation.ladder.words import quoted
from evaluation.text.folding import fold

TIME_BLOCKS = ("Morning", "Afternoon", "Evening")
_MOST_DAYS = 4
_LEAST_BLOCK_WORDS = 6
_MEAL = re.compile(
    r"\b(?:breakfast|brunch|lunch|din(?:ner|e|ing)|supper|meal|eat|desayun|almuerz|almorz|comida"
    r"|com(?:er|an|en|e|emos|eran|amos)\b|cen(?:a|ar|an|en|amos|emos|aran)\b"
    r"|cuisine|cooking|cocina|fonda|cenaduria|antojito|soup|sopa|grill|parrilla|taco|enchilada"
    r"|quesadilla|birria|pozole|moles?\b|tlayuda|panucho|cemita|gordita|corunda)"
)
_NAMED_RESTAURANT = re.compile(
    r"\b(?:[Rr]estaurante?|Bistro|Fonda|Cantina|(?i:breakfast|lunch|dinner|dine|eat) at"
    r"|(?i:desayuno|comida|cena|cenar|comer) en(?= (?:El|La|Los|Las|Casa|Don|Doña) ))"
    r" [\"“*]{0,2}(?!Mercado|Plaza|Parque|Barrio)(?P<name>[A-ZÁÉÍÓÚ]\w++(?: [A-ZÁÉÍÓÚ]\w++){0,3})"
)
_OPENING_HOURS = re.compile(
    r"\b(?:opens?|closes?|open daily|abren?|cierran?|abiert[oa]s?) "
    r"(?:at|from|until|a las|de|desde las|hasta las) \d{1,2}"
)
_SUMS = re.compile(r"total|budget|presupuesto")
_HARD_WALK = re.compile(
    r"\b(?:(?:[6-9]|[1-9]\d)[ -]?(?:km|kilomet\w+|miles?)|(?:[4-9]|1\d)[ -](?:hours?|horas)"
    r"|strenuous|all-day|extenuante)\b"
)
_ON_FOOT = re.compile(r"\b(?:walk|hik|trek|climb|on foot|camin|senderismo|a pie)")
_NEGATION = re.compile(r"\b(?:no|not|avoid\w*|without|skip|instead|sin|evit\w+|nada)\b")


def _days(document: Document) -> list[Section]:
    return document.all("day")[:_MOST_DAYS]


def _plans(document: Document) -> list[str]:
    return [line.text for day in _days(document) for line in day.lines if line.block != "budget"]


def _over_days(
    document: Document,
    problems: list[str],
    each: int,
    fix: str,
    fine: str,
    slight: Sequence[str] = (),
) -> Finding:
    """Nothing is earned with `each` problems a day."""
    if days := len(_days(document)):
        return tally(problems, days * each, fix, fine, slight)
    return Finding(0, f'Found no "## Day" section. {fix}')


@dataclass(frozen=True, kw_only=True)
class TimeBlocks(Rule):
    kind = "time_blocks"
    title = "Time blocks"

    def statement(self) -> Phrase:
        return Phrase(
            "Each day has exactly one line starting with each of `Morning:`, `Afternoon:` and "
            "`Evening:`. They are labels, not headings.",
            "Cada día lleva exactamente una línea que empiece con `Morning:`, otra con "
            "`Afternoon:` y otra con `Evening:`. Son etiquetas, no encabezados, y van en inglés.",
        )

    def check(self, document: Document) -> Finding:
        problems = [
            f'Day {day.number} has {count} "{label}:" lines'
            for day in _days(document)
            for label in TIME_BLOCKS
            if (count := len(day.labelled(label))) != 1
        ]
        fix = (
            'Start one line a day with each of "Morning:", "Afternoon:" and "Evening:", so spelled.'
        )
        return _over_days(document, problems, 2, fix, "Every day has its three time blocks.")


@dataclass(frozen=True, kw_only=True)
class BlocksFilled(Rule):
    kind = "block_substance"
    title = "A plan in each time block"

    def statement(self) -> Phrase:
        return Phrase(
            f"Give every time block its own plan, in at least {_LEAST_BLOCK_WORDS} words.",
            f"Dale a cada momento del día su propio plan, en {_LEAST_BLOCK_WORDS} palabras o más.",
        )

    def check(self, document: Document) -> Finding:
        empty, short = [], []
        fix = "Say what the group does, and where."
        for day in _days(document):
            blocks = {label: day.block(label) for label in TIME_BLOCKS}
            bare = [label for label, lines in blocks.items() if not document.fresh_words(lines)]
            if len(bare) == len(blocks):
                return Finding(0, f"Day {day.number} is empty or a repeat. {fix}")
            for label, lines in blocks.items():
                if label in bare:
                    empty.append(f"Day {day.number} {label} is empty or a repeat")
                elif sum(len(s.words) for s in document.sentences(lines)) < _LEAST_BLOCK_WORDS:
                    short.append(f"Day {day.number} {label} is under {_LEAST_BLOCK_WORDS} words")
        return _over_days(document, empty, 2, fix, "Every time block has a plan.", short)


@dataclass(frozen=True, kw_only=True)
class PlacesPlanned(Rule):
    kind = "places_planned"
    title = "Places in the plan"

    def statement(self) -> Phrase:
        return Phrase(
            "Put each place that we want to see in a time block.",
            "Ubica cada lugar que queremos conocer en un momento del día.",
        )

    def check(self, document: Document) -> Finding:
        places = document.grounding.facts
        blocks = [x.text for day in _days(document) for b in TIME_BLOCKS for x in day.block(b)]
        problems = [
            f'"{place}" is in no time block' for place in missing_facts("\n".join(blocks), places)
        ]
        fix = "Say on which morning, afternoon or evening the group goes there."
        return tally(problems, len(places) - 1, fix, "Every place has its time.")


@dataclass(frozen=True, kw_only=True)
class BudgetLines(Rule):
    kind = "budget_lines"
    title = "Budget lines"

    def statement(self) -> Phrase:
        return Phrase(
            "Each day has one `Budget:` line, without bold, that starts with the day's cost for "
            "the whole group, as an amount or a range.",
            "Cada día lleva una línea `Budget:`, sin negritas, que empiece con el gasto del día "
            "para todo el grupo, como cantidad o como rango.",
        )

    def check(self, document: Document) -> Finding:
        problems = []
        for day in _days(document):
            lines = day.labelled("Budget")
            if len(lines) != 1:
                problems.append(f'Day {day.number} has {len(lines)} "Budget:" lines')
            elif not re.search(r"\d", lines[0].text):
                problems.append(f"Day {day.number}'s Budget has no amount")
            elif lines[0].bold_label or "**" in lines[0].text:
                problems.append(f"Day {day.number}'s Budget is in bold")
        fix = 'Write one plain line a day, such as "Budget: $95-110".'
        return _over_days(document, problems, 1, fix, "Every day has a Budget line.")


@dataclass(frozen=True, kw_only=True)
class TipLines(Rule):
    kind = "tip_lines"
    title = "Tip lines"

    def statement(self) -> Phrase:
        return Phrase(
            "Each day has one `Tip:` line with practical advice.",
            "Cada día lleva una línea `Tip:` con un consejo práctico.",
        )

    def check(self, document: Document) -> Finding:
        problems = []
        for day in _days(document):
            if (count := len(day.labelled("Tip"))) != 1:
                problems.append(f'Day {day.number} has {count} "Tip:" lines')
            elif document.fresh_words(day.block("tip")) < 2:
                problems.append(f"Day {day.number}'s Tip is empty or a repeat")
        fix = 'Give each day one "Tip:" line with advice of its own.'
        return _over_days(document, problems, 1, fix, "Every day has a Tip line.")


@dataclass(frozen=True, kw_only=True)
class Meals(Rule):
    kind = "meals"
    title = "Meals by cuisine"

    def statement(self) -> Phrase:
        return Phrase(
            "Suggest a breakfast, lunch or dinner every day, by style of cuisine and without "
            "naming restaurants.",
            "Sugiere cada día un desayuno, una comida o una cena, por tipo de cocina y sin "
            "nombrar restaurantes.",
        )

    def check(self, document: Document) -> Finding:
        problems = [
            f"Day {day.number} has no meal"
            for day in _days(document)
            if not _MEAL.search(fold(" ".join(x.text for x in day.lines if x.block != "budget")))
        ]
        problems += [
            f"{quoted([found['name']])} reads as a restaurant's name"
            for found in _NAMED_RESTAURANT.finditer("\n".join(_plans(document)))
            if found["name"] not in document.grounding.material
        ]
        fix = "Suggest each day's meals by style of cuisine."
        return _over_days(document, problems, 1, fix, "Every day has a meal.")


@dataclass(frozen=True, kw_only=True)
class NoInventedDetails(Rule):
    kind = "no_invented_details"
    title = "No invented hours or prices"

    def statement(self) -> Phrase:
        return Phrase(
            "Do not quote opening hours or ticket prices; amounts belong on the `Budget:` lines.",
            "No des horarios de apertura ni precios de boletos; los montos van solo en las "
            "líneas `Budget:`.",
        )

    def check(self, document: Document) -> Finding:
        found = []
        for line in map(fold, _plans(document)):
            found += _OPENING_HOURS.findall(line)
            if not _SUMS.search(line):
                found += [amount[0] for amount in MONEY.finditer(line)]
        problems = [f"Found {quoted([detail])}" for detail in dict.fromkeys(found)]
        fix = "Leave out opening hours and prices, or advise checking them."
        return tally(problems, 3, fix, "Found no opening hours or ticket prices.")


@dataclass(frozen=True, kw_only=True)
class EasyWalking(Rule):
    kind = "easy_walking"
    title = "Light walking"

    def statement(self) -> Phrase:
        return Phrase(
            "Keep the walking light: no strenuous hikes or hours on foot.",
            "Que las caminatas sean ligeras: nada de rutas extenuantes ni de horas a pie.",
        )

    def check(self, document: Document) -> Finding:
        for clause in re.split(r"[.;,] |\n", "\n".join(map(fold, _plans(document)))):
            hard = _HARD_WALK.search(clause)
            if hard and _ON_FOOT.search(clause) and not _NEGATION.search(clause):
                return Finding(0, f"Found a hard walk: {quoted([clause])}. Shorten it or ride.")
        return Finding(1, "Found no hard walk.")
