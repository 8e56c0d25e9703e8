"""`term_guard`: none of the given words or phrases appears, in any inflection."""

import re
from collections.abc import Sequence
from functools import lru_cache

import regex
import snowballstemmer

from evaluation.checks.base import CheckResult, Parameters, text_check
from evaluation.fields import Fields
from evaluation.text.folding import plain_letters, tidy
from evaluation.text.languages import NAMES, language_code
from evaluation.text.markup import ADDRESS, UNSPACED, readable, split_unseen
from evaluation.text.quoting import quote_all

_BREAK = "."
# A phrase does not run across the end of a sentence, a paragraph, a table cell or a list item.
_BREAKS = re.compile(
    r"[.,;:!?](?=[\s\"')])|[|。]|^#{1,6} (.*)|\n(?=[ \t]*+(?:\n|[-+] ))", re.MULTILINE
)
_TOKEN = regex.compile(
    rf"\d+(?:[.,]\d+)*|[[\p{{L}}\p{{M}}]--[{UNSPACED}]]+(?:'t\b)?"
    rf"|[{UNSPACED}\p{{Sc}}\p{{So}}%#+]|(?<= )\.(?= )",
    regex.V1,
)
_HAS_CYRILLIC = regex.compile(r"\p{Cyrillic}")
_CYRILLIC, _CYRILLIC_AS_LATIN = "АВЕКМНОРСТУХаеорсухІіЈјЅѕԁһԛԝӏ", "ABEKMHOPCTYXaeopcyxIiJjSsdhqwl"
_TO_LATIN = str.maketrans(
    _CYRILLIC + "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧαεικνορτυχςϲ" + "ɑɡᴀʙᴄᴅᴇꜰɢʜɪᴊᴋʟᴍɴᴏᴘʀꜱᴛᴜᴠᴡʏᴢ",
    _CYRILLIC_AS_LATIN + "ABEZHIKMNOPTYXaeikvoptuxcc" + "agabcdefghijklmnoprstuvwyz",
)
_TO_CYRILLIC = str.maketrans(_CYRILLIC_AS_LATIN[:21], _CYRILLIC[:21])
_STEMMERS = set(snowballstemmer.algorithms())
_PREFIXING = {"ar", "fa", "id", "nl", "ta"}  # Their stemmers also rewrite the start of a word.
# Regular plurals that Snowball does not join to their singulars.
_PLURALS = {"spanish": {"ces": "z"}, "portuguese": {"oes": "ao", "ais": "al", "eis": "el"}}
_LONGEST_STEMMED = 40
_NO_TERM = "\0"


def term_guard(text: str, terms: Sequence[str], language: str) -> CheckResult:
    code = language_code(language)
    phrases = {term: _tokens(term) for term in terms}
    alphabet = _Alphabet([word for words in phrases.values() for word in words], code)
    # Comments are part of the delivery too, though no reader sees them.
    words = _tokens(f"{ADDRESS.sub(' ', readable(text))}\n\n{split_unseen(text)[1]}")
    unbroken = [word for word in words if word != _BREAK]
    spelled = {False: alphabet.spell(words), True: alphabet.spell(unbroken)}

    found = []
    for term, phrase in phrases.items():
        punctuated = _BREAK in phrase
        wanted = alphabet.spell([word for word in phrase if word != _BREAK])
        if not wanted:  # The term is all punctuation, such as "!!!".
            if (marks := tidy(term).strip()) and marks in tidy(text):
                found.append(term)
        elif (start := spelled[punctuated].find(wanted)) >= 0:
            used = " ".join((unbroken if punctuated else words)[start : start + len(wanted)])
            found.append(term if used.casefold() == term.casefold() else f"{term} (as {used})")
    if found:
        return CheckResult(0, f"Found prohibited terms. Remove or reword: {quote_all(found)}.")
    return CheckResult(100, "Found no prohibited term.")


class _Alphabet:
    """One character for each stem in the terms, which makes a phrase a plain substring."""

    def __init__(self, words: list[str], language: str) -> None:
        self._language = language
        self._letters: dict[str, str] = {}
        self._spelled: dict[str, str] = {}
        for word in words:
            stems = _stems(word, language) if word != _BREAK else ()
            known = (self._letters[stem] for stem in stems if stem in self._letters)
            letter = next(known, chr(len(self._letters) + 1))
            for stem in stems:
                self._letters.setdefault(stem, letter)
        # Stemming is slow, and rewrites only a word's end, so most words need none.
        self._starts = {stem[: max(1, min(3, len(stem) - 2))] for stem in self._letters}

    def spell(self, words: list[str]) -> str:
        self._spelled |= {word: self._letter(word) for word in set(words).difference(self._spelled)}
        return "".join(map(self._spelled.__getitem__, words))

    def _letter(self, word: str) -> str:
        for spelling in _spellings(word):
            plain = plain_letters(spelling)
            if self._language in _PREFIXING or self._starts & {plain[:1], plain[:2], plain[:3]}:
                for stem in _stems(spelling, self._language):
                    if stem in self._letters:
                        return self._letters[stem]
        return _NO_TERM


def _tokens(text: str) -> list[str]:
    text = tidy(text.replace("\r\n", "\n").replace("\n* ", "\n- "))
    return _TOKEN.findall(
        _BREAKS.sub(lambda found: f" . {found[1]} . " if found[1] else " . ", text)
    )


def _spellings(word: str) -> tuple[str, ...]:
    """The word, and what it looks like if it borrows letters from another alphabet."""
    if word.isascii():
        return (word,)
    latin = word.translate(_TO_LATIN)
    cyrillic = word.translate(_TO_CYRILLIC) if _HAS_CYRILLIC.search(word) else word
    return tuple(dict.fromkeys([word, latin, cyrillic]))


def _stems(word: str, language: str) -> tuple[str, ...]:
    if len(word) > _LONGEST_STEMMED or NAMES[language].lower() not in _STEMMERS:
        return (plain_letters(word),)
    return _snowball(word.lower(), NAMES[language].lower())


@lru_cache(maxsize=10_000)
def _snowball(word: str, algorithm: str) -> tuple[str, ...]:
    """Stemmers read accents, and writers drop them, so a word has a stem for each spelling."""
    stemmer = snowballstemmer.stemmer(algorithm)  # It keeps state, so threads cannot share one.
    plain = plain_letters(word)
    forms = [plain, word]
    for plural, singular in _PLURALS.get(algorithm, {}).items():
        if plain.endswith(plural):
            forms.append(plain.removesuffix(plural) + singular)
    stems = [plain_letters(stemmer.stemWord(form)) for form in dict.fromkeys(forms)]
    return tuple(dict.fromkeys(stem or plain for stem in stems))


def _parse(fields: Fields) -> Parameters:
    return {"terms": fields.phrases("terms"), "language": fields.language("language", default="en")}


CHECK = text_check(_parse, term_guard)
