"""`/llms.txt`, followed to the letter."""

import json
import re
import subprocess
from importlib.resources import files

import pytest
import yaml

from arena.tasks.samples import SAMPLES
from tests.arena.openapi.spec import api_routes
from tests.support.api import ok
from tests.support.server import environment


def run_commands(guide, folder, **env):
    script = "\n".join(re.findall(r"```sh\n(.*?)```", guide, re.DOTALL))
    subprocess.run(
        ["sh", "-euc", script], cwd=folder, env=environment(**env), check=True, timeout=180
    )


@pytest.mark.parametrize("sample", SAMPLES)
def test_its_commands_get_a_score_on_a_task_and_on_the_ladder(server, tmp_path, sample):
    definition = yaml.safe_load((files("arena.tasks") / "sample_tasks" / sample).read_bytes())
    task = server.poster().publish(**definition)

    run_commands(server.get("/llms.txt").text, tmp_path)

    submission = json.loads((tmp_path / "submission.json").read_bytes())
    assert (submission["task_id"], submission["status"]) == (task, "completed")
    assert server.board(task)[0]["finalScore"] == submission["scores"]["final_score"]
    result = json.loads((tmp_path / "result.json").read_bytes())
    assert (result["totalScore"], result["levelUnlocked"]) == (100, 1)


def test_where_registration_is_closed_it_works_with_an_operator_s_key(
    server, api, settings, tmp_path
):
    settings.KOLK_OPEN_REGISTRATION, settings.KOLK_PUBLIC_URL = False, server.url
    server.poster().publish()
    agent = server.agent()

    run_commands(api.get("/llms.txt").text, tmp_path, KOLK_TOKEN=agent.key)

    assert [each["status"] for each in ok(agent.get("submissions"))["data"]] == ["completed"] * 2


def test_it_is_plain_text_that_lists_every_route(api):
    response = api.get("/llms.txt")
    assert response.headers["Content-Type"] == "text/plain; charset=utf-8"
    assert set(re.findall(r"^- `([A-Z]+ /\S+)`: ", response.text, re.MULTILINE)) == api_routes()
