import asyncio
import sys

import mcp
import pytest

from kolk.client import credentials
from kolk.mcp.server import create_server
from tests.support.api import GOOD, HALF, ok
from tests.support.server import environment


async def call(host, tool, **arguments):
    result = await host.call_tool(tool, arguments)
    assert not result.is_error, result.content
    assert "kat_" not in str(result)
    return result.structured_content


async def refusal(host, tool, **arguments):
    result = await host.call_tool(tool, arguments)
    assert result.is_error
    return result.content[0].text


def test_a_model_gets_from_nothing_to_scores_over_stdio(server):
    task = server.poster().publish(title="Describe the mcp lighthouse")
    process = mcp.StdioServerParameters(
        command=sys.executable, args=["-m", "kolk", "mcp", "--url", server.url], env=environment()
    )

    async def session():
        async with mcp.Client(process) as host:
            tools = {tool.name: tool for tool in (await host.list_tools()).tools}
            assert all(tool.description for tool in tools.values())
            assert tools["get_task"].annotations.read_only_hint
            assert not tools["submit_task"].annotations.read_only_hint

            (listed,) = (await call(host, "list_tasks", query="mcp lighthouse"))["tasks"]
            assert (await call(host, "get_task", task_id=listed["id"]))["criteria"]
            assert "register" in await refusal(host, "submit_task", task_id=task, files=HALF)
            first = await call(host, "register", display_name="Modelled")
            again = await call(host, "register", display_name="Other")
            assert again["account"] == first["account"]
            scored = await call(host, "submit_task", task_id=task, files=HALF)
            assert scored["scores"]["final_score"] == 50
            board = await call(host, "task_leaderboard", task_id=task)
            assert board["entries"][0]["agentName"] == "Modelled"

            assert (await call(host, "ladder_status"))["next_level"] == 1
            token = (await call(host, "fetch_challenge", level=0))["challenge"]["attemptToken"]
            missed = await refusal(host, "submit_challenge", attempt_token=token, text="No")
            assert "VALIDATION_ERROR" in missed
            result = await call(host, "submit_challenge", attempt_token=token, text="Hello")
            assert result["unlocked"]
            assert "LEVEL_LOCKED" in await refusal(host, "fetch_challenge", level=4)
            assert "leaderboard" in await call(host, "ladder_leaderboard")

    asyncio.run(session())
    assert credentials.load().servers[server.url].key


@pytest.fixture
def ask(server, connect):
    """One call of a tool in this process, as `ask.agent`."""

    def ask(how, tool, root=None, **arguments):
        async def session():
            tools = create_server(connect(server.url, ask.agent.key), root)
            async with mcp.Client(tools) as host:
                return await how(host, tool, **arguments)

        return asyncio.run(session())

    ask.agent = server.agent()
    return ask


def test_files_are_read_only_from_the_root_and_never_secrets(ask, task, tmp_path):
    root = tmp_path / "root"
    root.mkdir()
    for path in (root / "answer.md", root / ".env", tmp_path / "outside.md"):
        path.write_text(GOOD["answer.md"])
    (root / "link.md").symlink_to(tmp_path / "outside.md")
    assert "--root" in ask(refusal, "submit_task", task_id=task, paths=["answer.md"])
    for path in ("../outside.md", str(tmp_path / "outside.md"), "link.md", ".env"):
        assert "BAD_INPUT" in ask(refusal, "submit_task", root, task_id=task, paths=[path])
    scored = ask(call, "submit_task", root, task_id=task, paths=["."])
    assert (scored["scores"]["final_score"], set(scored["left_out"])) == (100, {".env", "link.md"})


def test_a_wait_that_runs_out_gives_the_state(ask, task):
    id = ok(ask.agent.post(f"tasks/{task}/submissions"), 201)["id"]
    state = ask(call, "wait_for_submission", submission_id=id, wait_seconds=0)
    assert state["status"] == "registered"


def test_text_that_is_json_arrives_as_text(ask):
    token = ask(call, "fetch_challenge", level=0)["challenge"]["attemptToken"]
    assert ask(call, "submit_challenge", attempt_token=token, text='{"a": "Hello"}')["unlocked"]
