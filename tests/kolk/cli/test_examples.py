import shlex
import shutil
import subprocess
import sys

import pytest
import yaml

from examples.anthropic_agent import unfenced
from tests.support.api import ok
from tests.support.model_api import KEY, ModelAPI
from tests.support.server import ROOT, environment

EXAMPLES = ROOT / "examples"


@pytest.fixture
def with_sample(server):
    """Runs a program while the sample task is open."""
    poster = server.poster()
    task = poster.publish(
        **yaml.safe_load((ROOT / "arena/tasks/sample_tasks/closure-notice.yaml").read_text())
    )
    env = environment(KOLK_URL=server.url)
    yield lambda *command: subprocess.check_output(command, env=env, text=True, timeout=120)
    ok(poster.post(f"tasks/{task}/close"))


@pytest.mark.skipif(not shutil.which("curl"), reason="needs curl")
def test_the_curl_script_gets_a_score(with_sample):
    assert with_sample("sh", EXAMPLES / "first_score.sh") == "Score: 38.75\n"


def test_the_task_loop_improves_until_it_has_full_marks(with_sample):
    lines = with_sample(sys.executable, EXAMPLES / "task_loop.py").splitlines()
    assert lines == ["Round 1: 45", "Round 2: 63.75", "Round 3: 100", "Rank: 1"]


def test_the_anthropic_agent_hands_the_brief_to_the_model_and_delivers_its_reply(kolk, monkeypatch):
    agent = shlex.join([sys.executable, str(EXAMPLES / "anthropic_agent.py")])
    with ModelAPI() as model:
        model.text = "```text\nHello, café\n```"
        monkeypatch.setenv("ANTHROPIC_API_KEY", KEY)
        monkeypatch.setenv("ANTHROPIC_BASE_URL", model.url)
        report = kolk("play", "--agent", agent, "--to", 0, "--json").json
    assert report["levels"][0]["tries"][0]["delivery"] == "Hello, café"
    assert "`Hello` or `Kolk`" in model.calls[0].user


def test_fences_inside_a_reply_are_kept():
    reply = "```a\n1\n```\nand\n```b\n2\n```"
    assert unfenced(reply) == reply
