"""What a reader sees of Markdown or HTML.

A full parser costs seconds a megabyte, so these are single passes that take linear time.
"""

import html
import re
from collections.abc import Iterator
from dataclasses import dataclass

from evaluation.text.folding import tidy

# Scripts that put no spaces between words, as the inside of a `regex` character class.
UNSPACED = r"\p{Han}\p{Hiragana}\p{Katakana}\p{Thai}"
ADDRESS = re.compile(r"(?:https?://|www\.|mailto:)[!#-'*-;=?-Z^-~]+", re.IGNORECASE)

_UNSEEN = re.compile(r"<!--|<(script|style)(?=[\s>])", re.IGNORECASE | re.ASCII)
_CLOSERS = {
    name: re.compile(f"</{name}>" if name else "-->", re.IGNORECASE)
    for name in ("", "script", "style")
}
_INLINE_TAG = re.compile(
    r"</?(?:a|abbr|b|code|del|em|font|i|ins|mark|s|small|span|strong|sub|sup|u|wbr)"
    r"(?:\s[^<>=]*+=[^<>]*+|\s*+/?)>",
    re.IGNORECASE,
)
_BLOCK_TAG = re.compile(
    r"<(?:!doctype html|/?(?:article|aside|blockquote|body|br|button|center|dd|details|div|dl|dt"
    r"|figcaption|figure|footer|form|h[1-6]|head|header|hr|html|img|input|label|li|link|main|meta"
    r"|nav|ol|p|pre|section|summary|table|tbody|td|th|thead|title|tr|ul))"
    r"(?:\s[^<>=]*+=[^<>]*+|\s*+/?)>",
    re.IGNORECASE,
)
_LINK = re.compile(r"""!?\[([^\[\]]*+)\]\([^\s()\[]*+(?: +["'][^()\[\n]*+)?\)""")
_ENTITY = re.compile(r"&#?\w{1,32};")
_QUOTE_MARKS = re.compile(r"^(?: {0,3}>)+", re.MULTILINE)
_FENCE = re.compile(r"[ \t]*+(?:[-*+] +|\d{1,9}[.)] +)?(`{3,}+(?!.*`)|~{3,}+)(.*)")
_HEADING = re.compile(r" {0,3}(#{1,6})\s(.*)")


@dataclass(frozen=True)
class Heading:
    level: int
    title: str


def split_unseen(text: str, *, only_comments: bool = False) -> tuple[str, str]:
    """The text without its comments, scripts and styles, and those alone."""
    seen, unseen = [], []
    skipped = {"script", "style"} if only_comments else set()
    position = 0
    for opening in _UNSEEN.finditer(text):
        name = (opening[1] or "").lower()
        if opening.start() < position or name in skipped:
            continue
        if closing := _CLOSERS[name].search(text, opening.end()):
            seen.append(text[position : opening.start()])
            unseen.append(text[opening.end() : closing.start()])
            position = closing.end()
        else:
            skipped.add(name)  # It is never closed, and looking again would be quadratic.
    return "".join(seen) + text[position:], "\n\n".join(unseen)


def readable(text: str) -> str:
    """The text without comments, HTML tags, entities, link targets and block-quote marks."""
    text = _QUOTE_MARKS.sub("", split_unseen(text)[0])
    text = _BLOCK_TAG.sub("\n", _INLINE_TAG.sub("", text))
    return _ENTITY.sub(lambda entity: html.unescape(entity[0]), _LINK.sub(r"\1", text))


def fenced_lines(text: str) -> Iterator[tuple[str, str | None]]:
    """Each line but the fences, with its code block's label: "" for none, None outside a block."""
    fence, label = "", None
    for line in text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n").split("\n"):
        found = _FENCE.match(line)
        if found and not fence:
            fence, label = found[1], found[2].strip().lower()
        elif found and found[1].startswith(fence) and not found[2].strip():
            fence, label = "", None
        else:
            yield line, label


def headings(text: str) -> list[Heading]:
    """The `#` headings outside code blocks and comments."""
    lines = (line for line, label in fenced_lines(split_unseen(text)[0]) if label is None)
    matches = (_HEADING.match(line.lstrip("\ufeff\u200b")) for line in lines)
    return [
        Heading(len(found[1]), " ".join(tidy(readable(found[2])).split()).rstrip("# "))
        for found in matches
        if found
    ]
