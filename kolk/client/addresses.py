"""A server's address, spelled one way, so that a saved key is matched to it exactly."""

import ipaddress
import re

import httpx

from kolk.client.errors import InputError

DEFAULT_URL = "http://127.0.0.1:8000"


def server_url(given: str) -> str:
    """Without a scheme, this machine is reached over HTTP and any other over HTTPS."""
    text = given.strip()
    try:
        url = httpx.URL(text if "://" in text else f"https://{text}")
        if "://" not in text and is_loopback(url):
            url = httpx.URL(f"http://{text}")
        url.raw_host.decode().encode("idna")
        # `http:/host` and `http//host` would read as a host named http.
        mistyped = "://" not in text and re.search(":/|//", text)
        is_host = re.fullmatch(rb"[\w.:-]+", url.raw_host) is not None
        usable = url.scheme in ("http", "https") and is_host and not mistyped
    except (httpx.InvalidURL, UnicodeError):
        usable = False
    if usable and url.userinfo:
        raise InputError("Leave the user name and password out of the server's address.")
    if not usable or url.query or url.fragment or not 0 < (url.port or 1) < 65536:
        raise InputError(f"{given!r} is not a server's address. Give one such as {DEFAULT_URL}.")
    path = url.raw_path.decode().rstrip("/?").removesuffix("/api/v1")
    return f"{url.scheme}://{url.netloc.decode()}{path}"


def is_loopback(url: httpx.URL) -> bool:
    try:
        address = ipaddress.ip_address(url.host)
    except ValueError:
        return url.host == "localhost" or url.host.endswith(".localhost")
    return address.is_loopback or address.is_unspecified
