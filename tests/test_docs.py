"""The manual points only at what exists."""

import re

import pytest
from markdown_it import MarkdownIt

from tests.support.server import ROOT

PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*.md"), *ROOT.glob("examples/*.md")])
SOURCE_PATH = re.compile(r"(arena|benchmarks|evaluation|examples|kolk|storage|tests)/[\w./-]*")
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))


def parsed(page):
    return MarkdownIt().enable("table").parse(page.read_text())


def spans(page):
    return [span for token in parsed(page) for span in token.children or []]


def anchors(page):
    tokens = parsed(page)
    titles = [tokens[n + 1].content for n, each in enumerate(tokens) if each.type == "heading_open"]
    return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles}


def leads_somewhere(page, link):
    path, _, anchor = link.partition("#")
    target = page.parent / path if path else page
    return target.exists() and (not anchor or anchor in anchors(target))


@each_page
def test_every_link_and_anchor_leads_somewhere(page):
    links = filter(None, (span.attrGet("href") or span.attrGet("src") for span in spans(page)))
    assert [link for link in links if "://" not in link and not leads_somewhere(page, link)] == []


@each_page
def test_every_source_path_exists(page):
    code = [span.content for span in spans(page) if span.type == "code_inline"]
    assert [
        path for path in code if SOURCE_PATH.fullmatch(path) and not (ROOT / path).exists()
    ] == []
