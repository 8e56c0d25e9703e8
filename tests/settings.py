"""The product's settings, on a data folder of this test process's own."""

import atexit
import os
import shutil
import tempfile

for _name in list(os.environ):
    if _name.startswith(("KOLK_", "ANTHROPIC_", "AWS_")) or _name in ("DATABASE_URL", "REDIS_URL"):
        del os.environ[_name]

_folder = tempfile.mkdtemp(prefix="kolk-test-", dir="/tmp")
atexit.register(shutil.rmtree, _folder, ignore_errors=True)
os.environ.update(
    KOLK_DATA_DIR=_folder,
    KOLK_CONFIG_DIR=f"{_folder}/client",
    KOLK_SECRET_KEY="only-for-tests-" + "0123456789" * 4,
    KOLK_CONTAINER_RUNTIME="off",
    KOLK_CONTAINER_REGISTRIES="none",
    KOLK_RETRY_DELAYS="0",
    KOLK_LOG_FORMAT="text",
    AWS_EC2_METADATA_DISABLED="true",
    AWS_CONFIG_FILE=os.devnull,
    AWS_SHARED_CREDENTIALS_FILE=os.devnull,
    NO_PROXY="*",
)

import kolk.celery  # noqa: E402, F401
from kolk.settings import *  # noqa: E402, F403

PASSWORD_HASHERS = [
    "django.contrib.auth.hashers.MD5PasswordHasher",
    "django.contrib.auth.hashers.PBKDF2PasswordHasher",
]
