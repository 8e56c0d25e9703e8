"""Removing the differences between two texts that a reader would not notice."""

import re
import unicodedata
from functools import lru_cache
from typing import Literal

import regex

# ASCII and Western European letters, which normalising leaves as they are.
_BEYOND_LATIN = re.compile("[^\x00-\x7f¡¿À-ÿ]")
_INVISIBLE = regex.compile(r"[\p{Default_Ignorable_Code_Point}\p{Cf}\p{Cs}™℠®]+")
_LOOKS = (
    (re.compile("[‘’‚‛′‵ʼʻ´‹›]"), "'"),
    (re.compile("[“”„‟″‶«»]"), '"'),
    (re.compile("[‐‑‒–—―−⁃﹘﹣⸺⸻]"), "-"),
    # Blanks, and two ligatures that would each grow into a sentence.
    (re.compile("[\u2800\u2028\u2029\ufdfa\ufdfb]"), " "),
    # Normalising would otherwise turn 120² into 1202, and 1½ into 11/2.
    (re.compile(r"[²³¹⁰⁴-⁹¼-¾⅐-⅞](?<=\d.)"), r" \g<0>"),
)
_PILED_MARKS = regex.compile(r"([\p{M}\uff9e\uff9f]{8})[\p{M}\uff9e\uff9f]+")
_STRAY_MARKS = regex.compile(r"(?<![\p{L}\p{M}])\p{M}+")
_CONTROL = re.compile(r"\x1b\[[\d;]*m|[\x00-\x08\x0e-\x1b\x7f-\x84\x86-\x9f]")
_ESCAPE = re.compile(r"\\(?<!\\\\)\\*+(?=[!-/:-@\[\]-`{-~])")
# Stars between digits multiply, and underscores inside a word belong to it.
_STARS = re.compile(r"\*(?<![\d*]\*)\**+|\*(?<!\*\*)\**+(?!\d)")
_UNDERSCORES = re.compile(r"_(?<!\w_)_*+|_(?<!__)_*+(?!\w)")
_STRIKES = re.compile(r"~~+")
# Accents, and the optional vowel points of Hebrew and Arabic. Other scripts' marks are letters.
_ACCENTS = re.compile(
    "[\u0300-\u036f\u1ab0-\u1aff\u1dc0-\u1dff\u20d0-\u20ff\ufe20-\ufe2f\u05b0-\u05bc\u064b-\u0652]+"
)
_LONGEST_PHRASE = 120
_UNDECOMPOSED = {"ø": "o", "ł": "l", "đ": "d", "ħ": "h", "ı": "i", "æ": "ae", "œ": "oe", "⁄": "/"}


def fold(text: str) -> str:
    """One line without case, accents, invisible characters, typography or Markdown emphasis."""
    # Facts, headings and names are folded again and again.
    return _fold_phrase(text) if len(text) <= _LONGEST_PHRASE else _fold(text)


def _fold(text: str) -> str:
    return " ".join(plain_letters(tidy(text)).split())


_fold_phrase = lru_cache(maxsize=4096)(_fold)


def tidy(text: str) -> str:
    """The part of folding that keeps case, accents and line breaks."""
    text = _CONTROL.sub("", text)
    if not text.isascii() and _BEYOND_LATIN.search(text):
        text = _INVISIBLE.sub("", text)
        for pattern, plain in _LOOKS:
            text = pattern.sub(plain, text)
        text = _STRAY_MARKS.sub("", compose(text, "NFKC"))
    text = _ESCAPE.sub("", text).replace("`", "")
    for mark, emphasis in (("*", _STARS), ("_", _UNDERSCORES), ("~", _STRIKES)):
        if mark in text:
            text = emphasis.sub("", text)
    return text


def compose(text: str, form: Literal["NFC", "NFKC"] = "NFC") -> str:
    # Normalising sorts each run of marks in quadratic time, and no script stacks this many.
    return unicodedata.normalize(form, _PILED_MARKS.sub(r"\1", text))


def plain_letters(text: str) -> str:
    """Tidy text in lower case and without accents."""
    if text.isascii():
        return text.lower()
    text = unicodedata.normalize("NFKD", unicodedata.normalize("NFKD", text).casefold())
    text = _ACCENTS.sub("", text)
    for letter, plain in _UNDECOMPOSED.items():
        text = text.replace(letter, plain)
    return unicodedata.normalize("NFC", text)
