"""Rate limits, counted in Redis so that all processes share them. Without Redis, none applies."""

import ipaddress
import time
from collections.abc import Collection, Mapping
from dataclasses import dataclass

from django.conf import settings
from django.http import HttpRequest

from arena.api.errors import ApiError
from arena.redis import client, if_reachable


@dataclass(frozen=True)
class Throttle:
    what: str
    limit: int
    seconds: int

    def spend(self, who: object) -> None:
        """Count one use by an account's id or a `client_address`, and refuse it past the limit."""
        if not settings.KOLK_RATE_LIMITS:
            return
        key = f"kolk:throttle:{self.what}:{who}"
        counting = client().pipeline()
        counting.set(key, 0, ex=self.seconds, nx=True)
        counting.incr(key)
        counting.ttl(key)
        _, used, wait = if_reachable(counting.execute) or (None, 0, 0)
        if used > self.limit:
            raise ApiError(
                429,
                "RATE_LIMITED",
                f"More than {self.limit} {self.what} in {self.seconds} s. "
                f"Wait {max(wait, 1)} s and try again.",
                retry_after=wait,
            )


REGISTRATIONS = Throttle("registrations", 300, 3600)
FETCHES = Throttle("fetches", 300, 60)
SUBMITS = Throttle("submits", 600, 60)
TASK_EDITS = Throttle("task edits", 300, 60)

MAX_OPEN_STREAMS = 2000
# A stream of a killed process stops counting after this long.
STREAM_LEASE_SECONDS = 60


def client_address(request: HttpRequest) -> str:
    """The peer, or whom a trusted proxy names. One IPv6 customer holds a whole /64."""
    text = request.META.get("REMOTE_ADDR", "")
    try:
        address = ipaddress.ip_address(text)
    except ValueError:
        return "unknown"
    if isinstance(address, ipaddress.IPv6Address):
        return str(address.ipv4_mapped or ipaddress.ip_network((int(address), 64), strict=False))
    return str(address)


def count_stream(who: str, stream: str) -> None:
    key, now = _streams_key(who), time.time()
    counting = client().pipeline()
    counting.zremrangebyscore(key, 0, now)
    counting.zadd(key, {stream: now + STREAM_LEASE_SECONDS})
    counting.expire(key, STREAM_LEASE_SECONDS)
    counting.zcard(key)
    *_, opened = if_reachable(counting.execute) or (0,)
    if opened > MAX_OPEN_STREAMS:
        forget_stream(who, stream)
        message = f"You have {MAX_OPEN_STREAMS} streams open. Close some, or poll."
        raise ApiError(429, "RATE_LIMITED", message, retry_after=5)


def forget_stream(who: str, stream: str) -> None:
    if_reachable(lambda: client().zrem(_streams_key(who), stream))


def renew_streams(streams: Mapping[str, Collection[str]]) -> None:
    renewing = client().pipeline(transaction=False)
    for who, names in streams.items():
        leases = dict.fromkeys(names, time.time() + STREAM_LEASE_SECONDS)
        renewing.zadd(_streams_key(who), leases, xx=True)
        renewing.expire(_streams_key(who), STREAM_LEASE_SECONDS)
    if_reachable(renewing.execute)


def _streams_key(who: str) -> str:
    return f"kolk:streams:{who}"
