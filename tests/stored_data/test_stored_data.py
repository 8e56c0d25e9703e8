"""Each release's backup restores into this one, reads as it did, and can be carried on with."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

from tests.stored_data.answers import cut_down_to, post_form, read
from tests.support.api import HALF, Caller, ok

RELEASES = sorted(Path(__file__).parent.glob("*.backup"))


@pytest.fixture(scope="module", params=RELEASES, ids=lambda path: path.stem)
def restored(cluster, request):
    """With no worker or beat yet, so that nothing expires or is sent while it is read."""
    with cluster.server(roles=(), KOLK_SECRET_KEY="") as server:
        command = [sys.executable, "-m", "kolk", "restore", request.param]
        done = subprocess.run(command, env=server.env, capture_output=True, text=True, check=False)
        assert (done.returncode, done.stderr) == (0, "")
        server.start("web")
        server.wait_until_ready(worker=False)
        yield server, json.loads(request.param.with_suffix(".json").read_text())


def test_there_is_stored_data_to_open():
    assert RELEASES


def test_everything_reads_as_it_did(restored):
    server, expected = restored
    for reader in expected["readers"]:
        for path, then in reader["answers"].items():
            assert cut_down_to(read(server.http, path, reader["headers"]), then) == then, path


def test_passwords_still_work_and_refused_keys_still_do_not(restored):
    server, expected = restored

    assert post_form(server.http, "/accounts/login/", expected["member"]).is_redirect
    for key in expected["refused_keys"]:
        assert Caller(server.http, key).get("agent/whoami").status_code in (401, 403)


def test_the_queued_submission_is_scored_and_new_work_is_taken(restored):
    server, expected = restored
    agent, task = Caller(server.http, expected["agent_key"]), expected["task"]
    # Not the webhooks' queue: their receiver is long gone.
    server.start("worker", "--queues", "checks")
    server.start("beat")

    assert agent.wait(expected["queued"])["scores"]["final_score"] == 100
    assert agent.board(task)[0]["submissionId"] == expected["queued"]
    assert ok(agent.try_submit(task, HALF, key="once"), 202)["idempotent_retry"]
    assert agent.wait(agent.submit(task, HALF))["scores"]["final_score"] == 50
