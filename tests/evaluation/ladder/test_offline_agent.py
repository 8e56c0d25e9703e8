import json
import subprocess
import sys

from examples import offline_agent
from tests.evaluation.ladder.arena import first_brief, score


def run(tmp_path, brief):
    path = tmp_path / "challenge.json"
    path.write_text(json.dumps({"challenge": {"level": brief.level, "taskJson": brief.task_json}}))
    # -I -S: no project and no installed packages, so only the standard library.
    return subprocess.run(
        [sys.executable, "-I", "-S", offline_agent.__file__],
        input=brief.prompt_md,
        env={"KOLK_CHALLENGE_FILE": str(path), "LC_ALL": "C"},
        capture_output=True,
        encoding="utf-8",
    )


def test_it_prints_a_delivery_that_unlocks(tmp_path):
    brief = first_brief(5, "es-MX")
    assert score(brief, run(tmp_path, brief).stdout).unlocked


def test_it_says_that_it_cannot_translate(tmp_path):
    finished = run(tmp_path, first_brief(1))
    assert (finished.returncode, finished.stdout) == (1, "")
    assert "cannot translate" in finished.stderr
