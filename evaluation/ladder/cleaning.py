"""Pre-processing: reduce a delivery to the text that a reader would see.

Every pattern here is atomic or bounded, so the work is linear in the size of the text.
"""

import html
import re
import unicodedata

import regex

_LINE_END = re.compile("\r\n?|[\x0b\x0c\x85\u2028\u2029]")
_INVISIBLE = regex.compile(
    r"[[\p{Cc}\p{Cf}\p{Cs}\p{Default_Ignorable_Code_Point}\u2800]--[\n\t]]+", regex.V1
)
# Normalising sorts each run of combining marks in quadratic time; no real text stacks this many.
_PILED_MARKS = regex.compile(r"(\p{M}{8})\p{M}+")
_COMMENT = re.compile(r"<!--(?:-?>|.*?(?:--!?>|\Z))", re.DOTALL)
_MARKDOWN_COMMENT = re.compile(r"^[ \t]*+\[[^\]\n]{1,40}\]: *+(?:#|<>) .*+", re.MULTILINE)
_STRUCK = re.compile(r"(?<!~)~~(?=[^\s~])[^~\n]++~~")
_UNSHOWN = re.compile(
    r"<(script|style|template|head|del|strike)(?:\s[^<>]*+)?>.*?(?:</\1\s*+>|\Z)|<!doctype[^<>]*+>",
    re.DOTALL | re.IGNORECASE,
)
# A bare word is no attribute, so "a<b and c>d" and "<insert name>" stay; "<https://…>" has no name.
_ATTRIBUTE = (
    r"""[\w:-]++\s*+=\s*+(?:"[^"<]*+"|'[^'<]*+'|[^\s"'<>]++)"""
    r"|hidden|disabled|checked|selected|required|open|controls|download"
)
_TAG = re.compile(rf"<(/?)([a-z][a-z0-9_-]*+)((?>(?:\s++(?:{_ATTRIBUTE}))*))\s*+/?>", re.IGNORECASE)
_HTML_HEADING = re.compile(
    r"<h([1-6])(?:\s[^<>]*+)?>((?>(?:[^<]++|<(?!/?h[1-6]))*))</h[1-6]\s*+>", re.IGNORECASE
)
_LINK = re.compile(r"""href\s*+=\s*+["']?(https?://[^\s"'<>]++)""", re.IGNORECASE)
_ENTITY = re.compile(r"&(?:[a-zA-Z][a-zA-Z0-9]{1,30}|#[0-9]{1,7}|#[xX][0-9a-fA-F]{1,6});")
_WRAPPER = re.compile(r"(`{3,}+|~{3,}+)(?:markdown|md|text|txt|html)?[ \t]*+\n", re.IGNORECASE)
_BLOCKS = re.compile(r"p|div|br|hr|ul|ol|li|tr|section|article|header|footer|main|blockquote|h\d")
# Removing a tag can close the gap in another. Whatever is left after this counts as text.
_PASSES = 3


def clean(text: str) -> str:
    """Strip comments, tags, and invisible or struck-out text; turn HTML headings into Markdown."""
    text = _LINE_END.sub("\n", text)
    for _ in range(_PASSES):
        before, text = text, _strip_markup(_INVISIBLE.sub("", text))
        if text == before:
            break
    text = _PILED_MARKS.sub(r"\1", _INVISIBLE.sub("", text))
    return _unwrap(unicodedata.normalize("NFC", text).strip())


def _strip_markup(text: str) -> str:
    text = _MARKDOWN_COMMENT.sub("", text)
    if "~~" in text:
        text = _STRUCK.sub("", text)
    if "<" in text:
        text = _UNSHOWN.sub("", _COMMENT.sub("", text))
        text = _TAG.sub(_replace_tag, _HTML_HEADING.sub(_markdown_heading, text))
    return _ENTITY.sub(lambda entity: html.unescape(entity[0]), text)


def _markdown_heading(heading: re.Match[str]) -> str:
    return f"\n{'#' * int(heading[1])} {' '.join(_TAG.sub('', heading[2]).split())}\n"


def _replace_tag(tag: re.Match[str]) -> str:
    closing, name = tag[1], tag[2].lower()
    if name == "li" and not closing:
        return "\n- "
    if name == "a" and (link := _LINK.search(tag[3])):
        return f"({link[1]}) "
    if name in ("td", "th"):
        return " "
    return "\n" if _BLOCKS.fullmatch(name) else ""


def _unwrap(text: str) -> str:
    """Chat models often put a whole Markdown answer inside one code fence."""
    opening = _WRAPPER.match(text)
    if opening and text.endswith(f"\n{opening[1]}"):
        return text[opening.end() : -len(opening[1])].strip()
    return text
