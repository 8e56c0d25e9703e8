"""Telling sentences from word salad, by the word pairs that a language does not allow.

"the of", "we the" and "los taza" almost never occur in real text, and make up about three in ten of
the pairs after such words once the text is shuffled. This is no grammar checker: a few faults mean
nothing, and only their rate is used.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise

from evaluation.ladder.phrase import Language
from evaluation.ladder.words import FUNCTION_WORDS, Clause, word_set

_END = ""
_STRAY_CAPITAL = re.compile(r"\b[a-záéíóúñ]++ ([A-Z][a-z]++)\b(?! [A-ZÁÉÍÓÚ]|:)")
_STRAY_STOP = re.compile(r"(?<=[a-záéíóúñ]{4})(?<!prox)\. [a-z]")
# So many words with neither a function word nor punctuation between them are a heap.
_LONGEST_RUN = 8

_EN_ARTICLES = word_set("the a an our your their my its every")
_EN_PREPOSITIONS = word_set("of with for from at to into in on by")
_EN_JOINERS = word_set("and or but")
_EN_SUBJECTS = word_set("we they i")
_EN_VERBS = word_set("is are was were has will would can must should")
_EN_SMALL = _EN_PREPOSITIONS | _EN_JOINERS | _EN_SUBJECTS | _EN_VERBS
_EN_NOT_AFTER_ARTICLE = (
    _EN_SMALL - {"can"} | _EN_ARTICLES - {"every"}
    | word_set("you it them that this so if when as be have each where who which here")
    | word_set("before after until since than about also just not")
)  # fmt: skip

_ES_SINGULAR = word_set("el la un una del al tu su mi nuestro nuestra cada")
_ES_PLURAL = word_set("los las unos unas tus sus mis nuestros nuestras")
_ES_PREPOSITIONS = word_set("de en con para por a sin desde sobre")
_ES_JOINERS = word_set("y o pero")
_JOINERS = _EN_JOINERS | _ES_JOINERS
_ES_PRONOUNS = word_set("se nos le les")
_ES_LINKS = _ES_PREPOSITIONS | _ES_JOINERS | word_set("del al es son somos")
_ES_NOT_AFTER_ARTICLE = (
    _ES_LINKS - {"de", "del", "sobre"} | _ES_SINGULAR - {"del"} | _ES_PLURAL | _ES_PRONOUNS
    | word_set("si como cuando donde hasta aqui tambien")
)  # fmt: skip
_ES_MASCULINE_IN_A = word_set(
    "dia agua area aroma clima tema sistema mapa programa idioma problema guia sofa mediodia spa "
    "aula alma ala panorama diagrama esquema planeta yoga tequila papa sintoma extra "
    "arma lema trauma diploma drama poema"
)
_ES_SINGULAR_IN_S = word_set("mes menos dos tres lunes martes miercoles jueves viernes interes")


@dataclass(frozen=True)
class WordOrder:
    pairs: int
    faults: int

    @property
    def fault_rate(self) -> float:
        return self.faults / self.pairs if self.pairs else 0.0

    @property
    def disordered(self) -> bool:
        """More faults than real text of this length has by accident."""
        return self.faults >= 2 + 0.04 * self.pairs or (
            self.faults >= 2 and self.fault_rate >= 0.15
        )


def check_word_order(text: str, sentences: Iterable[list[Clause]], language: Language) -> WordOrder:
    misfits = _english_misfit if language == "en" else _spanish_misfit
    pairs = faults = _misplaced_sentence_ends(text)
    for clauses in sentences:
        if _is_keyword_list(clauses):
            pairs, faults = pairs + 1, faults + 1
        for clause in clauses:
            # A sentence may pause after "and", but not end there.
            pauses = clause is not clauses[-1] and clause[-1] in _JOINERS
            run = 0
            for word, following in pairwise(clause if pauses else [*clause, _END]):
                if word in FUNCTION_WORDS or word[0].isdigit():
                    run, misfit = 0, misfits(word, following)
                else:
                    run += 1
                    misfit = True if run % _LONGEST_RUN == 0 else None
                if misfit is not None:
                    pairs += 1
                    faults += misfit
    return WordOrder(pairs, faults)


def _is_keyword_list(clauses: list[Clause]) -> bool:
    """Single words between commas, as in "paper, with, from, flower". No real list has "with"."""
    singles = [clause[0] for clause in clauses if len(clause) == 1]
    return len(singles) >= _LONGEST_RUN - 2 and any(word in FUNCTION_WORDS for word in singles)


def _misplaced_sentence_ends(text: str) -> int:
    """Shuffled words take their capitals and full stops along. All lower case is just a style."""
    if text.islower():
        return 0
    starts = sum(word.lower() in FUNCTION_WORDS for word in _STRAY_CAPITAL.findall(text))
    return starts + len(_STRAY_STOP.findall(text))


def _english_misfit(word: str, following: str) -> bool | None:
    """Whether the pair is impossible; None when the first word says nothing about the second."""
    if word in _EN_ARTICLES:
        if following == _END or following in _EN_NOT_AFTER_ARTICLE:
            return True
        if word == "a":
            return following[0] in "aeio" and not following.startswith(("one", "once", "eu"))
        return word == "an" and following[0] not in "aeiouhx018"
    if word in ("in", "on", "by"):
        return following in ("of", "in", "is", "are", "we")
    if word in _EN_PREPOSITIONS:
        # "something to look forward to" is good English.
        return following in _EN_SMALL or (following == _END and word in ("of", "at", "into"))
    if word in _EN_JOINERS:
        return following in (_END, "of") or following in _EN_JOINERS
    if word in _EN_SUBJECTS:
        return (
            following in (_END, "is", "has", "you", "us")
            or following in _EN_ARTICLES
            or (following in _EN_SMALL and following not in _EN_VERBS)
            or (following.endswith("ing") and len(following) > 5)
        )
    if word in _EN_VERBS:
        return following in _EN_VERBS or following in _EN_JOINERS or following == "of"
    return None


def _spanish_misfit(word: str, following: str) -> bool | None:
    if word in _ES_SINGULAR or word in _ES_PLURAL:
        if following == _END or following in _ES_NOT_AFTER_ARTICLE:
            # "cada una", "una por una" and "tú y yo" are pronouns that look like articles.
            return word not in ("una", "cada", "tu", "mi") or following in _ES_PLURAL
        return following.isalpha() and following not in FUNCTION_WORDS and _clash(word, following)
    if word in _ES_PREPOSITIONS:
        return following == _END or following in _ES_LINKS or following in _ES_PRONOUNS
    if word in _ES_JOINERS:
        return following == _END or following in _ES_JOINERS
    if word in _ES_PRONOUNS:
        return following in (_END, "el", "un", "una", "que") or following in _ES_LINKS
    return None


def _clash(article: str, noun: str) -> bool:
    """Whether the article disagrees with the word after it in number or gender."""
    if article in _ES_PLURAL:
        return not noun.endswith("s")
    if noun.endswith(("os", "as", "es")):
        return noun not in _ES_SINGULAR_IN_S and not noun.endswith("mos")
    if article in ("el", "un", "del", "al", "nuestro"):
        return noun.endswith("a") and not noun.endswith("ista") and noun not in _ES_MASCULINE_IN_A
    if article in ("la", "una", "nuestra"):
        return noun.endswith("o") and noun not in ("foto", "mano", "moto", "radio", "modelo")
    return False
