"""What the audit works from: the clients' records, and plain copies of what the server holds."""

import hashlib
import io
from collections import defaultdict
from dataclasses import dataclass
from zipfile import BadZipFile, ZipFile

from tests.chaos.clients import Records


@dataclass
class Evidence:
    records: Records
    # By submission id.
    submissions: dict
    events: dict
    evaluations: dict
    runs: dict
    # By attempt id.
    spends: dict
    # By name: the hash and the files of what the bucket holds.
    artifacts: dict
    # As the API shows them.
    task_boards: dict
    ladder_board: list
    database_log: list


def collect(stack, client, tasks):
    def rows(table, order):
        # As JSON, so that ids are text, as they are in the clients' records.
        found = stack.sql(f"SELECT to_jsonb(t) AS row FROM {table} t ORDER BY {order}")
        return [each["row"] for each in found]

    submissions = {row["id"]: row for row in rows("submissions_submission", "created_at")}
    names = {row["artifact_name"] for row in submissions.values()} - {""}
    return Evidence(
        client.records,
        submissions,
        grouped(rows("submissions_event", "id"), lambda row: row["submission_id"]),
        grouped(rows("submissions_evaluation", "id"), lambda row: row["submission_id"]),
        {row["submission_id"]: row for row in rows("ladder_run", "created_at")},
        grouped(rows("ladder_spend", "id"), lambda row: row["attempt_id"]),
        {name: found for name in names if (found := _artifact(stack.s3, name))},
        {task.id: list(_task_board(client, task.id)) for task in tasks},
        list(_ladder_board(client)),
        stack.postgres.child.log.read_text(errors="replace").splitlines(),
    )


def grouped(items, key):
    groups = defaultdict(list)
    for item in items:
        groups[key(item)].append(item)
    return dict(groups)


def _artifact(s3, name):
    try:
        content = s3.client.get_object(Bucket=s3.bucket, Key=name)["Body"].read()
    except s3.client.exceptions.NoSuchKey:
        return None
    try:
        with ZipFile(io.BytesIO(content)) as archive:
            files = {path: archive.read(path).decode() for path in archive.namelist()}
    except BadZipFile:
        files = None
    return hashlib.sha256(content).hexdigest(), files


def _task_board(client, task):
    query = {"limit": 25}
    while True:
        page = client.call("GET", f"/api/v1/tasks/{task}/leaderboard", [200], params=query).json()
        yield from page["entries"]
        if not page["pagination"]["has_more"]:
            return
        query["cursor"] = page["pagination"]["next_cursor"]


def _ladder_board(client):
    query = {"limit": 25, "page": 1}
    while rows := client.call("GET", "/api/leaderboard", [200], params=query).json()["leaderboard"]:
        yield from rows
        query["page"] += 1
