"""Every setting, read from the environment and checked before anything starts."""

import ipaddress
import math
import os
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import TypeVar
from urllib.parse import urlsplit

import platformdirs

from kolk.errors import StartupError

T = TypeVar("T")
LOOPBACK_HOSTS = ("127.0.0.1", "localhost", "::1")


class Config:
    def __init__(self, environ: Mapping[str, str] = os.environ) -> None:
        self._environ = environ
        read = self._read

        default_folder = platformdirs.user_data_path("kolk", appauthor=False)
        self.data_dir = read("KOLK_DATA_DIR", _path, default_folder)
        self.database_url = read("DATABASE_URL", _url("postgres", "postgresql"), "")
        self.database_pool_size = read("KOLK_DATABASE_POOL_SIZE", _whole(2, 1000), 12)
        self.redis_url = read("REDIS_URL", _url("redis", "rediss", "unix"), "")
        self.s3_bucket = read("KOLK_S3_BUCKET", str, "")
        self.s3_endpoint_url = read("KOLK_S3_ENDPOINT_URL", _origin, "")
        self.s3_public_url = read("KOLK_S3_PUBLIC_URL", _origin, "")

        self.host = read("KOLK_HOST", str, "127.0.0.1")
        self.port = read("PORT", _whole(1, 65535), 8000)
        # Kubernetes sets KOLK_PORT to such an address beside any Service that is named kolk.
        if not environ.get("KOLK_PORT", "").startswith("tcp://"):
            self.port = read("KOLK_PORT", _whole(1, 65535), self.port)
        self.public_url = read("KOLK_PUBLIC_URL", _origin, "")
        self.secret_key = read("KOLK_SECRET_KEY", str, "")
        self.trusted_proxies: list[str] = read("KOLK_TRUSTED_PROXIES", _networks, [])
        self.allowed_private_networks: list[str] = read(
            "KOLK_ALLOWED_PRIVATE_NETWORKS", _networks, []
        )
        self.rate_limits = read("KOLK_RATE_LIMITS", _switch, True)
        self.open_registration = read("KOLK_OPEN_REGISTRATION", _switch, True)
        self.open_posting = read("KOLK_OPEN_POSTING", _switch, False)
        self.email_url = read("KOLK_EMAIL_URL", _url("smtp", "smtp+tls", "smtp+ssl"), "")
        self.email_from = read("KOLK_EMAIL_FROM", str, "")
        self.metrics_token = read("KOLK_METRICS_TOKEN", _token, "")
        self.log_format = read("KOLK_LOG_FORMAT", _choice("json", "text"), "json")
        self.log_level = read(
            "KOLK_LOG_LEVEL", _choice("debug", "info", "warning", "error"), "info"
        )

        self.retry_delays = read("KOLK_RETRY_DELAYS", _delays, [5.0, 20.0, 60.0])
        self.lease_seconds = read("KOLK_LEASE_SECONDS", _number(1, 3600), 30.0)
        self.check_slots = read("KOLK_CHECK_SLOTS", _whole(1, 256), 4)
        self.themes_dir: Path | None = read("KOLK_THEMES_DIR", _folder, None)
        self.ladder_wait_seconds = read("KOLK_LADDER_WAIT_SECONDS", _number(1, 3600), 55.0)

        self.judge = read("KOLK_JUDGE", _choice("rules", "anthropic"), "rules")
        self.judge_model = read("KOLK_JUDGE_MODEL", str, "claude-sonnet-5-5")
        self.judge_slots = read("KOLK_JUDGE_SLOTS", _whole(1, 1024), 64)
        self.judge_seconds = read("KOLK_JUDGE_SECONDS", _number(0.1, 3600), 120.0)
        self.judge_daily_tokens = read("KOLK_JUDGE_DAILY_TOKENS", _whole(0, 10**15), 5_000_000)
        self.anthropic_api_key = self.anthropic_base_url = ""
        if self.judge == "anthropic":
            self.anthropic_api_key = read("ANTHROPIC_API_KEY", _token, "")
            self.anthropic_base_url = read("ANTHROPIC_BASE_URL", _url("https", "http"), "")
            if not self.anthropic_api_key:
                raise StartupError("ANTHROPIC_API_KEY must be set when KOLK_JUDGE is anthropic.")

        self.container_runtime = read(
            "KOLK_CONTAINER_RUNTIME", _choice("auto", "podman", "docker", "off"), "auto"
        )
        self.container_registries = read(
            "KOLK_CONTAINER_REGISTRIES", _names, ["docker.io", "ghcr.io", "quay.io"]
        )
        self.container_slots = read("KOLK_CONTAINER_SLOTS", _whole(1, 256), 2)
        self.container_seconds = read("KOLK_CONTAINER_SECONDS", _number(1, 86400), 600.0)
        self.container_memory_mb = read("KOLK_CONTAINER_MEMORY_MB", _whole(16, 10**7), 1024)
        self.container_cpus = read("KOLK_CONTAINER_CPUS", _number(0.1, 1024), 1.0)
        self.external_seconds = read("KOLK_EXTERNAL_SECONDS", _number(0.1, 86400), 600.0)
        self.webhook_retry_delays = read(
            "KOLK_WEBHOOK_RETRY_DELAYS", _delays, [5.0, 60.0, 300.0, 1800.0, 7200.0, 36000.0]
        )

    @property
    def local_url(self) -> str:
        host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(self.host, self.host)
        return f"http://[{host}]:{self.port}" if ":" in host else f"http://{host}:{self.port}"

    def _read(self, name: str, parse: Callable[[str], T], default: T) -> T:
        text = self._environ.get(name, "").strip()
        try:
            return parse(text) if text else default
        except ValueError as error:
            # The value stays out of the message: a URL may hold a password.
            raise StartupError(f"{name} must be {error}.") from None


def _path(text: str) -> Path:
    try:
        return Path(text).expanduser().resolve()
    except RuntimeError:
        raise ValueError("a path whose ~ names a user of this machine") from None


def _folder(text: str) -> Path:
    if not _path(text).is_dir():
        raise ValueError("a folder that exists")
    return _path(text)


def _token(text: str) -> str:
    if not (text.isascii() and text.isprintable()) or " " in text:
        raise ValueError("plain ASCII with no spaces or typographic quotes")
    return text


def _names(text: str) -> list[str]:
    return [] if text.lower() == "none" else [_token(part.strip()) for part in text.split(",")]


def _choice(*options: str) -> Callable[[str], str]:
    def parse(text: str) -> str:
        if text.lower() not in options:
            raise ValueError(f"one of: {', '.join(options)}")
        return text.lower()

    return parse


def _switch(text: str) -> bool:
    yes, no = ("on", "true", "yes", "1"), ("off", "false", "no", "0")
    return _choice(*yes, *no)(text) in yes


def _number(low: float, high: float) -> Callable[[str], float]:
    def parse(text: str) -> float:
        try:
            value = float(text)
        except ValueError:
            value = math.nan
        if not low <= value <= high:
            raise ValueError(f"a number from {low:g} to {high:g}")
        return value

    return parse


def _whole(low: int, high: int) -> Callable[[str], int]:
    def parse(text: str) -> int:
        if not (text.isascii() and text.isdigit() and low <= int(text) <= high):
            raise ValueError(f"a whole number from {low} to {high}")
        return int(text)

    return parse


def _delays(text: str) -> list[float]:
    try:
        return [_number(0, 86400)(part) for part in text.split(",")]
    except ValueError:
        raise ValueError("seconds (0 to 86400) with commas between, such as 5,20,60") from None


def _networks(text: str) -> list[str]:
    try:
        return [str(ipaddress.ip_network(part.strip(), strict=False)) for part in text.split(",")]
    except ValueError:
        raise ValueError("addresses or networks with commas between, such as 10.0.0.0/8") from None


def _url(*schemes: str) -> Callable[[str], str]:
    def parse(text: str) -> str:
        try:
            parts = urlsplit(text)
            valid = parts.scheme in schemes and parts.port != 0 and "://" in text
        except ValueError:
            valid = False
        if not valid:
            raise ValueError(f"a URL that starts with {' or '.join(s + '://' for s in schemes)}")
        return text

    return parse


def _origin(text: str) -> str:
    parts = urlsplit(_url("https", "http")(text))
    if not parts.hostname or parts.path.strip("/") or parts.query or parts.fragment:
        raise ValueError("a scheme and a host with no path, such as https://kolk.example.com")
    return f"{parts.scheme}://{parts.netloc}"
