"""The words that tell a text's language: no names, links, code or placeholders."""

import re
from itertools import groupby

import regex

from evaluation.text.folding import tidy
from evaluation.text.markup import ADDRESS, UNSPACED, fenced_lines, readable

_PROSE_BLOCKS = {None, "", "text", "txt", "plaintext", "markdown", "md"}
_CODE = re.compile(r"`[^`\n]{1,40}`|\{\{[^{}\n]{1,40}\}\}")
# Handles, hashtags, e-mail addresses, domains, file names and identifiers.
_NOT_A_WORD = re.compile(r"(?<!\S)[!-~]*?(?:[@#_]\w|[a-z]\.[a-z]{2})[!-~]*")
_CLAUSE_END = re.compile(r"[.!?:;|\n。।]+")
_WORD = regex.compile(
    rf"\p{{Thai}}{{1,6}}|[{UNSPACED}]{{1,2}}|[[\p{{L}}\p{{M}}]--[{UNSPACED}]]{{1,30}}|,", regex.V1
)
_LONGEST_NAME = 6
_LEAST_PROSE = 0.15


def clauses(text: str) -> list[list[str]]:
    """The prose in lower-case words, grouped by sentence, line or table cell."""
    text = "\n".join(line for line, label in fenced_lines(text) if label in _PROSE_BLOCKS)
    text = _NOT_A_WORD.sub(" ", tidy(ADDRESS.sub(" ", _CODE.sub(" ", readable(text)))))
    written = [_WORD.findall(clause) for clause in _CLAUSE_END.split(text) if clause]
    everything = [[word for word in words if word != ","] for words in written]
    prose = [_without_names(words) for words in written]
    # Where nearly every word is capitalised, capitals do not mark names.
    if sum(map(len, prose)) < _LEAST_PROSE * sum(map(len, everything)):
        prose = everything
    return [[word.replace("İ", "i").lower() for word in words] for words in prose if words]


def _without_names(words: list[str]) -> list[str]:
    kept: list[str] = []
    for index, (capitalised, group) in enumerate(groupby(words, lambda word: word[0].isupper())):
        run = list(group)
        opens_sentence = index == 0 and len(run) == 1 and len(words) > 1
        if not capitalised or opens_sentence or len(run) > _LONGEST_NAME:
            kept += run
    return [word for word in kept if word != ","]
