from itertools import combinations
from pathlib import PurePosixPath, PureWindowsPath

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from storage.paths import BadPath, clean_path, collisions, visible_paths

seeded = settings(derandomize=True, deadline=None, database=None)


@pytest.mark.parametrize(
    ("name", "path"),
    [
        ("./src//./a.py", "src/a.py"),
        (".\\src\\a.py", "src/a.py"),
        ("menu\u0301.md", "menú.md"),
        ("my notes/..draft", "my notes/..draft"),
        ("logs/12:30.txt", "logs/12:30.txt"),
    ],
)
def test_a_path_has_one_spelling(name, path):
    assert clean_path(name) == path


@pytest.mark.parametrize(
    ("cause", "names"),
    [
        ("absolute", ["/a", "\\a", "\\\\host\\share", "C:\\a", "c:a", "./C:/a"]),
        ("climbs", ["..", "../a", "a/../b", "a\\..\\..\\b"]),
        ("empty", ["", ".", "./", " ", "a/ /b"]),
        ("folder", ["a/", "a/."]),
        ("control", ["a\0", "a\n", "\x1b[0m", "\ud800", "a\u202egpj.exe"]),
        ("too long", ["é" * 128, "a/" * 64 + "a", ("a" * 200 + "/") * 6 + "a", "a" * 10**6]),
    ],
)
def test_a_bad_path_is_refused_with_a_printable_cause(cause, names):
    for name in names:
        with pytest.raises(BadPath, match=cause) as caught:
            clean_path(name)
        assert str(caught.value).isprintable() and len(str(caught.value)) < 300


@seeded
@given(st.text("aC:./\\ e\u0301\0", max_size=10) | st.text())
def test_an_accepted_path_stays_inside_and_is_already_clean(name):
    try:
        path = clean_path(name)
    except BadPath:
        return
    assert clean_path(path) == path == str(PurePosixPath(path))
    assert not PureWindowsPath(path).anchor and ".." not in PureWindowsPath(path).parts


def test_collisions_name_both_paths():
    paths = ["a", "a.txt", "A/b", "c", "c", "É.md", "é.md", "Src/x", "src/y"]
    assert collisions(paths) == [("a", "A/b"), ("c", "c"), ("É.md", "é.md")]


@seeded
@given(st.lists(st.lists(st.sampled_from(["a", "A", "a.", "ab"]), min_size=1, max_size=3)))
def test_collisions_agree_with_comparing_every_pair(lists):
    paths = ["/".join(parts) for parts in lists]
    keys = [path.lower() + "/" for path in paths]
    clash = any(a.startswith(b) or b.startswith(a) for a, b in combinations(keys, 2))
    assert bool(collisions(paths)) == clash


@pytest.mark.parametrize(
    ("paths", "named", "shown"),
    [
        (["a.md", ".DS_Store", "x/Thumbs.db", "._a.md", ".env"], [], ["a.md", ".env"]),
        (["w/a.md", "w/src/b.py", "__MACOSX/w/._a.md", ".DS_Store"], [], ["a.md", "src/b.py"]),
        (["w/src/b.py"], [], ["src/b.py"]),
        (["w/a.md", "b.md"], [], ["w/a.md", "b.md"]),
        (["w/a.md", "v/b.md"], [], ["w/a.md", "v/b.md"]),
        (["src/b.py"], ["src/b.py"], ["src/b.py"]),
        (["src/b.py"], ["src/other.py"], ["src/b.py"]),
        (["src/b.py"], ["src/**"], ["src/b.py"]),
        (["src/b.py"], ["**/src/*.py"], ["src/b.py"]),
        (["day1/b.py"], ["day?/*.py"], ["day1/b.py"]),
        (["w/b.py"], ["*.py", "**/*.py"], ["b.py"]),
        (["w/src/b.py"], ["src/*.py"], ["src/b.py"]),
        (["w/pkg/b.py"], ["*/b.py"], ["pkg/b.py"]),
        (["src/src/b.py"], ["src/b.py"], ["src/b.py"]),
        (["home/me/w/a.md"], ["a.md"], ["a.md"]),
        (["w/w/a.md"], ["*.md"], ["a.md"]),
        ([".DS_Store"], [], []),
    ],
)
def test_clutter_and_an_enclosing_folder_are_hidden(paths, named, shown):
    visible = visible_paths(paths, named)
    assert list(visible) == shown
    assert all(given in paths and given.endswith(path) for path, given in visible.items())
