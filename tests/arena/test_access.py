"""Every route as every kind of caller. A new route needs a line in `access_rules.py`."""

import re
from contextlib import contextmanager
from importlib import import_module
from uuid import uuid4

import pytest
from django.conf import settings as django_settings
from django.contrib import auth
from django.utils import timezone

from arena.accounts.identity import GUEST_COOKIE
from arena.accounts.models import Account, ApiKey
from arena.accounts.services import create_guest, digest, issue_key
from tests.arena.access_rules import CALLERS, RULES
from tests.arena.openapi.scene import CALLS, HIDDEN_FACT, Call, Scene, as_agent
from tests.arena.openapi.spec import api_routes, django_routes

UNKNOWN_API_ROUTE = "/api(/|$)"
CSRF_TOKEN = "t" * 32
METRICS_TOKEN = "m" * 32
CASES = [
    (route, prepare, dict(zip(CALLERS, outcomes.split(), strict=True)))
    for outcomes, entries in RULES.items()
    for route, prepare in ((each, None) if isinstance(each, str) else each for each in entries)
]
KNOWN = {route for route, _, _ in CASES}


def browser(account_id=None, *, token=True, **cookies):
    """Headers with a good CSRF token, so that it is never the reason for a refusal."""
    if account_id:
        session = import_module(django_settings.SESSION_ENGINE).SessionStore()
        session[auth.SESSION_KEY] = account_id
        session[auth.BACKEND_SESSION_KEY] = django_settings.AUTHENTICATION_BACKENDS[0]
        session[auth.HASH_SESSION_KEY] = Account.objects.get(id=account_id).get_session_auth_hash()
        session.create()
        cookies[django_settings.SESSION_COOKIE_NAME] = session.session_key
    cookies[django_settings.CSRF_COOKIE_NAME] = CSRF_TOKEN
    header = "; ".join(f"{name}={value}" for name, value in cookies.items())
    return {"Cookie": header, **({"X-CSRFToken": CSRF_TOKEN} if token else {})}


def credentials(kind, scene, owner):
    match kind:
        case "nobody":
            return browser()
        case "cookie":
            return browser(**{GUEST_COOKIE: create_guest()[1]})
        case "agent" | "poster":
            return browser() | getattr(scene, kind).headers
        case "agent2" | "poster2":
            return browser() | scene.account(is_poster=kind == "poster2").headers
        case "revoked":
            key = issue_key(Account.objects.get(id=owner.id))
            ApiKey.objects.filter(key_hash=digest(key)).update(revoked_at=timezone.now())
            return browser() | {"Authorization": f"Bearer {key}"}
        case "suspended":
            return browser() | owner.headers
        case "operator":
            return browser(scene.account(is_staff=True, is_superuser=True).id)
        case "session" | "suspended session" | "cross-site":
            return browser(owner.id, token=kind != "cross-site")


@contextmanager
def suspension(account, *, applies=True):
    accounts = Account.objects.filter(id=account.id)
    accounts.update(is_active=not applies)
    yield
    accounts.update(is_active=True)


def outcome(response):
    if response.is_redirect:
        return "in" if "/login/" in response.headers["Location"] else "go"
    return "ok" if response.is_success else str(response.status_code)


@pytest.fixture
def scene(api, settings):
    settings.KOLK_METRICS_TOKEN = METRICS_TOKEN
    return Scene(api)


def test_every_route_has_a_rule():
    paths = {path for path, _ in django_routes() if not path.startswith("/admin/")}
    known_paths = {route.split()[1] for route in KNOWN}
    served = {route.split()[1] for route in api_routes()} | paths | {"/admin/"}
    assert served - {UNKNOWN_API_ROUTE} == known_paths
    assert api_routes() <= KNOWN


def test_no_page_takes_a_method_that_has_no_rule(scene):
    for path in {route.split()[1] for route in KNOWN - api_routes()} - {"/admin/"}:
        filled = re.sub(r"\{\w+\}", "1", path.replace("{id}", str(uuid4())))
        for route in {f"GET {path}", f"POST {path}"} - KNOWN:
            response = scene.api.request(route.split()[0], filled, headers=browser())
            assert response.status_code == 405, route


@pytest.mark.parametrize(("route", "prepare", "rule"), CASES, ids=[case[0] for case in CASES])
def test_each_caller_gets_what_the_rule_says(scene, route, prepare, rule):
    def new_call():
        if prepare is None and route in CALLS:
            return scene.call(route)
        return (prepare or as_agent())(scene)

    changes_things = not route.startswith("GET ")
    expected = {**rule, "suspended session": rule["nobody"]}
    if changes_things:
        reads_no_session = "/api/" in route and len(set(rule.values())) == 1
        expected["cross-site"] = rule["nobody"] if reads_no_session else "403"

    call, found = None, {}
    for kind in expected:
        call = call or new_call()
        owner = scene.poster if call.caller is scene.poster else scene.agent
        with suspension(owner, applies=kind.startswith("suspended")):
            response = call.send(route, credentials(kind, scene, owner))
        scene.api.http.cookies.clear()
        found[kind] = outcome(response)
        if kind != "poster" and not (kind == "session" and owner is scene.poster):
            assert HIDDEN_FACT.encode() not in response.content, kind
        if changes_things and found[kind] in ("ok", "go"):
            call = None
    assert found == expected


def test_the_poster_does_see_the_hidden_check(scene):
    assert HIDDEN_FACT in scene.poster.get(f"submissions/{scene.submission}").text
    assert HIDDEN_FACT in scene.poster.get(f"/tasks/{scene.task}").text


def test_lists_hold_nothing_of_another_account(scene):
    private = [scene.submission, scene.ranked_run, scene.webhook(), scene.draft()]
    task, stranger = scene.task, scene.account(is_poster=True)
    for path in (
        *("submissions", f"tasks/{task}/submissions", "webhooks", "tasks", "tasks?mine=true"),
        *("/submissions", f"/tasks/{task}/submissions", f"/parts/entries/{task}", "/tasks"),
        *("/tasks?show=mine", "/tasks?show=closed", "/api/session/attempts"),
    ):
        response = stranger.get(path)
        assert response.status_code == 200, path
        assert not [each for each in private if each in response.text], path


def test_metrics_open_to_their_own_token(scene):
    response = scene.api.get("/metrics", headers={"Authorization": f"Bearer {METRICS_TOKEN}"})
    assert response.status_code == 200


def test_every_admin_route_needs_an_active_operator_s_session(scene):
    operator, dismissed = (scene.account(is_staff=True, is_superuser=True) for _ in range(2))
    outsiders = [browser(scene.poster.id), browser() | operator.headers, browser(dismissed.id)]
    paths = {path for path, _ in django_routes() if path.startswith("/admin/")}
    assert "/admin/submissions/submission/{id}/artifact/" in paths
    with suspension(dismissed):
        for path in paths - {"/admin/login/", "/admin/logout/"}:
            filled = path.replace("{app_label}", "tasks").replace("{content_type_id}", "1")
            filled = re.sub(r"\{\w+\}", scene.submission, filled)
            for method, headers in [("POST", browser()), *(("GET", each) for each in outsiders)]:
                response = Call(scene.api).send(f"{method} {filled}", headers)
                assert outcome(response) == "in", (method, path)
