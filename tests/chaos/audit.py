"""The audit. It imports nothing of Kolk: the rules are written out again here, from the contract.

Each check takes the evidence and yields a sentence for each thing that is wrong.
"""

import json
import re
from collections import Counter
from datetime import datetime

from tests.chaos.evidence import grouped
from tests.chaos.sessions import QUOTA

ENDED = {"completed", "evaluation_failed", "failed"}
TRIES = 4
# (state, event) -> the states it may lead to. A running submission's state is its stage.
STEPS = {
    ("new", "registered"): {"registered"},
    ("new", "queued"): {"queued"},
    ("registered", "queued"): {"queued"},
    ("registered", "failed"): {"failed"},
    ("queued", "try_started"): {"evaluating"},
    ("retrying", "try_started"): {"evaluating"},
    ("evaluating", "try_failed"): {"retrying"},
    ("evaluating", "scored"): {"completed"},
    ("evaluating", "failed"): {"failed"},
    # When a re-evaluation fails, the earlier score returns.
    ("evaluating", "evaluation_failed"): {"evaluation_failed", "completed"},
    ("completed", "re_evaluation_requested"): {"queued"},
    ("evaluation_failed", "re_evaluation_requested"): {"queued"},
}
# A waiting ladder submit gives its run up after 55 s, whatever stage it is in.
LADDER_STEPS = STEPS | {
    (stage, "evaluation_failed"): {"evaluation_failed"}
    for stage in ("queued", "retrying", "evaluating")
}


def audit(evidence):
    return {check.__name__: list(check(evidence)) for check in CHECKS}


def lost(evidence):
    for delivery in evidence.records.deliveries:
        for submission in delivery.accepted_as - set(evidence.submissions):
            yield f"{delivery.key} was accepted as {submission}, which is not in the database."


def stuck(evidence):
    for row in evidence.submissions.values():
        if row["status"] not in ENDED:
            yield f"{row['id']} is still {row['stage'] or row['status']}."


def doubled(evidence):
    made = grouped(evidence.submissions.values(), lambda row: _key(evidence, row))
    deliveries = {delivery.key: delivery for delivery in evidence.records.deliveries}
    for key, rows in made.items():
        # A ladder run that ends unscored is refunded, and frees its key.
        standing = [row["id"] for row in rows if row["task_id"] or not _refunded(row)]
        delivery = deliveries.get(key)
        if len(standing) > 1 or not delivery or (standing and delivery.refusal):
            yield f"The key {key!r} made {standing}, but its client knows {delivery}."
        elif delivery.task and rows[0]["iteration"] > 1 + delivery.re_evaluated:
            yield f"{rows[0]['id']} was evaluated more often than its client asked."
    for submission, events in evidence.events.items():
        scores = Counter(event["iteration"] for event in events if event["kind"] == "scored")
        stored = Counter(row["iteration"] for row in evidence.evaluations.get(submission, []))
        for iteration, count in (scores | stored).items():
            if count > 1:
                yield f"Evaluation {iteration} of {submission} has {count} outcomes."


def stale_verdicts(evidence):
    """The judge writes into each verdict when it was asked, which must be within the last try."""
    for submission, evaluations in evidence.evaluations.items():
        events = evidence.events.get(submission, [])
        began = {
            e["iteration"]: _time(e["created_at"]) for e in events if e["kind"] == "try_started"
        }
        for evaluation in evaluations:
            asked = re.search(r"Asked at ([\d.]+)", json.dumps(evaluation["report"]))
            judged = evidence.submissions.get(submission, {}).get("eval_mode") == "llm"
            if not asked and judged and evaluation["status"] == "completed":
                yield f"The score of {submission} does not come from the judge."
            elif asked and float(asked[1]) < began.get(evaluation["iteration"], 0):
                yield f"The score of {submission} comes from a try that had lost its lease."


def illegal_steps(evidence):
    for submission, row in evidence.submissions.items():
        state, iteration, tries, outcomes = "new", 0, 0, []
        steps = STEPS if row["task_id"] else LADDER_STEPS
        for version, event in enumerate(evidence.events.get(submission, []), 1):
            kind, after = event["kind"], event["stage"] or event["status"]
            if after == "queued":
                iteration, tries = iteration + 1, 0
            tries += kind == "try_started"
            if (
                after not in steps.get((state, kind), ())
                or (event["version"], event["iteration"], event["tries"])
                != (version, iteration, tries)
                or tries > TRIES
                or (kind == "evaluation_failed" and row["task_id"] and tries < TRIES)
            ):
                yield f"{submission}: step {version}, {state} -{kind}-> {after} in try {tries}."
            if after in ENDED and iteration:
                outcomes.append((iteration, "completed" if kind == "scored" else kind))
            state = after
        if state != (row["stage"] or row["status"]):
            yield f"The history of {submission} ends at {state}, but it is {row['status']}."
        stored = [(e["iteration"], e["status"]) for e in evidence.evaluations.get(submission, [])]
        if stored != outcomes:
            yield f"{submission} has the evaluations {stored}, but its history has {outcomes}."


def wrong_scores(evidence):
    for delivery, row in _task_submissions(evidence):
        score = _standing_score(evidence, row["id"])
        if score not in (None, delivery.deserves) or score != row["final_score"]:
            yield f"{row['id']} deserves {delivery.deserves}, and has {score}/{row['final_score']}."
        if (row["status"] == "failed") != (delivery.files is None) and row["status"] in ENDED:
            yield f"{row['id']} is {row['status']}: {row['error_message']}"
    for submission, run in evidence.runs.items():
        evaluations = evidence.evaluations.get(submission, [])
        passed = any((each["report"].get("result") or {}).get("unlocked") for each in evaluations)
        if (run["score"], run["passed"]) != (_standing_score(evidence, submission), passed):
            yield f"The run {submission} does not agree with its evaluation."


def wrong_quotas(evidence):
    """Every agent asks for more than its quota, so each must end with exactly that."""
    rows = evidence.submissions.values()
    used = Counter((row["task_id"], row["agent_id"]) for row in rows if row["status"] != "failed")
    to_tasks = [delivery for delivery in evidence.records.deliveries if delivery.task]
    for seat, deliveries in grouped(to_tasks, lambda d: (d.task, d.agent)).items():
        answered = [d for d in deliveries if d.files and (d.accepted_as or d.refusal)]
        refusals = [delivery.refusal for delivery in deliveries if delivery.refusal]
        expected = min(len(answered), QUOTA), ["QUOTA_EXCEEDED"] * (len(answered) - QUOTA)
        if (used[seat], refusals) != expected:
            yield f"Agent {seat[1]} holds {used[seat]} of {QUOTA} slots after {refusals}."


def wrong_guards(evidence):
    """Replays each attempt's submits, and compares with what the player was told."""
    to_ladder = [delivery for delivery in evidence.records.deliveries if delivery.attempt]
    unscored = [run for id, run in evidence.runs.items() if _refunded(evidence.submissions[id])]
    refunds = grouped(unscored, lambda run: run["attempt_id"])
    for attempt, deliveries in grouped(to_ladder, lambda d: d.attempt).items():
        times, verdicts = [], {}
        for spend in evidence.spends.get(attempt, []):
            now, key = _time(spend["spent_at"]), spend["idempotency_key"]
            # A run that was refunded later may still have counted at this moment.
            maybe = [
                at for run in refunds.get(attempt, []) if (at := _time(run["created_at"])) < now
            ]
            allowed = {_guard(times + maybe[count:], now) for count in range(len(maybe) + 1)}
            verdict = spend["refusal"]["code"] if spend["refusal"] else ""
            if verdict not in allowed:
                yield f"Submit {len(times) + 1} of {attempt} got {verdict!r}, not {allowed}."
            if key in verdicts and now < verdicts[key][1]:
                yield f"{key} was spent twice."
            cooldown = spend["refused_until"]
            verdicts[key] = verdict, _time(cooldown) if cooldown else float("inf")
            times.append(now)
        told = {d.key: d.refusal for d in deliveries if d.refusal or d.accepted_as}
        if told != {key: verdict for key, (verdict, _) in verdicts.items()}:
            yield f"Attempt {attempt} spent {verdicts}, but its player was told {told}."


def _guard(earlier, now):
    if len(earlier) >= 9:
        return "RETRY_LIMIT_EXCEEDED"
    return "RATE_LIMIT_MINUTE" if sum(now - at < 60 for at in earlier) >= 6 else ""


def wrong_boards(evidence):
    for task, board in evidence.task_boards.items():
        scored = sorted(
            (-score, _delivered_at(evidence, row["id"]), row["id"], row["agent_id"])
            for row in evidence.submissions.values()
            if row["task_id"] == task
            and (score := _standing_score(evidence, row["id"])) is not None
        )
        bests = [rows[0] for rows in grouped(scored, lambda row: row[3]).values()]
        expected = [(1 + sum(o[0] < row[0] for o in bests), row[2], -row[0]) for row in bests]
        shown = [(row["rank"], row["submissionId"], row["finalScore"]) for row in board]
        yield from _differences(f"The board of {task}", shown, expected)

    fields = ("rank", "player_id", "highest_level", "best_score_on_highest", "total_score")
    shown = [tuple(row[field] for field in fields) for row in evidence.ladder_board]
    yield from _differences("The ladder's board", shown, _ladder_board(evidence))


def _delivered_at(evidence, submission):
    """Ties go to the earlier delivery, not to the earlier registration."""
    return min(_time(e["created_at"]) for e in evidence.events[submission] if e["kind"] == "queued")


def _ladder_board(evidence):
    passes = []
    for submission, run in evidence.runs.items():
        for evaluation in evidence.evaluations.get(submission, []):
            if run["level"] and (evaluation["report"].get("result") or {}).get("unlocked"):
                merit = (-run["level"], -evaluation["final_score"], run["solve_seconds"])
                passes.append((merit, _time(run["created_at"]), run["player_id"]))
    players = grouped(sorted(passes), lambda each: each[2])
    board = []
    for player, own in players.items():
        merit = own[0][0]
        rank = 1 + sum(other[0][0] < merit for other in players.values())
        total = -sum(best[0][0][1] for best in grouped(own, lambda each: each[0][0]).values())
        board.append((rank, player, -merit[0], -merit[1], round(total, 1)))
    return board


def _differences(name, shown, expected):
    if shown != expected:
        first = next(
            (pair for pair in zip(shown, expected, strict=False) if pair[0] != pair[1]), ""
        )
        yield f"{name} has {len(shown)} rows for {len(expected)}; shown and recomputed: {first}"


def bad_artifacts(evidence):
    for delivery, row in _task_submissions(evidence):
        stored = evidence.artifacts.get(row["artifact_name"])
        # A broken zip is not kept.
        wanted = delivery.files and (row["artifact_sha256"], delivery.files)
        if row["status"] != "registered" and stored != wanted:
            yield f"The artifact of {row['id']} is missing, or not what was sent."


def unheard(evidence):
    for wait in evidence.records.waits:
        if wait.ended is None:
            yield f"The client of {wait.what} never heard the end."
    for delivery in evidence.records.deliveries:
        for submission, iteration, status, score in delivery.heard:
            events = evidence.events.get(submission, [])
            truth = [event["status"] for event in events if event["iteration"] == iteration][-1:]
            if [status, score] != [*truth, _standing_score(evidence, submission, iteration)]:
                yield f"The client of {submission} heard {status} with {score}, unlike its row."
        if delivery.re_evaluated and [heard[1] for heard in delivery.heard] == [1, 1]:
            yield f"The re-evaluation of {delivery.key} never happened."


def bad_answers(evidence):
    yield from evidence.records.surprises


def deadlocks(evidence):
    """Retries hide these from everyone but PostgreSQL."""
    yield from (line for line in evidence.database_log if "deadlock detected" in line)


def _key(evidence, row):
    return row["idempotency_key"] or evidence.runs.get(row["id"], {}).get("commit_hash")


def _refunded(row):
    return row["status"] in ("failed", "evaluation_failed")


def _task_submissions(evidence):
    for delivery in evidence.records.deliveries:
        for submission in delivery.accepted_as if delivery.task else ():
            if submission in evidence.submissions:
                yield delivery, evidence.submissions[submission]


def _standing_score(evidence, submission, iteration=float("inf")):
    """The latest score replaces the one before it, and outlasts a failed re-evaluation."""
    evaluations = evidence.evaluations.get(submission, [])
    scored = [e for e in evaluations if e["status"] == "completed" and e["iteration"] <= iteration]
    return scored[-1]["final_score"] if scored else None


def _time(text):
    return datetime.fromisoformat(text).timestamp()


CHECKS = (
    lost,
    stuck,
    doubled,
    stale_verdicts,
    illegal_steps,
    wrong_scores,
    wrong_quotas,
    wrong_guards,
    wrong_boards,
    bad_artifacts,
    unheard,
    bad_answers,
    deadlocks,
)
