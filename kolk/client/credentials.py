"""Keys and guest cookies, saved by server in a file that only its owner can read."""

import fcntl
import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import platformdirs
from pydantic import BaseModel, ValidationError

from evaluation.text.decoding import decode
from kolk.client.addresses import DEFAULT_URL, server_url
from kolk.client.errors import InputError


class Login(BaseModel):
    key: str = ""
    guest_cookie: str = ""
    # A key is shown once and may be the only way into its account, so none is ever dropped.
    earlier_keys: list[str] = []


class Saved(BaseModel):
    default_url: str = ""
    servers: dict[str, Login] = {}


def credentials_file() -> Path:
    folder = os.environ.get("KOLK_CONFIG_DIR") or platformdirs.user_config_dir("kolk")
    return Path(folder).expanduser().absolute() / "credentials.json"


def resolve(url: str | None, key: str | None) -> tuple[str, Login]:
    """The server to call and who calls it: what was given, else the environment's, else saved."""
    if url and key is not None:
        return server_url(url), Login(key=key.strip())
    named = os.environ.get("KOLK_URL", "").strip()
    url = server_url(url or named or load().default_url or DEFAULT_URL)
    token = os.environ.get("KOLK_TOKEN", "").strip()
    # Beside KOLK_URL, the token is that server's alone.
    if key is None and token and (not named or server_url(named) == url):
        key = token
    return url, load().servers.get(url, Login()) if key is None else Login(key=key.strip())


def load() -> Saved:
    path = credentials_file()
    try:
        content = path.read_bytes()
        if path.stat().st_mode & 0o077:
            path.chmod(0o600)
        return Saved.model_validate_json(decode(content) or "") if content else Saved()
    except (FileNotFoundError, NotADirectoryError):
        return Saved()
    except OSError as error:
        raise _unusable(path, error) from None
    except ValidationError:
        raise InputError(f"{path} is damaged. Mend its JSON, or move it away and log in.") from None


def save_key(url: str, key: str, *, guest_cookie: str = "", make_default: bool = False) -> None:
    """`guest_cookie` is one that the key has taken over. The first server becomes the default."""
    with editing() as saved:
        login = saved.servers.setdefault(url, Login())
        known = dict.fromkeys([*login.earlier_keys, login.key])
        login.key, login.earlier_keys = key, [each for each in known if each not in ("", key)]
        if login.guest_cookie == guest_cookie:
            login.guest_cookie = ""
        if make_default or not saved.default_url:
            saved.default_url = url


def save_guest_cookie(url: str, cookie: str) -> None:
    with editing() as saved:
        saved.servers.setdefault(url, Login()).guest_cookie = cookie


@contextmanager
def editing() -> Iterator[Saved]:
    """One writer at a time, and readers see the old file or the new one."""
    path = credentials_file()
    try:
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        folder = os.open(path.parent, os.O_RDONLY)
        try:
            fcntl.flock(folder, fcntl.LOCK_EX)
            saved = load()
            yield saved
            # A temporary file is born with mode 0600.
            with tempfile.NamedTemporaryFile(dir=path.parent, delete=False) as file:
                file.write(saved.model_dump_json(indent=2, exclude_defaults=True).encode() + b"\n")
                file.flush()
                os.fsync(file.fileno())
            Path(file.name).replace(path)
        finally:
            os.close(folder)
    except OSError as error:
        raise _unusable(path, error) from None


def _unusable(path: Path, error: OSError) -> InputError:
    return InputError(
        f"Cannot keep keys in {path}: {error.strerror}. Set KOLK_CONFIG_DIR to a folder of yours."
    )
