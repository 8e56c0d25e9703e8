"""Cutting text into sentences, clauses and comparable words, in English and Spanish alike."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from itertools import chain

from evaluation.text.folding import fold

Clause = list[str]

_OPAQUE = re.compile(r"https?://[^\s)>\]\"]*[^\s)>\]\".,;:!?]|\{\{[^{}]{1,40}\}\}")
# The last dot of "6 p.m." stays only where it also ends the sentence.
_CLOCK = re.compile(r"\b([apAP])\. ?[mM](?:\.(?! [A-Z¿¡]))?(?!\w)")
_MAY_BE_CLOCK = re.compile(r"\. ?[mM]")  # Far quicker to rule out.
_TOKEN = re.compile(
    r"[^\W_]+(?:(?:['-]|(?<=\d)[.,:](?=\d))[^\W_]+)*"
    r"|[.!?](?!\w)|[,;:()|/&+·•]|(?<= )-(?= )"
)


_ENDINGS = (
    *("amos", "emos", "imos", "ados", "adas", "idos", "idas", "ando", "ado", "ada", "ido", "ida"),
    *("ings", "ing", "ies", "ers", "ed", "er", "ar", "ir", "an", "es", "os", "as"),
    *("s", "e", "a", "o", "y"),
)


def word_set(words: str) -> frozenset[str]:
    return frozenset(words.split())


FUNCTION_WORDS = word_set(
    """
    a about above across after again all along also always am among an and any are around as at
    be because been before behind being below beside between both but by can could did do does
    don't down during each even ever every few for from had has have he her here his how i if in
    inside into is it it's its just let let's like many may me more most much must my near never
    no nor not now of off on once one only onto or other our out over own per same she should
    since so some such than that that's the their them then there these they this those through
    to too toward under until up upon us very via was we we'll we're we've were what when where
    whether which while who whose why will with within without would yet you you'll you're your
    al algo algun alguna algunas algunos ante antes aqui asi aun aunque bajo cada como con contra
    cual cualquier cuando de del desde despues donde durante e el ella ellos en entre era eres es
    esa ese eso esta estamos estan estar estas este esto estos fue ha hacia han hasta hay hemos
    junto la las le les lo los mas mi mientras mis mucha mucho muy nada ni nos nosotros nuestra
    nuestras nuestro nuestros o otra otras otro otros para pero por porque puede puedes que quien
    quienes se sea segun ser si siempre sin sobre solo somos son su sus tambien tan tanto te ti
    toda todas todo todos tras tu tus u un una unas uno unos usted y ya
    """
)


def split_sentences(line: str) -> list[list[Clause]]:
    """The sentences of one line, each as its clauses of folded words."""
    # A link or a placeholder becomes one token that, like a number, carries no meaning.
    text = _OPAQUE.sub(" 0x ", line) if "://" in line or "{{" in line else line
    if _MAY_BE_CLOCK.search(text):
        text = _CLOCK.sub(r"\1m", text)
    # Folding would turn a dash into a hyphen, and "él" into the article.
    text = fold(text.replace("—", ";").replace(" él", " ella"))
    clause: Clause = []
    sentences = [[clause]]
    for token in _TOKEN.findall(text):
        if token[0].isalnum():
            clause.append(token)
        elif token in ".!?":
            sentences.append([clause := []])
        else:
            sentences[-1].append(clause := [])
    return [kept for sentence in sentences if (kept := list(filter(None, sentence)))]


def words_of(text: str) -> list[str]:
    return [word for sentence in split_sentences(text) for clause in sentence for word in clause]


def stem(word: str) -> str:
    """A rough root, or "" for a function word or a number.

    Word beginnings match "roast" with "roaster" and "reserva" with "reservación", which a
    linguistic stemmer keeps apart, and they cost almost nothing.
    """
    return _root(word[:24])


@lru_cache(maxsize=20_000)
def _root(word: str) -> str:
    if word in FUNCTION_WORDS or word[0].isdigit() or len(word) < 3:
        return ""
    word = word.removesuffix("'s")
    for ending in _ENDINGS:
        if word.endswith(ending) and len(word) - len(ending) >= (3 if len(ending) < 3 else 4):
            return word[: -len(ending)][:6]
    return word[:6]


def stems_of(words: Iterable[str]) -> set[str]:
    return {_root(word[:24]) for word in words} - {""}


def all_stems(text: str) -> set[str]:
    """Also those inside links and hyphenated words."""
    return _all_stems(fold(text))


def _all_stems(folded: str) -> set[str]:
    return stems_of(re.findall("[a-z]+", folded))


@dataclass(frozen=True)
class BriefLine:
    folded: str
    sentences: tuple[tuple[str, ...], ...]
    words: tuple[str, ...]
    all_stems: frozenset[str]


@lru_cache(maxsize=4096)
def read_brief_line(line: str) -> BriefLine:
    """Most lines recur from brief to brief. Never call this on a delivery, which may be huge."""
    sentences = tuple(tuple(chain(*clauses)) for clauses in split_sentences(line))
    folded = fold(line)
    return BriefLine(folded, sentences, tuple(chain(*sentences)), frozenset(_all_stems(folded)))


def read_brief_lines(text: str) -> list[BriefLine]:
    return [read_brief_line(line) for line in text.split("\n") if line.strip()]


def listing(items: Iterable[str], limit: int = 6) -> str:
    """Items for a feedback line, which must stay short whatever the delivery holds."""
    every = list(items)
    shown = ", ".join(item if len(item) <= 70 else f"{item[:70]}…" for item in every[:limit])
    return shown if len(every) <= limit else f"{shown} and {len(every) - limit} more"


def quoted(items: Iterable[str], limit: int = 12) -> str:
    return listing((f'"{item}"' for item in items), limit)
