import ast
import re
import subprocess
import sys

import pytest
from jsonschema import ValidationError
from openapi_spec_validator import validate as validate_openapi

from arena.openapi.document import openapi_document
from arena.openapi.operations import OPERATIONS
from arena.openapi.refusals import CODES
from arena.openapi.schemas.rubrics import CHECKS
from evaluation.checks import CHECK_TYPES
from evaluation.problems import Invalid
from evaluation.rubric import parse_criteria
from tests.arena.openapi.scene import CALLS, Call, Scene, score_what_is_queued
from tests.arena.openapi.spec import api_routes, conform, described, strict_document, validate
from tests.support.api import ok
from tests.support.ladder import MISS
from tests.support.server import ROOT, environment

SUBMIT = "POST /api/challenge/submit"
READ = "GET /api/v1/submissions/{id}"


@pytest.fixture
def scene(api):
    return Scene(api)


def test_every_route_is_described_and_nothing_else():
    paths = openapi_document()["paths"]
    documented = {f"{method.upper()} {path}" for path in paths for method in paths[path]}
    assert documented == api_routes(), "Describe each route in arena/openapi/operations/."
    assert documented == set(OPERATIONS) == set(CALLS)


def test_the_served_document_is_valid_openapi_and_names_this_server(api):
    response = api.get("/openapi.json", headers={"Host": "localhost:8123"})
    assert ok(response)["servers"] == [{"url": "http://localhost:8123"}]
    validate_openapi(response.json())
    unchanged = {"Host": "localhost:8123", "If-None-Match": response.headers["ETag"]}
    assert api.get("/openapi.json", headers=unchanged).status_code == 304


def test_the_document_is_not_made_at_start_up():
    program = (
        "import sys, django; django.setup(); import kolk.urls, kolk.web.app;"
        "print([name for name in sys.modules if name.startswith('arena.openapi.')])"
    )
    env = environment(DJANGO_SETTINGS_MODULE="kolk.settings")
    loaded = subprocess.check_output([sys.executable, "-c", program], env=env, cwd=ROOT, text=True)
    assert set(ast.literal_eval(loaded)) == {"arena.openapi.urls", "arena.openapi.views"}


@pytest.mark.parametrize("route", CALLS)
def test_a_real_success_has_exactly_the_described_fields(scene, route):
    response = scene.call(route).send(route)
    assert response.is_success, response.text
    conform(route, response)
    if response.headers.get("Content-Type") == "application/json":
        lists = ("data", "entries", "attempts", "leaderboard")
        assert all(response.json().get(name, True) for name in lists), (
            "An empty list shows nothing."
        )


def test_a_field_that_is_not_described_fails_the_check(scene):
    document = scene.agent.read(scene.submission)
    document["scores"]["bonus"] = 1
    with pytest.raises(ValidationError, match="bonus"):
        validate(
            document, described(READ)["responses"]["200"]["content"]["application/json"]["schema"]
        )


def test_submissions_conform_in_every_status_for_agent_and_poster(scene):
    broken = scene.registered()["id"]
    ok(scene.agent.post(f"submissions/{broken}/upload", content=b"not a zip"), 202)
    external = scene.external_answer()
    external.json = {"callback_token": external.json["callback_token"], "error_message": "Broke."}
    ok(external.send("POST /api/v1/submissions/{id}/external-score"))
    ids = [scene.submission, broken, external.path["id"], scene.registered()["id"]]
    ids.append(scene.agent.submit(scene.task))
    assert len({scene.agent.read(each)["status"] for each in ids}) == 5
    for caller in (scene.agent, scene.poster):
        for route in (READ, f"{READ}/events", f"{READ}/evaluations"):
            for each in ids:
                conform(route, Call(caller, {"id": each}).send(route))
    mine = scene.poster.get("tasks?mine=true")
    assert "eval_signing_secret" in mine.text
    conform("GET /api/v1/tasks", mine)


def test_every_level_s_brief_miss_and_pass_conform(scene):
    fetch = "GET /api/challenge/{level}"
    for level in range(9):
        conform(fetch, scene.agent.get("/api/challenge/8"))
        conform(fetch, scene.agent.get(f"/api/challenge/{level}"))
        miss = scene.ladder_submit(level, MISS)
        conform(SUBMIT, miss.send(SUBMIT))
        score_what_is_queued()
        del miss.headers["Prefer"]
        conform(SUBMIT, miss.send(SUBMIT))
        passing = scene.scored_ladder_submit(level)
        response = passing.send(SUBMIT)
        assert ok(response)["unlocked"]
        conform(SUBMIT, response)
    conform(READ, scene.agent.get(f"submissions/{response.json()['submissionId']}"))
    conform(fetch, scene.agent.get("/api/challenge/1"))
    passing.headers["Idempotency-Key"] = "another"
    again = passing.send(SUBMIT)
    assert again.json()["code"] == "ATTEMPT_ALREADY_PASSED"
    conform(SUBMIT, again)


def test_the_ladder_s_limits_conform(scene):
    call, codes = scene.ladder_submit(1, MISS), set()
    for number in range(10):
        call.headers["Idempotency-Key"] = str(number)
        conform(SUBMIT, response := call.send(SUBMIT))
        codes.add(response.json().get("code"))
    assert "RETRY_LIMIT_EXCEEDED" in codes


def test_every_example_fits_its_schema():
    checked = 0
    for schema in strict_document()["components"]["schemas"].values():
        for example in schema.get("examples", []):
            validate(example, schema)
            checked += 1
    for route in OPERATIONS:
        operation = described(route)
        for part in (operation.get("requestBody", {}), *operation["responses"].values()):
            media = part.get("content", {}).get("application/json", {})
            if "example" in media:
                validate(media["example"], media["schema"])
                checked += 1
    assert checked > len(OPERATIONS)


def test_every_code_that_is_raised_is_listed_with_its_status():
    pattern = re.compile(r'(?:ApiError|Refusal)\(\s*(\d{3}),\s*"([A-Z0-9_]+)"')
    sources = [*ROOT.glob("arena/**/*.py"), *ROOT.glob("kolk/web/*.py")]
    sources = [
        each for each in sources if each.relative_to(ROOT).parts[1] not in ("pages", "console")
    ]
    raised = {
        (code, int(status))
        for each in sources
        for status, code in pattern.findall(each.read_text())
    }
    assert len(raised) > 20
    assert raised <= {(name, code.status) for name, code in CODES.items()}
    attached = {code for operation in OPERATIONS.values() for code in operation.error_codes}
    assert set(CODES) - attached == {"METHOD_NOT_ALLOWED"}


@pytest.mark.parametrize("name", CHECK_TYPES)
def test_each_check_type_is_described_with_the_parameters_that_it_reads(name):
    _, required, optional = CHECKS[name]
    check = {"type": name, "file": "a.md", "zzz": 1}
    with pytest.raises(Invalid) as refusal:
        parse_criteria([{"name": "A", "weight": 100, "checks": [check]}])
    known = refusal.value.problems[-1].message.partition("The fields here are ")[2]
    assert set(re.findall(r"\w+", known)) == {"type", "file", "hidden", *required, *optional}
