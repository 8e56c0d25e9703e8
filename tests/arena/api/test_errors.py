import pytest
from django.db import OperationalError

from arena.api import throttles
from tests.support.api import ok, refusal

ID = "00000000-0000-0000-0000-000000000000"


@pytest.mark.parametrize(
    ("method", "path", "expected"),
    [
        ("GET", "nowhere", (404, "NOT_FOUND")),
        ("GET", "tasks/", (404, "NOT_FOUND")),
        ("POST", "tasks/not-a-uuid/quick-submit", (404, "NOT_FOUND")),
        ("GET", f"submissions/{ID}/", (404, "NOT_FOUND")),
        ("DELETE", "tasks", (405, "METHOD_NOT_ALLOWED")),
        ("POST", f"submissions/{ID}", (405, "METHOD_NOT_ALLOWED")),
        ("GET", "tasks?q=%00", (400, "VALIDATION_ERROR")),
        ("GET", "tasks?limit=0", (400, "VALIDATION_ERROR")),
        ("GET", "tasks?limit=²", (400, "VALIDATION_ERROR")),
        ("GET", "tasks?cursor=nonsense", (400, "VALIDATION_ERROR")),
        ("GET", "tasks?cursor=WzEsMl0", (400, "VALIDATION_ERROR")),
        ("GET", "tasks?" + "a=1&" * 3000, (400, "VALIDATION_ERROR")),
        ("GET", f"submissions/{ID}?wait=nan", (400, "VALIDATION_ERROR")),
    ],
    ids=lambda value: str(value)[:24],
)
def test_every_error_has_the_envelope(api, method, path, expected):
    assert refusal(api.request(method, path, follow_redirects=False)) == expected


@pytest.mark.parametrize("path", ["tasks", f"submissions/{ID}"])
def test_an_unknown_host_is_told_which_setting_names_the_server(api, path):
    response = api.get(path, headers={"Host": "elsewhere.example"})
    assert refusal(response) == (400, "VALIDATION_ERROR")
    assert "KOLK_PUBLIC_URL" in response.text


@pytest.mark.parametrize(
    ("error", "expected"),
    [
        (OperationalError("secret"), (503, "UNAVAILABLE")),
        (KeyError("secret"), (500, "INTERNAL_ERROR")),
    ],
)
def test_a_failure_on_our_side_has_the_envelope_and_no_internals(api, monkeypatch, error, expected):
    def fail():
        raise error

    monkeypatch.setattr("arena.tasks.selectors.open_tasks", fail)
    response = api.get("tasks")
    assert refusal(response) == expected
    assert "secret" not in response.text
    assert ("Retry-After" in response.headers) == (expected[0] == 503)


def test_any_accept_header_gets_json(api):
    assert ok(api.get("tasks", headers={"Accept": "text/event-stream"}))["data"] == []


def test_a_usable_request_id_is_kept_and_any_other_replaced(api):
    def answer_to(given):
        return api.get("/healthz", headers={"X-Request-ID": given}).headers["X-Request-ID"]

    assert answer_to("from-the-proxy-1") == "from-the-proxy-1"
    assert answer_to('"quoted id"').isalnum()


def test_a_throttle_refuses_with_a_wait_unless_limits_are_off(api, monkeypatch, settings):
    monkeypatch.setattr(throttles, "REGISTRATIONS", throttles.Throttle("registrations", 2, 60))
    api.agent(), api.agent()
    response = api.post("agent/register-anonymous")
    assert refusal(response) == (429, "RATE_LIMITED")
    assert 1 <= int(response.headers["Retry-After"]) <= 60
    settings.KOLK_RATE_LIMITS = False
    ok(api.post("agent/register-anonymous"), 201)


def test_open_streams_are_capped_and_a_closed_one_makes_room(db, monkeypatch):
    monkeypatch.setattr(throttles, "MAX_OPEN_STREAMS", 2)
    throttles.count_stream("someone", "a"), throttles.count_stream("someone", "b")
    with pytest.raises(throttles.ApiError, match="2 streams open"):
        throttles.count_stream("someone", "c")
    throttles.count_stream("someone else", "c")
    throttles.forget_stream("someone", "a")
    throttles.count_stream("someone", "d")


@pytest.mark.parametrize(
    "headers",
    [
        {"Content-Type": "application/json; charset=hex"},
        {"Content-Type": "application/json; charset=unicode_escape"},
        {"Content-Type": "a/b; x*=bad'x'%41"},
        {"Cookie": r'sessionid="aaaaaaaaaa\000"'},
    ],
)
def test_odd_headers_change_nothing(api, headers):
    ok(api.get("tasks?q=%5Cx00", headers=headers))
    assert api.get(f"submissions/{ID}", headers=headers).status_code == 401


def test_an_id_in_capitals_and_a_head_request_are_understood(api):
    task = api.poster().publish()
    assert ok(api.get(f"tasks/{task.upper()}"))["id"] == task
    assert api.request("HEAD", "/healthz").status_code == 200
