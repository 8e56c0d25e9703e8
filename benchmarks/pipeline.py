"""From a submit to its score."""

import time
from collections.abc import Iterator

import psycopg

from benchmarks import wire
from benchmarks.baseline.launch import start_baseline
from benchmarks.report import Row, compare, spread
from benchmarks.workload import JUDGED_TASK, SMALL_TASK, submit_and_wait, submits, wait_until_none
from tests.support.model_api import ModelAPI
from tests.support.server import Cluster, Server

SUBMISSIONS, ITEMS = "submissions_submission", "baseline_item"
WARM_UP, SAMPLES, BATCH, ROUNDS = 40, 200, 400, 5
# Both sides are timed by the same instrument: a notification that the scoring commit releases.
_NOTIFY = """
    CREATE OR REPLACE FUNCTION scored() RETURNS trigger LANGUAGE plpgsql
        AS 'BEGIN NOTIFY scored; RETURN NULL; END';
    CREATE TRIGGER scored AFTER UPDATE ON {table} FOR EACH ROW
        WHEN (new.status = 'completed') EXECUTE FUNCTION scored()
"""


def quick_submit(cluster: Cluster) -> Iterator[Row]:
    with cluster.server(KOLK_RATE_LIMITS="on") as server:
        baseline = start_baseline(server, "under_a2wsgi", worker=True)
        insert = wire.request("/items", body={"files": {}})
        poster = server.poster()
        first = submits(server, poster.publish(**SMALL_TASK), WARM_UP + SAMPLES * 2)
        yield _latency(server, baseline, insert, [message for _, message in first[SAMPLES:]])

        connection = wire.Connection(server.url)
        waits = [submit_and_wait(connection, *first[n]) for n in wire.paced(SAMPLES)]
        yield Row("Quick-submit → the client has the score", spread(waits, "ms"))

        ours, theirs = [], []
        for _ in range(ROUNDS):
            batch = submits(server, poster.publish(**SMALL_TASK), BATCH)
            ours.append(_throughput(server, server.url, [each for _, each in batch], SUBMISSIONS))
            theirs.append(_throughput(server, baseline, [insert] * BATCH * 2, ITEMS))
        yield compare("Quick-submit → score, throughput", ours, theirs, "/s", at_least=0.25)


def _latency(server: Server, baseline: str, insert: bytes, messages: list[bytes]) -> Row:
    ours, theirs = [], []
    to_kolk, to_baseline = wire.Connection(server.url), wire.Connection(baseline)
    with psycopg.connect(server.database_url, autocommit=True) as database:
        for table in (SUBMISSIONS, ITEMS):
            database.execute(_NOTIFY.format(table=table))
        database.execute("LISTEN scored")

        def until_scored(connection: wire.Connection, message: bytes) -> float:
            time.sleep(0.01)
            started = time.perf_counter()
            connection.ask(message, 202)
            (_,) = database.notifies(timeout=60, stop_after=1)
            return (time.perf_counter() - started) * 1000

        for message in messages:
            ours.append(until_scored(to_kolk, message))
            theirs.append(until_scored(to_baseline, insert))
        database.execute("DROP FUNCTION scored CASCADE")
    return compare("Quick-submit → score", ours[WARM_UP:], theirs[WARM_UP:], "ms", at_most=4)


def _throughput(server: Server, url: str, messages: list[bytes], table: str) -> float:
    started = time.time()
    wire.flood(url, messages, 202)
    wait_until_none(server, f"{table} WHERE status <> 'completed'")
    ended = server.sql(f"SELECT max(completed_at) FROM {table}")[0]["max"].timestamp()
    return len(messages) / (ended - started)


def slow_judge(cluster: Cluster) -> Iterator[Row]:
    slots, waves, seconds = 64, 11, 2
    with ModelAPI(delay=seconds) as model, cluster.server(("web", "beat"), **model.env) as server:
        batch = submits(server, server.poster().publish(**JUDGED_TASK), slots * waves)
        wire.flood(server.url, [message for _, message in batch], 202)
        server.start("worker")
        wait_until_none(server, f"{SUBMISSIONS} WHERE status <> 'completed'")
        found = server.sql(f"SELECT completed_at FROM {SUBMISSIONS} ORDER BY 1")
    ends = [row["completed_at"].timestamp() for row in found]
    rates = [slots / (ends[n + slots] - ends[n]) for n in range(slots, len(ends) - slots)]
    ideal = [slots / seconds] * 2
    yield compare("A judge that takes 2 s, 64 slots", rates, ideal, "/s", at_least=0.9)
