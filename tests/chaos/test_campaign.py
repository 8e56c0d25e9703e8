"""The short campaign, and proof that each of the audit's checks can fail."""

import copy
import shutil
import tempfile
from pathlib import Path

import pytest

from tests.chaos import campaign, sabotage
from tests.chaos.audit import CHECKS, audit


@pytest.fixture(scope="module")
def outcome():
    folder = Path(tempfile.mkdtemp(prefix="kolk-chaos-", dir="/tmp"))
    try:
        return campaign.run(campaign.SHORT, 1, folder)
    finally:
        for log in sorted(folder.glob("data/logs/*.log")):
            print(f"{log.name} ends:\n{log.read_text()[-2000:]}")
        shutil.rmtree(folder)


def test_nothing_is_lost_stuck_or_doubled_whatever_breaks(outcome):
    evidence, recoveries = outcome

    assert {check: found for check, found in audit(evidence).items() if found} == {}
    # How soon is for the full campaign to judge, on a machine that is doing nothing else.
    assert [each.seconds is not None for each in recoveries] == [True] * len(campaign.SHORT.faults)


def test_the_faults_hit_work_of_every_kind(outcome):
    evidence, _ = outcome
    causes = " ".join(event["message"] for events in evidence.events.values() for event in events)
    refusals = {delivery.refusal for delivery in evidence.records.deliveries}

    assert {row["eval_mode"] for row in evidence.submissions.values()} == {
        "checks",
        "llm",
        "ladder",
    }
    assert refusals == {"", "QUOTA_EXCEEDED", "RATE_LIMIT_MINUTE", "RETRY_LIMIT_EXCEEDED"}
    assert "worker stopped answering" in causes
    assert "malformed" in causes
    assert evidence.records.resent
    assert evidence.records.reconnected


def judged(evidence):
    """A submission that the judge scored once."""
    wanted = {"eval_mode": "llm", "status": "completed", "iteration": 1}
    return next(row for row in evidence.submissions.values() if wanted.items() <= row.items())


def its(rows, evidence):
    return rows[judged(evidence)["id"]]


def a_refused_spend(evidence):
    return next(
        spend for spends in evidence.spends.values() for spend in spends if spend["refusal"]
    )


TAMPERINGS = [
    ("lost", lambda e: e.submissions.pop(judged(e)["id"])),
    ("stuck", lambda e: judged(e).update(status="running", stage="evaluating")),
    ("doubled", lambda e: e.submissions.update(twin=judged(e) | {"id": "twin"})),
    ("doubled", lambda e: its(e.evaluations, e).extend(its(e.evaluations, e))),
    ("stale_verdicts", lambda e: its(e.evaluations, e)[0].update(report="Asked at 1.0")),
    ("illegal_steps", lambda e: its(e.events, e).pop(-2)),
    ("illegal_steps", lambda e: its(e.events, e)[-1].update(kind="try_failed")),
    ("wrong_scores", lambda e: its(e.evaluations, e)[0].update(final_score=99)),
    ("wrong_scores", lambda e: next(iter(e.runs.values())).update(score=-1)),
    ("wrong_quotas", lambda e: judged(e).update(status="failed")),
    ("wrong_guards", lambda e: a_refused_spend(e).update(refusal=None)),
    ("wrong_guards", lambda e: e.spends[a_refused_spend(e)["attempt_id"]].pop()),
    ("wrong_boards", lambda e: e.task_boards[judged(e)["task_id"]][0].update(rank=2)),
    ("wrong_boards", lambda e: e.ladder_board.pop()),
    ("bad_artifacts", lambda e: judged(e).update(artifact_sha256="0" * 64)),
    ("bad_artifacts", lambda e: e.artifacts.pop(judged(e)["artifact_name"])),
    ("unheard", lambda e: setattr(e.records.waits[0], "ended", None)),
    ("unheard", lambda e: its(e.evaluations, e)[0].update(final_score=99)),
    ("bad_answers", lambda e: e.records.surprises.append("A submit answered 500.")),
    ("deadlocks", lambda e: e.database_log.append("ERROR:  deadlock detected")),
]


@pytest.mark.parametrize(("check", "tamper"), TAMPERINGS, ids=[check for check, _ in TAMPERINGS])
def test_the_audit_notices_when_the_evidence_is_wrong(outcome, check, tamper):
    evidence = copy.deepcopy(outcome[0])
    tamper(evidence)
    (function,) = [each for each in CHECKS if each.__name__ == check]

    assert list(function(evidence))


def test_every_check_has_been_seen_to_fail():
    assert {check for check, _ in TAMPERINGS} == {check.__name__ for check in CHECKS}


@pytest.mark.parametrize("safeguard", sabotage.SAFEGUARDS)
def test_each_safeguard_can_still_be_taken_out(safeguard):
    compile(sabotage.source_without(safeguard), safeguard, "exec")
