import io
import os
from datetime import timedelta
from uuid import uuid4

import pytest
import time_machine
from django.conf import settings
from django.utils import timezone

from arena.submissions import artifacts
from arena.submissions.models import Submission
from arena.tasks.models import Task
from arena.work.jobs import run_sweep
from storage.artifacts import artifact_store
from tests.support.api import BAD, GOOD, ok, refusal, work, zip_of


def register(agent, task, **options):
    return ok(agent.post(f"tasks/{task}/submissions", **options), 201)


def test_register_upload_complete(api, agent, poster, task):
    registered = register(agent, task)
    path = f"submissions/{registered['id']}"
    assert (registered["status"], registered["quota"]["used"]) == ("registered", 1)
    assert ok(agent.get(path))["resume"]["url"] == registered["upload_url"]
    assert ok(poster.get(path))["resume"] is None
    assert refusal(agent.post(f"{path}/complete")) == (409, "NO_UPLOAD_FOUND")

    ok(api.request("PUT", registered["upload_url"], content=zip_of(BAD)))
    address = ok(agent.post(f"{path}/upload-url"))["upload_url"]
    ok(api.request("PUT", address, content=zip_of(GOOD)))
    completed = ok(agent.post(f"{path}/complete"), 202)
    assert completed["status"] == "running"
    assert refusal(api.request("PUT", address, content=zip_of(BAD))) == (409, "WRONG_STATUS")
    ok(agent.post(f"{path}/complete"), 202)
    assert work() == 1
    document = ok(agent.get(path))
    assert (document["scores"]["final_score"], document["resume"]) == (100, None)
    assert agent.get(completed["output_url"]).content[:2] == b"PK"


@pytest.mark.parametrize("multipart", [False, True])
def test_upload_does_both_steps_and_is_safe_to_repeat(agent, task, multipart):
    path = f"submissions/{register(agent, task)['id']}"

    def send(content):
        body = {"files": {"file": ("work.zip", content)}} if multipart else {"content": content}
        return agent.post(f"{path}/upload", **body)

    good = zip_of({"My Work/answer.md": GOOD["answer.md"]})
    ok(send(good), 202), ok(send(good), 202)
    assert refusal(send(zip_of(BAD))) == (409, "WRONG_STATUS")
    assert work() == 1
    assert ok(agent.get(path))["scores"]["final_score"] == 100


@pytest.mark.parametrize(
    ("content", "code"),
    [
        (b"not a zip at all", "BAD_ARCHIVE"),
        (zip_of(GOOD)[:-30], "BAD_ARCHIVE"),
        (zip_of(GOOD).replace(b"Gull", b"Dull"), "BAD_ARCHIVE"),
        (zip_of({"../answer.md": "x"}), "BAD_ARCHIVE"),
        (zip_of({"other.md": "x"}), "CONTRACT_VIOLATION"),
    ],
    ids=["not a zip", "truncated", "damaged", "climbing", "contract"],
)
def test_a_broken_zip_fails_with_its_cause_and_returns_the_slot(agent, poster, content, code):
    task = poster.publish(submission_contract={"required_files": [{"path": "answer.md"}]})
    submission = register(agent, task)["id"]
    before = set(artifact_store().entries("submissions"))
    ok(agent.post(f"submissions/{submission}/upload", content=content), 202)
    assert work() <= 1
    assert set(artifact_store().entries("submissions")) == before
    repeated = ok(agent.post(f"submissions/{submission}/upload", content=content), 202)
    assert repeated["output_url"] is None
    document = agent.read(submission)
    assert (document["status"], document["error_code"]) == ("failed", code)
    assert document["error_message"] and document["quota"]["used"] == 0


def test_a_receipt_has_no_address_for_a_zip_that_was_not_kept(api, agent, task):
    registered = register(agent, task)
    ok(api.request("PUT", registered["upload_url"], content=b"not a zip at all"))
    receipt = ok(agent.post(f"submissions/{registered['id']}/complete"), 202)
    assert (receipt["status"], receipt["output_url"]) == ("failed", None)


def test_an_empty_upload_leaves_the_registration_usable(agent, task):
    submission = register(agent, task)["id"]
    for body in ({}, {"files": {"other": ("a.zip", b"x")}}):
        response = agent.post(f"submissions/{submission}/upload", **body)
        assert refusal(response) == (400, "VALIDATION_ERROR")
    assert agent.read(submission)["status"] == "registered"


def test_registrations_share_the_quota_and_take_an_idempotency_key(agent, poster):
    task = poster.publish(max_submissions_per_agent=1)
    first, again = (register(agent, task, headers={"Idempotency-Key": "k"}) for _ in range(2))
    assert (again["id"], again["upload_url"]) == (first["id"], first["upload_url"])
    for response in (agent.post(f"tasks/{task}/submissions"), agent.try_submit(task)):
        assert refusal(response) == (429, "QUOTA_EXCEEDED")


def test_registering_early_does_not_buy_time_past_the_deadline(api, agent, task):
    registered = register(agent, task)
    api.request("PUT", registered["upload_url"], content=zip_of(GOOD))
    Task.objects.update(deadline=timezone.now())
    for step in ("complete", "upload", "upload-url"):
        response = agent.post(f"submissions/{registered['id']}/{step}", content=zip_of(GOOD))
        assert refusal(response) == (410, "DEADLINE_PASSED")
    run_sweep(), run_sweep()
    assert "task closed" in agent.read(registered["id"])["error_message"]


def test_registering_early_does_not_win_a_tie(api, agent, task):
    registered = register(agent, task)["id"]
    delivered_first = api.agent().submit(task)
    agent.post(f"submissions/{registered}/upload", content=zip_of(GOOD))
    work()
    assert [row["submissionId"] for row in api.board(task)] == [delivered_first, registered]


def test_an_unused_registration_expires_after_a_day(agent, task):
    submission = register(agent, task)["id"]
    row = Submission.objects.get()
    assert abs(row.due_at - row.created_at - timedelta(hours=24)) < timedelta(minutes=1)
    Submission.objects.update(due_at=timezone.now())
    run_sweep()
    document = agent.read(submission)
    assert (document["status"], document["quota"]["used"]) == ("failed", 0)
    assert "24 hours" in agent.post(f"submissions/{submission}/complete").json()["error"]["message"]


def test_signed_addresses_serve_one_purpose_for_a_while(api, agent, task):
    registered = register(agent, task)
    ok(agent.post(f"submissions/{registered['id']}/upload", content=zip_of(GOOD)), 202)
    link = artifacts.download_url(Submission.objects.get().id, 60)
    assert api.get(link).content[:2] == b"PK"
    assert api.get(link[:-2]).status_code == 403
    assert api.get(f"downloads/{registered['upload_token']}").status_code == 403
    with time_machine.travel(timezone.now() + timedelta(minutes=2)):
        assert "expired" in api.get(link).text


def test_housekeeping_removes_old_strays_and_nothing_else(api, agent, task):
    store, now = artifact_store(), timezone.now()
    agent.submit(task)
    Submission.objects.update(created_at=now - timedelta(days=5))
    kept = Submission.objects.get().artifact_name
    waiting = register(agent, task)
    api.request("PUT", waiting["upload_url"], content=zip_of(GOOD))
    stray, young, foreign = (store.keep(io.BytesIO(b"x")).name for _ in range(3))
    for name, days in [(kept, 3), (stray, 3), (foreign, 9)]:
        written = (now - timedelta(days=days)).timestamp()
        os.utime(settings.KOLK_DATA_DIR / "artifacts" / name, (written, written))
    abandoned = artifacts.incoming_name(uuid4())
    for name in (abandoned, "uploads/holiday.zip"):
        store.save(name, io.BytesIO(b"x"))
    artifacts.remove_strays()
    left = {name for prefix in ("submissions", "uploads") for name, _ in store.entries(prefix)}
    assert {kept, young, foreign, waiting["upload_path"], "uploads/holiday.zip"} <= left
    assert not {stray, abandoned} & left
