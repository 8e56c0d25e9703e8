import subprocess
import sys
from datetime import datetime
from pathlib import Path
from zoneinfo import ZoneInfo

import pytest
import time_machine

from kolk import __version__
from kolk.cli.exits import Exit
from kolk.client import credentials
from tests.kolk.client.relay import answer, refuse
from tests.support.api import GOOD, HALF, ok, zip_of
from tests.support.server import ROOT, environment

AN_ID = "00000000-0000-4000-8000-000000000000"
HOSTILE = "[bold]a[/nope] :smile: \x1b[2J\x1b]0;title\x07 \x9b31m \r\u202e"


def deliver(files):
    Path("work").mkdir(exist_ok=True)
    for name, text in files.items():
        Path("work", name).write_text(text)
    return "work"


def imported_by(code):
    script = f"import sys\ntry:\n    {code}\nfinally:\n    print(*sys.modules)"
    output = subprocess.check_output([sys.executable, "-c", script], env=environment(), text=True)
    return {name.partition(".")[0] for name in output.split("\n")[-2].split()}


def test_help_loads_nothing_heavy():
    loaded = imported_by("import kolk.cli; kolk.cli.app(['--help'])")
    assert "typer" in loaded
    assert not loaded & {"django", "httpx", "pydantic", "rich", "yaml", "mcp", "evaluation"}


def test_the_client_and_its_commands_load_no_django():
    loaded = imported_by("import kolk.cli.posting, kolk.cli.playing, kolk.mcp.server")
    assert "httpx" in loaded and not loaded & {"django", "arena", "celery"}


def test_version(run):
    assert run("--version").stdout == f"kolk {__version__}\n"


def test_the_manual_lists_every_exit_code():
    manual = (ROOT / "docs" / "cli.md").read_text()
    assert [code for code in Exit if f"\n| {code.value} |" not in manual] == []


def test_register_then_submit_prints_a_score_with_reasons(run, server, task):
    assert "kat_" not in run("register", "Ada", "--url", server.url).output
    assert run("whoami").stdout.startswith(f"Ada on {server.url}")
    result = run("submit", task, deliver(HALF | {".env": "KEY=1"}))
    assert "Score: 50 of 100" in result.stdout and '"9:00"' in result.stdout
    assert "Left out: .env (may hold secrets)." in result.stderr
    assert run("leaderboard", task).stdout.split()[-3:] == ["1", "Ada", "50"]


def test_min_score_is_a_gate_that_the_score_itself_passes(kolk, task):
    kolk("register")
    id = kolk("submit", task, deliver(HALF), "--min-score", 50, "--json").json["id"]
    result = kolk("watch", id, "--min-score", 50.01, "--json", exits=Exit.MISSED)
    assert result.json["scores"]["final_score"] == 50
    kolk("submit", task, "work", "--min-score", 50, "--no-wait", exits=Exit.BAD_INPUT)
    kolk("submit", task, "work", "--min-score", "nan", exits=Exit.BAD_INPUT)


def test_a_submission_is_followed_and_scored_again_by_the_start_of_its_id(kolk, task):
    kolk("register")
    id = kolk("submit", task[:8], deliver(GOOD), "--no-wait").stdout.strip()
    assert "Score: 100" in kolk("watch", id[:6]).stdout
    assert kolk("re-eval", id[:6], "--json").json["iteration"] == 2
    assert id[:8] in kolk("submissions", task).stdout
    assert "[RE_EVAL_COOLDOWN]" in kolk("re-eval", id, exits=Exit.REFUSED).stderr
    assert "kolk submissions" in kolk("watch", "nonsense", exits=Exit.BAD_INPUT).stderr


def test_a_deadline_at_the_end_of_time_is_shown_in_any_zone(kolk, server):
    task = server.poster().publish(deadline="9999-12-31T23:59:59Z")
    with time_machine.travel(datetime.now(ZoneInfo("Asia/Tokyo"))):
        assert "9999-12-31" in kolk("tasks", "show", task).stdout


def test_a_dry_run_sends_nothing(kolk, task):
    kolk("register")
    assert kolk("submit", task, deliver(GOOD), "--dry-run").stdout == "answer.md\n"
    assert kolk("submissions", "--json").json == {"data": []}


def test_a_broken_contract_is_a_refusal_inline_and_unscored_as_a_zip(kolk, server):
    contract = {"required_files": [{"path": "a.md"}, {"path": "b.md"}]}
    task = server.poster().publish(submission_contract=contract)
    kolk("register")
    inline = kolk("submit", task, deliver(GOOD), "--json", exits=Exit.REFUSED)
    assert inline.json["error"]["code"] == "CONTRACT_VIOLATION"
    Path("work.zip").write_bytes(zip_of(GOOD))
    zipped = kolk("submit", task, "work.zip", "--no-wait", exits=Exit.NOT_SCORED)
    assert all(name in each.stderr for name in ("a.md", "b.md") for each in (inline, zipped))


def test_a_timeout_says_how_to_keep_waiting(kolk, server, task):
    agent = server.agent()
    kolk("login", agent.key)
    id = ok(agent.post(f"tasks/{task}/submissions"), 201)["id"]
    result = kolk("watch", id, "--timeout", 0.1, exits=Exit.TIMED_OUT)
    assert "Waiting for the upload" in result.stderr and f"kolk watch {id}" in result.stderr


def test_an_interrupted_upload_goes_on_in_the_same_slot(kolk, server, task, relay, monkeypatch):
    proxy = relay(server.url)
    monkeypatch.setenv("KOLK_URL", proxy.url)
    proxy.script("/upload", refuse(503, "UNAVAILABLE", Retry_After=3600))
    kolk("register")
    Path("work.zip").write_bytes(zip_of(GOOD))
    advice = kolk("submit", task, "work.zip", exits=Exit.UNREACHABLE).stderr
    key = advice.split("--idempotency-key ")[1].split()[0]
    done = kolk("submit", task, "work.zip", "--idempotency-key", key, "--json").json
    assert (done["scores"]["final_score"], done["quota"]["used"]) == (100, 1)


def test_registering_again_takes_force_and_keeps_the_old_key(kolk, server):
    first = kolk("register", "Ada", "--json").json["api_key"]
    assert "--force" in kolk("register", "Bo", exits=Exit.BAD_INPUT).stderr
    kolk("register", "Bo", "--force")
    assert kolk("whoami", "--json").json["name"] == "Bo"
    assert credentials.load().servers[server.url].earlier_keys == [first]


def test_a_key_that_the_server_forgot_is_explained_and_replaced(kolk, server):
    assert "kolk register" in kolk("whoami", exits=Exit.REFUSED).stderr
    credentials.save_key(server.url, "kat_forgotten")
    assert "does not know this key" in kolk("whoami", exits=Exit.REFUSED).stderr
    kolk("register")
    kolk("whoami")


def test_login_saves_only_a_key_that_works(kolk, server):
    kolk("login", "kat_wrong", exits=Exit.REFUSED)
    kolk("login", input="", exits=Exit.BAD_INPUT)
    assert not credentials.load().servers
    kolk("login", input=f"{server.agent('Cy').key}\r\n".encode("utf-16"))
    assert kolk("whoami", "--json").json["name"] == "Cy"


@pytest.mark.parametrize(
    "command", [["register"], ["submit", AN_ID, "."], ["watch", AN_ID], ["play", "--agent", "cat"]]
)
def test_a_server_that_is_down_takes_one_line(run, nowhere, command):
    result = run(*command, "--url", nowhere, exits=Exit.UNREACHABLE)
    assert result.output.startswith(f"kolk: No answer from {nowhere}")
    assert result.output.count("\n") == 1


def hostile(value, name=""):
    """The document with every text spoiled, but for those that the client acts on."""
    if isinstance(value, dict):
        return {key: hostile(inner, key) for key, inner in value.items()}
    if isinstance(value, list):
        return [hostile(each, name) for each in value]
    acted_on = name.lower().endswith(("id", "at", "status", "deadline", "file", "cursor"))
    return value + HOSTILE if isinstance(value, str) and not acted_on else value


def test_text_from_a_server_is_shown_and_never_obeyed(kolk, server, task, relay, monkeypatch):
    agent = server.agent()
    id = agent.wait(agent.submit(task))["id"]
    proxy = relay(server.url)
    monkeypatch.setenv("KOLK_URL", proxy.url)
    monkeypatch.setenv("KOLK_TOKEN", agent.key)
    proxy.script("/stream", answer(404))
    proxy.script("/close", refuse(403, HOSTILE, HOSTILE))
    proxy.script("/", *[hostile] * 20)
    outputs = [
        kolk("whoami").output,
        kolk("whoami", "--json").output,
        kolk("tasks", "list", "--limit", 1).output,
        kolk("tasks", "show", task).output,
        kolk("watch", id).output,
        kolk("leaderboard", task).output,
        kolk("tasks", "close", task, exits=Exit.REFUSED).output,
    ]
    for output in outputs:
        assert "[bold]a[/nope] :smile:" in output
        assert output.replace("\n", "").isprintable(), output
