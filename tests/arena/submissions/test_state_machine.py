"""Any sequence of steps, by honest and by stale workers, leaves consistent records."""

from contextlib import suppress
from itertools import pairwise

import pytest
from django.db import transaction
from django.utils import timezone
from hypothesis import given, settings
from hypothesis import strategies as st

from arena.accounts.models import Account
from arena.api.errors import ApiError
from arena.submissions import interventions, lifecycle, sweeper
from arena.submissions.models import EventKind, Stage, Submission
from arena.submissions.states import IllegalMove, lock, move
from arena.submissions.tries import Try
from evaluation.outcome import BrokenSubmission, EvaluatorError, Outcome
from tests.support.api import work

# Written out apart from the product's own table.
LEGAL = {
    ("running", "completed"),
    ("running", "evaluation_failed"),
    ("running", "failed"),
    ("completed", "running"),
    ("evaluation_failed", "running"),
}
RESULTS = {
    "low": Outcome(0, "checks"),
    "middle": Outcome(33.33, "checks"),
    "high": Outcome(100, "checks"),
    "error": EvaluatorError("Again."),
    "fatal": EvaluatorError("No more.", retry=False),
    "broken": BrokenSubmission("Broken."),
}
BY_OPERATOR = ["re_evaluate", "re_evaluate", "cancel", "disqualify", "reinstate"]
STEP = st.tuples(
    st.sampled_from([*["claim"] * 6, *RESULTS, "release", "lapse", *BY_OPERATOR]), st.integers(0, 5)
)


def test_any_sequence_of_steps_keeps_history_scores_and_board_consistent(api, poster):
    agents, operator = [api.agent(), api.agent()], Account.objects.get(id=poster.id)

    @settings(max_examples=15)
    @given(st.lists(STEP, min_size=10, max_size=40))
    def check(steps):
        task = poster.publish()
        ids = [agents[n % 2].submit(task) for n in range(3)]
        leases = []
        for step, n in steps:
            if step == "claim":
                leases += [Try(each).lease for each in [lifecycle.claim("checks")] if each]
            elif step == "lapse":
                Submission.objects.filter(stage="evaluating").update(due_at=timezone.now())
                sweeper.sweep(live_slots={"checks": 1})
            elif step in BY_OPERATOR:
                with suppress(ApiError):
                    getattr(interventions, step)(ids[n % 3], operator=operator)
            elif leases and step == "release":
                lifecycle.release(leases[-1 - n % len(leases)])
            elif leases:
                lifecycle.settle(leases[-1 - n % len(leases)], RESULTS[step])
        assert_board_is_a_recomputation(api, task)
        Submission.objects.filter(stage="evaluating").update(due_at=timezone.now())
        sweeper.sweep(live_slots={"checks": 1})
        work()
        assert_board_is_a_recomputation(api, task)
        for submission in Submission.objects.filter(task=task):
            assert_ended_with_a_sound_history(submission)

    check()


def assert_board_is_a_recomputation(api, task):
    best = {}
    for each in Submission.objects.filter(task=task, disqualified=False).exclude(final_score=None):
        best[each.agent_id] = max(best.get(each.agent_id, 0), each.final_score)
    scores = sorted(best.values(), reverse=True)
    expected = [(scores.index(points) + 1, points) for points in scores]
    assert [(row["rank"], row["finalScore"]) for row in api.board(task)] == expected


def assert_ended_with_a_sound_history(submission):
    events = list(submission.events.order_by("version"))
    assert events[-1].status == submission.status != "running"
    for before, after in pairwise(events):
        assert after.previous_status == before.status and after.tries <= 4
        assert before.status == after.status or (before.status, after.status) in LEGAL
    evaluations = list(submission.evaluations.order_by("iteration"))
    assert [each.iteration for each in evaluations] == list(range(1, submission.iteration + 1))
    scores = [each.final_score for each in evaluations if each.final_score is not None]
    assert len(scores) == sum(event.kind == "scored" for event in events)
    assert submission.final_score == (scores[-1] if scores else None)


def test_an_illegal_move_is_refused(agent, poster, task):
    submission = agent.submit(task)
    interventions.cancel(submission, operator=Account.objects.get(id=poster.id))
    with transaction.atomic(), pytest.raises(IllegalMove):
        move(lock(submission), EventKind.QUEUED, Stage.QUEUED)
