"""Runs the clients, brings on one fault after another, and times the recovery from each."""

import itertools
import random
import threading
import time
from contextlib import contextmanager
from dataclasses import dataclass

from tests.chaos import faults, sabotage
from tests.chaos.clients import Client, Crowd
from tests.chaos.evidence import collect
from tests.chaos.sessions import Agent, Player, in_background, post_task
from tests.chaos.stack import START_SECONDS, running_stack
from tests.support.api import eventually
from tests.support.server import ROOT

# Work must resume within a lease and this long.
ALLOWANCE_SECONDS = 10
# Beyond a lease, how long before a client that still waits is given up on.
PATIENCE_SECONDS = 60


@dataclass(frozen=True)
class Plan:
    faults: tuple
    shuffled: bool
    # It goes on until it has had this many, and each fault at least once.
    submissions: int
    a_second: float
    clients: int
    lease: float
    retry_delays: str
    outage_seconds: tuple[float, float]


FULL = Plan(
    faults.FULL,
    shuffled=True,
    submissions=2000,
    a_second=14,
    clients=32,
    lease=5,
    retry_delays="1,2,3",
    outage_seconds=(2, 5),
)
SHORT = Plan(
    faults.SHORT,
    shuffled=False,
    submissions=0,
    a_second=10,
    clients=8,
    lease=1,
    retry_delays="0,0.2",
    outage_seconds=(0.2, 0.4),
)


@dataclass(frozen=True)
class Recovery:
    fault: str
    # The deliveries whose clients were waiting when the fault ended.
    interrupted: int
    # From then until all of those, and one begun afterwards, had their outcome. None: never.
    seconds: float | None


def run(plan, seed, folder, *, without=None, progress=print):
    """The evidence, and each fault's recovery. `folder` is left holding the processes' logs."""
    code = sabotage.copy_without(without, folder / "code") if without else ROOT
    judge_rng = random.Random(f"{seed} judge")
    with running_stack(folder / "data", code=code, plan=plan, rng=judge_rng) as stack:
        stack.judge.misbehave(*faults.EVERYDAY)
        crowd = Crowd(stack.urls, plan.a_second)
        poster = Client(crowd, 0)
        poster.register()
        tasks = [post_task(poster, mode) for mode in ("checks", "checks", "llm", "llm")]
        recoveries = []
        with _clients(plan, crowd, stack, tasks, seed):
            for recovery in _bring_faults(plan, stack, crowd.records, random.Random(seed)):
                recoveries.append(recovery)
                took = "never" if recovery.seconds is None else f"{recovery.seconds:.1f} s"
                progress(f"{crowd.records.accepted:5} accepted; {recovery.fault}: {took}")
        return collect(stack, poster, tasks), recoveries


@contextmanager
def _clients(plan, crowd, stack, tasks, seed):
    numbers, closing = itertools.count(1), threading.Event()

    def session(number):
        rng, client = random.Random(f"{seed} session {number}"), Client(crowd, number)
        agent, player = Agent(client, rng, rng.choice(tasks)), Player(client, rng, stack)
        with client.http:
            rng.choices([agent.run, player.climb, player.hammer], [60, 32, 8])[0]()

    def keep_going():
        while not closing.is_set():
            session(next(numbers))

    threads = [in_background(crowd.records, keep_going) for _ in range(plan.clients)]
    try:
        yield
        closing.set()
        crowd.hurry()
        deadline = time.monotonic() + stack.lease + PATIENCE_SECONDS
        for thread in threads:
            thread.join(max(deadline - time.monotonic(), 0))
    finally:
        closing.set()
        crowd.stopped.set()


def _bring_faults(plan, stack, records, rng):
    # So that the first recovery is not charged with the processes' first requests.
    eventually(lambda: sum(wait.scored for wait in records.waits) >= plan.a_second, START_SECONDS)
    for lap in itertools.count():
        for fault in rng.sample(plan.faults, len(plan.faults)) if plan.shuffled else plan.faults:
            if lap and records.accepted >= plan.submissions:
                return
            stack.wait_for(stack.roles)
            fault(stack, rng, rng.uniform(*plan.outage_seconds))
            recovery = _recover(fault, records, stack.lease + PATIENCE_SECONDS)
            yield recovery
            # It would only wait as long again after each fault that is left.
            if recovery.seconds is None:
                return
            time.sleep(rng.uniform(0, plan.outage_seconds[0]))


def _recover(fault, records, patience):
    name, over, waits = fault.__name__.replace("_", " "), time.time(), list(records.waits)
    interrupted = [wait for wait in waits if wait.ended is None]
    while time.time() < over + patience:
        fresh = [wait.ended for wait in records.waits[len(waits) :] if wait.ended and wait.scored]
        ends = [wait.ended for wait in interrupted]
        if fresh and all(ends):
            return Recovery(name, len(interrupted), max([min(fresh), *ends]) - over)
        time.sleep(0.05)
    return Recovery(name, len(interrupted), None)
