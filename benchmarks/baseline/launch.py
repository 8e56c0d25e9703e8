"""Starts the baseline's processes beside a Kolk server, which ends them with its own."""

import socket
import sys

from kolk.datadir import DataDir
from kolk.stack.processes import Child
from kolk.stack.supervisor import free_port
from tests.support.server import Server

_SITE = "benchmarks.baseline.site"


def start_baseline(server: Server, application: str, *, worker: bool = False) -> str:
    server.sql(
        "CREATE TABLE baseline_item (id serial PRIMARY KEY, status text, completed_at timestamptz);"
        "INSERT INTO baseline_item (status) VALUES ('completed')"
    )
    if worker:
        options = ["--pool=threads", "--concurrency=4", "--without-mingle", "--without-gossip"]
        _start(server, "celery", "-A", f"{_SITE}:app", "worker", *options)
    port = free_port()
    web = _start(server, "uvicorn", f"{_SITE}:{application}", f"--port={port}", "--no-access-log")

    def listening() -> bool:
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", port)) == 0

    web.wait_until(listening)
    return f"http://127.0.0.1:{port}"


def _start(server: Server, *command: str) -> Child:
    env = {
        **server.env,
        "DJANGO_SETTINGS_MODULE": "benchmarks.baseline.settings",
        "BROKER_URL": f"redis+socket://{DataDir(server.data_dir).valkey_socket}",
    }
    child = Child("baseline", [sys.executable, "-m", *command], env=env, log=server.log_file)
    child.start()
    server.children.append(child)
    return child
