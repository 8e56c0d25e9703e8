import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from evaluation.text.folding import fold

seeded = settings(derandomize=True, deadline=None, database=None)
tricky = st.text("aÉñß1 \n*_~`\\$-–’\u0301\u200b\u00a0ﬁＡ²", max_size=20)


@pytest.mark.parametrize(
    ("text", "folded"),
    [
        ("  PIÑA\t\n Colada ", "pina colada"),
        ("Straße İzmir Łódź Œuvre", "strasse izmir lodz oeuvre"),
        ("“It’s” 9–5", '"it\'s" 9-5'),
        ("ＷＩＤＥ 𝐛𝐨𝐥𝐝 ﬁsh", "wide bold fish"),
        ("so\u00adft ze\u200bro \u202eflip\ufe0f \ud800nul\0", "soft zero flip nul"),
        ("***a*** __b__ _c_ ~~d~~ `e` f**g**h", "a b c d e fgh"),
        (r"\$5 and 1\. C:\temp", r"$5 and 1. c:\temp"),
        ("snake_case 2*3 2**8 ~5", "snake_case 2*3 2**8 ~5"),
        ("\x1b[1;31mred\x1b[0m", "red"),
        ("120² 1½ Brand™", "120 2 1 1/2 brand"),
        ("パン किताब 한국", "パン किताब 한국"),
    ],
)
def test_folding_keeps_only_what_a_reader_notices(text, folded):
    assert fold(text) == folded


@seeded
@given(tricky)
def test_folding_twice_changes_nothing(text):
    assert fold(fold(text)) == fold(text)


@seeded
@given(tricky | st.text())
def test_unicode_form_does_not_matter(text):
    assert fold(unicodedata.normalize("NFD", text)) == fold(unicodedata.normalize("NFC", text))


@seeded
@given(tricky, tricky, st.sampled_from("\u200b\u200d\u2060\ufeff\u00ad\U000e0041"))
def test_an_invisible_character_changes_nothing(before, after, invisible):
    assert fold(before + invisible + after) == fold(before + after)
