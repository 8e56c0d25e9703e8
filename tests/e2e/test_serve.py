"""`kolk serve` and its sibling commands, as a newcomer runs them."""

import os
import re
import signal
import socket
import subprocess
import sys
from contextlib import suppress

import httpx
import psutil
import pytest

from kolk.stack.supervisor import not_ready
from tests.support.api import Caller, ok
from tests.support.ports import reserved_port
from tests.support.server import environment

KOLK = [sys.executable, "-m", "kolk"]


class Machine:
    def __init__(self, folder):
        self.port = reserved_port()
        self.url = f"http://127.0.0.1:{self.port}"
        self.env = environment(KOLK_DATA_DIR=folder, PGPORT=1)
        del self.env["KOLK_SECRET_KEY"]
        self.started = []

    def run(self, *arguments, **settings):
        env = self.env | settings
        return subprocess.run(
            [*KOLK, *arguments], env=env, capture_output=True, text=True, timeout=180
        )

    def serve(self):
        """The process, and what it printed up to the end of the command to paste."""
        command = [*KOLK, "serve", "--port", str(self.port)]
        process = subprocess.Popen(
            command, env=self.env, stdout=subprocess.PIPE, text=True, start_new_session=True
        )
        self.started.append(process)
        printed = ""
        while "final_score" not in printed:
            line = process.stdout.readline()
            assert line, printed
            printed += line
        return process, printed


@pytest.fixture
def machine(tmp_path):
    # With spaces, and too long for a socket's address.
    machine = Machine(tmp_path / "a data folder" / ("long" * 25))
    yield machine
    for process in machine.started:
        process.terminate()
        process.communicate()


def running(processes):
    alive = []
    for process in processes:
        with suppress(psutil.NoSuchProcess):
            if process.is_running() and process.status() != psutil.STATUS_ZOMBIE:
                alive.append(process.cmdline())
    return alive


def test_first_start_restart_kill_and_stop(machine):
    serve, printed = machine.serve()
    assert machine.url in printed and re.search(r"password +\w{20}", printed)
    pasted = printed[printed.index("  KEY=") :]
    score = subprocess.run(["sh", "-c", pasted], capture_output=True, text=True, timeout=60).stdout
    assert re.fullmatch(r'"final_score":[\d.]+\n', score)

    key = machine.run("keys", "create", "acme", "--poster").stdout
    assert re.fullmatch(r"kat_\w{40}\n", key)
    second = machine.run("serve", "--port", str(reserved_port()))
    assert second.returncode == 1 and "already uses" in second.stderr

    children = psutil.Process(serve.pid).children()
    assert len(children) == 5
    for child in children:
        if "worker" in child.cmdline() or child.name() == "valkey-server":
            child.kill()
    with httpx.Client(base_url=machine.url, timeout=60, trust_env=False) as http:
        poster = Caller(http, key.strip())
        task = poster.publish()
        agent = Caller(http, ok(http.post("/api/v1/agent/register-anonymous"), 201)["api_key"])
        submission = agent.submit(task)
        assert agent.wait(submission)["status"] == "completed"

        before_kill = psutil.Process(serve.pid).children(recursive=True)
        serve.kill()
        serve.wait()
        serve, printed = machine.serve()
        assert "shown only now" not in printed and not running(before_kill)
        assert len(ok(poster.get("tasks"))["data"]) == 3
        assert agent.get(f"submissions/{submission}/artifact").content[:2] == b"PK"

        before_stop = psutil.Process(serve.pid).children(recursive=True)
        with agent.stream(f"tasks/{task}/leaderboard/stream") as events:
            next(events)
            os.killpg(serve.pid, signal.SIGINT)
            assert list(events) == []
        assert serve.wait(60) == 0
    assert not running(before_stop) and not_ready(machine.url)

    assert re.fullmatch(r"kat_\w{40}\n", machine.run("keys", "create", "acme").stdout)


def test_what_stops_a_start_is_said_in_one_line(machine, tmp_path):
    closed = f"127.0.0.1:{reserved_port()}"
    (tmp_path / "broken.yaml").write_text("kind: [")
    done = machine.run("serve", "--port", str(machine.port), KOLK_THEMES_DIR=str(tmp_path))
    assert done.stderr.count("\n") == 1 and "broken.yaml" in done.stderr
    with socket.create_server(("127.0.0.1", machine.port)):
        for settings, expected in [
            ({"KOLK_LEASE_SECONDS": "soon"}, "KOLK_LEASE_SECONDS"),
            ({"KOLK_DATA_DIR": "/dev/null/data"}, "KOLK_DATA_DIR"),
            ({"DATABASE_URL": f"postgres://kolk:hunter2@{closed}/kolk"}, "DATABASE_URL"),
            ({}, "--port"),
        ]:
            done = machine.run("serve", "--port", str(machine.port), **settings)
            assert done.returncode == 1 and done.stderr.count("\n") == 1, done.stderr
            assert expected in done.stderr and "hunter2" not in done.stderr
