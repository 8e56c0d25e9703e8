"""Django's settings, derived from `kolk.config`."""

from typing import Any
from urllib.parse import urlsplit

import environ

from kolk import datadir
from kolk.config import LOOPBACK_HOSTS, Config
from kolk.logs import logging_settings
from kolk.site_settings import *  # noqa: F403

_config = Config()
_data = datadir.DataDir(_config.data_dir)
_public = urlsplit(_config.public_url)

KOLK_ALLOWED_PRIVATE_NETWORKS = _config.allowed_private_networks
KOLK_ANTHROPIC_API_KEY = _config.anthropic_api_key
KOLK_ANTHROPIC_BASE_URL = _config.anthropic_base_url
KOLK_CHECK_SLOTS = _config.check_slots
KOLK_CONTAINER_CPUS = _config.container_cpus
KOLK_CONTAINER_MEMORY_MB = _config.container_memory_mb
KOLK_CONTAINER_REGISTRIES = _config.container_registries
KOLK_CONTAINER_RUNTIME = _config.container_runtime
KOLK_CONTAINER_SECONDS = _config.container_seconds
KOLK_CONTAINER_SLOTS = _config.container_slots
KOLK_DATA_DIR = _config.data_dir
KOLK_EXTERNAL_SECONDS = _config.external_seconds
KOLK_JUDGE = _config.judge
KOLK_JUDGE_DAILY_TOKENS = _config.judge_daily_tokens
KOLK_JUDGE_MODEL = _config.judge_model
KOLK_JUDGE_SECONDS = _config.judge_seconds
KOLK_JUDGE_SLOTS = _config.judge_slots
KOLK_LADDER_WAIT_SECONDS = _config.ladder_wait_seconds
KOLK_LEASE_SECONDS = _config.lease_seconds
KOLK_LOCAL_URL = _config.local_url
KOLK_MAIL_ENABLED = bool(_config.email_url)
KOLK_METRICS_TOKEN = _config.metrics_token
KOLK_OPEN_POSTING = _config.open_posting
KOLK_OPEN_REGISTRATION = _config.open_registration
KOLK_PUBLIC_URL = _config.public_url
KOLK_RATE_LIMITS = _config.rate_limits
KOLK_REDIS_URL = datadir.redis_url(_config)
KOLK_RETRY_DELAYS = _config.retry_delays
KOLK_THEMES_DIR = _config.themes_dir
KOLK_WEBHOOK_RETRY_DELAYS = _config.webhook_retry_delays

SECRET_KEY = _config.secret_key or _data.secret_key()
if _public.hostname or _config.host in LOOPBACK_HOSTS:
    _hosts = filter(None, [_public.hostname, *LOOPBACK_HOSTS])
    ALLOWED_HOSTS = [f"[{host}]" if ":" in host else host for host in _hosts]
else:
    # Listening beyond this machine with no public address: we cannot know what we are called.
    ALLOWED_HOSTS = ["*"]
CSRF_TRUSTED_ORIGINS = [_config.public_url] if _config.public_url else []
if _public.scheme == "https":
    SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = SECURE_SSL_REDIRECT = True
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True
    SECURE_SSL_HOST = _public.netloc
    SECURE_REDIRECT_EXEMPT = [r"^metrics$"]

INSTALLED_APPS = [
    "arena.pages",
    "arena.console",
    "arena.accounts",
    "arena.ranking",
    "arena.tasks",
    "arena.work",
    "arena.submissions",
    "arena.judging",
    "arena.containers",
    "arena.external",
    "arena.ladder",
    "arena.webhooks",
    "arena.openapi",
    "arena.monitoring",
    *LIBRARY_APPS,  # noqa: F405
]
ROOT_URLCONF = "kolk.urls"
AUTH_USER_MODEL = "accounts.Account"
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
TIME_ZONE = "UTC"
USE_I18N = False
LOGGING = logging_settings(_config)
# `kolk.web.bodies` applies each route's own limit while the body arrives.
DATA_UPLOAD_MAX_MEMORY_SIZE = 40 * 1024 * 1024

_database: dict[str, Any] = environ.Env.db_url_config(datadir.database_url(_config))
_database["ENGINE"] = "kolk.postgres"
_given = _database.get("OPTIONS", {})
_database["OPTIONS"] = {
    "connect_timeout": 3,
    "prepare_threshold": 2,
    **_given,
    "options": " ".join(
        [
            # A process frozen inside a transaction must not keep its locks from the others.
            "-c idle_in_transaction_session_timeout=10s",
            # Quotas count after taking a lock, and must then see what its last holder wrote.
            r"-c default_transaction_isolation=read\ committed",
            _given.get("options", ""),
        ]
    ),
    "pool": {
        "min_size": 2,
        "max_size": _config.database_pool_size,
        "timeout": 5,
        # The pool doubles its pause between reconnections; giving up early keeps it short.
        "reconnect_timeout": 2,
    },
}
DATABASES = {"default": _database}

CACHES = {
    "default": {"BACKEND": "arena.redis.TolerantCache", "LOCATION": KOLK_REDIS_URL},
}

_artifacts: dict[str, Any] = {
    "BACKEND": "storage.artifacts.FolderStorage",
    "OPTIONS": {"location": _data.artifacts},
}
if _config.s3_bucket:
    _artifacts = {
        "BACKEND": "storage.s3.BucketStorage",
        "OPTIONS": {
            "bucket_name": _config.s3_bucket,
            "endpoint_url": _config.s3_endpoint_url or None,
            "public_url": _config.s3_public_url or None,
        },
    }
STORAGES = {
    "artifacts": _artifacts,
    "default": {"BACKEND": "django.core.files.storage.InMemoryStorage"},
    "staticfiles": {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"},
}

DEFAULT_FROM_EMAIL = _config.email_from or f"kolk@{_public.hostname or 'localhost'}"
EMAIL_BACKEND = "django.core.mail.backends.dummy.EmailBackend"
EMAIL_TIMEOUT = 10
if _config.email_url:
    globals().update(environ.Env.email_url_config(_config.email_url))

REST_FRAMEWORK = {
    # `arena.accounts.identity` serves both Django's views and the async routes.
    "DEFAULT_AUTHENTICATION_CLASSES": [],
    "DEFAULT_PERMISSION_CLASSES": [],
    "DEFAULT_RENDERER_CLASSES": ["arena.api.rendering.Renderer"],
    "DEFAULT_CONTENT_NEGOTIATION_CLASS": "arena.api.rendering.AlwaysJson",
    "DEFAULT_METADATA_CLASS": None,
    "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
    "UNAUTHENTICATED_USER": None,
}
