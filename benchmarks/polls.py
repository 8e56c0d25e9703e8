"""Authenticated polls a second, from one web process."""

from collections.abc import Iterator

from benchmarks import wire
from benchmarks.baseline.launch import start_baseline
from benchmarks.report import Row, compare
from benchmarks.workload import FILES, SMALL_TASK
from tests.support.server import Cluster

ROUNDS = 5


def polls(cluster: Cluster) -> Iterator[Row]:
    with cluster.server(KOLK_RATE_LIMITS="on") as server:
        baseline = start_baseline(server, "under_asgi_handler")
        agent = server.agent()
        scored = agent.wait(agent.submit(server.poster().publish(**SMALL_TASK), FILES))
        path = f"/api/v1/submissions/{scored['id']}"
        poll = wire.request(path, agent.key)
        again = wire.request(path, agent.key, If_None_Match=agent.get(path).headers["ETag"])
        rounds = [
            (
                wire.flood(server.url, [poll] * 2000),
                wire.flood(server.url, [again] * 2000, 304),
                wire.flood(baseline, [wire.request("/items")] * 600),
            )
            for _ in range(1 + ROUNDS)
        ]
    full, unchanged, stock = zip(*rounds[1:], strict=True)
    yield compare("Authenticated polls", full, stock, "/s", at_least=2)
    yield compare("Authenticated polls, 304", unchanged, stock, "/s", at_least=3)
