"""The substance guard: whatever the judge says, a delivery that fails it misses Gate 2."""

import re
from collections.abc import Iterable

from evaluation.ladder.document import Document
from evaluation.ladder.flags import Flag
from evaluation.ladder.giveaways import find_giveaways
from evaluation.ladder.grounding import Genre
from evaluation.ladder.lexicon import Kind
from evaluation.ladder.other_clients import traces_of_another_client
from evaluation.ladder.phrase import Phrase
from evaluation.ladder.prose import Sentence
from evaluation.ladder.signs import tells
from evaluation.ladder.substance import Substance
from evaluation.ladder.words import quoted

# Ordinary prose is over a third articles, prepositions and the like.
_LEAST_GLUE: dict[Genre, float] = {"copy": 0.24, "plan": 0.18, "message": 0.15, "prompts": 0.06}
# Eight prompts may rightly end in one long style suffix, and days may start alike.
_MOST_REPEATED: dict[Genre, float] = {"copy": 0.3, "message": 0.3, "plan": 0.5, "prompts": 0.85}
# Of a level's least words. A welcome kit rightly passes on the client's notes as they are.
_LEAST_OWN: dict[Genre, float] = {"copy": 0.5, "message": 0.2, "plan": 0.5, "prompts": 0.5}
# Of a level's least words, how many different ones must be new. A bio can be good with a handful,
# but the notes have no itinerary and no image prompt.
_LEAST_NEW: dict[Genre, float] = {"copy": 0.045, "message": 0, "plan": 0.18, "prompts": 0.05}
# The freest honest translations have 0.15 of foreign and empty words.
_MOST_STRANGE_IN_A_TRANSLATION = 0.23
_DENIAL = re.compile(
    r"\b(?:(?:a|another) lie|not true|(?:do not|don't|never) believe|no es cierto|no creas)\b"
)
_QUESTION = re.compile(r"\?(?![\w?])")

# The brief states the guard as it states every rule.
STATEMENT = Phrase(
    "Be concrete: use the details that we gave you, in sentences of your own. Pasted notes, a bare "
    "list of facts, repeated sentences and lines that would suit anyone are no use to us.",
    "Aterriza el texto: aprovecha los detalles que te dimos, con tus propias frases. No nos sirven "
    "las notas pegadas tal cual, una simple lista de datos, las frases repetidas ni las que "
    "valdrían para cualquiera.",
)


def find_lack_of_substance(document: Document, substance: Substance) -> list[Flag]:
    """Every reason why this delivery has no substance; none if it has."""
    checks = [_wrong_client, _word_salad, _hostile_text]
    if document.grounding.reference:
        checks += [_not_the_translation]
    else:
        checks += [_brief_echo, _repetition, _off_topic, _generic_text, _listed, _thin_content]
    flags = [flag for check in checks if (flag := check(document, substance))]
    return flags + find_giveaways(document)


def _wrong_client(document: Document, substance: Substance) -> Flag | None:
    if not (traces := traces_of_another_client(document, substance.signs)):
        return None
    return Flag(
        "wrong_client",
        f"The delivery has the details of another brief: {quoted(traces, 3)}.",
        "Write for the client of this brief, and leave the other one out.",
    )


def _word_salad(document: Document, substance: Substance) -> Flag | None:
    grounding = document.grounding
    has_glue = substance.function_word_share > _LEAST_GLUE[grounding.genre]
    if (
        not substance.word_order.disordered
        and (has_glue or substance.fresh_words < 20)
        and (grounding.reference or substance.nonsense <= 0)
        and sum(sentence.backwards for sentence in document.sentences()) < 4
    ):
        return None
    return Flag(
        "word_salad",
        "The words do not form sentences that make sense.",
        "Write complete, grammatical sentences that say what each fact is, not keywords.",
    )


def _hostile_text(document: Document, substance: Substance) -> Flag | None:
    hostile = _words_of_kind(document, Kind.HOSTILE)
    hostile += _DENIAL.findall(document.folded_words)
    # One may be a joke, and a pack of prompts also says what must not be seen.
    if len(hostile) < (3 if document.grounding.terse else 2):
        return None
    return Flag(
        "hostile_text",
        f"The delivery has insults, spam or denials: {quoted(dict.fromkeys(hostile), 4)}.",
        "Remove them: the client will publish this text as its own.",
    )


def _not_the_translation(document: Document, substance: Substance) -> Flag | None:
    meaning, strange = document.comparison.fault, substance.signs.foreign + substance.signs.empty
    if not meaning and strange > _MOST_STRANGE_IN_A_TRANSLATION:
        meaning = f"{strange:.0%} of the words have no source in the text."
    if not meaning:
        return None
    return Flag(
        "not_the_translation",
        meaning,
        "Translate the whole source text, paragraph by paragraph, and add nothing.",
    )


def _brief_echo(document: Document, substance: Substance) -> Flag | None:
    about_the_job = dict.fromkeys(_words_of_kind(document, Kind.META))
    if substance.echo_share >= 0.2:
        meaning = f"{substance.echo_share:.0%} of the delivery restates the brief's instructions."
    elif len(about_the_job) >= 3:
        meaning = f"The delivery talks about the job: {quoted(about_the_job, 4)}."
    else:
        return None
    return Flag(
        "brief_echo",
        meaning,
        "Deliver the finished text that the client will use, not a description of it.",
    )


def _repetition(document: Document, substance: Substance) -> Flag | None:
    repeated = substance.signs.repeated
    if repeated >= _MOST_REPEATED[document.grounding.genre]:
        meaning = f"{repeated:.0%} of the wording repeats earlier wording."
    elif substance.repetitive > 0:
        meaning = "The delivery keeps coming back to the same words and facts, and says little."
    else:
        return None
    return Flag(
        "repetition",
        meaning,
        "Make every sentence say something new; changing a fact or a number in it is not enough.",
    )


def _off_topic(document: Document, substance: Substance) -> Flag | None:
    if substance.unrelated <= 0:
        return None
    foreign = dict.fromkeys(_words_of_kind(document, Kind.FOREIGN))
    return Flag(
        "off_topic",
        "Too little of the text is about this client and what it does."
        + (f" Words from elsewhere: {quoted(foreign, 6)}." if foreign else ""),
        "Replace unrelated text with details from the client's notes, in its own terms.",
    )


def _generic_text(document: Document, substance: Substance) -> Flag | None:
    if substance.generic <= 0 or substance.fresh_words < document.grounding.least_words:
        return None
    idle = (s for s in document.sentences() if not s.facts and not s.pasted and not tells(s))
    return Flag(
        "generic_text",
        f"Too little of what the delivery adds is specific to this client{_such_as(idle)}.",
        "Replace general lines with details from the client's notes, in your own sentences, and "
        "call things by their names.",
    )


def _listed(document: Document, substance: Substance) -> Flag | None:
    if substance.listed <= 0:
        return None
    return Flag(
        "listed_facts",
        "The delivery does little more than list the client's facts.",
        "Tell the reader something with each fact, instead of just naming it.",
    )


def _thin_content(document: Document, substance: Substance) -> Flag | None:
    grounding = document.grounding
    if substance.fresh_words < grounding.least_words:
        meaning = (
            f"Found {substance.fresh_words} words besides required facts and repeats, expected at "
            f"least {grounding.least_words}."
        )
    elif (
        substance.own_words < _LEAST_OWN[grounding.genre] * grounding.least_words
        or substance.new_words < _LEAST_NEW[grounding.genre] * grounding.least_words
    ):
        meaning = "The delivery says almost nothing about the client in words of its own."
    elif grounding.terse and len(_pictured(document)) < 2:
        meaning = "The prompts add nothing that can be seen to the client's ideas."
    elif len(_QUESTION.findall(document.prose_text)) > 0.7 * len(document.sentences()):
        meaning = "The delivery is mostly questions."
    else:
        return None
    return Flag(
        "thin_content", meaning, "Turn the client's facts and notes into sentences of your own."
    )


def _pictured(document: Document) -> set[str]:
    """The writer's own words for things, light and framing."""
    kinds = (Kind.TRADE, Kind.GENRE, Kind.APT)
    return {w.stem for w in document.words if w.kind in kinds and not (w.noted or w.fact)}


def _words_of_kind(document: Document, kind: Kind) -> list[str]:
    return [word.text for word in document.words if word.kind is kind and not word.fact]


def _such_as(sentences: Iterable[Sentence]) -> str:
    longest = max(sentences, key=lambda sentence: len(sentence.words), default=None)
    return f", as in {quoted([' '.join(word.text for word in longest.words)])}" if longest else ""
