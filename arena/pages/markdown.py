"""Markdown from posters and briefs. Raw HTML shows as text, and images as links."""

from functools import cache

from django.utils.safestring import SafeString
from django.utils.text import Truncator
from markdown_it import MarkdownIt
from markdown_it.rules_core import StateCore
from markdown_it.token import Token


def render_markdown(text: str) -> SafeString:
    return SafeString(_parser().render(text))


def excerpt(text: str) -> str:
    """How it begins, as plain text."""
    blocks = (block.children or [] for block in _parser().parse(text[:1000]))
    words = " ".join("".join(_plain(token) for token in block) for block in blocks).split()
    return Truncator(" ".join(words)).chars(170)


def _plain(token: Token) -> str:
    return " " if token.type.endswith("break") else token.content


@cache
def _parser() -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"html": False})
    parser.enable(["table", "strikethrough"]).core.ruler.push("fit_to_page", _fit_to_page)
    return parser


def _fit_to_page(state: StateCore) -> None:
    for token in state.tokens:
        if token.type in ("heading_open", "heading_close"):
            # The page's own headings are h1 and h2.
            token.tag = f"h{min(int(token.tag[1]) + 2, 6)}"
        if style := token.attrs.pop("style", None):
            # A table's alignment, which the policy would refuse inline.
            token.attrSet("class", str(style).replace("text-align:", "align-"))
        if token.children:
            token.children = [part for child in token.children for part in _unloaded(child)]
            for child in token.children:
                if child.type == "link_open":
                    child.attrSet("rel", "nofollow ugc noopener")


def _unloaded(token: Token) -> list[Token]:
    """Loading an image would tell its host who reads the page."""
    if token.type != "image":
        return [token]
    return [
        Token("link_open", "a", 1, attrs={"href": token.attrs["src"]}),
        Token("text", "", 0, content=token.content or "image"),
        Token("link_close", "a", -1),
    ]
