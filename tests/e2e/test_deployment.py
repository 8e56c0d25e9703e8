"""The Procfile's own commands, as machines that share only PostgreSQL, Redis and a bucket."""

import os
import shlex
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import httpx
import pytest

from arena.api import throttles
from kolk.stack.processes import Child
from kolk.stack.supervisor import not_ready
from tests.support.api import GOOD, Api, Caller, eventually, ok, refusal, zip_of
from tests.support.ports import reserved_port
from tests.support.s3 import S3
from tests.support.server import ROOT, environment

PROCFILE = dict(line.split(": ", 1) for line in (ROOT / "Procfile").read_text().splitlines())
PROXY = "127.0.0.2"
PUBLIC = {"KOLK_PUBLIC_URL": "https://kolk.example.com"}


class Deployment:
    def __init__(self, server, folder):
        self.server, self._folder = server, folder
        self.machines = []

    def start(self, process, **settings):
        """On a machine of its own: no folder is shared."""
        home = self._folder / f"{process}-{len(self.machines)}"
        home.mkdir()
        env = {**self.server.env, **settings, "KOLK_DATA_DIR": str(home / "data")}
        env["PATH"] = f"{Path(sys.executable).parent}{os.pathsep}{env['PATH']}"
        del env["KOLK_PORT"]
        machine = Child(
            process, shlex.split(PROCFILE[process]), env, self.server.log_file, cwd=home
        )
        machine.start()
        self.machines.append(machine)
        self.server.children.append(machine)
        return machine

    def web(self, **settings):
        port = reserved_port()
        self.start("web", PORT=str(port), **settings)
        return f"http://127.0.0.1:{port}"

    def api(self, url, source="127.0.0.1"):
        transport = httpx.HTTPTransport(local_address=source)
        http = httpx.Client(base_url=url, transport=transport, timeout=90, trust_env=False)
        return Api(http, self.server.database_url)


@pytest.fixture(scope="module")
def deployment(cluster, tmp_path_factory):
    cluster.administer("CREATE DATABASE procfile")
    settings = {
        "DATABASE_URL": cluster.url_of("procfile"),
        "KOLK_RATE_LIMITS": "on",
        "KOLK_TRUSTED_PROXIES": PROXY,
    }
    with S3() as s3, cluster.server(roles=(), **settings, **s3.env) as server:
        server.env["REDIS_URL"] = f"unix://{server.valkey.data.valkey_socket}"
        deployment = Deployment(server, tmp_path_factory.mktemp("machines"))
        assert deployment.start("release").process.wait(120) == 0, server.logs()
        deployment.urls = [deployment.web(), deployment.web()]
        deployment.public_url = deployment.web(**PUBLIC)
        deployment.workers = [deployment.start("worker"), deployment.start("worker")]
        deployment.start("beat")
        for url in [*deployment.urls, deployment.public_url]:
            eventually(lambda url=url: not not_ready(url), 120)
        eventually(lambda: len(server.sql("SELECT name FROM work_worker")) == 2)
        deployment.s3 = s3
        deployment.webs = [deployment.api(url) for url in deployment.urls]
        deployment.task = deployment.webs[0].poster().publish()
        yield deployment


def agent_on_each(deployment):
    agent = deployment.webs[0].agent()
    return [Caller(web.http, agent.key) for web in deployment.webs]


def signal_all(machines, number):
    for machine in machines:
        os.kill(machine.pid, number)


def test_a_submit_on_one_web_process_is_streamed_from_the_other(deployment):
    here, there = agent_on_each(deployment)
    signal_all(deployment.workers, signal.SIGSTOP)
    try:
        submission = here.submit(deployment.task)
        with there.stream(f"submissions/{submission}/stream") as events:
            assert next(events)[1]["stage"] == "queued"
            signal_all(deployment.workers, signal.SIGCONT)
            *_, (_, document), last = events
    finally:
        signal_all(deployment.workers, signal.SIGCONT)

    assert last == ("terminal", {"status": "completed", "evaluated": True})
    assert document["scores"]["final_score"] == 100
    assert there.get(f"submissions/{submission}/artifact").content.startswith(b"PK")


def test_an_upload_goes_to_the_bucket_and_to_no_machine(deployment):
    here, there = agent_on_each(deployment)
    registered = ok(here.post(f"tasks/{deployment.task}/submissions", {}), 201)
    assert registered["upload_url"].startswith(deployment.s3.url)
    httpx.put(registered["upload_url"], content=zip_of(GOOD), trust_env=False).raise_for_status()
    ok(there.post(f"submissions/{registered['id']}/complete"), 202)

    assert here.wait(registered["id"])["scores"]["final_score"] == 100
    assert any(key.startswith("submissions/") for key in deployment.s3.names())
    assert not [path for machine in deployment.machines for path in machine.cwd.rglob("*.zip")]


@pytest.mark.parametrize("frozen", [0, 1])
def test_either_worker_scores_alone(deployment, frozen):
    agent, _ = agent_on_each(deployment)
    signal_all([deployment.workers[frozen]], signal.SIGSTOP)
    try:
        assert agent.wait(agent.submit(deployment.task))["status"] == "completed"
    finally:
        signal_all([deployment.workers[frozen]], signal.SIGCONT)


def register(web, forwarded_for):
    return web.post("agent/register-anonymous", {}, headers={"X-Forwarded-For": forwarded_for})


@pytest.fixture(scope="module")
def throttled(deployment):
    """The answers to a client that overspent through the proxy, half on each web process."""
    proxies = [deployment.api(url, PROXY) for url in deployment.urls]
    with ThreadPoolExecutor(4) as pool:
        turns = range(throttles.REGISTRATIONS.limit + 2)
        return list(pool.map(lambda turn: register(proxies[turn % 2], "203.0.113.7"), turns))


def test_a_throttle_is_shared_by_the_web_processes(throttled):
    refused = [answer for answer in throttled if answer.status_code != 201]

    assert [refusal(answer) for answer in refused] == [(429, "RATE_LIMITED")] * 2
    assert all(int(answer.headers["Retry-After"]) > 0 for answer in refused)


@pytest.mark.parametrize(
    ("source", "forwarded_for", "status"),
    [
        pytest.param(PROXY, "203.0.113.7", 429, id="the same client"),
        pytest.param(PROXY, "203.0.113.8", 201, id="another client of the proxy"),
        pytest.param(PROXY, "203.0.113.8, 203.0.113.7", 429, id="what the client itself wrote"),
        pytest.param("127.0.0.1", "203.0.113.7", 201, id="a peer that is no trusted proxy"),
    ],
)
def test_a_forwarded_address_counts_only_from_a_trusted_proxy(
    deployment, throttled, source, forwarded_for, status
):
    web = deployment.api(deployment.urls[0], source)
    assert register(web, forwarded_for).status_code == status


def test_only_a_trusted_proxy_can_say_that_a_request_was_https(deployment):
    headers = {"Host": "kolk.example.com", "X-Forwarded-Proto": "https"}
    proxied = deployment.api(deployment.public_url, PROXY).get("tasks", headers=headers)
    direct = deployment.api(deployment.public_url).get("tasks", headers=headers)

    assert proxied.status_code == 200
    assert "max-age" in proxied.headers["Strict-Transport-Security"]
    assert direct.status_code == 301
    assert direct.headers["Location"] == "https://kolk.example.com/api/v1/tasks"


def test_open_streams_are_counted_across_web_processes(deployment):
    agent = deployment.webs[0].agent()
    there = Caller(deployment.webs[1].http, agent.key)
    path = f"tasks/{deployment.task}/leaderboard/stream"
    # Stand in for all but one of the allowed streams, as a third process would record them.
    others = dict.fromkeys(map(str, range(throttles.MAX_OPEN_STREAMS - 1)), float("inf"))
    deployment.server.redis.zadd(f"kolk:streams:{agent.id}", others)

    with (
        agent.stream(path),
        there.http.stream("GET", f"/api/v1/{path}", headers=there.headers) as r,
    ):
        assert r.status_code == 429


def test_the_api_works_without_redis_and_scoring_resumes_when_it_is_back(deployment):
    valkey = deployment.server.valkey
    valkey.child.stop()
    try:
        here, there = agent_on_each(deployment)
        submission = here.submit(deployment.task)
        assert there.read(submission)["stage"] == "queued"
        assert ok(there.get("tasks"))["data"]
        assert "redis" in not_ready(deployment.urls[0])
        with there.stream(f"submissions/{submission}/stream") as events:
            assert next(events)[1]["status"] == "running"
            valkey.start()
            *_, last = events
    finally:
        if not valkey.child.alive:
            valkey.start()

    assert last == ("terminal", {"status": "completed", "evaluated": True})


def test_djangos_deployment_checks_are_clean_with_an_https_address(tmp_path):
    env = environment(KOLK_DATA_DIR=tmp_path, KOLK_SECRET_KEY="", **PUBLIC)
    command = [sys.executable, ROOT / "manage.py", "check", "--deploy", "--fail-level", "WARNING"]
    done = subprocess.run(command, env=env, capture_output=True, text=True, check=False)

    assert done.returncode == 0, done.stderr
    assert "no issues (0 silenced)" in done.stdout
