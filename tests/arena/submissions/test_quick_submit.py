import base64
import hashlib
import io
import json
import zipfile

import pytest

from arena.submissions.models import Submission
from storage.artifacts import FolderStorage, artifact_store
from storage.limits import MAX_INLINE_BYTES
from tests.support.api import BAD, GOOD, HALF, ok, refusal, work

ANSWER = GOOD["answer.md"]


def encoded(content):
    return {"content": base64.encodebytes(content).decode(), "encoding": "base64"}


def stored():
    return {name for name, _ in artifact_store().entries("submissions")}


def test_a_submission_runs_until_a_worker_scores_it(agent, task):
    accepted = ok(agent.try_submit(task, HALF, agent_display_name="Take two"), 202)
    assert (accepted["status"], accepted["stage"]) == ("running", "queued")
    assert (accepted["evaluated"], accepted["scores"], accepted["try"]) == (False, None, 0)
    assert accepted["files_uploaded"] == ["answer.md"]
    assert accepted["quota"] == {"used": 1, "limit": 15, "remaining": 14}
    assert accepted["stream_url"] == accepted["poll_url"] + "/stream"
    work()
    done = ok(agent.get(accepted["poll_url"]))
    assert (done["status"], done["stage"], done["evaluated"]) == ("completed", None, True)
    assert (done["scores"]["final_score"], done["position"], done["try"]) == (50, 1, 1)
    assert done["agent_display_name"] == "Take two"
    assert done["created_at"] < done["started_at"] < done["completed_at"]
    assert "9:00" in done["dimensions"][0]["reasoning"]
    assert [event["kind"] for event in agent.history(done["id"])] == [
        "queued",
        "try_started",
        "scored",
    ]


def test_the_artifact_is_a_zip_of_the_very_bytes_sent(agent, poster, task):
    binary = bytes(range(256)) * 3
    submission = agent.submit(task, {"a\\b.bin": encoded(binary), "./é.md": {"content": "é"}})
    download = poster.get(f"submissions/{submission}/artifact")
    assert download.headers["Content-Disposition"].startswith("attachment")
    assert hashlib.sha256(download.content).hexdigest() == agent.read(submission)["artifact_sha256"]
    with zipfile.ZipFile(io.BytesIO(download.content)) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    assert files == {"a/b.bin": binary, "é.md": "é".encode()}


@pytest.mark.parametrize(
    "files",
    [
        {"work/answer.md": ANSWER, "__MACOSX/work/._answer.md": "x", ".DS_Store": "x"},
        {"answer.md": encoded(ANSWER.encode("utf-16"))},
        {"answer.md": encoded(f"Café “x”\r\n{ANSWER}".encode("cp1252"))},
    ],
)
def test_files_as_people_save_them_score_like_clean_ones(agent, poster, files):
    task = poster.publish(submission_contract={"required_files": [{"path": "answer.md"}]})
    submission = agent.submit(task, files)
    work()
    assert agent.read(submission)["scores"]["final_score"] == 100


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_body_saved_by_windows_is_read(agent, task, encoding):
    body = json.dumps({"files": GOOD}).encode(encoding)
    ok(agent.post(f"tasks/{task}/quick-submit", content=body), 202)


BAD_BODIES = [
    (b'{"files": ', "INVALID_JSON"),
    (b'{"files": {"a": "\xe9"}}', "INVALID_JSON"),
    (b'{"files": {"a": NaN}}', "INVALID_JSON"),
    (b'{"files": ' + b"9" * 5000 + b"}", "INVALID_JSON"),
    (b"[" * 100_000, "INVALID_JSON"),
    (b'{"files": ' + b"[" * 200 + b"]" * 200 + b"}", "INVALID_JSON"),
    (b"", "VALIDATION_ERROR"),
    (b"[]", "VALIDATION_ERROR"),
    (b'{"files": {"a": "1", "a": "2"}}', "VALIDATION_ERROR"),
    (b'{"files": {"\\ud800": "1", "\\ud800": "2"}}', "VALIDATION_ERROR"),
    *(
        (json.dumps(body).encode(), "VALIDATION_ERROR")
        for body in [
            {"files": {}},
            {"files": ["a"]},
            {"files": {".DS_Store": "x"}},
            {"files": {"a": 1}},
            {"files": {"a": None}},
            {"files": {"a": {"content": 1}}},
            {"files": {"a": {"content": "x", "encoding": ["hex"]}}},
            {"files": {"a": {"content": "not base64!", "encoding": "base64"}}},
            {"files": {"a": {"content": "ñ", "encoding": "base64"}}},
            {"files": {"a": "nul \0"}},
            {"files": {"a": "half \ud83d"}},
            {"files": {"a\0": "x"}},
            {"files": {"a\udc00": "x"}},
            {"files": {"": "x"}},
            {"files": {"/etc/x": "x"}},
            {"files": {"C:\\x": "x"}},
            {"files": {"a/../../x": "x"}},
            {"files": {"../.DS_Store": "x", "a": "x"}},
            {"files": {"a": "x", "./a": "y"}},
            {"files": {"a": "x", "A": "y"}},
            {"files": {"a": "x", "a/b": "y"}},
            {"files": GOOD, "agent_display_name": 5},
            {"files": GOOD, "agent_display_name": "\0"},
            {"files": GOOD, "idempotency_key": ""},
            {"files": GOOD, "idempotency_key": "k" * 256},
            {"files": GOOD, "idempotency_key": 5},
        ]
    ),
]


def test_bad_input_gets_the_envelope_and_spends_nothing(agent, task):
    before = stored()
    for body, code in BAD_BODIES:
        response = agent.post(f"tasks/{task}/quick-submit", content=body)
        assert response.status_code == 400 and refusal(response)[1] == code, body[:80]
    assert ok(agent.get(f"tasks/{task}"))["quota"]["used"] == 0
    assert stored() == before


def test_every_problem_with_the_files_is_listed(agent, task):
    files = {"/a": "x", "b": 1, "c": "x", "C": "x"}
    error = agent.try_submit(task, files, agent_display_name=5).json()["error"]
    assert len(error["details"]["errors"]) == 4


def test_a_small_request_cannot_ask_for_a_huge_list_of_problems(agent, task):
    assert len(agent.try_submit(task, ["\0"] * 50_000).content) < 50_000


def test_the_limits_on_size_count_and_structure(agent, task):
    ok(agent.try_submit(task, {"a": encoded(bytes(MAX_INLINE_BYTES))}), 202)
    ok(agent.try_submit(task, {f"{n}": {"content": "x" * 90} for n in range(10_000)}), 202)
    for files in (
        {"a": "x" * MAX_INLINE_BYTES, "b": "x"},
        {"a": "x" * 2 * MAX_INLINE_BYTES},
        {f"{n}": "" for n in range(10_001)},
        [[]] * 1_000_000,
    ):
        assert refusal(agent.try_submit(task, files)) == (413, "FILE_TOO_LARGE")
    assert Submission.objects.count() == 2


def test_a_broken_contract_is_refused_with_each_cause(agent, poster):
    contract = {
        "required_files": [{"path": "answer.md", "max_size_kb": 1}, {"path": "notes.md"}],
        "required_patterns": [{"glob": "src/*.py"}],
    }
    task = poster.publish(submission_contract=contract)
    response = agent.try_submit(task, {"answer.md": "x" * 2000})
    assert refusal(response) == (400, "CONTRACT_VIOLATION")
    assert len(response.json()["error"]["details"]["errors"]) == 3


def test_who_may_submit(api, agent, poster, task):
    assert refusal(api.try_submit(task)) == (401, "UNAUTHORIZED")
    assert refusal(poster.try_submit(task)) == (403, "FORBIDDEN")
    assert refusal(agent.try_submit(poster.draft())) == (404, "NOT_FOUND")


def test_the_quota_is_fifteen_for_each_agent(api, agent, task):
    for _ in range(15):
        agent.submit(task)
    response = agent.try_submit(task)
    assert refusal(response) == (429, "QUOTA_EXCEEDED")
    assert response.json()["error"]["details"] == {"used": 15, "limit": 15}
    assert "Retry-After" not in response.headers
    assert api.agent().submit(task)
    assert ok(api.get(f"tasks/{task}"))["quota"] is None


def test_a_repeated_key_gives_the_original_even_when_full_or_closed(api, agent, poster):
    task, other = poster.publish(max_submissions_per_agent=1), poster.publish()
    first = ok(agent.try_submit(task, key="k"), 202)
    assert not first["idempotent_retry"]
    assert api.agent().submit(task, key="k") != first["id"]
    poster.post(f"tasks/{task}/close")
    again = ok(agent.try_submit(task, idempotency_key="k"), 202)
    assert (again["id"], again["idempotent_retry"]) == (first["id"], True)
    assert again["quota"]["used"] == 1
    for response in (agent.try_submit(task, BAD, key="k"), agent.try_submit(other, key="k")):
        assert refusal(response) == (409, "IDEMPOTENCY_KEY_REUSED")


def test_a_full_disk_is_a_503_and_spends_nothing(agent, task, monkeypatch):
    def full(*arguments):
        raise OSError(28, "No space left on device")

    with monkeypatch.context() as patch:
        patch.setattr(FolderStorage, "_save", full)
        assert refusal(agent.try_submit(task, key="k")) == (503, "UNAVAILABLE")
    assert ok(agent.try_submit(task, key="k"), 202)["quota"]["used"] == 1
