import pytest

from evaluation.checks import item_count


@pytest.mark.parametrize(
    ("heading", "text", "count"),
    [
        ("Day", "## Day 1\n### DAY 2: coast\n# Day3", 3),
        ("## Day", "## Day 1\n### Day 1 map\n## Day 2", 2),
        ("Day", "## Daylight\n## Days off\n## Your day\nDay 1", 0),
        ("Day 1", "## Day 1: town\n## Day 10\n## Day 1.5\n## Day 1", 2),
        ("Día", "\ufeff## Dia 1\r\n## **DÍA** 2\r\n## 🌅 Día 3\r\n## 4. Día libre", 4),
        ("Day", "## Day 1\n```\n## Day 2\n```\n<!--\n## Day 3\n-->", 1),
        ("### Prompt", "## Prompt Pack\n### Prompt 1 — a\n### Prompt 2 - b", 2),
        ("Q:", "## Q: Why?\n## Q:How?\n## Quiz", 2),
        ("第", "## 第一天\n## 第二天", 2),
        ("##", "# Title\n## A\n## B\n### C", 2),
    ],
)
def test_exactly_the_headings_with_the_prefix_count(heading, text, count):
    passing = [wanted for wanted in range(6) if item_count(text, heading, wanted).passed]
    assert passing == [count]


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        ("## Day 1", "expected 2. Add 1"),
        ("## Day 1\n## Day 2\n## Day 3", "expected 2. Remove 1"),
        ("### Day 1\n### Day 2", "start each with ##."),
    ],
)
def test_the_reason_says_what_to_change(text, advice):
    assert advice in item_count(text, "## Day", 2).reason
