"""How django-allauth behaves here."""

from typing import Any
from urllib.parse import urlsplit

from allauth.account.adapter import DefaultAccountAdapter, get_adapter
from django.conf import settings
from django.contrib.admin.forms import AdminAuthenticationForm
from django.contrib.sessions.backends.db import SessionStore
from django.http import HttpRequest
from django.urls import reverse

from arena.accounts.identity import guest_cookie
from arena.accounts.models import Account
from arena.accounts.services import adopt_guest
from arena.links import base_url


class AccountAdapter(DefaultAccountAdapter):
    error_messages = {
        **DefaultAccountAdapter.error_messages,
        "too_many_login_attempts": "Too many wrong passwords. Wait five minutes and try again.",
        "username_password_mismatch": "That username and password do not match an account.",
    }

    def is_open_for_signup(self, request: HttpRequest) -> bool:
        return bool(settings.KOLK_OPEN_REGISTRATION)

    def get_client_ip(self, request: HttpRequest) -> str:
        """The server has resolved trusted proxies already, so no header is believed here."""
        return str(request.META.get("REMOTE_ADDR", "unknown"))

    def get_password_change_redirect_url(self, request: HttpRequest) -> str:
        return reverse("account")

    def send_password_reset_mail(self, user: Account, email: str, context: dict[str, Any]) -> None:
        """allauth also remembers an account's earlier addresses, which must get no link."""
        if email.lower() == user.email.lower():
            super().send_password_reset_mail(user, email, context)

    def get_reset_password_from_key_url(self, key: str) -> str:
        """At the configured address: whoever asks for the mail chooses the Host header."""
        return base_url() + urlsplit(super().get_reset_password_from_key_url(key)).path

    def _get_login_attempts_cache_key(self, request: HttpRequest, **credentials: Any) -> str:
        """Without the Host header, each spelling of which would get its own count of guesses."""
        return str(credentials.get("username") or credentials.get("email", "")).lower()


class AdminSignInForm(AdminAuthenticationForm):
    """Counts wrong passwords together with the site's form."""

    def clean(self) -> dict[str, Any]:
        if not self.errors:
            self.user_cache = get_adapter().authenticate(self.request, **self.cleaned_data)
            if self.user_cache is None:
                raise self.get_invalid_login_error()
            self.confirm_login_allowed(self.user_cache)
        return self.cleaned_data


def keep_progress(request: HttpRequest, user: Account, **kwargs: Any) -> None:
    adopt_guest(guest_cookie(request), user)


def forget_expired_sessions(**kwargs: Any) -> None:
    SessionStore.clear_expired()
