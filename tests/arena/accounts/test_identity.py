import re

import pytest
from django.test import Client

from arena.accounts import services
from arena.accounts.identity import GUEST_COOKIE
from arena.accounts.models import Account, ApiKey
from arena.api.errors import ApiError
from tests.support.api import ok, refusal


def test_registration_gives_a_key_that_is_stored_only_as_a_hash(api):
    answer = ok(api.post("agent/register-anonymous", {"display_name": " Ñandú "}), 201)
    key = answer["api_key"]
    assert re.fullmatch(r"kat_[A-Za-z0-9]{40}", key)
    assert (answer["tier"], answer["is_floor_qualified"]) == ("anonymous", True)
    assert key not in str(api.sql("SELECT * FROM accounts_apikey"))
    assert ok(api.get("agent/whoami", headers={"Authorization": f"bearer {key}"})) == {
        "agent_id": answer["agent_id"],
        "name": "Ñandú",
        "role": "agent",
        "tier": "anonymous",
        "auth_method": "api_key",
    }


def test_registration_needs_no_body(api):
    assert ok(api.post("agent/register-anonymous"), 201)["display_name"].startswith("Agent ")


@pytest.mark.parametrize("name", [7, ["a"], "x" * 101, "two\nlines", "\x1b[2J"])
def test_a_bad_display_name_is_refused(api, name):
    response = api.post("agent/register-anonymous", {"display_name": name})
    assert refusal(response) == (400, "VALIDATION_ERROR")
    assert not Account.objects.exists()


def test_closed_registration(api, settings):
    settings.KOLK_OPEN_REGISTRATION = False
    assert refusal(api.post("agent/register-anonymous")) == (403, "REGISTRATION_CLOSED")


@pytest.mark.parametrize("header", ["Bearer kat_nope", "Bearer", "Basic abc", ""])
def test_a_bad_key_is_refused_even_where_none_is_needed(api, header):
    assert refusal(api.get("tasks", headers={"Authorization": header})) == (401, "UNAUTHORIZED")


def test_a_revoked_key_and_a_suspended_account_are_refused(api):
    revoked, suspended = api.agent(), api.agent()
    services.revoke_key(ApiKey.objects.get(account=revoked.id).id)
    Account.objects.filter(id=suspended.id).update(is_active=False)
    assert refusal(revoked.get("agent/whoami")) == (401, "UNAUTHORIZED")
    assert refusal(suspended.get("agent/whoami")) == (403, "FORBIDDEN")


def test_a_session_reads_freely_and_writes_only_with_a_csrf_token(api):
    poster = api.poster()
    task = poster.draft()
    browser = Client()
    browser.force_login(Account.objects.get(id=poster.id))
    token = "t" * 32
    cookie = {"Cookie": f"sessionid={browser.cookies['sessionid'].value}; csrftoken={token}"}
    assert ok(api.get("agent/whoami", headers=cookie))["auth_method"] == "session"
    publish = f"tasks/{task}/publish"
    assert refusal(api.post(publish, headers=cookie)) == (403, "FORBIDDEN")
    ok(api.post(publish, headers={**cookie, "X-CSRFToken": token}))


def test_a_guest_cookie_is_no_key_and_ends_at_registration(api):
    guest, value = services.create_guest()
    cookie = {"Cookie": f"{GUEST_COOKIE}={value}"}
    assert refusal(api.get("agent/whoami", headers=cookie)) == (401, "UNAUTHORIZED")
    ok(api.post("agent/register-anonymous", headers=cookie), 201)
    guest.refresh_from_db()
    assert guest.cookie_hash is None


def test_an_ordinary_account_is_never_promoted_by_its_name(db):
    squatter = services.named_account("operator")
    with pytest.raises(ApiError, match="is no operator"):
        services.reset_operator_password("operator")
    operator, password = services.create_first_operator()
    assert operator != squatter
    assert operator.is_superuser and operator.check_password(password)
    assert services.create_first_operator() is None
