import pytest

from evaluation.globs import matching

PATHS = ["a.py", ".env", "src/b.py", "src/x/c.py", "src/x/d.png", "app/[id].tsx"]


@pytest.mark.parametrize(
    ("glob", "found"),
    [
        ("*", ["a.py", ".env"]),
        ("*.PY", []),
        ("src", []),
        ("a.py/**", []),
        ("src/*.py", ["src/b.py"]),
        ("**/*.py", ["a.py", "src/b.py", "src/x/c.py"]),
        ("src/**", ["src/b.py", "src/x/c.py", "src/x/d.png"]),
        ("**/x/**/[a-c].p?", ["src/x/c.py"]),
        ("{src,lib}/x/*.{png,jpg}", ["src/x/d.png"]),
        ("app/[id].tsx", ["app/[id].tsx"]),
    ],
)
def test_globs_match_like_a_shell(glob, found):
    assert matching(glob, PATHS) == found


def test_globs_made_to_backtrack_still_answer():
    assert matching("*a" * 40 + "b", ["a" * 250]) == []
    assert matching("**/a/" * 25 + "b", ["/".join("a" * 64)]) == []
