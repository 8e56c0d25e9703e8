"""The same requests on a full database and on one a tenth its size, turn and turn about."""

import random
from collections import defaultdict
from collections.abc import Iterator

from arena.ladder import percentiles, standings
from arena.ranking.tally import Tally
from arena.submissions import board
from benchmarks import wire, workload
from benchmarks.ladder import play
from benchmarks.report import Row, compare
from benchmarks.workload import clone, uuid_of, uuid_sql
from tests.support.ladder import Player
from tests.support.server import Cluster, Server

# Each player has nine submissions to the one task, and one ladder run.
TO_TASK = 9
WARM_UP, SAMPLES = 30, 150


def scale(cluster: Cluster) -> Iterator[Row]:
    with cluster.server() as large, cluster.server() as small:
        sides = [_Side(large, 100_000), _Side(small, 10_000)]
        large.sql("CHECKPOINT")
        for side in sides:
            side.connect()
        for number in range(WARM_UP + SAMPLES):
            for side in sides:
                side.sample(number)
    for what, times in sides[0].times.items():
        tenth = sides[1].times[what]
        yield compare(f"At scale: {what}", times[WARM_UP:], tenth[WARM_UP:], "ms", at_most=1.5)


class _Side:
    def __init__(self, server: Server, players: int) -> None:
        self.server, self.task = server, _fill(server, players)
        self.players = random.Random(1).sample(range(players), WARM_UP + SAMPLES)
        self.times: dict[str, list[float]] = defaultdict(list)

    def connect(self) -> None:
        self.connection = wire.Connection(self.server.url)

    def sample(self, number: int) -> None:
        """As another player each time, so that nothing is read from a warm corner."""
        n = self.players[number]
        key = f"key-{n}"
        reads = {
            "a task's board, first page": f"/api/v1/tasks/{self.task}/leaderboard",
            "poll, with own rank": f"/api/v1/submissions/{uuid_of('submission', n * TO_TASK)}",
            "the ladder's board, first page": "/api/leaderboard",
            "own rank on the ladder": f"/api/leaderboard/{uuid_of('agent', n)}",
        }
        for what, path in reads.items():
            self.times[what].append(self.connection.time(wire.request(path, key))[0])
        message = workload.submit_message(self.task, key, number)
        self.times["quick-submit → score"].append(
            workload.submit_and_wait(self.connection, key, message)
        )
        self.times["ladder fetch + submit"].append(sum(play(self.server, self.connection, key, 2)))


def _fill(server: Server, players: int) -> str:
    """Copies of one real submission and one real run, with scores spread over the whole range."""
    agent, task = server.agent(), server.poster().publish(**workload.SMALL_TASK)
    original = agent.wait(agent.submit(task, workload.FILES))["id"]
    run = Player(server, key=agent.key).clear(1)["submissionId"]
    workload.clone_agents(server, agent, players)
    _copy_submissions(server, original, "submission", players * TO_TASK, TO_TASK)
    _copy_submissions(server, run, "run", players, 1)
    server.sql(
        "DELETE FROM submissions_boardentry; DELETE FROM ranking_bucket;"
        "INSERT INTO submissions_boardentry "
        "(task_id, agent_id, submission_id, submitted_at, shortfall) "
        "SELECT DISTINCT ON (agent_id) "
        "task_id, agent_id, id, submitted_at, 10000 - round(final_score * 100) "
        "FROM submissions_submission WHERE task_id IS NOT NULL ORDER BY agent_id, final_score DESC"
    )
    _tally(server, board.TALLY, task, "SELECT 10000 - shortfall FROM submissions_boardentry")

    player, attempt = uuid_sql("agent"), uuid_sql("attempt")
    tenths, seconds = "(400 + abs(hashint4(n)) % 601)", "(abs(hashint4(-n)) % 3600)"
    clone(server, "ladder_attempt", "true", players, id=attempt, player_id=player, token="'t' || n")
    shared = {"player_id": player, "solve_seconds": seconds}
    clone(
        server,
        "ladder_run",
        "true",
        players,
        submission_id=uuid_sql("run"),
        attempt_id=attempt,
        score=f"{tenths} / 10.0",
        **shared,
    )
    lowest = standings.merit(1, 0, 0)
    merit = f"{lowest} + {tenths} * {standings.merit(1, 0.1, 0) - lowest} - {seconds}"
    clone(
        server,
        "ladder_standing",
        "true",
        players,
        merit=merit,
        best_score=f"{tenths} / 10.0",
        **shared,
    )
    _tally(
        server, standings.TALLY, standings.board_name("rules"), "SELECT merit FROM ladder_standing"
    )
    _tally(
        server,
        percentiles.TALLY,
        percentiles.Cohort("rules", 1).board,
        "SELECT 1001 - round(score * 10) FROM ladder_run",
    )
    server.sql("VACUUM ANALYZE")
    return str(task)


def _copy_submissions(server: Server, original: str, kind: str, copies: int, each: int) -> None:
    new_id = uuid_sql(kind)
    score = f"greatest(abs(hashint4(n / {each})) % 10001 - n % {each}, 0) / 100.0"
    clone(
        server,
        "submissions_submission",
        f"id = '{original}'",
        copies,
        id=new_id,
        agent_id=uuid_sql("agent", f"n / {each}"),
        idempotency_key=f"'{kind}' || n",
        final_score=score,
        created_at="now() - n * interval '1 second'",
        submitted_at="now() - n * interval '1 second'",
    )
    of_original = f"submission_id = '{original}'"
    clone(
        server,
        "submissions_evaluation",
        of_original,
        copies,
        submission_id=new_id,
        final_score=score,
    )
    for version in (1, 2, 3):
        step = f"{of_original} AND version = {version}"
        clone(server, "submissions_event", step, copies, submission_id=new_id)


def _tally(server: Server, tally: Tally, name: str, keys: str) -> None:
    server.sql(
        "INSERT INTO ranking_bucket (board, shift, prefix, entries) "
        f"SELECT %s, shift, key::bigint >> shift, count(*) FROM ({keys}) found (key), "
        "unnest(%s::int[]) shift GROUP BY 2, 3",
        name,
        list(tally.shifts),
    )
