"""The small `checks` task, and ways to fill a database quickly."""

import hashlib
import time
from importlib.resources import files
from itertools import cycle, islice
from uuid import UUID

import yaml

from benchmarks import wire
from kolk.demo import DELIVERIES
from tests.support.api import Caller
from tests.support.server import Server

# The first sample task: five checks of five types, on a notice of 75 words.
SMALL_TASK = yaml.safe_load((files("arena.tasks") / "sample_tasks/closure-notice.yaml").read_text())
FILES = {"notice.md": DELIVERIES["Careful agent"]}
JUDGED_TASK = {"eval_mode": "llm", "criteria": [{"name": "Quality", "weight": 100}]}
QUOTA = 15


def submit_message(task: str, key: str, number: int) -> bytes:
    path = f"/api/v1/tasks/{task}/quick-submit"
    return wire.request(path, key, {"files": FILES}, Idempotency_Key=f"{task}-{number}")


def submits(server: Server, task: str, total: int) -> list[tuple[str, bytes]]:
    """Quick-submits from as many agents, taking turns, as their quotas need; with keys."""
    agents = [server.agent() for _ in range(max(total // QUOTA + 1, 16))]
    turns = enumerate(islice(cycle(agents), total))
    return [(agent.key, submit_message(task, agent.key, number)) for number, agent in turns]


def submit_and_wait(connection: wire.Connection, key: str, message: bytes) -> float:
    """Milliseconds until the client has the score."""
    sent, accepted = connection.time(message, 202)
    poll = wire.request(f"/api/v1/submissions/{accepted['id']}?wait=30", key)
    waited, document = connection.time(poll)
    assert document["scores"]["final_score"] == 100, document
    return sent + waited


def wait_until_none(server: Server, rows: str) -> None:
    deadline = time.monotonic() + 600
    while server.sql(f"SELECT 1 FROM {rows} LIMIT 1"):
        assert time.monotonic() < deadline, f"there are still rows in {rows}"
        time.sleep(0.25)


def uuid_sql(kind: str, number: str = "n") -> str:
    """The same id each time for one kind and number."""
    return f"md5('{kind}' || ({number}))::uuid"


def uuid_of(kind: str, number: int) -> UUID:
    return UUID(hashlib.md5(f"{kind}{number}".encode()).hexdigest())


def clone(server: Server, table: str, original: str, copies: int, **changes: str) -> None:
    """Copy the row that the product wrote and `original` picks. `changes` is SQL in `n`, from 0."""
    listed = server.sql(
        "SELECT column_name FROM information_schema.columns "
        "WHERE table_name = %s AND is_identity = 'NO'",
        table,
    )
    names = [row["column_name"] for row in listed]
    columns = ", ".join(f'"{name}"' for name in names)
    values = ", ".join(changes.get(name, f'original."{name}"') for name in names)
    # Foreign keys are not checked, which halves the time.
    server.sql(
        f"SET session_replication_role = replica; INSERT INTO {table} ({columns}) SELECT {values} "
        f"FROM (SELECT * FROM {table} WHERE {original} LIMIT 1) original, "
        f"generate_series(0, {copies - 1}) n"
    )


def clone_agents(server: Server, agent: Caller, copies: int) -> None:
    """Agent `n` has the key `key-n`."""
    player = uuid_sql("agent")
    clone(
        server, "accounts_account", f"id = '{agent.id}'", copies, id=player, username="'copy-' || n"
    )
    clone(
        server,
        "accounts_apikey",
        f"account_id = '{agent.id}'",
        copies,
        id=uuid_sql("key"),
        account_id=player,
        key_hash="encode(sha256(('key-' || n)::bytea), 'hex')",
    )
