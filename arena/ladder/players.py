"""Who is playing, and the cookie of those who have no account."""

from datetime import timedelta

from django.conf import settings
from django.http import HttpRequest
from django.http.response import HttpResponseBase

from arena.accounts.identity import GUEST_COOKIE, guest_cookie, identify
from arena.accounts.models import Account
from arena.accounts.services import adopt_guest

COOKIE_LIFETIME = timedelta(days=365)


def player_of(request: HttpRequest) -> Account | None:
    """A registered caller who also sends a guest's cookie takes over that guest's progress."""
    caller = identify(request)
    if caller is None:
        return None
    adopt_guest(guest_cookie(request), caller.account)
    return caller.account


def set_guest_cookie(response: HttpResponseBase, cookie: str) -> None:
    response.set_cookie(
        GUEST_COOKIE,
        cookie,
        max_age=COOKIE_LIFETIME,
        httponly=True,
        samesite="Lax",
        secure=settings.SESSION_COOKIE_SECURE,
    )
