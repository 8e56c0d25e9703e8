import re
import unicodedata
from dataclasses import astuple
from random import Random

import pytest

from evaluation.ladder import ThemeError, generate_brief, load_themes, preview
from evaluation.ladder.phrase import parse_phrase
from evaluation.ladder.theme import BUILT_IN, read_theme
from tests.evaluation.ladder.arena import RANKED, good_delivery, score, themes

SAMPLE = (BUILT_IN / "coffee-shop.yaml").read_text(encoding="utf-8")


def write(folder, text, name="mine.yaml", encoding="utf-8"):
    path = folder / name
    path.write_bytes(text.encode(encoding))
    return path


def test_choices_and_numbers_vary_alike_in_both_languages():
    phrase = parse_phrase(
        "{2-9} [red/blue] hats at {name} | {2-9} gorras [rojas/azules] en {name}", ["name"]
    )
    varied = {phrase.vary(Random(seed), {"name": "Sol"}) for seed in range(40)}
    assert len(varied) > 8
    for pair in varied:
        assert pair.en[0] == pair.es[0]
        assert ("red" in pair.en) == ("rojas" in pair.es)
        assert pair.es.endswith("en Sol")


def test_a_range_with_round_ends_gives_round_numbers():
    phrase = parse_phrase("{30-45} | {30-45}")
    assert {phrase.vary(Random(seed)).en for seed in range(60)} == {"30", "35", "40", "45"}


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (SAMPLE, "utf-8-sig"),
        (SAMPLE, "utf-16"),
        (SAMPLE.replace("\n", "\r\n"), "cp1252"),
        (unicodedata.normalize("NFD", SAMPLE), "utf-8"),
    ],
    ids=["BOM", "UTF-16", "Windows", "decomposed"],
)
def test_a_theme_reads_the_same_however_it_was_saved(tmp_path, text, encoding):
    saved = read_theme(write(tmp_path, text, "coffee-shop.yaml", encoding))
    assert astuple(saved) == astuple(read_theme(BUILT_IN / "coffee-shop.yaml"))


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("category:", "categry:", r"line 2: the field `categry` is not one of"),
        ("category:", "kind:", r"line 2: the field `kind` appears twice"),
        ("category:", "# category:", r"add the missing fields: category"),
        ("category: ", "category: Open: ", r'line 2: not valid YAML .*"quotes"'),
        ("Coffee shop | ", "Coffee shop ", r"line 2, category: write both languages"),
        ("price: 60-90", "price: $60", r"services item \d price: write a range"),
        ("[Monday/Wednesday/", "[Monday/", r"notes item 5: the .* choices must match"),
        (
            "    stop: a guided",
            "    visit: a guided",
            r"trips item 1: the field `visit`",
        ),
        ("stop: a guided", "stop: a gourmet", r"prohibited item 1: .* theme's own text"),
        ("{name}", "{owner}", r"story item 2: unknown slot \{owner\}"),
        ("[Monday/", "{1-9} [Monday/", r"notes item 5: .* same \{low-high\} numbers"),
        ("gourmet | gourmet", "roasters | gourmet", r"prohibited item 1: .* theme's own text"),
        (
            "  - book a table | reservar una mesa\n",
            "",
            r"actions: found 1 items, expected at least 2",
        ),
    ],
)
def test_a_mistake_is_reported_with_its_file_and_place(tmp_path, old, new, message):
    assert old in SAMPLE
    write(tmp_path, SAMPLE.replace(old, new))
    with pytest.raises(ThemeError, match=rf"mine\.yaml.*{message}"):
        load_themes(tmp_path)


def test_a_folder_that_cannot_be_used_is_reported(tmp_path):
    with pytest.raises(ThemeError, match="not a folder"):
        load_themes(tmp_path / "typo")
    with pytest.raises(ThemeError, match=r"no \.yaml theme files"):
        load_themes(tmp_path)
    write(tmp_path, "")
    with pytest.raises(ThemeError, match="empty"):
        load_themes(tmp_path)


def test_an_operators_folder_adds_and_replaces_themes(tmp_path):
    renamed = SAMPLE.replace("Taza Peregrina", "Taza Privada")
    write(tmp_path, renamed, "coffee-shop.yaml")
    write(tmp_path, renamed, "tea-house.YML")
    write(tmp_path, "\0\5", "._tea-house.yaml")
    loaded = {theme.key: theme for theme in load_themes(tmp_path)}
    assert len(loaded) == len(themes()) + 1
    assert "Taza Privada" in loaded["coffee-shop"].names
    for level in RANKED:
        brief = generate_brief(level, "seed", [loaded["tea-house"]])
        assert score(brief, good_delivery(brief)).unlocked


def test_the_preview_prints_a_brief_or_the_mistake(tmp_path, capsys):
    preview.main(["--level", "1", "--theme", "coffee-shop", "--seed", "1"])
    assert "## Hidden reference" in capsys.readouterr().out
    write(tmp_path, "kind: [")
    with pytest.raises(SystemExit):
        preview.main(["--folder", str(tmp_path)])
    assert "mine.yaml, line" in capsys.readouterr().err


def test_clients_that_share_a_website_are_not_taken_for_each_other(tmp_path):
    names = "names: [Кофе Один, Кофе Два, Кофе Три, Кофе Четыре]"
    theme = read_theme(write(tmp_path, re.sub(r"(?m)^names: .*", names, SAMPLE)))
    brief = generate_brief(6, "seed", [theme])
    assert "wrong_client" not in [flag.name for flag in score(brief, good_delivery(brief)).flags]
