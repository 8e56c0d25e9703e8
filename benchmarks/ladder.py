"""Each level's fetch and rules-judged submit, against the small `checks` task."""

import uuid
from collections import defaultdict
from collections.abc import Iterator
from statistics import median

from benchmarks import wire
from benchmarks.report import Row, spread
from benchmarks.workload import SMALL_TASK, submit_and_wait, submits
from tests.support.ladder import Player, solution
from tests.support.server import Cluster, Server

LEVELS, WARM_UP, SAMPLES = range(9), 3, 30


def play(server: Server, connection: wire.Connection, key: str, level: int) -> tuple[float, float]:
    """Milliseconds for a fetch, and for a submit that passes."""
    fetching, fetched = connection.time(wire.request(f"/api/challenge/{level}", key))
    text = solution(server, fetched)
    body = {"attemptToken": fetched["challenge"]["attemptToken"], "primaryText": text}
    message = wire.request("/api/challenge/submit", key, body, Idempotency_Key=str(uuid.uuid4()))
    submitting, result = connection.time(message)
    assert result["unlocked"], result
    return fetching, submitting


def levels(cluster: Cluster) -> Iterator[Row]:
    fetches, runs, small = defaultdict(list), defaultdict(list), []
    with cluster.server() as server:
        rounds, connection = WARM_UP + SAMPLES, wire.Connection(server.url)
        waiting = submits(server, server.poster().publish(**SMALL_TASK), rounds * len(LEVELS))
        for number in range(rounds):
            player = Player(server)
            player.register()
            for level in wire.paced(len(LEVELS)):
                fetching, submitting = play(server, connection, player.key, level)
                reference = [submit_and_wait(connection, *waiting.pop()) for _ in wire.paced(1)]
                if number >= WARM_UP:
                    fetches[level].append(fetching)
                    runs[level].append(submitting)
                    small += reference
    for level in LEVELS:
        both = [sum(pair) for pair in zip(fetches[level], runs[level], strict=True)]
        ratio = median(both) / median(small)
        yield Row(
            f"L{level}: fetch + submit",
            f"{median(fetches[level]):.1f} + {spread(runs[level], 'ms')}",
            spread(small, "ms"),
            f"{ratio:.2f}×",
            "≤ 2×",
            ratio <= 2,
        )
