"""Artifacts in a bucket: moto's server behind the real SDK."""

import hashlib
from urllib.parse import parse_qs, urlsplit

import pytest

from storage.limits import MAX_ZIP_BYTES
from tests.support.api import BAD, GOOD, ok, refusal, zip_of
from tests.support.s3 import S3


@pytest.fixture(scope="module")
def s3():
    with S3() as running:
        yield running


@pytest.fixture(scope="module")
def server(cluster, s3):
    public = s3.url.replace("127.0.0.1", "localhost")
    with cluster.server(KOLK_S3_PUBLIC_URL=public, **s3.env) as running:
        yield running


def test_a_quick_submit_is_kept_in_the_bucket_and_nowhere_else(server, s3):
    agent = server.agent()
    document = agent.wait(agent.submit(server.poster().publish()))
    assert document["scores"]["final_score"] == 100
    download = agent.get(f"submissions/{document['id']}/artifact").content
    assert hashlib.sha256(download).hexdigest() == document["artifact_sha256"]
    assert any(key.startswith("submissions/") for key in s3.names())
    assert not (server.data_dir / "artifacts").exists()


def test_a_presigned_upload_is_frozen_by_complete(server):
    agent, task = server.agent(), server.poster().publish()
    registered = ok(agent.post(f"tasks/{task}/submissions"), 201)
    url, path = registered["upload_url"], f"submissions/{registered['id']}"
    assert urlsplit(url).hostname == "localhost"
    assert parse_qs(urlsplit(url).query)["X-Amz-Algorithm"] == ["AWS4-HMAC-SHA256"]
    assert refusal(agent.post(f"{path}/complete")) == (409, "NO_UPLOAD_FOUND")
    server.request("PUT", url, content=zip_of(GOOD)).raise_for_status()
    ok(agent.post(f"{path}/complete"), 202)
    assert agent.wait(registered["id"])["scores"]["final_score"] == 100

    server.request("PUT", url, content=zip_of(BAD)).raise_for_status()
    ok(agent.post(f"{path}/complete"), 202)
    ok(agent.post(f"{path}/request-re-eval"), 202)
    assert agent.wait(registered["id"])["scores"]["final_score"] == 100


def test_a_presigned_upload_past_the_limit_fails_and_is_removed(server, s3):
    agent, task = server.agent(), server.poster().publish()
    registered = ok(agent.post(f"tasks/{task}/submissions"), 201)
    server.request("PUT", registered["upload_url"], content=bytes(MAX_ZIP_BYTES + 1))
    answer = ok(agent.post(f"submissions/{registered['id']}/complete"), 202)
    assert answer["status"] == "failed" and "200 MB" in answer["message"]
    assert registered["upload_path"] not in s3.names()


def test_an_outage_is_a_503_that_spends_no_slot(server, s3):
    agent, task = server.agent(), server.poster().publish()
    s3.stop()
    try:
        assert refusal(agent.try_submit(task, key="k")) == (503, "UNAVAILABLE")
        assert "storage" in server.get("/readyz").json()["error"]["message"]
    finally:
        s3.start()
    assert agent.wait(agent.submit(task, key="k"))["quota"]["used"] == 1
