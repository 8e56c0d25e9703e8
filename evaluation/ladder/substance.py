"""What a delivery's prose is made of, in numbers."""

from dataclasses import dataclass

from evaluation.ladder.document import Document
from evaluation.ladder.grammar import WordOrder, check_word_order
from evaluation.ladder.signs import Signs, read_signs, tells
from evaluation.ladder.suspicions import GENERIC, LISTED, NONSENSE, REPETITIVE, UNRELATED
from evaluation.ladder.words import FUNCTION_WORDS


@dataclass(frozen=True)
class Substance:
    """Shares run from 0 to 1."""

    # Words that are neither required facts, repeats nor restated instructions.
    fresh_words: int
    # Of those, the words of sentences that say something of the client and are not pasted.
    own_words: int
    # The different words of those sentences that the client's notes do not have.
    new_words: int
    echo_share: float
    borrowed_share: float
    function_word_share: float
    word_order: WordOrder
    signs: Signs
    # By how much each suspicion exceeds its limit.
    unrelated: float
    generic: float
    nonsense: float
    repetitive: float
    listed: float

    @property
    def doubt(self) -> float:
        return max(self.unrelated, self.generic, self.nonsense, self.repetitive, self.listed)


def measure_substance(document: Document) -> Substance:
    grounding, sentences = document.grounding, document.sentences()
    words = document.words
    free = [word for word in words if not word.fact]
    own = [word for s in sentences if not s.pasted and tells(s) for word in s.fresh]
    clauses = (sentence.clauses for sentence in sentences)
    order = check_word_order(document.prose_text, clauses, grounding.language)
    signs = read_signs(document, order)
    return Substance(
        fresh_words=sum(len(sentence.fresh) for sentence in sentences),
        own_words=len(own),
        new_words=len({word.stem for word in own if word.stem and not word.noted}),
        echo_share=_share(sum(len(s.words) for s in sentences if s.echo), len(words)),
        borrowed_share=_share(sum(word.borrowed for word in free), len(free)),
        function_word_share=_share(sum(word.text in FUNCTION_WORDS for word in free), len(free)),
        word_order=order,
        signs=signs,
        unrelated=UNRELATED.excess(signs, grounding.genre),
        generic=GENERIC.excess(signs, grounding.genre),
        repetitive=REPETITIVE.excess(signs, grounding.genre),
        nonsense=NONSENSE.excess(signs, grounding.genre),
        listed=LISTED.excess(signs, grounding.genre),
    )


def _share(part: int, whole: int) -> float:
    return part / whole if whole else 0.0
