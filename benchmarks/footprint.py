"""Memory, and the time to start."""

import io
import random
import subprocess
import sys
import tempfile
import threading
import time
import zipfile
from collections.abc import Iterator
from contextlib import nullcontext
from statistics import median

import psutil

from benchmarks.report import Row, spread
from kolk.stack.supervisor import free_port
from storage.limits import MB
from tests.support.api import GOOD, ok
from tests.support.s3 import S3
from tests.support.server import Cluster, Server, environment


def upload(cluster: Cluster) -> Iterator[Row]:
    for where in ("folder", "S3"):
        with S3() if where == "S3" else nullcontext() as s3:
            peaks = []
            for megabytes in (200, 20):
                with cluster.server(**s3.env if s3 else {}) as server:
                    peaks.append(_peaks(server, _zip(megabytes)))
        for role in ("web", "worker"):
            large, small = (peak[role] / MB for peak in peaks)
            yield Row(
                f"200 MB upload to {where}: peak memory, {role}",
                f"{large:.0f} MB",
                f"{small:.0f} MB",
                f"{large - small:+.0f} MB",
                "≤ 50 MB",
                large - small <= 50,
            )


def _zip(megabytes: int) -> bytes:
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        archive.writestr("answer.md", GOOD["answer.md"])
        archive.writestr("data.bin", random.Random(1).randbytes(megabytes * MB - 1024))
    return content.getvalue()


def _peaks(server: Server, content: bytes) -> dict[str, int]:
    processes = {role: psutil.Process(server.child(role).pid) for role in ("web", "worker")}
    peaks, finished = dict.fromkeys(processes, 0), threading.Event()

    def watch() -> None:
        while not finished.wait(0.002):
            for role, process in processes.items():
                peaks[role] = max(peaks[role], process.memory_info().rss)

    threading.Thread(target=watch, daemon=True).start()
    agent = server.agent()
    submission = ok(agent.post(f"tasks/{server.poster().publish()}/submissions"), 201)["id"]
    ok(agent.post(f"submissions/{submission}/upload", content=content), 202)
    assert agent.wait(submission)["scores"]["final_score"] == 100
    finished.set()
    return peaks


def start(cluster: Cluster) -> Iterator[Row]:
    seconds, memory = [], 0.0
    with tempfile.TemporaryDirectory() as folder:
        env = environment(
            KOLK_DATA_DIR=folder, KOLK_PORT=free_port(), KOLK_CONTAINER_RUNTIME="auto"
        )
        for last in [*[False] * 5, True]:
            began = time.perf_counter()
            command = [sys.executable, "-m", "kolk", "serve"]
            with subprocess.Popen(
                command, env=env, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True
            ) as serve:
                try:
                    assert any("is ready" in line for line in serve.stdout or [])
                    seconds.append(time.perf_counter() - began)
                    if last:
                        time.sleep(10)
                        memory = _memory_of_tree(psutil.Process(serve.pid))
                finally:
                    serve.terminate()
                    serve.communicate()
    first, *later = seconds
    yield Row("`kolk serve` to ready, first start", f"{first:.1f} s")
    yield Row(
        "`kolk serve` to ready, later", spread(later, "s"), "", "", "≤ 5 s", median(later) <= 5
    )
    yield Row("Idle memory of the whole stack", f"{memory / MB:.0f} MB")


def _memory_of_tree(root: psutil.Process) -> float:
    """Shared pages counted once, where the system can tell."""
    readings = [each.memory_full_info() for each in [root, *root.children(recursive=True)]]
    return float(sum(getattr(reading, "pss", reading.uss) for reading in readings))
