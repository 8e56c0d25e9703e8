import pytest

from evaluation.checks import header_keyword_match


@pytest.mark.parametrize(
    "text",
    [
        "## Prices\n## Menu",
        "\ufeff## MENÚ\r\ntext\r\n## Our prices\r\n",
        "## Menu\r## Prices",
        "   ##\t**Menus** and [prices](https://example.com) ##",
        "##\u00a0🍽 Me\u200bnu\n## Prices",
        "```\ncode\n```\n## Menu\n~~~\n```\n~~~\n## Prices",
        "```inline``` code\n## Menu\n## Prices",
        "- ```sh\n  ls\n  ```\n## Menu\n## Prices",
    ],
)
def test_keywords_are_found_in_second_level_headings(text):
    assert header_keyword_match(text, ["menu", "Prices"]).passed


@pytest.mark.parametrize(
    "text",
    [
        "# Menu",
        "### Menu",
        "##Menu",
        "## Food\nSee the menu.",
        "See ## Menu",
        "##\nMenu",
        "    ## Menu",
        "```markdown\n## Menu\n```",
        "````\n```\n## Menu\n````",
        "~~~\n## Menu",
        "<!--\n## Menu\n-->",
        "## Food <!-- menu -->",
        "## [Food](https://example.com/menu)",
    ],
)
def test_anything_else_is_not_a_second_level_heading_with_the_keyword(text):
    assert header_keyword_match(text, ["menu"]).score == 0


def test_a_keyword_spans_neither_two_headings_nor_part_of_a_number():
    assert not header_keyword_match("## Wine\n## List", ["wine list"]).passed
    assert not header_keyword_match("## Week 12", ["week 1"]).passed


def test_the_reason_names_what_is_missing_and_what_is_there():
    reason = header_keyword_match("## Our menu", ["menu", "hours"]).reason
    assert 'contains "hours".' in reason and '"Our menu"' in reason
