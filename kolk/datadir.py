"""Where things live in the data folder."""

import hashlib
import os
import pwd
import re
import secrets
import stat
import tempfile
from contextlib import suppress
from pathlib import Path

from kolk.config import Config
from kolk.errors import StartupError

# A Unix socket's path may have 103 bytes on macOS; this leaves room for the socket's own name.
# Other characters would need quoting that PostgreSQL, Valkey and their clients each do their way.
_SOCKET_FOLDER = re.compile(r"[A-Za-z0-9_./-]{1,80}")


class DataDir:
    def __init__(self, root: Path) -> None:
        self.root = root
        self.postgres = root / "postgres"
        self.artifacts = root / "artifacts"
        self.secret_key_file = root / "secret-key"
        self.logs = root / "logs"
        self.sockets = root / "run"
        if not _SOCKET_FOLDER.fullmatch(str(self.sockets)):
            digest = hashlib.sha256(os.fsencode(root)).hexdigest()[:12]
            # Not TMPDIR: it may be long too, and it differs between a service and a shell.
            self.sockets = Path(f"/tmp/kolk-{os.geteuid()}-{digest}")
        self.valkey_socket = self.sockets / "valkey.sock"

    def create(self) -> None:
        try:
            self.root.mkdir(mode=0o700, parents=True, exist_ok=True)
            self.logs.mkdir(mode=0o700, exist_ok=True)
            tempfile.TemporaryFile(dir=self.logs).close()
        except OSError as error:
            raise StartupError(
                f"KOLK_DATA_DIR ({self.root}) cannot be used: {error.strerror}. "
                "Name a folder that you can write to."
            ) from None

    def create_sockets_folder(self) -> None:
        """The embedded services ask for no password, so this folder is their only lock."""
        self.sockets.mkdir(mode=0o700, exist_ok=True)
        found = self.sockets.lstat()
        # Root lends the folder to the user that PostgreSQL runs as.
        owners = {os.geteuid()} if os.geteuid() else {0, pwd.getpwnam("nobody").pw_uid}
        if not stat.S_ISDIR(found.st_mode) or found.st_uid not in owners:
            raise StartupError(f"{self.sockets} belongs to someone else. Remove it and try again.")
        self.sockets.chmod(0o700)

    def secret_key(self) -> str:
        path = self.secret_key_file
        if not path.exists():
            self.create()
            with tempfile.NamedTemporaryFile("w", dir=self.root) as draft:
                draft.write(secrets.token_urlsafe(48))
                draft.flush()
                os.fsync(draft.fileno())
                # A link fails if the name is taken, so processes that start together agree.
                with suppress(FileExistsError):
                    os.link(draft.name, path)
        return path.read_text().strip()


def database_url(config: Config) -> str:
    return config.database_url or f"postgresql://kolk@/kolk?host={DataDir(config.data_dir).sockets}"


def redis_url(config: Config) -> str:
    return config.redis_url or f"unix://{DataDir(config.data_dir).valkey_socket}"
