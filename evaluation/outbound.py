"""POSTs to addresses that users supply, without letting them reach the server's own network.

The host is resolved once and the connection goes to an address that was checked, so a DNS answer
that changes afterwards gains nothing. Redirects and the environment's proxies are never used.
"""

import contextlib
import functools
import socket
import ssl
import threading
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import Future
from dataclasses import dataclass
from ipaddress import (
    IPv4Address,
    IPv4Network,
    IPv6Address,
    IPv6Network,
    ip_address,
    ip_network,
)
from typing import Any

import httpx

Address = IPv4Address | IPv6Address
Network = IPv4Network | IPv6Network
Resolver = Callable[[str, int], Sequence[str]]

MAX_URL_LENGTH = 2000

_GLOBAL_UNICAST = IPv6Network("2000::/3")
_NAT64 = IPv6Network("64:ff9b::/96")
# Some Python versions call these global. The last is where Azure serves its machines' metadata.
_NOT_PUBLIC = tuple(
    map(
        ip_network,
        ("2001::/23", "2002::/16", "3fff::/20", "192.0.0.0/24", "192.88.99.0/24", "168.63.129.16"),
    )
)


class CallFailed(Exception):
    """No answer came. The message is fit for whoever owns the URL, and never repeats the URL."""


class BadUrl(CallFailed):
    pass


class AddressRefused(CallFailed):
    def __init__(self) -> None:
        super().__init__(
            "The address is loopback, private or otherwise not public. Use a public address, or "
            "ask the operator to add its network to KOLK_ALLOWED_PRIVATE_NETWORKS."
        )


@dataclass(frozen=True)
class Reply:
    status: int
    headers: Mapping[str, str]
    body: bytes

    @property
    def ok(self) -> bool:
        return 200 <= self.status < 300

    @property
    def text(self) -> str:
        return "".join(
            c for c in self.body.decode(errors="replace") if c.isprintable() or c == "\n"
        )

    @property
    def retry_after(self) -> float | None:
        value = self.headers.get("retry-after", "")
        return float(value) if value.isascii() and value.isdigit() else None

    @property
    def complaint(self) -> str:
        if 300 <= self.status < 400:
            return f"It answered HTTP {self.status}, a redirect, which is never followed."
        return f"It answered HTTP {self.status}."


def is_allowed(address: Address, allowed: Sequence[Network] = ()) -> bool:
    """Whether `address` is public, or in a network that the operator allows."""
    if isinstance(address, IPv6Address) and (address.ipv4_mapped or address in _NAT64):
        address = IPv4Address(address.packed[-4:])
    if any(address in network for network in allowed):
        return True
    if isinstance(address, IPv6Address) and address not in _GLOBAL_UNICAST:
        return False
    special = address.is_multicast or any(address in network for network in _NOT_PUBLIC)
    return address.is_global and not special


def system_resolver(host: str, port: int) -> list[str]:
    return [str(found[4][0]) for found in socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)]


@dataclass(frozen=True)
class Caller:
    allowed: Sequence[Network] = ()
    resolve: Resolver = system_resolver
    tls: ssl.SSLContext | None = None

    def url_problem(self, url: str) -> str | None:
        """What is wrong with `url`, as far as can be told without a look-up."""
        try:
            target = _parse(url)
        except BadUrl as problem:
            return str(problem)
        host = target.raw_host.decode().rstrip(".")
        if host == "localhost" or host.endswith(".localhost"):
            candidates = ["127.0.0.1", "::1"]
        else:
            candidates = [host]
        with contextlib.suppress(ValueError):
            if not any(is_allowed(ip_address(each), self.allowed) for each in candidates):
                return str(AddressRefused())
        return None

    def post(
        self,
        url: str,
        body: bytes,
        headers: Mapping[str, str],
        *,
        seconds: float = 10,
        max_bytes: int = 4096,
    ) -> Reply:
        """The reply, whatever its status, cut to `max_bytes`. `seconds` covers the whole call."""
        deadline = time.monotonic() + seconds
        target = _parse(url)
        addresses = self._addresses(target, seconds)
        headers = {**headers, "Host": target.netloc.decode(), "User-Agent": "Kolk"}
        problem = "No address could be reached."
        for index, address in enumerate(addresses):
            left = max(deadline - time.monotonic(), 0.001)
            # An address that never answers must leave time for the next.
            timeout = httpx.Timeout(left, connect=left / (len(addresses) - index))
            request = httpx.Request(
                "POST",
                target.copy_with(host=str(address)),
                headers=headers,
                content=body,
                extensions={"sni_hostname": target.raw_host.decode(), "timeout": timeout.as_dict()},
            )
            try:
                return self._send(request, left, max_bytes)
            except (httpx.ConnectError, httpx.ConnectTimeout) as error:
                problem = _why_not_connected(error)
            except (httpx.HTTPError, OSError):
                # The body may have arrived, so no other address gets it.
                problem = "The connection broke before a valid HTTP answer came."
                break
        if time.monotonic() >= deadline:
            problem = f"No answer came within {seconds:g} seconds."
        raise CallFailed(problem)

    def _addresses(self, target: httpx.URL, seconds: float) -> list[Address]:
        host = target.raw_host.decode()
        port = target.port or (443 if target.scheme == "https" else 80)
        try:
            found = [ip_address(host)]
        except ValueError:
            found = [ip_address(each) for each in _look_up(self.resolve, host, port, seconds)]
        usable = [address for address in dict.fromkeys(found) if is_allowed(address, self.allowed)]
        if not usable:
            raise AddressRefused
        return usable[:4]

    def _send(self, request: httpx.Request, seconds: float, max_bytes: int) -> Reply:
        # A bare transport has no proxies, redirects or cookies, and reads no .netrc.
        with (
            httpx.HTTPTransport(verify=self.tls or _default_tls()) as transport,
            _cut_off_after(seconds, request),
            contextlib.closing(transport.handle_request(request)) as response,
        ):
            body = b""
            # The status is the answer: a body that stalls or breaks does not undo it. It is read
            # raw, since a compressed one could unpack to any size.
            with contextlib.suppress(httpx.HTTPError):
                for chunk in response.iter_raw():
                    body += chunk
                    if len(body) >= max_bytes:
                        break
            return Reply(response.status_code, response.headers, body[:max_bytes])


def _parse(url: str) -> httpx.URL:
    if len(url) > MAX_URL_LENGTH:
        raise BadUrl(f"The URL is longer than {MAX_URL_LENGTH} characters. Shorten it.")
    try:
        target = httpx.URL(url)
        valid = (
            target.scheme in ("http", "https")
            and target.host
            and b"%" not in target.raw_host
            and (target.port is None or 0 < target.port < 65536)
        )
    except (httpx.InvalidURL, ValueError):
        valid = False
    if not valid:
        raise BadUrl("This is not a web address. Write it as https://example.com/path.")
    if target.userinfo:
        raise BadUrl(
            "The URL may not hold a user name or password. Verify each call's signature instead."
        )
    return target


def _look_up(resolve: Resolver, host: str, port: int, seconds: float) -> Sequence[str]:
    """`getaddrinfo` takes no time-out, so it runs on a thread that can be left behind."""
    answer: Future[Sequence[str]] = Future()

    def ask() -> None:
        try:
            answer.set_result(resolve(host, port))
        except (OSError, UnicodeError) as error:
            answer.set_exception(error)

    threading.Thread(target=ask, name="resolver", daemon=True).start()
    with contextlib.suppress(OSError, UnicodeError):
        if addresses := answer.result(seconds):
            return addresses
    raise CallFailed("The host name could not be resolved. Check its spelling and its DNS record.")


@contextlib.contextmanager
def _cut_off_after(seconds: float, request: httpx.Request) -> Iterator[None]:
    """Shut the request's socket at the deadline.

    httpx times each read alone, so a server that sends a byte now and then could hold it for ever.
    """
    deadline = time.monotonic() + seconds
    with contextlib.ExitStack() as cleanup:

        def on_event(name: str, info: Mapping[str, Any]) -> None:
            if name != "connection.connect_tcp.complete":
                return
            # A duplicate, because TLS takes the original over.
            handle = cleanup.enter_context(info["return_value"].get_extra_info("socket").dup())
            timer = threading.Timer(deadline - time.monotonic(), _shut, [handle])
            timer.start()
            cleanup.callback(timer.cancel)

        request.extensions["trace"] = on_event
        yield


def _shut(connection: socket.socket) -> None:
    with contextlib.suppress(OSError):
        connection.shutdown(socket.SHUT_RDWR)


def _why_not_connected(error: httpx.HTTPError) -> str:
    if "CERTIFICATE_VERIFY_FAILED" in str(error):
        return "Its TLS certificate is expired, untrusted or made out to another name."
    if "SSL" in str(error):
        return "The TLS handshake failed. Check that the port serves https."
    return "No connection could be made. Check that the service is running and reachable."


@functools.cache
def _default_tls() -> ssl.SSLContext:
    return httpx.create_ssl_context()
