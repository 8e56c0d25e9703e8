"""Rules that L4's plan is for this group: its work, its tastes and its needs."""

from dataclasses import dataclass
from itertools import pairwise

from evaluation.ladder.document import Document
from evaluation.ladder.lexicon import load_lexicon
from evaluation.ladder.other_clients import alternatives_in
from evaluation.ladder.phrase import Phrase
from evaluation.ladder.rules.base import Finding, Rule, tally
from evaluation.ladder.words import all_stems, words_of

_ANY_CUISINE = all_stems(
    "cooking home traditional regional local market mexican cocina casera tradicional mercado"
)


@dataclass(frozen=True, kw_only=True)
class ServesTheTrip(Rule):
    kind = "trip_wishes"
    title = "Work activity and food"
    activity: str
    goal: str
    cuisine: str

    def statement(self) -> Phrase:
        return Phrase(
            "Make time for the work activity, and name some of the food that we would like to try.",
            "Reserva tiempo para la actividad de trabajo y nombra algo de lo que queremos probar.",
        )

    def check(self, document: Document) -> Finding:
        said = all_stems(document.prose_text)
        lexicon = load_lexicon(document.grounding.language)
        activity = all_stems(self.activity)
        rare = (activity | all_stems(self.goal)) - lexicon.common.keys() - lexicon.genres["plan"]
        instead = alternatives_in(document)
        # Beside the whole activity of another trip, a word or two of this one's is chance.
        if any(len(phrase.split()) > 4 for phrase in instead):
            works = activity <= said
        else:
            works = bool(said & rare) or len(said & activity) > len(activity) / 2
        problems = []
        if not works:
            problems.append(f'Found no time for "{self.activity}"')
        if not said & (all_stems(self.cuisine) - _ANY_CUISINE):
            problems.append(f'Found nothing of "{self.cuisine}"')
        # A plan with neither, or with something else in place of one, was made for another trip.
        out_of = 1 if problems and instead else 2
        fix = "Give it a time block."
        return tally(problems, out_of, fix, "The plan has the work and the food.")


@dataclass(frozen=True, kw_only=True)
class HeedsConstraints(Rule):
    kind = "constraints"
    title = "The group's needs"
    constraints: tuple[str, ...]
    # For each constraint, the beginnings of words that show it was heeded.
    cues: tuple[str, ...]

    def statement(self) -> Phrase:
        return Phrase(
            "Say in the plan how it meets each of our needs.",
            "Indica en el plan cómo se atiende cada una de nuestras necesidades.",
        )

    def check(self, document: Document) -> Finding:
        said = [word.text for word in document.words]
        # A hyphenated cue also matches two words: "step free", "sin carne".
        words = {*said, *map("-".join, pairwise(said))}
        problems = []
        for constraint, cues in zip(self.constraints, self.cues, strict=True):
            starts = tuple(words_of(cues))
            if not any(w.startswith(starts) and not w.startswith("restaur") for w in words):
                problems.append(f'Nothing answers "{constraint}"')
        if not problems:
            return Finding(1, "The plan mentions each need.")
        return Finding(
            0.35 * (len(problems) < len(self.constraints)),
            f"{'. '.join(problems)}. Say where the plan allows for it.",
        )
