import json
from pathlib import Path

import pytest
import yaml

from arena.tasks import definition
from kolk.cli.exits import Exit
from kolk.cli.task_file import FIELDS, Mistakes, read_task_file
from tests.support.server import ROOT

EXAMPLE = ROOT / "examples" / "opening-hours"
CLEAN = (EXAMPLE / "task.yaml").read_text().replace("a fictional shop", "a fictional café")
MISTAKEN = """\
title: ""
eval_mode: checks
deadline: next week
criteria:
  - name: Facts
    weight: 100
    checks:
      - {type: word_count, file: a.md, min: many}
      - type: fact_xref
        file: a.md
"""
PLACES = [
    "task.yaml:1:1: title",
    "task.yaml:3:1: deadline",
    "task.yaml:8:40: criteria[0].checks[0].min",
    "task.yaml:9:9: criteria[0].checks[1].facts",
]


@pytest.fixture
def read(tmp_path):
    def read(content):
        path = tmp_path / "task.yaml"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_task_file(str(path))

    return read


@pytest.fixture
def poster(kolk, server):
    kolk("login", server.poster().key)
    return kolk


def places(result):
    return [": ".join(line.split(": ")[:2]) for line in result.stderr.splitlines()[:-1]]


def test_the_fields_known_here_are_the_servers():
    assert set(FIELDS) == set(definition.FIELDS)


def test_the_example_is_posted_scored_as_it_was_tried_and_closed(poster, server):
    tried = poster("tasks", "try", EXAMPLE / "task.yaml", EXAMPLE / "delivery", "--json").json
    task = poster("tasks", "create", EXAMPLE / "task.yaml").stdout.strip()
    assert "draft" in poster("tasks", "list", "--mine").stdout
    poster("tasks", "publish", task[:8])
    assert "json_schema on hours.json (hidden)" in poster("tasks", "show", task).stdout
    agent = server.agent()
    files = {path.name: path.read_text() for path in (EXAMPLE / "delivery").iterdir()}
    id = agent.submit(task, files)
    assert poster("watch", id, "--json").json["dimensions"] == tried["dimensions"]
    assert tried["scores"]["final_score"] == 100
    assert poster("tasks", "close", task, "--json").json["status"] == "closed"


def test_the_servers_findings_point_into_the_file(poster):
    Path("task.yaml").write_text(MISTAKEN)
    result = poster("tasks", "create", "task.yaml", "--json", exits=Exit.BAD_INPUT)
    assert places(result) == PLACES
    assert [each["line"] for each in result.json["error"]["details"]["errors"]] == [1, 3, 8, 9]


def test_mistakes_that_only_the_file_shows_are_listed_with_the_rest(poster):
    Path("task.yaml").write_text(f"{MISTAKEN}categroy: x\neval_mode: checks\n")
    result = poster("tasks", "create", "task.yaml", exits=Exit.BAD_INPUT)
    assert places(result) == [*PLACES, "task.yaml:11:1: categroy", "task.yaml:12:1: eval_mode"]


def test_a_misspelt_field_alone_creates_nothing(poster):
    Path("task.yaml").write_text(f"{CLEAN}dead_line: 2090-01-01\n")
    result = poster("tasks", "create", "task.yaml", exits=Exit.BAD_INPUT)
    assert "Did you mean deadline?" in result.stderr and "1 mistake." in result.stderr
    assert poster("tasks", "list", "--mine", "--json").json == {"data": []}


def test_a_draft_that_cannot_be_published_is_named(poster):
    Path("task.yaml").write_text("title: T\ncriteria: [{name: Good, weight: 100}]")
    error = poster("tasks", "create", "task.yaml", "--publish", "--json", exits=Exit.REFUSED).json
    (draft,) = poster("tasks", "list", "--mine", "--json").json["data"]
    assert error["error"]["details"]["task_id"] == draft["id"]


def test_trying_gates_and_holds_to_the_contract(run):
    Path("announcement.md").write_text("Quillberry Bakery")
    command = ("tasks", "try", EXAMPLE / "task.yaml", ".")
    assert "hours.json" in run(*command, exits=Exit.NOT_SCORED).stderr
    Path("hours.json").write_text("{}")
    assert "Score: 18.33" in run(*command, "--min-score", 20, exits=Exit.MISSED).stdout


def test_trying_refuses_what_needs_a_judge(run):
    Path("task.yaml").write_text("title: T\ncriteria: [{name: Good, weight: 100}]")
    assert "Only checks" in run("tasks", "try", "task.yaml", ".", exits=Exit.BAD_INPUT).stderr


@pytest.mark.parametrize(
    "content",
    [
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("utf-16"),
        CLEAN.encode("cp1252"),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", " \t\n"),
        CLEAN.replace("\n  ", "\n\xa0\xa0").replace("title: ", "title:\t"),
        f"---\n{CLEAN}---\n",
        f"```yaml\n{CLEAN}```\n",
        json.dumps(yaml.safe_load(CLEAN), indent="\t"),
    ],
    ids=range(10),
)
def test_a_file_reads_the_same_however_it_was_saved(read, content):
    assert read(content).definition == yaml.safe_load(CLEAN)


def test_a_guessed_code_page_is_said(read):
    assert "Line 2: title: Café" in read("category: a\ntitle: Café".encode("cp1252")).warning
    assert not read("title: Café".encode("utf-16")).warning


def test_values_mean_what_was_written(read):
    text = """
        title: 2030
        deadline: 2030-01-31
        category:
        emoji: "\\ud83d\\ude00"
        base: &base {language: no, hidden: yes, min: "5"}
        check: {<<: *base, min: 7, facts: [9:00, 1.50, 010, on, null]}
        schema: {enum: [no, 1.5, "2", true, null, 9:00], properties: {min: {const: "1"}}}
    """
    file = read(text)
    assert not file.problems
    assert file.definition == {
        "title": "2030",
        "deadline": "2030-01-31",
        "category": None,
        "emoji": "😀",
        "base": {"language": "no", "hidden": True, "min": 5},
        "check": {
            "language": "no",
            "hidden": True,
            "min": 7,
            "facts": ["9:00", "1.50", "010", "on", "null"],
        },
        "schema": {
            "enum": ["no", 1.5, "2", True, None, "9:00"],
            "properties": {"min": {"const": "1"}},
        },
    }


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("", 1, "Give the task's fields"),
        ("- a", 1, "Give the task's fields"),
        ("title: a\ncategory: b: c", 2, "quotes"),
        ("criteria:\n\t- a", 2, "not tabs"),
        ("title: 'open\ncategory: b\n", 3, "starts on line 1"),
        ("title: a\n---\ntitle: b", 3, "second task"),
        (f"title: {'a' * 99}\ncategory: \x1b", 2, "U+001B"),
        ("title: a\n[b]: c", 2, "plain text"),
        ("category: a\ntitle: Задача".encode("cp1251"), 2, "Save the file as UTF-8"),
        ("a: &a [*a]", 1, "nests too deeply"),
    ],
)
def test_a_file_that_cannot_be_read_says_where_and_why(read, text, line, cause):
    with pytest.raises(Mistakes) as refused:
        read(text)
    (error,) = refused.value.details["errors"]
    assert error["line"] == line and cause in error["message"]
