"""Accounts, tasks and submissions in a line each, over HTTP."""

import io
import json
import time
import zipfile
from contextlib import contextmanager

import psycopg
from psycopg.rows import dict_row

GOOD = {"answer.md": "The lighthouse at Gull Point opens at 9:00."}
HALF = {"answer.md": "The lighthouse is closed."}
BAD = {"answer.md": "Nothing to see."}
CRITERIA = [
    {
        "name": "Facts",
        "weight": 100,
        "checks": [{"type": "fact_xref", "file": "answer.md", "facts": ["lighthouse", "9:00"]}],
    }
]


def eventually(probe, seconds=60):
    """The first true value of `probe`."""
    deadline = time.monotonic() + seconds
    while not (value := probe()):
        assert time.monotonic() < deadline, f"still false after {seconds} s"
        time.sleep(0.05)
    return value


def work():
    """Do in this thread what workers would, until nothing is due. Says how many items it took."""
    from arena.work.queues import QUEUES

    done = 0
    while ran := sum(queue.run_next() for queue in QUEUES.values()):
        done += ran
    return done


def zip_of(files):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for path, content in files.items():
            archive.writestr(path, content)
    return buffer.getvalue()


def ok(response, status=200):
    assert response.status_code == status, response.text
    return response.json()


def refusal(response):
    """The status and code of an error envelope."""
    error = response.json()["error"]
    assert error["message"]
    return response.status_code, error["code"]


def events(response):
    """Each server-sent event as (name, data)."""
    fields = {}
    for line in response.iter_lines():
        if line and not line.startswith(":"):
            name, _, value = line.partition(": ")
            fields[name] = value
        elif not line and fields:
            yield fields["event"], json.loads(fields["data"])
            fields = {}


class Caller:
    """Paths without a leading slash are under /api/v1/."""

    def __init__(self, http, key=None, id=None):
        self.http, self.key, self.id = http, key, id
        self.headers = {"Authorization": f"Bearer {key}"} if key else {}

    def _arguments(self, path, options):
        url = path if path.startswith(("/", "http")) else f"/api/v1/{path}"
        return {**options, "url": url, "headers": {**self.headers, **options.get("headers", {})}}

    def request(self, method, path, **options):
        return self.http.request(method, **self._arguments(path, options))

    def get(self, path, **options):
        return self.request("GET", path, **options)

    def post(self, path, json=None, **options):
        return self.request("POST", path, json=json, **options)

    @contextmanager
    def stream(self, path, **options):
        with self.http.stream("GET", **self._arguments(path, options)) as response:
            assert response.status_code == 200, response.read()
            yield events(response)

    def draft(self, **fields):
        definition = {"title": "Describe it", "eval_mode": "checks", "criteria": CRITERIA}
        return ok(self.post("tasks", definition | fields), 201)["id"]

    def publish(self, **fields):
        """A new open task's id. By default GOOD scores 100 on it, HALF 50 and BAD 0."""
        task = self.draft(**fields)
        ok(self.post(f"tasks/{task}/publish"))
        return task

    def try_submit(self, task, files=GOOD, key=None, **fields):
        headers = {"Idempotency-Key": key} if key else {}
        return self.post(f"tasks/{task}/quick-submit", {"files": files, **fields}, headers=headers)

    def submit(self, task, files=GOOD, **options):
        return ok(self.try_submit(task, files, **options), 202)["id"]

    def read(self, submission):
        return ok(self.get(f"submissions/{submission}"))

    def wait(self, submission):
        """The document once it has ended."""
        for _ in range(4):
            document = ok(self.get(f"submissions/{submission}?wait=30"))
            if document["status"] != "running":
                return document
        raise AssertionError(f"still running: {document}")

    def history(self, submission):
        return ok(self.get(f"submissions/{submission}/events?limit=100"))["data"]

    def board(self, task):
        return ok(self.get(f"tasks/{task}/leaderboard?limit=100"))["entries"]


class Api(Caller):
    """A caller with no key, which can make others and look into the database."""

    def __init__(self, http, database_url):
        super().__init__(http)
        self.database_url = database_url

    def sql(self, statement, *parameters):
        with psycopg.connect(self.database_url, autocommit=True, row_factory=dict_row) as database:
            cursor = database.execute(statement, parameters or None)
            return cursor.fetchall() if cursor.description else cursor.rowcount

    def agent(self, name=None):
        answer = ok(self.post("agent/register-anonymous", {"display_name": name}), 201)
        return Caller(self.http, answer["api_key"], answer["agent_id"])

    def poster(self, name=None):
        poster = self.agent(name)
        self.sql("UPDATE accounts_account SET is_poster = true WHERE id = %s", poster.id)
        return poster
