import json
import shlex
import signal
import subprocess
import sys
from pathlib import Path

import psutil
import pytest

from kolk.cli.exits import Exit
from kolk.client import credentials
from kolk.play import climb
from tests.kolk.client.relay import answer
from tests.support.api import eventually
from tests.support.ladder import Player
from tests.support.server import ROOT, environment

OFFLINE = shlex.join([sys.executable, "-I", str(ROOT / "examples" / "offline_agent.py")])
# Its child ignores a polite signal, and holds the agent's output open.
LEAVES_A_CHILD = "(trap '' TERM; exec sleep 300) & echo $! > pid.new; mv pid.new pid"


def as_guest_past(server, level):
    guest = Player(server)
    guest.climb(level)
    credentials.save_guest_cookie(server.url, guest.cookie)


def passed(report):
    return [each["level"] for each in report["levels"] if each["passed"]]


def codes(report):
    return [each["error"] and each["error"]["code"] for each in report["levels"][-1]["tries"]]


def child_is_gone():
    try:
        return psutil.Process(int(Path("pid").read_text())).status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def test_the_offline_agent_climbs_from_l2_across_runs_and_through_the_wall(kolk, server):
    as_guest_past(server, 1)
    assert passed(kolk("play", "--agent", OFFLINE, "--to", 3, "--json").json) == [2, 3]
    result = kolk("play", "--agent", OFFLINE, "--name", "Climber", "--report", "report.json")
    report = json.loads(Path("report.json").read_text())
    assert (passed(report), report["passed"], report["highest_passed"]) == (
        [4, 5, 6, 7, 8],
        True,
        8,
    )
    assert result.stdout.count(" passed ") == 5 and "registered Climber" in result.stderr
    rows = kolk("leaderboard", "--limit", 500, "--json").json["leaderboard"]
    assert [row["levels_completed"] for row in rows if row["display_name"] == "Climber"] == [8]
    assert "passed L8 already" in kolk("play", "--agent", "false").stdout
    assert passed(kolk("play", "--agent", OFFLINE, "--from", 8, "--json").json) == [8]


def test_the_offline_agent_says_that_it_cannot_translate(kolk, server):
    result = kolk("play", "--agent", OFFLINE, "--tries", 1, "--json", exits=Exit.MISSED)
    assert passed(result.json) == [0] and "cannot translate" in result.stderr
    again = kolk("play", "--agent", "false", "--tries", 1, "--json", exits=Exit.MISSED).json
    assert [each["level"] for each in again["levels"]] == [1]


def test_logging_in_takes_a_guests_progress_along(kolk, server):
    as_guest_past(server, 1)
    kolk("login", server.agent().key)
    report = kolk("play", "--agent", OFFLINE, "--from", 1, "--to", 2, "--json").json
    assert [(each["level"], each["passed_before"]) for each in report["levels"]] == [
        (1, True),
        (2, False),
    ]


def test_after_a_miss_the_agent_gets_its_delivery_and_the_feedback(kolk, server, monkeypatch):
    as_guest_past(server, 1)
    monkeypatch.setenv("KOLK_TOKEN", "")
    agent = f"""cat > "in$KOLK_TRY"; env > env
        if [ "$KOLK_FEEDBACK_FILE" ]; then cp "$KOLK_FEEDBACK_FILE" feedback; {OFFLINE}
        else cp "$KOLK_CHALLENGE_FILE" challenge; echo Too short.; fi"""
    miss, hit = kolk("play", "--agent", agent, "--to", 2, "--json").json["levels"][0]["tries"]
    brief = json.loads(Path("challenge").read_text())["challenge"]["promptMd"]
    assert Path("in1").read_text() == brief
    second = Path("in2").read_text()
    reasons = [item["reason"] for item in miss["result"]["blockingChecks"] if not item["passed"]]
    assert reasons and all(text in second for text in (brief.strip(), "Too short.", *reasons))
    assert json.loads(Path("feedback").read_text()) == miss
    assert hit["result"]["unlocked"] and "KOLK_TOKEN" not in Path("env").read_text()


@pytest.mark.parametrize(
    ("agent", "expected"),
    [
        ("echo Hello; exit 3", ["AGENT_FAILED"] * 2),
        ("true", ["AGENT_SILENT"] * 2),
        ("yes Hello", ["AGENT_FAILED"] * 2),
        ("echo Goodbye", ["VALIDATION_ERROR", "AGENT_REPEATED"]),
    ],
)
def test_a_run_that_delivers_nothing_useful_is_a_try(kolk, agent, expected):
    result = kolk("play", "--agent", agent, "--tries", 2, "--json", exits=Exit.MISSED)
    assert codes(result.json) == expected


def test_the_time_limit_kills_everything_that_the_agent_started(kolk):
    agent = f"{LEAVES_A_CHILD}; echo Hello; sleep 300"
    result = kolk("play", "--agent", agent, "--tries", 1, "--time-limit", 2, "--json", exits=1)
    assert codes(result.json) == ["AGENT_TIMEOUT"]
    eventually(child_is_gone)


def test_a_finished_agent_is_not_waited_for_through_its_children(kolk):
    result = kolk(
        "play", "--agent", rf"{LEAVES_A_CHILD}; printf 'Hello\033[2J' | tee /dev/stderr", "--to", 0
    )
    assert r"agent: Hello\x1b[2J" in result.stderr
    eventually(child_is_gone)


def test_stopping_the_runner_kills_the_agent_and_writes_the_report(kolk):
    command = ["play", "--agent", f"{LEAVES_A_CHILD}; sleep 300", "--report", "report.json"]
    with subprocess.Popen([sys.executable, "-m", "kolk", *command], env=environment()) as runner:
        try:
            eventually(Path("pid").exists)
        finally:
            runner.send_signal(signal.SIGTERM)
    assert runner.returncode == Exit.INTERRUPTED
    assert json.loads(Path("report.json").read_text())["error"]["code"] == "INTERRUPTED"
    eventually(child_is_gone)


def test_nine_tries_stay_within_the_guards(kolk, server, monkeypatch):
    guest, pauses = Player(server), []
    guest.fetch(0)
    credentials.save_guest_cookie(server.url, guest.cookie)

    def attempt():
        return next(each for each in guest.attempts() if each["level"] == 1)

    def let_a_minute_pass(seconds):
        pauses.append(seconds)
        guest.age({"challenge": attempt()}, 60)

    monkeypatch.setattr(climb, "sleep", let_a_minute_pass)
    agent = 'echo "No, $KOLK_TRY."'
    result = kolk("play", "--agent", agent, "--from", 1, "--tries", 9, "--json", exits=Exit.MISSED)
    assert codes(result.json) == [None] * 9
    assert pauses and attempt()["submittedCount"] == 9


def test_a_refusal_ends_the_climb_with_what_was_reached(kolk, server, relay):
    proxy = relay(server.url)
    day = answer(429, {"error": "Tomorrow.", "code": "RATE_LIMIT_DAY"}, Retry_After=9000)
    proxy.script("challenge/submit", None, day)
    result = kolk("play", "--agent", "echo Hello", "--url", proxy.url, "--json", exits=Exit.REFUSED)
    assert (passed(result.json), result.json["error"]["code"]) == ([0], "RATE_LIMIT_DAY")
    assert result.json["levels"][1]["tries"][0]["delivery"] == "Hello"


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--from", 6], "locked until you pass L1"),
        (["--to", 9], "ends at L8"),
        (["--report", "missing/report.json"], "missing/report.json"),
        ([], "cannot run the agent"),
    ],
)
def test_a_plan_that_cannot_work_says_why(kolk, options, cause):
    assert cause in kolk("play", "--agent", "./missing", *options, exits=Exit.BAD_INPUT).stderr
