"""No container outlives its try. The `sandbox` fixture checks that after each test."""

import dataclasses
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import psutil
import pytest

from evaluation.delivery import MemoryDelivery
from evaluation.sandbox.follow import Cancelled
from tests.support.containers import containers_under, script_image

WORKER = """
import sys
from pathlib import Path
from evaluation.delivery import MemoryDelivery
from evaluation.sandbox.run import Sandbox
from evaluation.sandbox.runtime import find_runtime
box = Sandbox(find_runtime("podman"), Path(sys.argv[1]))
box.evaluate(sys.argv[2], MemoryDelivery({"evaluate.sh": "sleep 120"}))
"""


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.2)


def running(sandbox):
    return containers_under(sandbox.folder, running=True)


@pytest.fixture
def worker(sandbox):
    with subprocess.Popen([sys.executable, "-c", WORKER, sandbox.folder, script_image()]) as child:
        try:
            wait_until(lambda: running(sandbox))
            yield psutil.Process(child.pid)
        finally:
            child.kill()


def reaper_of(sandbox):
    [folder] = sandbox.folder.iterdir()
    processes = psutil.process_iter(["cmdline"])
    [reaper] = [each for each in processes if str(folder) in (each.info["cmdline"] or ())]
    return reaper


def test_a_sweep_spares_a_live_run_and_cancelling_ends_it(sandbox):
    cancel = threading.Event()
    delivery = MemoryDelivery({"evaluate.sh": "sleep 120"})
    with ThreadPoolExecutor() as pool:
        run = pool.submit(sandbox.evaluate, script_image(), delivery, cancel=cancel)
        try:
            wait_until(lambda: running(sandbox))
            assert sandbox.sweep() == 0
            assert running(sandbox)
        finally:
            cancel.set()
        assert isinstance(run.exception(60), Cancelled)


def test_killing_the_worker_and_its_children_removes_the_container(sandbox, worker):
    for process in [worker, *worker.children(recursive=True)]:
        process.kill()
    wait_until(lambda: not any(sandbox.folder.iterdir()))


def test_a_frozen_workers_container_goes_at_the_reapers_deadline(sandbox, worker):
    worker.suspend()
    reaper_of(sandbox).send_signal(signal.SIGALRM)
    wait_until(lambda: not any(sandbox.folder.iterdir()))


def test_with_the_reaper_dead_too_only_the_same_stack_sweeps_up(sandbox, worker, tmp_path):
    reaper_of(sandbox).kill()
    worker.kill()
    worker.wait(60)

    assert dataclasses.replace(sandbox, folder=tmp_path / "other stack").sweep() == 0
    assert running(sandbox)
    wait_until(sandbox.sweep)
