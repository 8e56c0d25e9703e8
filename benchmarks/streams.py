"""How soon a stream tells, and what open ones cost."""

import asyncio
import json
import random
import time
from collections.abc import Iterator
from datetime import datetime
from statistics import median

import psutil
import uvloop

from benchmarks import wire, workload
from benchmarks.report import Row, spread
from kolk.config import Config
from kolk.datadir import DataDir
from tests.support.model_api import ModelAPI
from tests.support.server import Cluster, Server

POLL_SECONDS = 1.5


def push(cluster: Cluster) -> Iterator[Row]:
    """A stream and a poller follow each submission, while a judge holds it for 2 s."""
    chance = random.Random(1)

    def age(document: bytes) -> float:
        # The row is stamped before its commit, so this overstates the delay a little.
        scored = datetime.fromisoformat(json.loads(document)["completed_at"])
        return (time.time() - scored.timestamp()) * 1000

    async def listen(path: str, key: str) -> float:
        reader, writer = await wire.send(server.url, wire.request(f"{path}/stream", key))
        events = await reader.readuntil(b"event: terminal")
        writer.close()
        return age(events.rpartition(b"data: ")[2].partition(b"\n")[0])

    async def poll(path: str, key: str) -> float:
        await asyncio.sleep(chance.uniform(0, POLL_SECONDS))
        reader, writer = await wire.send(server.url, wire.request(path, key))
        while b'"evaluated":true' not in (document := await wire.answer(reader)):
            await asyncio.sleep(POLL_SECONDS)
            writer.write(wire.request(path, key))
        writer.close()
        return age(document)

    async def follow(number: int, key: str, message: bytes) -> tuple[float, float]:
        await asyncio.sleep(number * 0.13)
        reader, writer = await wire.send(server.url, message)
        path = f"/api/v1/submissions/{json.loads(await wire.answer(reader, 202))['id']}"
        writer.close()
        return await asyncio.gather(listen(path, key), poll(path, key))

    async def run() -> list[tuple[float, float]]:
        return await asyncio.gather(*(follow(n, *each) for n, each in enumerate(batch)))

    with ModelAPI(delay=2) as model, cluster.server(**model.env) as server:
        batch = workload.submits(server, server.poster().publish(**workload.JUDGED_TASK), 120)
        pushed, polled = zip(*uvloop.run(run()), strict=True)
    sooner = median(polled) / median(pushed)
    yield Row(
        "Score committed → the client has it",
        spread(pushed, "ms"),
        spread(polled, "ms"),
        f"{sooner:.0f}× sooner",
        "≥ 30×",
        sooner >= 30,
    )


def many_streams(cluster: Cluster) -> Iterator[Row]:
    """Each stream follows a submission of its own, from 1,000 agents, with throttles on."""
    few, many = 100, 10_000

    def usage() -> tuple[int, int, int]:
        # Ordinary requests first, so that both readings have their pools filled.
        ordinary = [
            wire.request(f"/api/v1/submissions{end}", agent.key) for end in ("", f"/{first}")
        ]
        wire.flood(server.url, ordinary * 1000, connections=32)
        others = "datname = current_database() AND pid <> pg_backend_pid()"
        connections = server.sql(f"SELECT pid FROM pg_stat_activity WHERE {others}")
        return web.num_threads(), len(connections), web.memory_info().rss

    async def run() -> list[Row]:
        streams = await wire.open_streams(server.url, messages[:few])
        threads, connections, memory = await asyncio.to_thread(usage)
        streams += await wire.open_streams(server.url, messages[few:])
        more_threads, more_connections, more_memory = await asyncio.to_thread(usage)
        server.start("worker"), server.start("beat")
        ends = [asyncio.create_task(reader.readuntil(b"event: terminal")) for reader, _ in streams]
        done, _ = await asyncio.wait(ends, timeout=600)
        heard = sum(not end.exception() for end in done)
        for _, writer in streams:
            writer.close()
        each = (more_memory - memory) / (many - few) / 1024
        what = f"{many:,} streams"
        return [
            _no_more(f"{what}: threads", more_threads, threads),
            _no_more(f"{what}: database connections", more_connections, connections),
            Row(
                f"{what}: memory",
                f"{more_memory / 2**20:.0f} MB",
                f"{memory / 2**20:.0f} MB",
                f"{each:.0f} KB each",
                "≤ 50 KB",
                each <= 50,
            ),
            Row(f"{what}: heard their end", f"{heard:,}", "", "", "all", heard == many),
        ]

    with cluster.server(("web",), KOLK_RATE_LIMITS="on") as server:
        web, agent = psutil.Process(server.child("web").pid), server.agent()
        first = agent.submit(server.poster().publish())
        workload.clone_agents(server, agent, many // 10)
        workload.clone(
            server,
            "submissions_submission",
            f"id = '{first}'",
            many,
            id=workload.uuid_sql("submission"),
            agent_id=workload.uuid_sql("agent", "n / 10"),
        )
        server.sql("ANALYZE")
        messages = [
            wire.request(
                f"/api/v1/submissions/{workload.uuid_of('submission', n)}/stream", f"key-{n // 10}"
            )
            for n in range(many)
        ]
        yield from uvloop.run(run())


def _no_more(what: str, loaded: float, light: float) -> Row:
    return Row(
        what, f"{loaded:g}", f"{light:g}", f"{loaded - light:+g}", "no more", loaded <= light
    )


def board_listeners(cluster: Cluster) -> Iterator[Row]:
    """Counts, in PostgreSQL's own log, the statements of a web process that only streams."""
    log = DataDir(Config().data_dir).logs / "postgres.log"

    def statements() -> int:
        text = log.read_text()
        return text.count("LOG:  statement:") + text.count("LOG:  execute")

    async def per_change(server: Server, url: str, listeners: int) -> float:
        task = server.poster().publish()
        message = wire.request(f"/api/v1/tasks/{task}/leaderboard/stream")
        streams = await wire.open_streams(url, [message] * listeners)
        counts = []
        for _ in range(9):
            await asyncio.sleep(0.3)
            before, submission = statements(), server.agent().submit(task)
            await asyncio.gather(*(reader.readuntil(submission.encode()) for reader, _ in streams))
            counts.append(statements() - before)
        for _, writer in streams:
            writer.close()
        return median(counts)

    with cluster.server() as server:
        url = server.start_web(DATABASE_URL=f"{server.database_url}&options=-clog_statement%3Dall")
        one, thousand = (uvloop.run(per_change(server, url, count)) for count in (1, 1000))
    assert one, "no statement was logged"
    yield _no_more("1,000 listeners on a board: queries a change", thousand, one)
