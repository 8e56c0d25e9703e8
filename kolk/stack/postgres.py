"""The embedded PostgreSQL."""

import os
import pwd
import shutil
import signal
import subprocess
from contextlib import suppress
from pathlib import Path

import psutil
import psycopg

from kolk.datadir import DataDir
from kolk.errors import StartupError
from kolk.stack.processes import Child
from kolk.stack.programs import POSTGRES_MAJOR, postgres_folder

# PostgreSQL refuses to run as root. In a user namespace it has no privileges and another id,
# yet still reaches a folder under root's home.
_UNPRIVILEGED = ["unshare", "--user", "--map-user=1000", "--map-group=1000"]


class Postgres:
    def __init__(self, data: DataDir) -> None:
        self.data = data
        self._programs = postgres_folder()
        self._prefix: list[str] = []
        self._user: tuple[int, int] | None = None
        if os.geteuid() == 0:
            if _succeeds([*_UNPRIVILEGED, str(self._programs / "postgres"), "--version"]):
                self._prefix = _UNPRIVILEGED
            else:
                nobody = pwd.getpwnam("nobody")
                self._user = (nobody.pw_uid, nobody.pw_gid)
        settings = {
            "listen_addresses": "",
            "unix_socket_directories": data.sockets,
            "max_connections": 200,
            "shared_buffers": "256MB",
            "random_page_cost": 1.1,
            "timezone": "UTC",
            "io_method": "sync",
            "log_checkpoints": "off",
        }
        options = [part for name, value in settings.items() for part in ("-c", f"{name}={value}")]
        self.child = self._child("postgres", "-D", str(data.postgres), *options)
        self.child.pid_file = data.root / "postgres.pid"

    def start(self) -> None:
        data = self.data
        data.create_sockets_folder()
        self._hand_over(data.sockets)
        if not data.postgres.exists():
            self._initialise()
        version = (data.postgres / "PG_VERSION").read_text().strip()
        if version != str(POSTGRES_MAJOR):
            raise StartupError(
                f"{data.postgres} was made by PostgreSQL {version}, and this Kolk embeds "
                f"{POSTGRES_MAJOR}. Back it up with the Kolk that made it, and restore it here."
            )
        self._hand_over(data.postgres)
        self._remove_stale_locks()
        self.child.start()
        self.child.wait_until(self._has_database)

    def _child(self, name: str, *arguments: str) -> Child:
        return Child(
            "PostgreSQL",
            [*self._prefix, str(self._programs / name), *arguments],
            # The caller's PG* and locale variables would change how it starts.
            env={"PATH": os.environ.get("PATH", os.defpath), "LC_ALL": "C"},
            log=self.data.logs / "postgres.log",
            stop_signal=signal.SIGINT,
            user=self._user,
            cwd=Path("/"),
        )

    def _initialise(self) -> None:
        # Built aside and then renamed, so that an interrupted first start leaves nothing half made.
        draft = self.data.root / "postgres.new"
        shutil.rmtree(draft, ignore_errors=True)
        draft.mkdir(mode=0o700)
        self._hand_over(draft)
        initdb = self._child(
            "initdb",
            *("-D", str(draft), "--username=kolk", "--auth=trust", "--encoding=UTF8"),
            *("--locale=C", "--locale-provider=builtin", "--builtin-locale=C.UTF-8"),
        )
        initdb.start()
        try:
            initdb.wait_until(lambda: initdb.process is not None and initdb.process.poll() == 0)
        finally:
            initdb.stop()
        draft.rename(self.data.postgres)

    def _hand_over(self, folder: Path) -> None:
        """Give a folder to whoever PostgreSQL runs as, when we are root."""
        if os.geteuid() != 0:
            return
        uid, gid = self._user or (0, 0)
        if self._user:
            self.data.root.chmod(self.data.root.stat().st_mode | 0o001)
            for parent in [*folder.parents, self._programs, *self._programs.parents]:
                if not parent.stat().st_mode & 0o001:
                    raise StartupError(
                        f"PostgreSQL cannot run as root, and other users cannot enter {parent}. "
                        f"Run Kolk as an ordinary user, or run: chmod o+x '{parent}'"
                    )
        if folder.stat().st_uid != uid:
            for path in [*folder.rglob("*"), folder]:
                os.chown(path, uid, gid, follow_symlinks=False)

    def _remove_stale_locks(self) -> None:
        """PostgreSQL takes any process with its old number, even a dead one, for itself."""
        for lock in (
            self.data.postgres / "postmaster.pid",
            self.data.sockets / ".s.PGSQL.5432.lock",
        ):
            with suppress(FileNotFoundError, ValueError, IndexError, psutil.NoSuchProcess):
                holder = psutil.Process(int(lock.read_text().split()[0]))
                if holder.status() == psutil.STATUS_ZOMBIE or holder.name() != "postgres":
                    lock.unlink()

    def _has_database(self) -> bool:
        try:
            with psycopg.connect(
                host=str(self.data.sockets),
                port=5432,
                user="kolk",
                dbname="postgres",
                autocommit=True,
            ) as server:
                if not server.execute("SELECT FROM pg_database WHERE datname = 'kolk'").rowcount:
                    server.execute("CREATE DATABASE kolk")
        except psycopg.OperationalError:
            return False
        return True


def _succeeds(command: list[str]) -> bool:
    try:
        return subprocess.run(command, capture_output=True, check=False).returncode == 0
    except OSError:
        return False
