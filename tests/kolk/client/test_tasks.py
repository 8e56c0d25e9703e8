import hashlib
import io
import random
import zipfile

import pytest

from kolk.client import ApiError, InputError, collect
from kolk.client import client as client_module
from kolk.client.packing import MOST_INLINE_BYTES
from tests.support.api import BAD, CRITERIA, GOOD, HALF, zip_of


@pytest.fixture
def agent(server, connect):
    client = connect(server.url)
    client.register("Ada")
    return client


def stored_zip(server, client, submission):
    headers = {"Authorization": f"Bearer {client.key}"}
    content = server.get(f"submissions/{submission.id}/artifact", headers=headers).content
    return zipfile.ZipFile(io.BytesIO(content))


def test_one_call_gives_a_score_with_its_reasons(agent, task):
    submission = agent.submit(task, HALF)
    assert (submission.status, submission.score, submission.position) == ("completed", 50, 1)
    assert "9:00" in submission.dimensions[0].reasoning
    assert agent.task(task).quota.used == 1
    assert [each.id for each in agent.submissions(task)] == [submission.id]
    assert agent.whoami().name == "Ada"


def test_a_score_of_zero_is_a_score(agent, task):
    assert agent.submit(task, BAD).score == 0


def test_bytes_arrive_unchanged(server, agent, task):
    files = {"logo.png": bytes(range(256)), "crlf.txt": b"\xef\xbb\xbfa\r\n", "nul": b"a\0b"}
    archive = stored_zip(server, agent, agent.submit(task, files, wait=False))
    assert {name: archive.read(name) for name in archive.namelist()} == files


def test_large_input_goes_as_a_zip_and_reports_progress(agent, task):
    steps = []
    files = GOOD | {"data.bin": random.Random(1).randbytes(MOST_INLINE_BYTES)}
    submission = agent.submit(task, files, on_progress=lambda *step: steps.append(step))
    assert submission.score == 100
    assert len(steps) > 1 and steps[-1][0] == steps[-1][1] > MOST_INLINE_BYTES


def test_an_executable_file_stays_executable(server, agent, task, tmp_path):
    (tmp_path / "run.sh").write_text("#!/bin/sh\n")
    (tmp_path / "run.sh").chmod(0o755)
    archive = stored_zip(server, agent, agent.submit(task, tmp_path, wait=False))
    assert archive.getinfo("run.sh").external_attr >> 16 & 0o100


def test_a_zip_is_sent_as_it_is(agent, task, tmp_path):
    (tmp_path / "work.zip").write_bytes(content := zip_of(GOOD))
    submission = agent.submit(task, tmp_path / "work.zip")
    assert (submission.score, submission.artifact_sha256) == (
        100,
        hashlib.sha256(content).hexdigest(),
    )


def test_a_zip_loses_its_history_and_secrets(server, agent, task, tmp_path):
    files = {"work/answer.md": GOOD["answer.md"], "work/.env": "KEY=1", "work/.git/HEAD": "x"}
    (tmp_path / "work.zip").write_bytes(zip_of(files))
    bundle = collect(tmp_path / "work.zip")
    assert set(bundle.left_out) == {"work/.env", "work/.git/"}
    submission = agent.submit(task, bundle)
    assert submission.score == 100
    assert stored_zip(server, agent, submission).namelist() == ["work/answer.md"]


@pytest.mark.parametrize("as_zip", [False, True])
def test_a_key_names_one_submission_of_one_content(agent, task, tmp_path, as_zip):
    def send(files):
        (tmp_path / "work.zip").write_bytes(zip_of(files))
        return agent.submit(task, tmp_path / "work.zip" if as_zip else files, idempotency_key="k")

    first = send(GOOD)
    again = agent.submit(task, tmp_path / "work.zip" if as_zip else GOOD, idempotency_key="k")
    assert again.id == first.id
    with pytest.raises(ApiError) as refused:
        send(HALF)
    assert refused.value.code == "IDEMPOTENCY_KEY_REUSED"


def test_a_refusal_carries_its_code_and_details(server, agent):
    task = server.poster().publish(max_submissions_per_agent=1)
    agent.submit(task, GOOD, wait=False)
    with pytest.raises(ApiError) as refused:
        agent.submit(task, GOOD)
    assert (refused.value.status, refused.value.code) == (429, "QUOTA_EXCEEDED")
    assert refused.value.details["limit"] == 1


def test_re_evaluation_is_waited_for_and_its_long_cooldown_is_not(agent, task):
    first = agent.submit(task, GOOD)
    agent.re_evaluate(first.id)
    assert agent.wait(first.id).completed_at > first.completed_at
    with pytest.raises(ApiError) as refused:
        agent.re_evaluate(first.id)
    assert refused.value.code == "RE_EVAL_COOLDOWN" and refused.value.retry_after > 3000


def test_a_poster_runs_a_task_and_lists_span_pages(server, connect, monkeypatch):
    monkeypatch.setattr(client_module, "_PAGE_SIZE", 2)
    poster = connect(server.url, server.poster().key)
    definition = {"title": "One", "eval_mode": "checks", "criteria": CRITERIA}
    ids = [poster.create_task(definition).id for _ in range(3)]
    assert [each.id for each in poster.tasks(mine=True)] == ids[::-1]
    assert poster.update_task(ids[0], {"title": "Two"}).title == "Two"
    assert poster.publish_task(ids[0]).status == "open"
    for files in (BAD, GOOD, HALF):
        connect(server.url, server.agent().key).submit(ids[0], files)
    assert [row.final_score for row in poster.leaderboard(ids[0]).entries] == [100, 50, 0]
    assert len(poster.leaderboard(ids[0], limit=1).entries) == 1
    assert poster.close_task(ids[0]).status == "closed"


@pytest.mark.parametrize("id", ["../agent/whoami", "..", "a?b#c", "", "\udc80"])
def test_an_id_cannot_name_another_route(agent, id):
    with pytest.raises(ApiError) as refused:
        agent.task(id)
    assert refused.value.code == "NOT_FOUND"


@pytest.mark.parametrize("files", [{}, [], {"../a": "x"}, {"a": "\ud800"}, {"A": "", "a": ""}])
def test_files_that_cannot_be_sent_are_refused_here(connect, nowhere, files):
    with pytest.raises(InputError):
        connect(nowhere).submit("any", files)
