"""python -m tests.stored_data: writes this version's backup, and what it must read back as.

Run it for each release that changes the schema. Never rebuild the files of a released version.
"""

import json
import tempfile
from contextlib import ExitStack
from pathlib import Path

import httpx

import tests.settings  # Clears the caller's own servers and keys from the environment.
from kolk import __version__
from kolk.backup.saving import save
from kolk.datadir import database_url
from kolk.stack.supervisor import not_ready, role, running_stack
from tests.stored_data.answers import read
from tests.stored_data.story import MEMBER, Story
from tests.support.api import GOOD, Api, eventually, ok
from tests.support.ladder import COOKIE
from tests.support.model_api import ModelAPI
from tests.support.ports import reserved_port
from tests.support.receiver import Receiver
from tests.support.server import environment

FOLDER = Path(tests.stored_data.__file__).parent
# Kolk does not use the first five; the others have rows only while a worker runs.
MAY_BE_EMPTY = {
    "account_emailconfirmation",
    "accounts_account_groups",
    "accounts_account_user_permissions",
    "auth_group",
    "auth_group_permissions",
    "judging_reservation",
    "work_worker",
}
UNTRIED_DELIVERIES = """
    SELECT id FROM webhooks_delivery WHERE sending OR (status = 'pending' AND tries = 0)
"""


def main():
    with ExitStack() as held:
        model, receiver = held.enter_context(ModelAPI()), held.enter_context(Receiver())
        folder = Path(held.enter_context(tempfile.TemporaryDirectory(dir="/tmp")))
        env = environment(
            **model.env,
            KOLK_DATA_DIR=folder,
            KOLK_PORT=reserved_port(),
            KOLK_SECRET_KEY="",
            KOLK_CONTAINER_RUNTIME="podman",
            KOLK_ALLOWED_PRIVATE_NETWORKS="127.0.0.1/32",
            KOLK_WEBHOOK_RETRY_DELAYS=86400,
            KOLK_LOG_LEVEL="error",
        )
        stack = held.enter_context(running_stack(env))
        rules_port = reserved_port()
        rules_web = role("web", env=env | {"KOLK_JUDGE": "rules", "KOLK_PORT": str(rules_port)})
        held.callback(rules_web.stop)
        rules_web.start()

        def api_at(url):
            eventually(lambda: not not_ready(url), 180)
            http = held.enter_context(httpx.Client(base_url=url, timeout=90, trust_env=False))
            return Api(http, database_url(stack.config))

        api, rules_api = api_at(stack.config.local_url), api_at(f"http://127.0.0.1:{rules_port}")
        story = Story(api, model, receiver, stack.prepared["operator"])
        story.accounts()
        story.webhooks()
        story.tasks()
        story.judged_tasks()
        story.external_task()
        story.ladder(rules_api)
        eventually(lambda: not api.sql(UNTRIED_DELIVERIES))
        next(child for child in stack.roles if child.name == "worker").stop()

        expected = {
            "queued": story.agent.submit(story.task, GOOD),
            "task": story.task,
            "agent_key": story.agent.key,
            "refused_keys": [story.revoked.key, story.suspended.key],
            "member": MEMBER,
            "readers": [
                {
                    "headers": headers,
                    "answers": {p: read(rules_api.http, p, headers) for p in paths},
                }
                for headers, paths in _readers(story)
            ],
        }
        manifest, notes = save(stack.config, FOLDER / f"{__version__}.backup")
    (FOLDER / f"{__version__}.json").write_text(json.dumps(expected, indent=1) + "\n")
    empty = {table.name for table in manifest.tables if not table.rows} - MAY_BE_EMPTY
    assert not notes, notes
    assert not empty, f"story.py puts no row in {', '.join(sorted(empty))}."
    print(f"Wrote {__version__}.backup and {__version__}.json in {FOLDER}")


def _readers(story):
    """Each caller's headers, and the paths that it reads."""

    def ids(caller, path):
        return [each["id"] for each in ok(caller.get(path))["data"]]

    poster, agent = story.poster, story.agent
    paths = ["tasks?limit=100", "agent/whoami", "webhooks"]
    for task in ids(poster, "tasks?mine=true"):
        paths += [f"tasks/{task}", f"tasks/{task}/leaderboard"]
    paths += [f"webhooks/{webhook}/deliveries" for webhook in ids(poster, "webhooks")]
    yield poster.headers, [f"/api/v1/{path}" for path in paths]

    paths = ["agent/whoami"]
    for submission in ids(agent, "submissions?limit=100"):
        parts = ["", "/events", "/evaluations"]
        parts += ["/artifact"] if agent.read(submission)["started_at"] else []
        paths += [f"submissions/{submission}{part}" for part in parts]
    yield agent.headers, [f"/api/v1/{path}" for path in paths]

    guest, climber = story.players
    yield {"Cookie": f"{COOKIE}={guest.cookie}"}, ["/api/session/attempts"]
    yield {"Authorization": f"Bearer {climber.key}"}, ["/api/session/attempts", "/api/profile"]
    for judge in ("rules", "model"):
        board = f"/api/leaderboard?judge={judge}"
        (row,) = ok(story.api.get(board))["leaderboard"]
        yield {}, [board, f"/api/leaderboard/{row['player_id']}?judge={judge}"]


if __name__ == "__main__":
    main()
