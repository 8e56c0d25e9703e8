"""Requests to one server: who is calling, and what is sent again after a failure.

The key is added here alone, to paths under the server's address. No address from an answer and no
redirect ever gets it.
"""

import itertools
import json
import random
import re
import time
from collections.abc import Callable, Mapping
from contextlib import AbstractContextManager
from functools import partial
from http.cookiejar import CookieJar, DefaultCookiePolicy
from typing import Any
from urllib.parse import quote

import httpx

from kolk import __version__
from kolk.client import credentials
from kolk.client.addresses import is_loopback
from kolk.client.answers import json_of, refusal, unexpected
from kolk.client.errors import ApiError, InputError, KolkError, Unreachable

OnRetry = Callable[[KolkError, float], None]
GUEST_COOKIE = "kolk_anon_session"
# Longer than the server holds any request.
TIMEOUT = httpx.Timeout(75, connect=10)
_NEVER_SENT = (httpx.ConnectError, httpx.ConnectTimeout, httpx.PoolTimeout)
_FEW_TRIES = 3
_HEADER_TEXT = re.compile(r"[!-~]([ -~]*[!-~])?")


def http_client(url: str) -> httpx.Client:
    address = httpx.URL(url)
    local = is_loopback(address)
    try:
        return httpx.Client(
            headers={"User-Agent": f"kolk/{__version__}"},
            timeout=TIMEOUT,
            # Each wait holds a connection. An idle one is dropped before the server drops it.
            limits=httpx.Limits(max_connections=None, keepalive_expiry=2),
            cookies=CookieJar(DefaultCookiePolicy(allowed_domains=[])),
            # A proxy would read the key, and could not reach this machine's server anyway.
            trust_env=not local,
            # Loading certificates is slow, and plain HTTP to this machine meets none.
            verify=address.scheme == "https" or not local,
        )
    except (ValueError, ImportError, OSError, httpx.InvalidURL) as error:
        raise InputError(f"Check the proxy and certificate variables: {error}") from None


def segment(value: object) -> str:
    """An id as one step of a path, whatever it holds."""
    return quote(str(value), safe="", errors="replace").replace(".", "%2E") or "-"


class Connection:
    def __init__(
        self,
        url: str | None,
        key: str | None,
        *,
        save: bool,
        patience: float,
        on_retry: OnRetry | None,
    ) -> None:
        self.url, login = credentials.resolve(url, key)
        self.key, self.guest_cookie = login.key, login.guest_cookie
        self.save, self.patience, self.on_retry = save, patience, on_retry
        # Until the server has answered once, silence more likely means a wrong address.
        self.expected_up = False
        self.http = http_client(self.url)

    def request(
        self,
        method: str,
        path: str,
        body: Mapping[str, Any] | None = None,
        *,
        query: Mapping[str, Any] | None = None,
        idempotency_key: str | None = None,
        repeatable: bool = False,
        patience: float | None = None,
        timeout: httpx.Timeout = TIMEOUT,
    ) -> dict[str, Any]:
        """The JSON answer. A GET, a keyed or a `repeatable` request is safe to send twice."""
        headers = self.headers()
        if idempotency_key is not None:
            headers["Idempotency-Key"] = _header(idempotency_key, "An idempotency key")
        if body is not None:
            headers["Content-Type"] = "application/json"
        send = partial(
            self.http.request,
            method,
            self.url + path,
            content=None if body is None else json.dumps(body),
            params={name: _param(value) for name, value in (query or {}).items() if value} or None,
            headers=headers,
            timeout=timeout,
        )
        safe = repeatable or method == "GET" or idempotency_key is not None
        response = self.persist(lambda: self._noted(send()), safe=safe, patience=patience)
        if (answer := json_of(response)) is None:
            raise unexpected(f"{self.url} sent no JSON object")
        return answer

    def stream(self, path: str, silence: float) -> AbstractContextManager[httpx.Response]:
        headers = self.headers() | {"Accept": "text/event-stream"}
        return self.http.stream("GET", self.url + path, headers=headers, timeout=silence)

    def headers(self) -> dict[str, str]:
        headers = {}
        if self.key:
            headers["Authorization"] = f"Bearer {_header(self.key, 'A key')}"
        if self.guest_cookie:
            headers["Cookie"] = f"{GUEST_COOKIE}={_header(self.guest_cookie, 'A cookie')}"
        return headers

    def persist(
        self, send: Callable[[], httpx.Response], *, safe: bool, patience: float | None = None
    ) -> httpx.Response:
        """A successful response, after as many tries as are safe and as patience allows."""
        give_up = time.monotonic() + (self.patience if patience is None else patience)
        for tries in itertools.count(1):
            asked = None
            try:
                response = send()
            except httpx.RequestError as cause:
                error: KolkError = _unreachable(cause)
                quick = tries < _FEW_TRIES and not isinstance(cause, httpx.TimeoutException)
                again = (safe or isinstance(cause, _NEVER_SENT)) and (self.expected_up or quick)
            else:
                if response.is_success:
                    return response
                error = refusal(response)
                again = isinstance(error, ApiError) and _may_pass(error, safe, tries)
                asked = error.retry_after if isinstance(error, ApiError) else None
            pause = max(asked or 0, min(0.1 * 2 ** min(tries, 5), 2) * random.uniform(0.7, 1))
            if not again or time.monotonic() + pause > give_up:
                break
            if self.on_retry:
                self.on_retry(error, pause)
            time.sleep(pause)
        raise error

    def _noted(self, response: httpx.Response) -> httpx.Response:
        self.expected_up = True
        # By hand, since a jar withholds a Secure cookie behind a tunnel and ignores ports.
        for header in response.headers.get_list("Set-Cookie"):
            if found := re.match(rf"{GUEST_COOKIE}=([\w.:-]*)", header, re.ASCII):
                if self.save and found[1] != self.guest_cookie:
                    credentials.save_guest_cookie(self.url, found[1])
                self.guest_cookie = found[1]
        return response


def _may_pass(error: ApiError, safe: bool, tries: int) -> bool:
    if error.status == 429:
        # It was refused before it did anything. With no Retry-After, waiting would not help.
        return error.retry_after is not None
    # The server has done its own retries for these, perhaps at a price.
    if error.status == 500 or error.code == "SCORING_UNAVAILABLE":
        return safe and tries < _FEW_TRIES
    return safe and error.status in (502, 503, 504)


def _unreachable(cause: httpx.RequestError) -> Unreachable:
    url = cause.request.url
    reason = re.sub(r"^\[Errno -?\d+\] ", "", str(cause)).rstrip(".") or type(cause).__name__
    advice = (
        "Is the server running, and is that its address?"
        if isinstance(cause, _NEVER_SENT)
        else "The request may have arrived."
    )
    message = f"No answer from {url.scheme}://{url.netloc.decode()} ({reason}). {advice}"
    return Unreachable("UNREACHABLE", message)


def _header(text: str, what: str) -> str:
    if not _HEADER_TEXT.fullmatch(text):
        raise InputError(f"{what} is one line of ASCII characters. Check what was pasted.")
    return text


def _param(value: Any) -> Any:
    return value.encode(errors="replace").decode() if isinstance(value, str) else value
