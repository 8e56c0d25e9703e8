import pytest

from evaluation.checks import word_count


@pytest.mark.parametrize(
    ("text", "count"),
    [
        ("", 0),
        ("It’s a well-known $4.50 treat", 5),
        ("## Title\n\n- one\n* **two**\n1. three\n- [x] four\n\n---", 5),
        ("|a|b|\n|---|---|\n|c|d|", 4),
        ("wait—what – now\u00a0then", 4),
        ("one\u200bword \u200b \u3164 🙂", 1),
        ('[the site](https://example.com "a title") <a href="x y z">here</a>', 3),
        ("seen <!-- a b c --><style>p { color: red }</style>", 1),
        ("kids <12 and adults >65", 5),
        ("if a <b and c> d", 6),
        ("```python\nprint it\n```", 2),
        ("新鲜面包 daily", 5),
    ],
)
def test_only_words_that_a_reader_sees_are_counted(text, count):
    assert word_count(text, count, count).passed


def test_each_bound_is_optional_and_the_reason_gives_the_gap():
    assert word_count("a b c", 3, None).passed and word_count("a b c", None, 3).passed
    assert word_count("a b c", 5, None).reason == "Found 3 words, expected at least 5. Add 2."
    assert word_count("a b c", None, 0).reason == "Found 3 words, expected at most 0. Cut 3."
