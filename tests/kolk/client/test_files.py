import os
import random
import shutil
import subprocess

import pytest

from kolk.client import InputError, collect, credentials
from kolk.client import files as files_module


@pytest.fixture(autouse=True)
def _in_own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def write(tmp_path):
    def write(*empty, contents=None):
        for name, content in (dict.fromkeys(empty, "") | (contents or {})).items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)

    return write


def sent(*paths, **options):
    return {name for name in collect(*paths, **options).files if not name.endswith(".gitignore")}


def test_nested_ignore_files_apply_and_the_inner_one_wins(write):
    rules = {".gitignore": "*.log\nbuild/\n/top.txt\n", "a/.gitignore": "!keep.log\nlocal\n"}
    write(
        "x.log",
        "top.txt",
        "local",
        "a/keep.log",
        "a/local",
        "a/top.txt",
        "a/build/b",
        contents=rules,
    )
    assert sent(".") == {"local", "a/keep.log", "a/top.txt"}
    assert set(collect(".").left_out) == {"x.log", "top.txt", "a/local", "a/build/"}
    assert len(sent(".", gitignore=False)) == 7


@pytest.mark.skipif(not shutil.which("git"), reason="needs git")
def test_git_ignores_the_same_files(write, tmp_path):
    patterns = [
        *("*", "*.md", "a", "a/", "/a", "a/*", "a/**", "**/b", "b/", "*/", "a/b", "a/**/x.md"),
        *("x.*", "/x.md", "*/x.md", "[ab]", "?.txt", "b/**/", "y.txt ", "#a", "a/b/", "**"),
    ]
    folders = ["", "a/", "b/", "a/b/", "a/a/", "b/a/", "a/b/c/"]
    write(*(folder + name for folder in folders for name in ("x.md", "y.txt")))
    env = {"PATH": os.environ["PATH"], "HOME": str(tmp_path), "GIT_CONFIG_NOSYSTEM": "1"}
    subprocess.run(["git", "init", "-q"], check=True, env=env)
    rng = random.Random(1)
    for _ in range(60):
        rules = {
            f"{folder}.gitignore": "".join(
                f"{rng.choice(['', '!'])}{each}\n"
                for each in rng.sample(patterns, rng.randint(0, 4))
            )
            for folder in ("", "a/")
        }
        write(contents=rules)
        listing = ["git", "ls-files", "--others", "--exclude-standard"]
        expected = subprocess.check_output(listing, text=True, env=env).split()
        try:
            found = list(collect(".").files)
        except InputError:
            found = []
        assert found == sorted(expected), rules


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_an_ignore_file_is_read_however_it_was_saved(write, encoding):
    write(
        "clé.txt", "a.txt", contents={".gitignore": "clé.txt\r\n!\r\nb\\\r\n[z-a]".encode(encoding)}
    )
    assert sent(".") == {"a.txt"}


def test_the_repositorys_rules_reach_into_a_folder_but_do_not_hide_the_one_named(write):
    rules = {".gitignore": "dist/\n*.log\n", ".git/info/exclude": "notes\n"}
    write("src/a.py", "src/a.log", "src/notes", "dist/site/a.html", contents=rules)
    assert sent("src") == {"a.py"}
    assert sent("dist") == {"site/a.html"}


def test_history_and_secrets_stay_at_any_depth_even_with_no_ignore_rules(write):
    secrets = [
        ".env",
        ".env.local",
        "a/.ENV.production",
        ".envrc",
        "prod.env",
        ".env~",
        "..env.swp",
    ]
    harmless = {".env.example", "env.py", ".environment.md", "a/.github/ci.yml"}
    write(*secrets, *harmless, ".git/HEAD", "a/.git", contents={".gitignore": "!.env\n"})
    for gitignore in (True, False):
        assert sent(".", gitignore=gitignore) == harmless
    assert set(collect(".").left_out) == {*secrets, ".git/", "a/.git"}


def test_the_saved_keys_stay(write, monkeypatch, tmp_path):
    monkeypatch.setenv("KOLK_CONFIG_DIR", str(tmp_path / "config"))
    credentials.save_key("https://a.example.com", "kat_1")
    write("a.md")
    assert sent(".") == {"a.md"}


def test_a_file_given_by_name_is_sent_whatever_the_rules(write):
    write("w/a.md", "w/.env", "w/b.log", contents={"w/.gitignore": "*.log"})
    assert sent("w", "w/.env", "w/b.log") == {"a.md", ".env", "b.log"}
    assert collect("w", "w/.env").left_out == {"b.log": ".gitignore"}


def test_a_link_is_followed_only_to_a_file_that_is_sent_anyway(write, tmp_path):
    write("w/a.md", "w/.env", "outside/secret")
    targets = {"same": "a.md", "env": ".env", "out": "../outside/secret", "folder": "../outside"}
    for name, target in (targets | {"broken": "gone", "loop": "loop", "up": "."}).items():
        (tmp_path / "w" / name).symlink_to(target)
    os.mkfifo("w/pipe")
    assert sent("w") == {"a.md", "same"}
    assert collect("w").left_out["out"] == "symbolic link"
    assert sent("w/out") == {"out"}


def test_paths_are_named_from_the_folder_that_holds_them(write, tmp_path, monkeypatch):
    write("p/src/a.py", "p/docs/b.md", "q/c.md", "cwd/x")
    assert sent("p/src/a.py") == {"a.py"}
    assert sent("p/src", "p/docs/b.md") == {"src/a.py", "docs/b.md"}
    monkeypatch.chdir("cwd")
    assert sent(tmp_path / "p/src", "../q/c.md") == {"src/a.py", "c.md"}
    assert sent("../p/src/a.py", "../q/c.md", project=tmp_path) == {"p/src/a.py", "q/c.md"}


def test_enclosing_folders_are_kept_when_the_task_names_them(write):
    write("p/src/a.py")
    assert sent("p/src", named=["src/**/*.py"]) == {"src/a.py"}
    assert sent("p/src/a.py", named=["p/src/a.py"]) == {"p/src/a.py"}
    assert sent("p/src", named=["a.py", "**/*.py"]) == {"a.py"}


@pytest.mark.parametrize(
    ("path", "cause"),
    [
        ("missing", "no file or folder 'missing'"),
        ("", "no file or folder"),
        ("only", r"nothing to send. Left out: \.env"),
        ("cut.zip", "not a zip"),
        ("odd", "control character"),
        ("many", "more than 3 files"),
    ],
)
def test_what_cannot_be_sent_says_why(write, monkeypatch, path, cause):
    monkeypatch.setattr(files_module, "MAX_FILES", 3)
    write("only/.env", "cut.zip", "odd/a\x1b[2J", *(f"many/{number}" for number in range(4)))
    with pytest.raises(InputError, match=cause):
        collect(path)
