"""Redis, which only wakes things up and counts: when it is down, callers carry on without it."""

import logging
import time
from collections.abc import Callable
from functools import cache, partial
from typing import Any, TypeVar

import kombu.exceptions
import redis
from django.conf import settings
from django.core.cache.backends.redis import RedisCache
from redis.backoff import NoBackoff
from redis.retry import Retry

T = TypeVar("T")
log = logging.getLogger(__name__)

FAILURES = (redis.RedisError, kombu.exceptions.OperationalError, OSError)
_TIMEOUTS = {"socket_timeout": 1, "socket_connect_timeout": 1}
_PAUSE_SECONDS = 1
_paused_until = 0.0


@cache
def client() -> redis.Redis:
    return redis.Redis.from_url(settings.KOLK_REDIS_URL, retry=Retry(NoBackoff(), 0), **_TIMEOUTS)


def if_reachable(action: Callable[[], T]) -> T | None:
    """None if Redis fails. It is then left alone briefly, so that few calls wait out a timeout."""
    global _paused_until
    if time.monotonic() < _paused_until:
        return None
    try:
        return action()
    except FAILURES as error:
        _paused_until = time.monotonic() + _PAUSE_SECONDS
        log.warning("Redis does not answer (%s); carrying on without it.", error)
        return None


class TolerantCache(RedisCache):
    """Django's cache, where sign-in throttles count. While Redis is down it is simply empty."""

    def __init__(self, server: str, params: dict[str, Any]) -> None:
        super().__init__(server, {**params, "KEY_PREFIX": "kolk", "OPTIONS": _TIMEOUTS})

    def get(self, key: Any, default: Any = None, version: int | None = None) -> Any:
        found = if_reachable(partial(super().get, key, None, version))
        return default if found is None else found

    def set(self, *args: Any, **kwargs: Any) -> None:
        if_reachable(partial(super().set, *args, **kwargs))

    def add(self, *args: Any, **kwargs: Any) -> bool:
        return if_reachable(partial(super().add, *args, **kwargs)) is not False

    def delete(self, *args: Any, **kwargs: Any) -> bool:
        return bool(if_reachable(partial(super().delete, *args, **kwargs)))
