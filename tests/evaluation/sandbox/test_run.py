import dataclasses
import io
import os
import tracemalloc

import pytest

from evaluation.delivery import MemoryDelivery
from evaluation.outcome import BrokenSubmission, EvaluatorError
from evaluation.sandbox.confinement import MB, Limits
from evaluation.sandbox.run import Sandbox
from tests.support.containers import busybox_image, podman, script_image, writes_score

# Each line prints one fact as NAME=VALUE, so that a single container answers many tests.
SURVEY = r"""
fact() { echo "$1=$(eval "$2" 2>/dev/null | tr '\n' ' ')"; }
fact uid 'id -u'
fact interfaces 'ls /sys/class/net'
fact capabilities 'grep ^Cap /proc/self/status | cut -f2 | sort -u'
fact no_new_privileges 'grep NoNewPrivs /proc/self/status | cut -f2'
fact environment env
fact file 'cat "/agent_output/a folder/naïve.txt"'
fact program '/agent_output/program'
fact read_only "awk '\$4 ~ /^ro/ {print \$2}' /proc/mounts"
mounts=$(cut -d" " -f2 /proc/mounts)
fact writable 'for d in $mounts; do touch $d/.x && rm $d/.x && echo $d; done'
for d in /tmp /results /dev/shm; do
    fact "holds:$d" "head -c 40000000 /dev/zero > $d/fill; stat -c %s $d/fill; rm $d/fill"
done
fact cpu 'cd /sys/fs/cgroup; cat cpu.max || cat cpu/cpu.cfs_quota_us cpu/cpu.cfs_period_us'
( for i in $(seq 100); do sleep 60 & done ) >/dev/null 2>&1
set -- /proc/[0-9]*
echo "processes=$#"
kill -KILL -1
wait
echo '{"score": 42.5, "pass": true}' > /results/draft && mv /results/draft /results/score.json
"""
SMALL = Limits(scratch_mb=4, results_mb=2, processes=32, cpus=0.5)


def evaluate(sandbox, script, **limits):
    limited = dataclasses.replace(sandbox, limits=Limits(**limits))
    return limited.evaluate(script_image(), MemoryDelivery({"evaluate.sh": script}))


@pytest.fixture(scope="module")
def survey(tmp_path_factory):
    files = {
        "evaluate.sh": SURVEY,
        "a folder/naïve.txt": "hello",
        "program": "#!/bin/sh\necho ran",
    }
    image = busybox_image('CMD ["/bin/sh", "/agent_output/evaluate.sh"]', "VOLUME /data")
    box = Sandbox(podman(), tmp_path_factory.mktemp("survey"), SMALL)
    umask = os.umask(0o077)
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("KOLK_SECRET_KEY", "server-secret")
        patch.setenv("https_proxy", "http://server-secret@127.0.0.1:1")
        try:
            outcome = box.evaluate(image, MemoryDelivery(files))
        finally:
            os.umask(umask)
    facts = (line.partition("=") for line in outcome.logs.splitlines())
    return {name: value.strip() for name, _, value in facts} | {"outcome": outcome}


def test_the_evaluator_reads_the_files_and_its_score_comes_back(survey):
    assert (survey["file"], survey["program"]) == ("hello", "ran")
    assert survey["outcome"].final_score == survey["outcome"].container_score == 42.5


def test_the_container_has_no_network_and_no_privilege(survey):
    assert survey["interfaces"] == "lo"
    assert survey["uid"] == "65532"
    assert survey["capabilities"] == "0" * 16
    assert survey["no_new_privileges"] == "1"


def test_none_of_the_servers_environment_gets_in(survey):
    assert "PATH=" in survey["environment"]
    assert "server-secret" not in survey["environment"]


def test_only_small_folders_in_memory_can_be_written(survey):
    assert {"/", "/agent_output"} <= set(survey["read_only"].split())
    assert set(survey["writable"].split()) - {"/dev/mqueue"} == {"/tmp", "/results", "/dev/shm"}
    assert int(survey["holds:/tmp"]) == 4 * MB
    assert int(survey["holds:/results"]) == 2 * MB
    assert int(survey["holds:/dev/shm"]) == 16 * MB


def test_processes_and_cpu_are_limited(survey):
    assert 10 < int(survey["processes"]) <= 32
    if "cpu" in podman().controllers:
        assert survey["cpu"] == "50000 100000"


def test_passing_the_memory_limit_is_named(sandbox, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    if "memory" not in sandbox.runtime.controllers:
        pytest.skip("This runtime has no memory cgroup.")
    with pytest.raises(EvaluatorError, match="memory limit of 32 MB"):
        evaluate(sandbox, "exec dd if=/dev/zero of=/dev/null bs=200M count=1", memory_mb=32)
    assert not (tmp_path / "oom").exists()


def test_without_cgroups_each_process_is_still_limited(sandbox):
    bare = dataclasses.replace(sandbox.runtime, controllers=frozenset())
    with pytest.raises(EvaluatorError) as raised:
        evaluate(
            dataclasses.replace(sandbox, runtime=bare),
            "exec dd if=/dev/zero of=/dev/null bs=1500M count=1",
        )
    assert "out of memory" in raised.value.logs


def test_the_time_limit_stops_an_evaluator_that_ignores_signals(sandbox):
    with pytest.raises(EvaluatorError, match="time limit of 1 s") as raised:
        evaluate(sandbox, "trap '' TERM INT; sleep 300", seconds=1)
    assert raised.value.retry


def test_a_score_is_void_after_a_crash_and_logs_stay_out_of_the_message(sandbox):
    with pytest.raises(EvaluatorError, match="exited with status 3") as raised:
        evaluate(sandbox, writes_score(score=100) + "echo the answer is 7 >&2; exit 3")
    assert "the answer is 7" in raised.value.logs
    assert "the answer" not in str(raised.value)


def test_long_logs_keep_their_start_and_end_as_plain_text(sandbox):
    script = r"printf 'first\0\033[2J\377'; yes | head -c 3000000; echo last;"
    logs = evaluate(sandbox, script + writes_score(score=0), log_bytes=1000).logs
    assert logs.startswith("first\ufffd\ufffd[2J\ufffd")
    assert logs.endswith("last\n")
    assert "bytes left out" in logs
    assert len(logs) < 1100


@pytest.mark.parametrize(
    ("script", "cause"),
    [
        ("mkdir /results/a; echo {} > /results/a/score.json", "was not written"),
        ("""cd /results; echo '{"score": 1}' > real; ln -s real score.json""", "regular file"),
        ("mkfifo /results/score.json", "regular file"),
        ("truncate -s 1048577 /results/score.json", "larger than 1 MB"),
        ("truncate -s 100G /results/a; touch /results/score.json", "larger than /results may"),
    ],
    ids=["missing", "link", "pipe", "large", "sparse neighbour"],
)
def test_an_unusable_score_file_is_a_failed_try(sandbox, script, cause):
    with pytest.raises(EvaluatorError, match=cause):
        evaluate(sandbox, script)


class Zeros(io.RawIOBase):
    def __init__(self, size):
        self.left = size

    def readinto(self, buffer):
        count = min(len(buffer), self.left)
        self.left -= count
        return count


def test_a_large_file_never_sits_in_memory(sandbox):
    class Large(MemoryDelivery):
        def open(self, path):
            return Zeros(64 * MB) if path == "large" else super().open(path)

    script = "stat -c %s /agent_output/large;" + writes_score(score=1)
    image = script_image()
    tracemalloc.start()
    try:
        outcome = sandbox.evaluate(image, Large({"evaluate.sh": script, "large": b""}))
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert int(outcome.logs) == 64 * MB
    assert peak < 8 * MB


@pytest.mark.parametrize(
    ("paths", "cause"),
    [(["../out"], "leaves"), (["a", "a/b"], "collides"), (["é" * 128], "longer than 255 bytes")],
    ids=["climbing", "colliding", "long"],
)
def test_a_path_that_cannot_be_a_file_breaks_the_submission(sandbox, paths, cause):
    with pytest.raises(BrokenSubmission, match=cause):
        sandbox.evaluate(script_image(), MemoryDelivery(dict.fromkeys(paths, "")))
