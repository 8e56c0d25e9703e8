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
_ACCENTED = re.compile(r"\b(?:[éÉ]l|[tT]ú|mí)\b")
_TOKEN = re.compile(
    r"[^\W_]+(?:(?:['-]|(?<=\d)[.,:](?=\d))[^\W_]+)*"
    r"|[.!?](?!\w)|[,;:()|/&+·•]|(?<= )-(?= )"
)


# A pronoun on a Spanish verb, as in "llevarte" and "tómense".
_PRONOUN = re.compile(r"(?<=\w[aei]r)(?:te|se|nos|l[aoe]s?)$|(?<=\w\w[ae]n)se$")
# One ending, after a root of three letters or more.
_ENDING = re.compile(
    r"(?<=...)(?:[aei]mos|[ai]d[ao]s?|ando|iendo|aron|ieron|ings?|ie[sd]|ed|(?<=..[^ip])ly"
    r"|[aei]r(?:i?a[ns]?|emos)|(?<=[gq])uen?|[aei]rs?|[ae]n?s?|os?|(?<!s)s|ys?)$"
)
# "clean" and "offer" lose these, so "cleaning" and "offered" must too.
_LIKE_AN_ENDING = re.compile(r"(?<=...)[ae][nr]$")
_DOUBLED = ("bb", "dd", "gg", "mm", "nn", "pp", "tt")


def word_set(words: str) -> frozenset[str]:
    return frozenset(words.split())


FUNCTION_WORDS = word_set(
    """
    a about above across after again against all along also always am among an and another any
    anyone are aren't around as at be because been before behind being below beneath beside between
    beyond both but by can can't could couldn't did didn't do does doesn't don't down during each
    either else even ever every everyone few for from had has have he he's her here here's him his
    how i i'd i'll i'm i've if in inside into is isn't it it'll it's its itself just less let let's
    like many may me more most much must my near neither never no none nor not now of off on once
    one only onto or other others our ours ourselves out over own per plus same she she's should
    since so some such than that that's the their them themselves then there there's these they
    they'll they're they've this those through to too toward under unless until up upon us very via
    was wasn't we we'd we'll we're we've were what what's when whenever where wherever whether
    which whichever while who whoever whose why will with within without won't would wouldn't yes
    yet you you'd you'll you're you've your yours yourself yourselves

    ademas ahi al algo algun alguna algunas alguno algunos alla alli alrededor ante antes aqui asi
    aun aunque bajo cada como con contigo contra cual cuales cualquier cuando cuanta cuantas cuanto
    cuantos cuya cuyo de debajo del delante dentro desde despues detras donde durante e el ella
    ellas ellos en encima entonces entre era eres es esa esas ese eso esos esta estamos estan estar
    estara estaras estas este esten estes esto estos fue fuera fueron ha habia habra hacia han has
    hasta hay haya hemos junto la las le les lo los mas mi mientras mis mucha muchas mucho muchos
    muy nada ni ningun ninguna ninguno nos nosotros nuestra nuestras nuestro nuestros o otra otras
    otro otros para pero podemos podra podras por porque pueda puedas puede pueden puedes pues que
    quien quienes se sea sean segun ser sera seran si siempre sin sobre solo somos son su sus suya
    suyo tal tambien tampoco tan tanto te ti toda todas todo todos tras tu tus tuya tuyo tuyos u un
    una unas uno unos usted ustedes y ya yo
    """
)


def split_sentences(line: str) -> list[list[Clause]]:
    """The sentences of one line, each as its clauses of folded words."""
    # A link or a placeholder becomes one token that, like a number, carries no meaning.
    text = _OPAQUE.sub(" 0x ", line) if "://" in line or "{{" in line else line
    if _MAY_BE_CLOCK.search(text):
        text = _CLOCK.sub(r"\1m", text)
    # Folding would turn a dash into a hyphen, and a pronoun into an article.
    if not text.isascii():
        text = _ACCENTED.sub(_unambiguous, text.replace("—", ";"))
    text = fold(text)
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


def _unambiguous(pronoun: re.Match[str]) -> str:
    return {"l": "ella", "ú": "usted", "í": "yo"}[pronoun[0][-1]]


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
    root = _ENDING.sub("", _PRONOUN.sub("", word.removesuffix("'s")))
    root = _LIKE_AN_ENDING.sub("", root)[:7]
    if root.endswith("q"):  # "saquen" is "sacar".
        return f"{root[:-1]}c"
    # "cutting" is "cut".
    return root[:-1] if root[-2:] in _DOUBLED and len(root) > 3 else root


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
