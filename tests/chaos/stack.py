"""Two web processes, two workers and beat, on a PostgreSQL, Valkey, S3 and judge of their own."""

import os
import signal
from contextlib import ExitStack, contextmanager

import psycopg
from psycopg.rows import dict_row

from kolk.config import Config
from kolk.datadir import DataDir, database_url
from kolk.stack.services import SERVE, own_services
from kolk.stack.supervisor import not_ready, role
from tests.chaos.judge import Judge, model_of
from tests.support.api import eventually
from tests.support.ports import reserved_port
from tests.support.s3 import S3
from tests.support.server import environment

START_SECONDS = 180


class Stack:
    def __init__(self, env, services, s3, judge):
        self.postgres, self.valkey = services
        self.s3, self.judge = s3, judge
        config = Config(env)
        self.data, self.database_url = DataDir(config.data_dir), database_url(config)
        self.lease = config.lease_seconds

        def process(name, number=0, **settings):
            return role(name, env=env | settings, log=self.data.logs / f"{name}-{number}.log")

        ports = [reserved_port(), reserved_port()]
        self.urls = [f"http://127.0.0.1:{port}" for port in ports]
        self.webs = [process("web", n, KOLK_PORT=str(port)) for n, port in enumerate(ports)]
        self.workers = [process("worker", n, KOLK_JUDGE_MODEL=model_of(n)) for n in range(2)]
        self.beat = process("beat")
        self.migrate = process("migrate")
        self.roles = [*self.webs, *self.workers, self.beat]

    def sql(self, statement, *parameters):
        with psycopg.connect(self.database_url, autocommit=True, row_factory=dict_row) as database:
            return database.execute(statement, parameters or None).fetchall()

    def is_up(self, child):
        assert child.alive, f"{child.name} died by itself: see {child.log}"
        if child in self.workers:
            return self.sql("SELECT 1 FROM work_worker WHERE name LIKE %s", f"%-{child.pid}-____")
        if child in self.webs:
            return not not_ready(self.urls[self.webs.index(child)])
        return True

    def wait_for(self, children, how_many=all):
        eventually(lambda: how_many(map(self.is_up, children)), START_SECONDS)


def send(child, number):
    """Every signal goes through here, to a child of ours that has not been reaped."""
    if child.alive:
        os.kill(child.pid, number)


def kill(*children):
    for child in children:
        send(child, signal.SIGKILL)
    for child in children:
        child.wait()


@contextmanager
def running_stack(folder, *, code, plan, rng):
    """`code` is the checkout that the processes run."""
    with ExitStack() as held:
        s3, judge = held.enter_context(S3()), held.enter_context(Judge(rng))
        env = environment(
            **s3.env,
            **judge.env,
            PYTHONPATH=code,
            KOLK_DATA_DIR=folder,
            KOLK_LEASE_SECONDS=plan.lease,
            KOLK_RETRY_DELAYS=plan.retry_delays,
            KOLK_JUDGE_DAILY_TOKENS=10**12,
            KOLK_OPEN_POSTING="true",
            # Throttles stay on, and each client names its own address as a proxy would.
            KOLK_TRUSTED_PROXIES="127.0.0.1",
        )
        stack = Stack(env, held.enter_context(own_services(Config(env), SERVE)), s3, judge)
        held.callback(kill, stack.migrate, *stack.roles)
        stack.migrate.start()
        assert stack.migrate.process.wait(START_SECONDS) == 0, stack.migrate.log.read_text()
        for child in stack.roles:
            child.start()
        stack.wait_for(stack.roles)
        yield stack
