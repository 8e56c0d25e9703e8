"""Kolk as real processes: web, workers and beat, each started by its own command."""

import os
import shutil
import signal
import tempfile
from contextlib import ExitStack, contextmanager
from pathlib import Path

import httpx
import psycopg
import redis
from django.contrib.auth.hashers import make_password

from kolk.config import Config
from kolk.datadir import DataDir, database_url, redis_url
from kolk.stack.supervisor import ROLES, not_ready, role
from kolk.stack.valkey import Valkey
from tests.support.api import Api, eventually
from tests.support.ports import reserved_port

ROOT = Path(__file__).parents[2]


def environment(**settings):
    """For a child process: the tests' safe defaults, and this checkout's code."""
    inherited = {k: v for k, v in os.environ.items() if k != "DJANGO_SETTINGS_MODULE"}
    return {**inherited, "PYTHONPATH": str(ROOT), **{k: str(v) for k, v in settings.items()}}


class Server(Api):
    def __init__(self, env, valkey):
        self.env, self.valkey = env, valkey
        config = Config(env)
        self.url, self.data_dir = config.local_url, config.data_dir
        self.log_file = self.data_dir / "logs" / "kolk.log"
        self.redis = redis.Redis.from_url(redis_url(config))
        self.children = []
        limits = httpx.Limits(max_connections=None)
        http = httpx.Client(base_url=self.url, timeout=90, trust_env=False, limits=limits)
        super().__init__(http, env["DATABASE_URL"])

    def start(self, name, *arguments, **settings):
        """One more process, such as `start("worker", "--queues", "checks")`."""
        env = {**self.env, **{key: str(value) for key, value in settings.items()}}
        child = role(name, *arguments, env=env, log=self.log_file)
        child.start()
        self.children.append(child)
        return child

    def start_web(self, **settings):
        """One more web process, on a port of its own. Gives its address once it answers."""
        port = reserved_port()
        url = f"http://127.0.0.1:{port}"
        web = self.start("web", KOLK_PORT=port, **settings)
        web.wait_until(lambda: "does not answer" not in (not_ready(url) or ""))
        return url

    def child(self, name):
        """The newest live process of a role."""
        return next(c for c in reversed(self.children) if c.name == name and c.alive)

    def kill(self, name):
        child = self.child(name)
        os.kill(child.pid, signal.SIGKILL)
        child.wait()

    def wait_until_ready(self, *, worker=True):
        def ready():
            assert any(c.alive for c in self.children if c.name == "web"), self.logs()
            problem = not_ready(self.url)
            return not problem or (not worker and "from: worker." in problem)

        eventually(ready, 120)

    def operator(self, username="operator", password="correct horse battery"):
        """An account that can sign in to the admin."""
        self.sql(
            "UPDATE accounts_account SET username = %s, password = %s, tier = 'named', "
            "is_staff = true, is_superuser = true WHERE id = %s",
            *(username, make_password(password, hasher="pbkdf2_sha256"), self.agent(username).id),
        )
        return username, password

    def logs(self):
        return self.log_file.read_text()

    def close(self):
        self.http.close()
        self.redis.close()
        for child in self.children:
            if child.alive:
                os.kill(child.pid, signal.SIGCONT)
            child.ask_to_stop()
        for child in self.children:
            child.wait()


class Cluster:
    """One PostgreSQL, on which each server gets a copy of a migrated database."""

    def __init__(self, config, *, show_logs=True):
        self._url = database_url(config)
        self._show_logs = show_logs
        self._count = 0

    def url_of(self, database):
        return self._url.replace("/kolk?", f"/{database}?")

    def administer(self, statement):
        with psycopg.connect(self.url_of("postgres"), autocommit=True) as database:
            database.execute(statement)

    @contextmanager
    def server(self, roles=ROLES, **settings):
        """`settings` are environment variables. Its Valkey and data folder are its own too."""
        self._count += 1
        name = f"server_{self._count}"
        with ExitStack() as stack:
            self.administer(f"CREATE DATABASE {name} TEMPLATE migrated")
            data = DataDir(Path(tempfile.mkdtemp(prefix="kolk-test-", dir="/tmp")))
            stack.callback(shutil.rmtree, data.root, ignore_errors=True)
            data.create()
            valkey = Valkey(data)
            stack.callback(valkey.child.stop)
            valkey.start()
            own = {
                "KOLK_DATA_DIR": data.root,
                "KOLK_PORT": reserved_port(),
                "KOLK_RATE_LIMITS": "off",
                "DATABASE_URL": self.url_of(name),
            }
            server = Server(environment(**own | settings), valkey)
            stack.callback(server.close)
            for each in roles:
                server.start(each)
            if "web" in roles:
                server.wait_until_ready(worker="worker" in roles)
            try:
                yield server
            finally:
                # Pytest shows this only for a test that failed.
                if self._show_logs and server.children:
                    print(server.logs()[-6000:])
