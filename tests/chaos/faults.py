"""The faults. Each breaks something, and returns at the moment that the fault ends."""

import codecs
import re
import signal
import socket
import time
from collections import Counter
from contextlib import ExitStack, contextmanager

import redis

from tests.chaos.judge import ticket_of, worker_of
from tests.chaos.stack import kill, send
from tests.support.api import eventually
from tests.support.model_api import BAD_REPLIES, RETRYABLE

ERRORS = tuple(fault for fault in RETRYABLE if fault not in BAD_REPLIES)
# Between faults too, so that some retry is always waiting on the sweeper.
EVERYDAY = (0.03, RETRYABLE)
_PUSH = re.compile(rb'"[LR]PUSH" "(kolk\.\w+)" "(.*)"\r\n', re.IGNORECASE)
# For a thawed worker to read its answers and try to store them.
_THAW_SECONDS = 1.5


@contextmanager
def _mid_evaluation(stack):
    """Keeps judge calls in flight, so that a fault is sure to land on some. Yields them."""
    with stack.judge.holding(ticket_of) as hold:
        eventually(lambda: len(hold.calls) >= 2, 120)
        yield hold


def _busiest_worker(calls):
    return Counter(map(worker_of, calls)).most_common(1)[0][0]


def kill_a_worker(stack, rng, seconds):
    with _mid_evaluation(stack) as hold:
        victim = stack.workers[_busiest_worker(hold.calls)]
        kill(victim)
    # The other worker is there, so the clock does not wait for this one to come up.
    victim.start()


def kill_every_worker(stack, rng, seconds):
    with _mid_evaluation(stack):
        kill(*stack.workers)
    _replace(stack, stack.workers, seconds)


def kill_a_web_process(stack, rng, seconds):
    victim = rng.choice(stack.webs)
    with _mid_evaluation(stack):
        kill(victim)
    victim.start()


def kill_every_web_process(stack, rng, seconds):
    with _mid_evaluation(stack):
        kill(*stack.webs)
    _replace(stack, stack.webs, seconds)


def kill_beat(stack, rng, seconds):
    kill(stack.beat)
    # Retries are what waits for beat.
    stack.judge.misbehave(0.5, ERRORS)
    time.sleep(seconds)
    stack.judge.misbehave(*EVERYDAY)
    stack.beat.start()


def _replace(stack, children, seconds):
    time.sleep(seconds)
    for child in children:
        child.start()
    stack.wait_for(children, any)


def freeze_a_worker(stack, rng, seconds):
    """It thaws with verdicts in hand while later tries of the same work are running."""
    with ExitStack() as held:
        with _mid_evaluation(stack) as hold:
            number = _busiest_worker(hold.calls)
            victim = stack.workers[number]
            send(victim, signal.SIGSTOP)
            tickets = {ticket_of(call) for call in hold.calls if worker_of(call) == number}
            later = held.enter_context(stack.judge.holding(lambda c: ticket_of(c) in tickets))
        thaw_by = time.monotonic() + stack.lease + 15
        time.sleep(stack.lease)
        while len(later.calls) < len(tickets) and time.monotonic() < thaw_by:
            time.sleep(0.1)
        send(victim, signal.SIGCONT)
        time.sleep(_THAW_SECONDS)


def flush_redis(stack, rng, seconds):
    """Idle workers take a job as it is sent, so they are paused until there are some to lose."""
    with redis.Redis(unix_socket_path=str(stack.data.valkey_socket)) as client:
        for worker in stack.workers:
            send(worker, signal.SIGSTOP)
        eventually(lambda: client.llen("kolk.checks") + client.llen("kolk.judge") >= 3, 120)
        client.flushall()
        for worker in stack.workers:
            send(worker, signal.SIGCONT)
        until = time.monotonic() + seconds
        while time.monotonic() < until:
            client.flushall()
            time.sleep(0.01)


def restart_redis(stack, rng, seconds):
    with _mid_evaluation(stack):
        kill(stack.valkey.child)
    time.sleep(seconds)
    stack.valkey.start()


def restart_postgresql(stack, rng, seconds):
    with _mid_evaluation(stack):
        stack.postgres.child.stop()
    time.sleep(seconds)
    stack.postgres.start()


def crash_postgresql(stack, rng, seconds):
    """An immediate shutdown writes nothing, so the next start recovers from the log."""
    with _mid_evaluation(stack):
        send(stack.postgres.child, signal.SIGQUIT)
    stack.postgres.child.wait()
    time.sleep(seconds)
    stack.postgres.start()


def take_s3_away(stack, rng, seconds):
    stack.s3.stop()
    try:
        time.sleep(seconds)
    finally:
        stack.s3.start()


def deliver_jobs_twice(stack, rng, seconds):
    """Each job that anything sends is put on its queue again, byte for byte."""
    path, copied = str(stack.data.valkey_socket), set()
    until = time.monotonic() + seconds
    with socket.socket(socket.AF_UNIX) as monitor, redis.Redis(unix_socket_path=path) as client:
        monitor.settimeout(60)
        monitor.connect(path)
        monitor.sendall(b"MONITOR\r\n")
        with monitor.makefile("rb") as commands:
            while time.monotonic() < until or len(copied) < 5:
                assert time.monotonic() < until + 120, "no job was seen on its way into Redis"
                push = _PUSH.search(commands.readline())
                if push and push[2] not in copied:
                    copied.add(push[2])
                    client.lpush(push[1], codecs.escape_decode(push[2])[0])


def slow_judge(stack, rng, seconds):
    """Slower than a lease, which the workers have to keep renewing."""
    with stack.judge.holding() as hold:
        eventually(lambda: hold.calls, 120)
        time.sleep(stack.lease + seconds / 2)


def failing_judge(stack, rng, seconds):
    _bad_judge(stack, ERRORS, seconds)


def malformed_judge(stack, rng, seconds):
    _bad_judge(stack, BAD_REPLIES, seconds)


def _bad_judge(stack, kinds, seconds):
    stack.judge.misbehave(1, kinds)
    with _mid_evaluation(stack):
        pass
    # Long enough, in a full campaign, for some evaluations to use up all their tries.
    time.sleep(2 * seconds)
    stack.judge.misbehave(*EVERYDAY)


# Kills come last, so that it does not have to wait for a worker to start.
SHORT = (
    kill_beat,
    freeze_a_worker,
    flush_redis,
    restart_redis,
    crash_postgresql,
    take_s3_away,
    deliver_jobs_twice,
    slow_judge,
    failing_judge,
    malformed_judge,
    kill_a_web_process,
    kill_a_worker,
)
FULL = (*SHORT, kill_every_worker, kill_every_web_process, restart_postgresql)
