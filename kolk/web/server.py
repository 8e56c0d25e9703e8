"""Runs the web process under uvicorn."""

import logging
import resource
import socket
from contextlib import suppress

import uvicorn

from arena.live.hub import hub
from kolk.asgi import application
from kolk.bootstrap import load_themes
from kolk.config import Config
from storage.artifacts import connect_in_background

log = logging.getLogger(__name__)


class _Server(uvicorn.Server):
    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        # Uvicorn waits for open requests, and streams and long polls would not end by themselves.
        hub.close()
        await super().shutdown(sockets)


def run_web(config: Config) -> None:
    allow_many_sockets()
    load_themes()
    if config.public_url.startswith("https:") and not config.trusted_proxies:
        log.warning(
            "KOLK_PUBLIC_URL is https, but KOLK_TRUSTED_PROXIES does not name the proxy that ends "
            "TLS. Requests will look like plain HTTP, and be redirected without end."
        )
    connect_in_background()
    server = uvicorn.Config(
        application,
        host=config.host,
        port=config.port,
        ws="none",
        lifespan="on",
        log_config=None,
        access_log=False,
        server_header=False,
        backlog=4096,
        proxy_headers=bool(config.trusted_proxies),
        forwarded_allow_ips=config.trusted_proxies,
        timeout_keep_alive=65,
        timeout_graceful_shutdown=5,
    )
    with suppress(KeyboardInterrupt):
        _Server(server).run()


def allow_many_sockets() -> None:
    """Every stream is a socket, and the usual soft limit is 1,024 or fewer."""
    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    for wanted in (hard, 10240):
        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_NOFILE, (max(soft, wanted), hard))
            return
