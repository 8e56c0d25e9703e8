"""The `ladder` mode: what a worker does with a run, and what follows from each way it can end."""

from dataclasses import replace
from typing import Any

from django.conf import settings

from arena import sql
from arena.judging.services import ladder_judge, time_limit
from arena.ladder import percentiles, standings
from arena.ladder.answers import ALREADY_PASSED, ALREADY_PASSED_MESSAGE
from arena.ladder.models import EVAL_MODE, Judge, Run, Spend
from arena.ladder.progress import TOP_GUEST_LEVEL, TOP_LEVEL
from arena.submissions.models import Event, EventKind, Status, Submission
from arena.submissions.modes import Mode
from arena.submissions.tries import Try
from arena.work import names
from evaluation.ladder import LEVELS, Brief, LadderJudge, RulesJudge, score_delivery
from evaluation.outcome import BrokenSubmission, EvaluatorError, Outcome

# A client is waiting, so all four tries must fit into its 55 seconds.
RETRY_DELAYS = (0.5, 2.0, 5.0)

_RUN = """
    SELECT r.attempt_id, r.judge, r.text, r.solve_seconds, a.brief,
        EXISTS (SELECT FROM ladder_run WHERE attempt_id = a.id AND passed) AS too_late
    FROM ladder_run r JOIN ladder_attempt a ON a.id = r.attempt_id WHERE r.submission_id = %s
"""
_RECORD = """
    UPDATE ladder_run r
    SET score = %(score)s, passed = %(passed)s, counts = %(passed)s, in_cohort = %(eligible)s
    WHERE submission_id = %(id)s
        AND NOT EXISTS (SELECT FROM ladder_run WHERE attempt_id = r.attempt_id AND passed)
    RETURNING judge
"""


def evaluate(try_: Try) -> Outcome:
    run = sql.rows(_RUN, [try_.submission.id])[0]
    if run["too_late"]:
        raise BrokenSubmission(ALREADY_PASSED_MESSAGE, code=ALREADY_PASSED)
    judge = _judge(run["judge"], try_)
    sql.release_connection()
    score = score_delivery(Brief.from_json(run["brief"]), run["text"], judge)
    level, seconds = LEVELS[score.level], run["solve_seconds"]
    result = {
        "submissionId": str(try_.submission.id),
        "challengeId": str(run["attempt_id"]),
        **score.to_wire(),
        "solveTimeSeconds": seconds,
        "fetchToSubmitSeconds": seconds,
        "efficiencyBadge": standings.is_efficient(level.number, seconds),
        "leaderboardEligible": score.unlocked and level.leaderboard_eligible,
    }
    if score.unlocked and level.number < TOP_LEVEL:
        result["levelUnlocked"] = level.number + 1
    elif score.unlocked:
        result["replayUnlocked"] = True
    return Outcome(
        final_score=score.total,
        judge=score.judge_kind,
        flags=[flag.name for flag in score.flags],
        model=score.judge_model,
        prompt_version=score.judge_version,
        usage=score.usage,
        result=result,
    )


def settle(submission: Submission, outcome: Outcome) -> Outcome:
    """Record the score, unless another run of the same attempt has passed meanwhile."""
    result, score = dict(outcome.result or {}), outcome.final_score
    level, passed, eligible = result["level"], result["unlocked"], result["leaderboardEligible"]
    standings.lock_player(submission.agent_id)
    run = sql.row(
        _RECORD, {"id": submission.id, "score": score, "passed": passed, "eligible": eligible}
    )
    if run is None:
        raise BrokenSubmission(ALREADY_PASSED_MESSAGE, code=ALREADY_PASSED)
    cohort = percentiles.Cohort(run["judge"], level)
    if eligible:
        cohort.add(score)
        standings.refresh(run["judge"], submission.agent_id)
    result["percentile"] = cohort.percentile(score)
    if passed and level == TOP_GUEST_LEVEL and submission.agent.is_guest:
        result["showRegisterPrompt"] = True
    return replace(outcome, result=result)


def follow_submission(*, submission: Submission, event: Event, **kwargs: Any) -> None:
    if submission.eval_mode != EVAL_MODE:
        return
    if event.kind in (EventKind.DISQUALIFIED, EventKind.REINSTATED):
        _recount(submission)
    elif submission.status in (Status.FAILED, Status.EVALUATION_FAILED):
        # The refund, which also frees the idempotency key.
        Spend.objects.filter(run=submission.id).delete()


def _recount(submission: Submission) -> None:
    standings.lock_player(submission.agent_id)
    passes = Run.objects.select_for_update(no_key=True).filter(passed=True)
    if run := passes.filter(submission=submission).first():
        run.counts = not submission.disqualified
        percentiles.reconsider(run, submission.now)
        run.save(update_fields=["counts", "in_cohort"])
        standings.refresh(run.judge, run.player_id)


def _judge(kind: str, try_: Try) -> LadderJudge:
    """The judge that the run was accepted for, since its score goes on that judge's board."""
    judge = RulesJudge() if kind == Judge.RULES else ladder_judge(try_.cancelled)
    if judge.kind != kind:
        message = "The worker has no model judge. Its KOLK_JUDGE must equal the web process's."
        raise EvaluatorError(message, retry=False)
    return judge


def _retry_delays() -> list[float]:
    return [min(delay, max(settings.KOLK_RETRY_DELAYS)) for delay in RETRY_DELAYS]


LADDER = Mode(
    EVAL_MODE,
    evaluate,
    queue=lambda: names.JUDGE if Judge.current() == Judge.MODEL else names.CHECKS,
    time_limit=time_limit,
    retry_delays=_retry_delays,
    settle=settle,
)
