"""Who is calling: by bearer key, else by browser session, else by the ladder's cookie."""

from dataclasses import dataclass
from importlib import import_module
from typing import Literal
from uuid import UUID

from django.conf import settings
from django.contrib import auth
from django.http import HttpRequest, HttpResponse
from django.middleware.csrf import CsrfViewMiddleware

from arena import sql
from arena.accounts.models import Account
from arena.accounts.services import digest
from arena.api.errors import ApiError

GUEST_COOKIE = "kolk_anon_session"
HOW_TO_AUTHENTICATE = (
    "Send `Authorization: Bearer KEY`; POST /api/v1/agent/register-anonymous gives you a key."
)
_ACCOUNT = sql.columns(Account, "a")
_BY_KEY = f"""
    SELECT {_ACCOUNT}, k.id AS key_id
    FROM accounts_apikey k JOIN accounts_account a ON a.id = k.account_id
    WHERE k.key_hash = %s AND k.revoked_at IS NULL
"""
_BY_COOKIE = f"SELECT {_ACCOUNT} FROM accounts_account a WHERE a.cookie_hash = %s"


@dataclass(frozen=True)
class Caller:
    account: Account
    method: Literal["api_key", "session", "cookie"]
    key_id: UUID | None = None


def identify(request: HttpRequest) -> Caller | None:
    """None is nobody. A bad key is refused, never taken for nobody."""
    caller = _by_key(request) or _by_session(request) or _by_cookie(request)
    if caller and not caller.account.is_active:
        raise ApiError(403, "FORBIDDEN", "This account is suspended. Ask the server's operator.")
    return caller


def viewer(request: HttpRequest) -> Account | None:
    """The registered account that is calling, on a route that needs none."""
    caller = identify(request)
    return caller.account if caller and not caller.account.is_guest else None


def require_caller(request: HttpRequest, *, guests: bool = False) -> Caller:
    caller = identify(request)
    if caller is None or (caller.account.is_guest and not guests):
        raise ApiError(401, "UNAUTHORIZED", f"This route needs a key. {HOW_TO_AUTHENTICATE}")
    return caller


def require_account(request: HttpRequest, *, guests: bool = False) -> Account:
    return require_caller(request, guests=guests).account


def guest_cookie(request: HttpRequest) -> str:
    return request.COOKIES.get(GUEST_COOKIE, "")


def _by_key(request: HttpRequest) -> Caller | None:
    header = request.META.get("HTTP_AUTHORIZATION")
    if header is None:
        return None
    scheme, _, key = header.strip().partition(" ")
    found = sql.row(_BY_KEY, [digest(key.strip())]) if scheme.lower() == "bearer" else None
    if found is None:
        message = f"The key is unknown, revoked or malformed. {HOW_TO_AUTHENTICATE}"
        raise ApiError(401, "UNAUTHORIZED", message)
    return Caller(sql.instance(Account, found), "api_key", found["key_id"])


def _by_session(request: HttpRequest) -> Caller | None:
    session_key = request.COOKIES.get(settings.SESSION_COOKIE_NAME)
    if not session_key:
        return None
    if not hasattr(request, "session"):
        # The async routes pass through no middleware.
        request.session = import_module(settings.SESSION_ENGINE).SessionStore(session_key)
    account = request.user if hasattr(request, "user") else auth.get_user(request)
    if not isinstance(account, Account):
        return None
    _CsrfCheck(HttpResponse).process_view(request, HttpResponse, (), {})
    return Caller(account, "session")


def _by_cookie(request: HttpRequest) -> Caller | None:
    cookie = guest_cookie(request)
    found = sql.row(_BY_COOKIE, [digest(cookie)]) if cookie else None
    return Caller(sql.instance(Account, found), "cookie") if found else None


class _CsrfCheck(CsrfViewMiddleware):
    def _reject(self, request: HttpRequest, reason: str) -> HttpResponse:
        advice = "With a browser session, send the X-CSRFToken header; or use a key."
        raise ApiError(403, "FORBIDDEN", f"CSRF check failed: {reason} {advice}")
