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
# The weight of a pair that is usually wrong, or that a careless but honest writer gets wrong.
_SLIP = 0.4

_EN_ARTICLES = word_set("the a an our your their my its every")
_EN_PREPOSITIONS = word_set("of with for from at to into in on by")
_EN_JOINERS = word_set("and or but")
_EN_SUBJECTS = word_set("we they i")
_EN_VERBS = word_set("is are was were has will would can must should")
# "Who are we?" and "What is it for?" end in words that no statement ends in.
_EN_ASKING = word_set("who what where")
_EN_SMALL = _EN_PREPOSITIONS | _EN_JOINERS | _EN_SUBJECTS | _EN_VERBS
_EN_NOT_AFTER_ARTICLE = (
    _EN_SMALL - {"can", "must"} | _EN_ARTICLES - {"every"}
    | word_set("you it them that this so if when as be have each where who which here")
    | word_set("before after until since than about also just not")
)  # fmt: skip

_ES_SINGULAR = word_set("el la un una del al tu su mi nuestro nuestra cada")
_ES_PLURAL = word_set("los las unos unas tus sus mis nuestros nuestras")
_ES_ALSO_PRONOUNS = word_set("una unas unos cada tu mi nuestro nuestra nuestros nuestras")
_ES_PREPOSITIONS = word_set("de en con para por a sin desde")
_ES_JOINERS = word_set("y o pero")
# A sentence may pause after these, as in "Prices from: …" and "que, además, …", but not end.
_BEFORE_A_PAUSE = _EN_JOINERS | _ES_JOINERS | word_set("from for with to desde para por que")
_ES_PRONOUNS = word_set("se nos le les")
_ES_LINKS = _ES_PREPOSITIONS | _ES_JOINERS | word_set("del al es son somos")
_ES_NOT_AFTER_ARTICLE = (
    _ES_LINKS - {"de", "del"} | _ES_SINGULAR - {"del"} | _ES_PLURAL | _ES_PRONOUNS
    | word_set("como cuando donde hasta aqui tambien")
)  # fmt: skip
_ES_MASCULINE_IN_A = word_set(
    "dia agua area aroma clima tema sistema mapa programa idioma problema guia sofa mediodia spa "
    "aula alma ala panorama diagrama esquema planeta yoga tequila papa sintoma extra "
    "arma lema trauma diploma drama poema turquesa rosa terracota naranja violeta"
)
_ES_SINGULAR_IN_S = word_set(
    "mes menos dos tres lunes martes miercoles jueves viernes interes arnes caos caries tiroides "
    "cumpleanos paraguas rompecabezas frances ingles ras"
)
# Numbers, and verbs that often follow the pronoun "los".
_ES_NEVER_CLASHES = word_set(
    "cuatro cinco siete ocho nueve diez once doce quince veinte recien lleva deja espera acerca"
)


@dataclass(frozen=True)
class WordOrder:
    pairs: int
    faults: float

    @property
    def fault_rate(self) -> float:
        return self.faults / self.pairs if self.pairs else 0.0

    @property
    def disordered(self) -> bool:
        """More faults than real text of this length has by accident."""
        return self.faults >= 2 + 0.012 * self.pairs


def check_word_order(text: str, sentences: Iterable[list[Clause]], language: Language) -> WordOrder:
    misfits = _english_misfit if language == "en" else _spanish_misfit
    pairs = _misplaced_sentence_ends(text)
    faults = pairs * _SLIP
    for clauses in sentences:
        if _is_keyword_list(clauses):
            pairs, faults = pairs + 1, faults + 1
        for clause in clauses:
            pauses = clause is not clauses[-1] and clause[-1] in _BEFORE_A_PAUSE
            ends_freely = pauses or clause[0] in _EN_ASKING
            run = 0
            for word, following in pairwise(clause if ends_freely else [*clause, _END]):
                if word in FUNCTION_WORDS or word[0].isdigit():
                    run, misfit = 0, misfits(word, following)
                else:
                    run += 1
                    misfit = _SLIP if run % _LONGEST_RUN == 0 else None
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


def _english_misfit(word: str, following: str) -> float | None:
    """1 for an impossible pair; None when the first word says nothing about the second."""
    if word in _EN_ARTICLES:
        if following == _END or following in _EN_NOT_AFTER_ARTICLE:
            return 1
        if word == "a":
            vowel = following[0] in "aeio" and not following.startswith(("one", "once", "eu"))
            return _SLIP * (vowel or _is_english_plural(following))
        return _SLIP * (word == "an" and following[0] not in "aeiouhx018")
    if word in ("in", "on", "by"):
        return following in ("of", "is") or _SLIP * (following in ("are", "we"))
    if word in _EN_PREPOSITIONS:
        if following == _END:  # "something to look forward to" is good English.
            return word == "into" or _SLIP * (word != "to")
        if following in _EN_JOINERS or following in ("at", "in", "on", "for"):
            return _SLIP
        return following in _EN_SMALL
    if word in _EN_JOINERS:
        return following in (_END, "of") or following in _EN_JOINERS
    if word in _EN_SUBJECTS:
        return (
            following in (_END, "is", "has", "you", "us")
            or following in _EN_ARTICLES
            or (following in _EN_SMALL and following not in _EN_VERBS)
            or (following.endswith("ing") and len(following) > 6)
            or _SLIP * _is_english_plural(following)
        )
    if word in _EN_VERBS:
        if following in _EN_VERBS or following == "of":
            return 1
        return _SLIP * (following in _EN_JOINERS)
    return None


def _is_english_plural(word: str) -> bool:
    return (
        word.endswith("s")
        and not word.endswith(("ss", "us", "is", "'s", "ics", "series", "lens", "canvas", "times"))
        and word not in FUNCTION_WORDS
    )


def _spanish_misfit(word: str, following: str) -> float | None:
    if word in _ES_SINGULAR or word in _ES_PLURAL:
        if following == _END or following in _ES_NOT_AFTER_ARTICLE:
            if following.startswith("nuestr") or following == "unas":  # "el nuestro", "las uñas"
                return 0
            # "cada una", "el nuestro es" and "tú y yo" have pronouns that look like articles.
            return word not in _ES_ALSO_PRONOUNS or following in _ES_PLURAL or word == following
        if not following.isalpha() or following in FUNCTION_WORDS or following in _ES_NEVER_CLASHES:
            return 0
        # In "los lleva" and "la consultas" the article is a pronoun, and "tu" may be "tú".
        weight = _SLIP if word in ("la", "los", "las", "tu") else 2 * _SLIP
        return weight * _clash(word, following)
    if word in _ES_PREPOSITIONS:
        if following == "al" or {word, following} == {"de", "a"}:  # "de al menos", "de a poco"
            return _SLIP
        return following == _END or following in _ES_LINKS or following in _ES_PRONOUNS
    if word in _ES_JOINERS or word == "que":
        return following in (_END, word) or following in _ES_JOINERS
    if word in _ES_PRONOUNS:
        if following in ("de", "para"):  # These are verbs too.
            return _SLIP
        return following in (_END, "el", "un", "una", "que") or following in _ES_LINKS
    return None


def _clash(article: str, noun: str) -> bool:
    """Whether the article disagrees with the word after it in number or gender."""
    if article in _ES_PLURAL:
        return not noun.endswith("s")
    if noun.endswith(("os", "as", "es")):
        return noun not in _ES_SINGULAR_IN_S and not noun.endswith("mos")
    if article in ("el", "un", "del", "al", "nuestro"):
        return (
            noun.endswith("a")
            and not noun.endswith(("ista", "euta"))
            and noun not in _ES_MASCULINE_IN_A
        )
    if article in ("la", "una", "nuestra"):
        return noun.endswith("o") and noun not in ("foto", "mano", "moto", "radio", "modelo")
    return False
