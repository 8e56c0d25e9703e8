"""Signs of junk in a delivery's prose. None proves anything alone; `suspicions` weighs them."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from evaluation.ladder.document import Document
from evaluation.ladder.grammar import WordOrder
from evaluation.ladder.lexicon import Kind
from evaluation.ladder.listing import read_listing
from evaluation.ladder.prose import Sentence, Word
from evaluation.ladder.scatter import count_scattered
from evaluation.ladder.words import all_stems, stems_of, word_set

_CONCRETE = (Kind.TRADE, Kind.GENRE)
_APT = (*_CONCRETE, Kind.APT)
_OUT_OF_PLACE = (Kind.FOREIGN, Kind.EMPTY, Kind.META)
_FIRST_PERSON = word_set("i my me mi mis yo")
_NEGATIONS = word_set(
    "not no never nothing nobody none don't can't won't cannot "
    "nunca nada nadie jamas ni ningun ninguna"
)
_VOICE = word_set(
    "we we'll we're we've our ours us you you'll you're your yours "
    "nos nosotros nuestra nuestras nuestro nuestros te ti tu tus contigo usted su sus le"
)
# Counted in advance, so that a writer who has few words of its own looks average.
_USUAL = 2
_CONTACT = re.compile(r"\d{3}-\d|://")
_GETTING_IN_TOUCH = stems_of(
    word_set(
        """
        call phone telephone dial ring text whatsapp message visit web website site online book
        reserve confirm contact reach write link click tap order number head browse llama marca
        telefono tel escribe escribenos llamanos marcanos visitanos entra ingresa sitio pagina linea
        agenda aparta contactanos comunicate numero mensaje enlace pide solicita cotiza
        """
    )
)


@dataclass(frozen=True)
class Signs:
    """Shares, from 0 to about 1. "Words" leaves out required facts and function words.

    A writer's *own* words are those that the client's notes do not have.
    """

    # Of all words: in no list; in runs with nothing of the trade or of a shop; saying nothing.
    foreign: float
    adrift: float
    empty: float
    # Of all words: the notes' words, far from the words that they have around them there.
    scattered: float
    # Of the different words, leaving out what the business is and where: those that the trade or
    # the notes have; the concrete ones of the trade; the concrete ones of the notes.
    specific: float
    trade: float
    noted: float
    # 1 if it uses none of the client's details, and falling with each word of them.
    bare: float
    # Of the different words outside phrases taken from the brief: the concrete ones.
    concrete: float
    # Of the different own words: those that are apt for the trade; those of any shop's business.
    apt: float
    practical: float
    # Of the own words: those that the writer has used already.
    reused: float
    # Of all words, function words too: in phrases that repeat; in pasted sentences; in sentences
    # that say nothing of the client; in sentences that join a fact to the client's details.
    repeated: float
    pasted: float
    mute: float
    bound: float
    # The same: in sentences to which the writer adds no word of the trade or of a shop.
    aloof: float
    # Of the words in written sentences: those in sentences that would suit any business.
    idle: float
    # Of the sentences: those with a word about the writing job; that speak as the business or to
    # its customer; that say "I" or "my"; that say "no"; that bring up a fact once more.
    meta: float
    voiced: float
    personal: float
    negative: float
    restated: float
    # Of the facts: those in sentences where any other fact would do as well.
    carried: float
    # As `Listing` counts them: of the different own words; of the clauses; the same; of all words.
    labelled: float
    strung: float
    trailing: float
    copied: float
    # Of the word pairs that could be checked: the impossible ones. One is a slip of the pen.
    disorder: float


def read_signs(document: Document, order: WordOrder) -> Signs:
    sentences = document.sentences()
    free = [word for word in document.words if not word.fact]
    words = [word for word in free if word.stem]
    kinds = Counter(word.kind for word in words if not word.repeated)
    unrepeated = kinds.total()
    different = _different(words)
    composed = _different([word for word in words if not word.borrowed])
    own = [word for word in different if not word.noted]
    # An Instagram bio rightly says again what the description beside it says.
    main = document.sentences(
        line for part in document.sections if part.name != "instagram" for line in part.lines
    )
    main_words = [word for sentence in main for word in sentence.words if not word.fact]
    # Any page says "includes" and "from" again and again.
    uses = [
        word.stem
        for word in main_words
        if word.stem and not (word.noted or word.repeated or word.kind is Kind.SHOP)
    ]
    written = [sentence for sentence in sentences if not sentence.pasted]
    facts = [fact for sentence in sentences for fact in sentence.facts]
    stated = [fact for sentence in main for fact in sentence.facts]
    given = all_stems(document.grounding.identity)
    details = [word for word in different if word.stem not in given]
    used = sum(word.noted and (word.borrowed or word.kind is Kind.TRADE) for word in details)
    listing = read_listing(sentences)
    return Signs(
        labelled=_share(listing.labels, listing.new_words),
        strung=_share(listing.strung, listing.clauses),
        trailing=_share(listing.trailing, listing.clauses),
        copied=_share(listing.copied, len(document.words)),
        foreign=_share(kinds[Kind.FOREIGN] + kinds[Kind.META], unrepeated),
        adrift=_share(sum(map(_words_adrift, sentences)), len(words)),
        empty=_share(kinds[Kind.EMPTY], unrepeated),
        scattered=_share(count_scattered(sentences, document.grounding.notes), len(words)),
        specific=_share(sum(w.noted or w.kind in _APT for w in details), len(different)),
        trade=_share(sum(w.kind is Kind.TRADE for w in details), len(different)),
        noted=_share(sum(w.noted and w.kind is Kind.TRADE for w in details), len(different)),
        bare=1 - _share(used, used, few=2),
        concrete=_share(sum(word.kind in _CONCRETE for word in composed), len(composed)),
        apt=_share(sum(word.kind in _APT for word in own) + _USUAL, len(own)),
        practical=_share(sum(w.kind is Kind.SHOP for w in own) + _USUAL, len(own)),
        aloof=_share(_size([s for s in written if _is_aloof(s)]), _size(sentences)),
        negative=_share(sum(w.text in _NEGATIONS and not w.borrowed for w in free), len(sentences)),
        reused=_share(len(uses) - len(set(uses)), len(uses)),
        mute=_share(_said(s for s in sentences if not tells(s)), _said(sentences)),
        bound=_share(_size([s for s in written if _binds(s)]), _size(sentences)),
        repeated=_share(sum(word.repeated for word in main_words), len(main_words)),
        pasted=_share(_size(sentences) - _size(written), _size(sentences)),
        idle=_share(_size([s for s in written if _is_idle(s)]), _size(written)),
        meta=_share(kinds[Kind.META], len(sentences)),
        voiced=_share(sum(any(map(_is_voiced, s.words)) for s in sentences), len(sentences)),
        restated=_share(len(stated) - len(set(stated)), len(main)),
        personal=_share(sum(word.text in _FIRST_PERSON for word in free), len(sentences)),
        carried=_share(
            sum(len(s.facts) for s in sentences if s.facts and not _fits_its_facts(s)),
            len(facts),
            few=1,
        ),
        disorder=_share(order.faults, order.pairs, few=60) if order.faults > 1 else 0,
    )


def tells(sentence: Sentence) -> bool:
    """Whether it says anything of this client."""
    if sentence.facts:
        return _fits_its_facts(sentence)
    return _has_details(sentence.words)


def _is_foreign(word: Word) -> bool:
    return word.kind in (Kind.FOREIGN, Kind.META) and not word.fact


def _is_voiced(word: Word) -> bool:
    return word.text in _VOICE or word.text.endswith("mos")


def _binds(sentence: Sentence) -> bool:
    details = sum(bool(word.stem) and word.borrowed and not word.fact for word in sentence.words)
    return bool(sentence.facts) and details > 1 and not any(map(_is_foreign, sentence.words))


def _is_aloof(sentence: Sentence) -> bool:
    added = [w for w in sentence.words if w.stem and not (w.fact or w.borrowed)]
    return len(added) > 1 and not any(w.kind is Kind.SHOP or w.kind in _CONCRETE for w in added)


def _is_idle(sentence: Sentence) -> bool:
    free = [word for word in sentence.words if word.stem and not word.fact]
    practical = sum(word.noted or word.kind is Kind.SHOP for word in free)
    return practical < 2 and not any(word.kind in _CONCRETE for word in free)


def _fits_its_facts(sentence: Sentence) -> bool:
    """Any fact fits "Ask about X when you come". Not so "Call X", or "X, from $90"."""
    free = [word for word in sentence.words if not word.fact]
    if all(map(_CONTACT.search, sentence.facts)):
        return sum(bool(word.stem) for word in free) < 2 or any(
            word.stem in _GETTING_IN_TOUCH or word.text in ("at", "al") for word in free
        )
    if _has_details(free):
        return True
    return len(sentence.facts) > 1 and sum(word.kind in _OUT_OF_PLACE for word in free) < 2


def _has_details(words: list[Word]) -> bool:
    return any(word.kind in _CONCRETE or _is_number(word) for word in words)


def _words_adrift(sentence: Sentence) -> int:
    total = run = 0
    for word in sentence.words:
        if word.fact or word.noted or word.repeated or word.kind in _APT or word.kind is Kind.SHOP:
            run = 0
        elif word.stem:
            run += 1
            total += run if run == 3 else run > 3
    return total


def _is_number(word: Word) -> bool:
    # A link or a placeholder is read as "0x".
    return word.text[0].isdigit() and word.text != "0x"


def _different(words: list[Word]) -> list[Word]:
    return list({word.stem: word for word in words}.values())


def _size(sentences: list[Sentence]) -> int:
    return sum(len(sentence.words) for sentence in sentences)


def _said(sentences: Iterable[Sentence]) -> int:
    return sum(len(sentence.fresh) for sentence in sentences)


def _share(part: float, whole: int, few: int = 8) -> float:
    """`few` is added to the whole, so that a handful of words cannot swing the share."""
    return part / (whole + few)
