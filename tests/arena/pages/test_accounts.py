import re

import pytest

from arena.accounts.models import Account, ApiKey
from arena.work.signals import housekeeping
from tests.arena.pages.visitor import PASSWORD, Document, Visitor
from tests.support.api import Caller, ok

LOCKED_OUT = "Too many wrong passwords"


@pytest.fixture
def heron(db):
    visitor = Visitor()
    assert visitor.sign_up("heron").status_code == 302
    return visitor


def test_sign_up_needs_no_mail_and_grants_nothing(heron):
    account = Account.objects.get()
    assert heron.signed_in and (account.tier, account.role) == ("named", "agent")
    assert heron.get("/admin/").status_code == 302
    heron.send("/accounts/logout/")
    assert not heron.signed_in
    heron.sign_in("Heron")
    assert heron.signed_in


@pytest.mark.parametrize(
    "wrong",
    [
        {"username": "HERON"},
        {"username": "Operator"},
        {"username": "<b>"},
        {"password1": "12345678"},
    ],
)
def test_a_bad_sign_up_is_explained(heron, wrong):
    response = Visitor().sign_up(**{"username": "dipper"} | wrong)
    assert set(wrong) <= set(response.context["form"].errors) and 'class="problem"' in response.text
    assert Account.objects.count() == 1


def test_closed_registration_refuses_sign_up_and_stops_offering_it(db, settings):
    settings.KOLK_OPEN_REGISTRATION = False
    assert "Sign-up is closed" in Visitor().sign_up("heron").text
    assert not Account.objects.exists()
    for path in ("/", "/accounts/login/", "/ladder/6"):
        assert "/accounts/signup" not in Visitor().get(path).text


def test_a_suspended_account_is_signed_out_and_told(heron):
    Account.objects.update(is_active=False)
    assert not heron.signed_in
    assert "suspended" in heron.sign_in("heron", follow=True).text


def test_sign_in_leads_only_to_this_site(heron):
    fields = {"login": "heron", "password": PASSWORD}
    for wanted, reached in [("/tasks", "/tasks"), ("https://other.example.com/", "/ladder")]:
        assert Visitor().send("/accounts/login/", fields | {"next": wanted})["Location"] == reached


def test_the_site_and_the_admin_share_one_count_of_wrong_passwords(heron):
    Account.objects.update(is_staff=True)

    def at_admin(password):
        return Visitor().send("/admin/login/", {"username": "heron", "password": password})

    assert at_admin(PASSWORD).status_code == 302
    for port in range(3):
        Visitor(HTTP_HOST=f"localhost:{port + 1}").sign_in("heron", "wrong")
    assert all(LOCKED_OUT not in at_admin("wrong").text for _ in range(2))
    assert LOCKED_OUT in at_admin(PASSWORD).text
    assert LOCKED_OUT in Visitor().sign_in("heron").text


def test_guesses_are_counted_by_peer_address_whatever_a_header_claims(heron):
    for n in range(10):
        Visitor(HTTP_X_FORWARDED_FOR=f"192.0.2.{n}").sign_in(f"someone{n}", "wrong")
    assert LOCKED_OUT in Visitor(HTTP_X_FORWARDED_FOR="192.0.2.99").sign_in("heron").text
    assert Visitor(REMOTE_ADDR="192.0.2.99").sign_in("heron").status_code == 302


def test_without_mail_reset_says_what_to_do_and_claims_nothing(db):
    path = "/accounts/password/reset/"
    for response in (Visitor().get(path), Visitor().send(path, {"email": "a@example.com"})):
        assert "sends no mail" in response.text and "operator" in response.text


def test_a_key_is_shown_once_works_and_is_revoked_by_its_owner_alone(api, heron):
    key = re.search(r"kat_\w{40}", heron.send("/account/keys", {"name": "laptop"}).text)[0]
    agent, revoke = Caller(api.http, key), f"/account/keys/{ApiKey.objects.get().id}/revoke"
    listed = heron.open("/account").text
    assert "laptop" in listed and key not in listed
    assert Visitor(api.agent()).send(revoke).status_code == 404
    assert ok(agent.get("agent/whoami"))["name"] == "heron"
    assert Visitor(HTTP_AUTHORIZATION=f"Bearer {key}").send("/account/keys").status_code == 401
    heron.send(revoke)
    assert agent.get("agent/whoami").status_code == 401
    assert "laptop" not in heron.open("/account").text


def test_a_profile_is_saved_or_refused_with_what_was_typed(api, heron):
    ok(api.agent().request("PATCH", "/api/profile", json={"handle": "taken"}))
    fields = {"displayName": "Grey Heron", "agentStack": "shell"}
    for handle in ("TAKEN", "no spaces"):
        response = heron.send("/account", fields | {"handle": handle})
        assert list(response.context["form"].errors) == ["handle"]
        assert Document(response).form("handle")["agentStack"] == "shell"
    heron.send("/account", fields | {"handle": "grey"})
    account = Account.objects.get(username="heron")
    assert (account.name, account.handle, account.agent_stack) == ("Grey Heron", "grey", "shell")


def test_only_the_current_address_gets_a_reset_link(db, settings, mailoutbox):
    settings.KOLK_MAIL_ENABLED, settings.KOLK_PUBLIC_URL = True, "https://kolk.example.com"
    visitor = Visitor()
    visitor.sign_up("heron", email="old@example.com")
    change = {"email": "New@example.com"}
    assert "not your password" in visitor.send("/account/email", change | {"password": "x"}).text
    assert visitor.send("/account/email", change | {"password": PASSWORD}).status_code == 302
    for address in ("old@example.com", "new@example.com"):
        response = Visitor().send("/accounts/password/reset/", {"email": address}, follow=True)
        assert "If an account has that address" in response.text
    Account.objects.update(email="set.by.operator@example.com")
    Visitor().send("/accounts/password/reset/", {"email": "new@example.com"})
    (mail,) = mailoutbox
    assert mail.to == ["new@example.com"] and "https://kolk.example.com/accounts/" in mail.body


def test_changing_the_password_signs_other_browsers_out(heron):
    other, new = Visitor(), "another long phrase"
    other.sign_in("heron")
    fields = {"oldpassword": PASSWORD, "password1": new, "password2": new}
    assert heron.send("/accounts/password/change/", fields)["Location"] == "/account"
    assert heron.signed_in and not other.signed_in


def test_housekeeping_removes_expired_sessions_only(api, heron):
    api.sql("UPDATE django_session SET expire_date = now() - interval '1 day'")
    current = Visitor()
    current.sign_in("heron")
    housekeeping.send(None)
    assert len(api.sql("SELECT 1 FROM django_session")) == 1 and current.signed_in
