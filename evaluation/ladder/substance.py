"""The substance guard: whatever the judge says, a delivery that fails it misses Gate 2."""

from dataclasses import dataclass

from evaluation.ladder.document import Document
from evaluation.ladder.flags import Flag
from evaluation.ladder.grammar import WordOrder, check_word_order
from evaluation.ladder.phrase import Phrase
from evaluation.ladder.prose import PhraseFinder, Sentence, Word
from evaluation.ladder.words import FUNCTION_WORDS, quoted, stem

# The brief states the guard as it states every rule.
STATEMENT = Phrase(
    "Write it in your own words and make it specific to us. We cannot use pasted notes, a bare "
    "list of facts, repeated sentences or filler.",
    "Redáctalo con tus palabras y a nuestra medida. No nos sirven las notas pegadas tal cual, "
    "una simple lista de datos, las frases repetidas ni el relleno.",
)


@dataclass(frozen=True)
class Substance:
    """What the delivery's prose is made of. Shares run from 0 to 1."""

    # Words that are neither required facts, repeats nor restated instructions.
    fresh_words: int
    # Different words that the brief does not have, in sentences about the client.
    new_words: int
    echo_share: float
    borrowed_share: float
    repeated_share: float
    # The share of words that lie in sentences about the client or its trade.
    on_topic_share: float
    # The share of meaningful words, required facts aside, that belong to the trade.
    topic_density: float
    function_word_share: float
    word_order: WordOrder
    strangers: tuple[str, ...]


def measure_substance(document: Document) -> Substance:
    grounding, sentences = document.grounding, document.sentences()
    topic = frozenset(grounding.topic)
    words = [word for sentence in sentences for word in sentence.words]
    free = [word for word in words if not word.fact]
    composed = [word for word in free if not word.borrowed]
    fresh = [word for sentence in sentences for word in sentence.fresh]
    on_topic = [sentence for sentence in sentences if _is_on_topic(sentence, topic)]
    new = {word.stem for sentence in on_topic for word in sentence.fresh if word.stem}
    meaningful = [word for word in fresh if word.stem]
    strangers = PhraseFinder(grounding.strangers).find([word.text for word in words])
    return Substance(
        fresh_words=len(fresh),
        new_words=len(new - document.reader.brief_stems),
        echo_share=_share(sum(len(s.words) for s in sentences if s.echo), len(words)),
        borrowed_share=_share(len(free) - len(composed), len(free)),
        repeated_share=_share(sum(word.repeated for word in composed), len(composed)),
        on_topic_share=_share(sum(len(sentence.fresh) for sentence in on_topic), len(fresh)),
        topic_density=_share(sum(_is_of_trade(w, topic) for w in meaningful), len(meaningful)),
        function_word_share=_share(sum(word.text in FUNCTION_WORDS for word in free), len(free)),
        word_order=check_word_order(
            (clause for sentence in sentences for clause in sentence.clauses), grounding.language
        ),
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
    order = substance.word_order
    disordered = order.faults >= 3 and order.fault_rate >= 0.1
    least_glue = 0.06 if document.grounding.terse else 0.15
    if not disordered and (
        substance.fresh_words < 20 or substance.function_word_share > least_glue
    ):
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
    if substance.echo_share < 0.3:
        return None
    return Flag(
        "brief_echo",
        f"{substance.echo_share:.0%} of the delivery restates the brief's instructions.",
        "Deliver the finished text that the client will use, not a description of it.",
    )


def _repetition(document: Document, substance: Substance) -> Flag | None:
    # Eight prompts may rightly end in one long style suffix, if each says enough before it.
    says_plenty = substance.new_words >= 2 * document.grounding.least_new_words
    if substance.repeated_share < (0.85 if document.grounding.terse and says_plenty else 0.55):
        return None
    return Flag(
        "repetition",
        f"{substance.repeated_share:.0%} of the wording repeats earlier wording.",
        "Make every sentence say something new; changing a fact or a number in it is not enough.",
    )


def _off_topic(document: Document, substance: Substance) -> Flag | None:
    if substance.fresh_words < 10 or (
        substance.on_topic_share >= 0.35 and substance.topic_density >= 0.15
    ):
        return None
    return Flag(
        "off_topic",
        "Most of the text is not about this client or what it does.",
        "Replace generic or unrelated text with specifics drawn from the brief.",
    )


def _thin_content(document: Document, substance: Substance) -> Flag | None:
    grounding = document.grounding
    if substance.fresh_words < grounding.least_words:
        meaning = (
            f"Found {substance.fresh_words} words besides required facts and repeats, expected at "
            f"least {grounding.least_words}."
        )
    elif substance.new_words < grounding.least_new_words:
        meaning = "The delivery adds almost nothing of its own to the brief's wording."
    else:
        return None
    return Flag(
        "thin_content", meaning, "Turn the client's facts and notes into sentences of your own."
    )


def _is_on_topic(sentence: Sentence, topic: frozenset[str]) -> bool:
    """A long sentence needs more than one chance word of the trade."""
    meaningful = [word for word in sentence.words if word.stem and not word.fact]
    hits = sum(_is_of_trade(word, topic) for word in meaningful) + min(len(sentence.facts), 2)
    return hits > 0 and hits >= len(meaningful) / 6


def _is_of_trade(word: Word, topic: frozenset[str]) -> bool:
    if "-" in word.text and any(stem(part) in topic for part in word.text.split("-")):
        return True
    return word.stem in topic


def _share(part: int, whole: int) -> float:
    return part / whole if whole else 0.0
