import pytest

from evaluation.sandbox.runtime import NoRuntime, find_runtime


@pytest.fixture
def install(tmp_path, monkeypatch):
    """Leaves on PATH only the programs that a test installs, each a line of shell."""
    monkeypatch.setenv("PATH", str(tmp_path))

    def install(name, script):
        (tmp_path / name).write_text(f"#!/bin/sh\n{script}\n")
        (tmp_path / name).chmod(0o755)

    return install


def test_off_names_the_setting():
    with pytest.raises(NoRuntime, match="KOLK_CONTAINER_RUNTIME"):
        find_runtime("off")


def test_a_client_without_an_engine_does_not_count(install):
    install("docker", "echo Cannot connect to the Docker daemon >&2; exit 1")
    with pytest.raises(NoRuntime, match=r"podman is not installed; .*Cannot connect"):
        find_runtime("auto")


def test_docker_is_used_when_podman_is_broken(install):
    install("podman", "exit 125")
    install("docker", """echo '{"ServerVersion": "28", "MemoryLimit": true}'""")
    runtime = find_runtime("auto")
    assert (runtime.name, runtime.controllers) == ("docker", {"memory"})


def test_docker_in_front_of_podman_is_refused(install):
    install("docker", """echo '{"ServerVersion": "4", "Components": ["Podman Engine"]}'""")
    with pytest.raises(NoRuntime, match="connected to Podman"):
        find_runtime("docker")


def test_rootless_podman_on_old_cgroups_gets_runc_and_no_cgroup_limits(install):
    host = """{"cgroupVersion": "v1", "cgroupControllers": ["memory"],
        "ociRuntime": {"name": "crun"}, "security": {"rootless": true}}"""
    install("podman", f"""echo '{{"host": {host}}}'""")
    install("runc", "")
    runtime = find_runtime("auto")
    assert (runtime.command[1:], runtime.controllers) == (("--runtime=runc",), set())
