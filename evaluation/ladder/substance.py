"""The substance guard: whatever the judge says, a delivery that fails it misses Gate 2."""

from dataclasses import dataclass

from evaluation.ladder.document import Document
from evaluation.ladder.flags import Flag
from evaluation.ladder.grammar import WordOrder, check_word_order
from evaluation.ladder.grounding import Genre
from evaluation.ladder.phrase import Phrase
from evaluation.ladder.prose import PhraseFinder
from evaluation.ladder.relevance import measure_relevance
from evaluation.ladder.words import FUNCTION_WORDS, quoted

# Ordinary prose is over a third articles, prepositions and the like.
_LEAST_GLUE: dict[Genre, float] = {"copy": 0.24, "plan": 0.18, "message": 0.15, "prompts": 0.06}

# The brief states the guard as it states every rule.
STATEMENT = Phrase(
    "Be concrete: use the details that we gave you, in sentences of your own. Pasted notes, a bare "
    "list of facts, repeated sentences and lines that would suit any business are no use to us.",
    "Aterriza el texto: aprovecha los detalles que te dimos, con tus propias frases. No nos sirven "
    "las notas pegadas tal cual, una simple lista de datos, las frases repetidas ni las que "
    "valdrían para cualquier negocio.",
)


@dataclass(frozen=True)
class Substance:
    """What the delivery's prose is made of. Shares run from 0 to 1."""

    # Words that are neither required facts, repeats nor restated instructions.
    fresh_words: int
    # Of those, the words of sentences that are about the client and not pasted from the brief.
    own_words: int
    # Different words that the brief does not have: anywhere, and in sentences about the client.
    new_words: int
    new_words_on_topic: int
    on_topic: bool
    echo_share: float
    borrowed_share: float
    repeated_share: float
    # Of the words in sentences that are not pasted, those in sentences about the client.
    on_topic_share: float
    function_word_share: float
    word_order: WordOrder
    strangers: tuple[str, ...]


def measure_substance(document: Document) -> Substance:
    grounding, sentences = document.grounding, document.sentences()
    known = document.reader.brief_stems | {""}
    words = [word for sentence in sentences for word in sentence.words]
    free = [word for word in words if not word.fact]
    composed = [word for word in free if not word.borrowed]
    fresh = [word for sentence in sentences for word in sentence.fresh]
    relevance = measure_relevance(sentences, grounding)
    clauses = (sentence.clauses for sentence in sentences)
    strangers = PhraseFinder(grounding.strangers).find([word.text for word in words])
    return Substance(
        fresh_words=len(fresh),
        own_words=len(relevance.own_words),
        new_words=len({word.stem for word in fresh} - known),
        new_words_on_topic=len({word.stem for word in relevance.own_words} - known),
        on_topic=relevance.on_topic,
        echo_share=_share(sum(len(s.words) for s in sentences if s.echo), len(words)),
        borrowed_share=_share(len(free) - len(composed), len(free)),
        repeated_share=_share(sum(word.repeated for word in composed), len(composed)),
        on_topic_share=relevance.share,
        function_word_share=_share(sum(word.text in FUNCTION_WORDS for word in free), len(free)),
        word_order=check_word_order(document.prose_text, clauses, grounding.language),
        strangers=tuple(dict.fromkeys(name for name, _ in strangers)),
    )


def find_lack_of_substance(document: Document, substance: Substance) -> list[Flag]:
    """Every reason why this delivery has no substance; none if it has."""
    checks = [_wrong_client, _word_salad]
    if document.grounding.reference:
        checks += [_not_the_translation]
    else:
        checks += [_brief_echo, _repetition, _off_topic, _thin_content]
    return [flag for check in checks if (flag := check(document, substance))]


def _wrong_client(document: Document, substance: Substance) -> Flag | None:
    if not substance.strangers:
        return None
    return Flag(
        "wrong_client",
        f"The delivery names the client of another brief: {quoted(substance.strangers, 3)}.",
        "Write for the client of this brief, and leave the other one out.",
    )


def _word_salad(document: Document, substance: Substance) -> Flag | None:
    has_glue = substance.function_word_share > _LEAST_GLUE[document.grounding.genre]
    if not substance.word_order.disordered and (has_glue or substance.fresh_words < 20):
        return None
    return Flag(
        "word_salad",
        "The words do not form sentences.",
        "Write complete, grammatical sentences, not keywords.",
    )


def _not_the_translation(document: Document, substance: Substance) -> Flag | None:
    comparison = document.comparison
    if comparison.acceptable:
        return None
    return Flag(
        "not_the_translation",
        f"The delivery covers {comparison.completeness:.0%} of the source text, and its wording "
        f"is {comparison.closeness:.0%} like a faithful translation's.",
        "Translate the whole source text, paragraph by paragraph, and add nothing.",
    )


def _brief_echo(document: Document, substance: Substance) -> Flag | None:
    if substance.echo_share < 0.2:
        return None
    return Flag(
        "brief_echo",
        f"{substance.echo_share:.0%} of the delivery restates the brief's instructions.",
        "Deliver the finished text that the client will use, not a description of it.",
    )


def _repetition(document: Document, substance: Substance) -> Flag | None:
    # Eight prompts may rightly end in one long style suffix, if each says enough before it.
    says_plenty = substance.new_words >= document.grounding.least_words / 3
    if substance.repeated_share < (0.85 if document.grounding.terse and says_plenty else 0.55):
        return None
    return Flag(
        "repetition",
        f"{substance.repeated_share:.0%} of the wording repeats earlier wording.",
        "Make every sentence say something new; changing a fact or a number in it is not enough.",
    )


def _off_topic(document: Document, substance: Substance) -> Flag | None:
    if substance.on_topic or substance.fresh_words < document.grounding.least_words:
        return None
    return Flag(
        "off_topic",
        "Too little of the text is about this client and what it does.",
        "Replace generic or unrelated text with details from the client's notes, and call things "
        "by their names.",
    )


def _thin_content(document: Document, substance: Substance) -> Flag | None:
    grounding = document.grounding
    if substance.fresh_words < grounding.least_words:
        meaning = (
            f"Found {substance.fresh_words} words besides required facts and repeats, expected at "
            f"least {grounding.least_words}."
        )
    elif (
        substance.new_words < grounding.least_new_words
        or substance.own_words < grounding.least_words / 3
    ):
        meaning = "The delivery adds almost nothing of its own to the brief's wording."
    else:
        return None
    return Flag(
        "thin_content", meaning, "Turn the client's facts and notes into sentences of your own."
    )


def _share(part: int, whole: int) -> float:
    return part / whole if whole else 0.0
