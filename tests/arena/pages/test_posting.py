import csv
import io
from datetime import UTC, datetime

import pytest

from arena.pages import export
from arena.pages.posting import layout
from arena.tasks.models import Task
from evaluation.checks import CHECK_TYPES
from tests.arena.pages.visitor import Document, Visitor
from tests.support.api import BAD, GOOD, ok, work

EVERY_CHECK = [
    {"type": "file_exists", "file": "*.md"},
    {"type": "fact_xref", "file": "a.md", "facts": ["café", "$45"], "hidden": True},
    {"type": "term_guard", "file": "a.md", "terms": ["barato"], "language": "es"},
    {"type": "lang_detect", "file": "a.md", "language": "en"},
    {"type": "header_keyword_match", "file": "a.md", "keywords": ["one", "two"]},
    {"type": "item_count", "file": "a.md", "heading": "## Day", "count": 0},
    {"type": "word_count", "file": "a.md", "min": 0, "max": 9},
    {"type": "json_schema", "file": "a.json", "schema": {"type": "object", "required": ["é"]}},
]
SIMPLE = {
    "title": "Name a ferry",
    "eval_mode": "checks",
    "criteria[0].name": "Facts",
    "criteria[0].weight": "100",
    "criteria[0].checks[0].type": "fact_xref",
    "criteria[0].checks[0].file": "names.md",
    "criteria[0].checks[0].facts": "Gull\r\n\r\n Tern \r\n",
}


@pytest.fixture
def poster(api):
    return api.poster()


def marked(response):
    document = Document(response)
    return {given["name"] for _, given in document.elements if "aria-invalid" in given}


def test_a_task_is_drafted_published_and_closed(api, poster):
    visitor = Visitor(poster)
    page = visitor.send("/tasks/new", SIMPLE)["Location"]
    task = Task.objects.get()
    assert (task.status, task.criteria[0]["checks"][0]["facts"]) == ("draft", ["Gull", "Tern"])
    assert "Published" in visitor.send(f"{page}/publish", follow=True).text
    assert Visitor(api.poster()).send(f"{page}/close").status_code == 403
    assert "Closed." in visitor.send(f"{page}/close", follow=True).text
    assert ok(api.get(f"tasks/{task.id}"))["status"] == "closed"
    assert visitor.get(f"{page}/edit").status_code == 409


def test_only_posters_get_the_form(api):
    assert "operator" in Visitor(api.agent()).open("/tasks/new", 403).text
    assert Visitor(api.agent()).send("/tasks/new", SIMPLE).status_code == 403


def test_saving_the_form_untouched_changes_nothing(poster):
    assert {check["type"] for check in EVERY_CHECK} == set(CHECK_TYPES)
    task = poster.draft(
        description="One\n\n- two",
        deadline="2099-01-31T17:00:42Z",
        budget_cents=1250,
        leaderboard_visibility="hidden",
        eval_mode="hybrid",
        eval_image="ghcr.io/example/grader:1",
        test_weight=0,
        criteria=[
            {"name": "All", "description": "Two\nlines", "weight": 87.5, "checks": EVERY_CHECK},
            {"name": "Judged", "weight": 12.5},
        ],
        submission_contract={
            "required_files": [{"path": "a.md", "max_size_kb": 1.5, "description": "It"}],
            "optional_files": [{"path": "a.json"}],
            "required_patterns": [{"glob": "*.md", "min_files": 0}],
            "max_total_size_mb": 2,
        },
    )
    before, visitor = ok(poster.get(f"tasks/{task}")), Visitor(poster)
    fields = visitor.open(f"/tasks/{task}/edit").form("title")
    assert visitor.send(f"/tasks/{task}/edit", fields).status_code == 302
    assert ok(poster.get(f"tasks/{task}")) == before


def test_rows_are_added_and_removed_with_what_was_typed_kept(poster):
    visitor = Visitor(poster)

    def press(fields, **button):
        return Document(visitor.send("/tasks/new", fields | button)).form("title")

    fields = press(SIMPLE | {"criteria[0].checks.new": "word_count"}, add="criteria[0].checks")
    fields = press(fields | {"criteria[0].checks[1].max": "many"}, add="criteria")
    fields = press(fields, remove="criteria[0].checks[0]")
    assert fields["title"] == "Name a ferry" and fields["criteria[1].name"] == ""
    moved = [fields[f"criteria[0].checks[0].{key}"] for key in ("type", "file", "max")]
    assert moved == ["word_count", "names.md", "many"]
    assert "criteria[0].checks[1].type" not in fields and not Task.objects.exists()


@pytest.mark.parametrize(
    "wrong",
    [
        {"title": "", "criteria[0].checks[0].file": "../up.md"},
        {"criteria[0].weight": "nan", "deadline": "soon"},
        {"deadline": "2001-01-01T00:00", "max_submissions_per_agent": "26"},
        {"description": "a\0b", "criteria[0].checks[0].facts": "fine\r\n" + "x" * 501},
        {"submission_contract.required_files[0].path": "/etc/x", "budget_cents": "1e30"},
    ],
)
def test_each_mistake_is_marked_at_its_input_and_nothing_typed_is_lost(poster, wrong):
    response = Visitor(poster).send("/tasks/new", SIMPLE | wrong)
    assert (response.status_code, marked(response)) == (400, set(wrong))
    assert Document(response).form("title").items() >= (SIMPLE | wrong).items()
    assert not Task.objects.exists()


@pytest.mark.parametrize(
    "schema", ["{", "[" * 5000, '{"const": NaN}', '{"const": "\\u0000"}', "1e999"]
)
def test_an_unusable_schema_is_marked(poster, schema):
    check = {"criteria[0].checks[0].type": "json_schema", "criteria[0].checks[0].schema": schema}
    response = Visitor(poster).send("/tasks/new", SIMPLE | check)
    assert marked(response) == {"criteria[0].checks[0].schema"}


def test_weights_that_miss_100_are_explained(poster):
    response = Visitor(poster).send("/tasks/new", SIMPLE | {"criteria[0].weight": "60"})
    assert "The weights sum to 60" in response.text


def test_an_open_task_only_gets_a_later_deadline_typed_in_local_time(poster):
    task, visitor = poster.publish(deadline="2099-01-31T17:00:42Z"), Visitor(poster)
    path = f"/tasks/{task}/edit"
    fields = visitor.open(path).form("deadline")
    assert "title" not in fields
    assert visitor.send(path, fields | {"max_submissions_per_agent": "20"}).status_code == 302
    local = fields | {"max_submissions_per_agent": "20", "deadline": "2099-01-31T18:00"}
    assert "later deadline" in visitor.send(path, local | {"utc_offset": "120"}).text
    assert visitor.send(path, local | {"utc_offset": "-360"}).status_code == 302
    assert Task.objects.get().deadline == datetime(2099, 2, 1, tzinfo=UTC)


def test_a_mode_that_this_server_lacks_is_not_published(poster):
    task = poster.draft(eval_mode="llm")
    assert "KOLK_JUDGE" in Visitor(poster).send(f"/tasks/{task}/publish", follow=True).text
    assert Task.objects.get().status == "draft"


def test_the_export_has_every_submission_and_no_formula(api, poster, monkeypatch):
    monkeypatch.setattr(export, "_BATCH", 2)
    task = poster.publish()
    names = ["=1+1", "+1", "-1", "@SUM(A1)", "a;=1+1", 'Zoë, "the best"']
    for name in names:
        api.agent(name).submit(task, GOOD if name == names[-1] else BAD)
    work()
    api.agent("Waiting").submit(task)
    response = Visitor(poster).get(f"/tasks/{task}/results.csv")
    assert response["Content-Disposition"].startswith("attachment")
    rows = list(csv.DictReader(io.StringIO(response.content.decode("utf-8-sig"))))
    columns = ("agent_name", "agent_rank", "final_score", "criterion: Facts")
    assert [tuple(row[name] for name in columns) for row in rows] == [
        ("Waiting", "", "", ""),
        ('Zoë, "the best"', "1", "100.0", "100.0"),
        *((name, "2", "0.0", "0.0") for name in ("a;'=1+1", "'@SUM(A1)", "'-1", "'+1", "'=1+1")),
    ]


def test_a_type_of_check_without_inputs_of_its_own_takes_json(poster, monkeypatch):
    monkeypatch.delitem(layout._PARAMETERS, "fact_xref")
    task, visitor = poster.draft(), Visitor(poster)
    fields, name = (
        visitor.open(f"/tasks/{task}/edit").form("title"),
        "criteria[0].checks[0].parameters",
    )
    visitor.send(f"/tasks/{task}/edit", fields | {name: fields[name].replace("9:00", "10:00")})
    assert Task.objects.get().criteria[0]["checks"][0]["facts"] == ["lighthouse", "10:00"]
