"""Everything that an evaluator's container may not do, as command-line flags."""

import resource
from dataclasses import dataclass

from evaluation.sandbox.runtime import Runtime

INPUT = "/agent_output"
RESULTS = "/results"
SCRATCH = "/tmp"
USER = "65532:65532"
MB = 1024 * 1024

_PROXY_VARIABLES = ("http_proxy", "https_proxy", "ftp_proxy", "all_proxy", "no_proxy")


@dataclass(frozen=True)
class Limits:
    seconds: float = 600
    memory_mb: int = 1024
    cpus: float = 1.0
    processes: int = 256
    scratch_mb: int = 256
    results_mb: int = 16
    log_bytes: int = 64 * 1024


def isolation(runtime: Runtime) -> list[str]:
    flags = [
        "--pull=never",
        "--network=none",
        f"--user={USER}",
        "--read-only",
        "--cap-drop=ALL",
        "--security-opt=no-new-privileges",
        "--ipc=private",
        "--init=false",
        "--no-healthcheck",
        "--log-driver=none",
        "--stop-timeout=0",
        "--ulimit=core=0:0",
        # Podman's defaults exceed what some machines allow, and then nothing starts.
        _ulimit("nofile", resource.RLIMIT_NOFILE, 4096),
    ]
    if runtime.is_podman:
        # Each of these defaults would add an unbounded writable folder, or something of the host.
        return [
            *flags,
            "--read-only-tmpfs=false",
            "--image-volume=ignore",
            "--systemd=false",
            "--http-proxy=false",
            "--no-hosts",
        ]
    # Docker injects the proxies of its client's configuration unless they are already set.
    return flags + [f"--env={case}=" for name in _PROXY_VARIABLES for case in (name, name.upper())]


def budget(runtime: Runtime, limits: Limits) -> list[str]:
    flags = [
        f"--tmpfs={SCRATCH}:rw,exec,nosuid,nodev,size={limits.scratch_mb}m,mode=1777",
        "--shm-size=16m",
    ]
    if "memory" in runtime.controllers:
        flags += [f"--memory={limits.memory_mb}m", f"--memory-swap={limits.memory_mb}m"]
    else:
        # Without a cgroup, the nearest thing is a limit on each process.
        flags.append(_ulimit("data", resource.RLIMIT_DATA, limits.memory_mb * MB))
    if "cpu" in runtime.controllers:
        flags.append(f"--cpus={limits.cpus}")
    if "pids" in runtime.controllers:
        # `nproc` counts a user's processes across containers, so it must not be the tighter one.
        flags += [
            f"--pids-limit={limits.processes}",
            _ulimit("nproc", resource.RLIMIT_NPROC, 16384),
        ]
    else:
        flags.append(_ulimit("nproc", resource.RLIMIT_NPROC, limits.processes))
    return flags


def results_volume(limits: Limits) -> str:
    """A volume in memory: a folder of the host would let a container fill the disk."""
    options = f"size={limits.results_mb}m,nr_inodes=1024,mode=1777"
    return (
        f"--mount=type=volume,dst={RESULTS},volume-opt=type=tmpfs,volume-opt=device=tmpfs,"
        f'"volume-opt=o={options}"'
    )


def _ulimit(name: str, kind: int, wanted: int) -> str:
    ceiling = resource.getrlimit(kind)[1]
    value = wanted if ceiling == resource.RLIM_INFINITY else min(wanted, ceiling)
    return f"--ulimit={name}={value}:{value}"
