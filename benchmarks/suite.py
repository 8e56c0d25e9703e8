"""Runs the benchmarks on one embedded PostgreSQL, and prints their table."""

import argparse
import os
import platform

import psutil
from django.db import connection

from benchmarks import footprint, ladder, pipeline, polls, scale, streams
from kolk import schema
from kolk.config import Config
from kolk.stack.services import own_services
from kolk.web.server import allow_many_sockets
from tests.support.server import Cluster

BENCHMARKS = {
    "push": streams.push,
    "pipeline": pipeline.quick_submit,
    "polls": polls.polls,
    "streams": streams.many_streams,
    "judge": pipeline.slow_judge,
    "scale": scale.scale,
    "board": streams.board_listeners,
    "upload": footprint.upload,
    "ladder": ladder.levels,
    "start": footprint.start,
}


def main() -> int:
    parser = argparse.ArgumentParser(
        prog="python -m benchmarks", description="Runs all, or those named."
    )
    parser.add_argument("names", nargs="*", metavar="NAME", help=", ".join(BENCHMARKS))
    names = parser.parse_args().names or list(BENCHMARKS)
    if unknown := set(names) - set(BENCHMARKS):
        parser.error(f"no benchmark is called {unknown.pop()}; choose from {', '.join(BENCHMARKS)}")
    allow_many_sockets()
    memory = psutil.virtual_memory().total / 2**30
    print(f"{os.cpu_count()} cores, {memory:.0f} GB, Python {platform.python_version()}")
    print("Figures are medians, with the quartiles in brackets.\n")
    print("| What | Kolk | Baseline | Result | Target | Met |\n|---|---|---|---|---|---|")
    missed = 0
    with own_services(Config(), "bench"):
        schema.migrate()
        connection.close()
        connection.close_pool()  # type: ignore[attr-defined]
        cluster = Cluster(Config(), show_logs=False)
        cluster.administer("CREATE DATABASE migrated TEMPLATE kolk")
        for name in names:
            for row in BENCHMARKS[name](cluster):
                print(row, flush=True)
                missed += row.met is False
    return 1 if missed else 0
