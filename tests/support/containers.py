"""Real containers for tests, from images made on the spot: nothing is pulled."""

import functools
import hashlib
import io
import json
import shutil
import subprocess
import tarfile
from pathlib import Path

import pytest

from evaluation.sandbox.runtime import NoRuntime, Runtime, find_runtime

EXAMPLE = Path(__file__).parents[2] / "examples" / "evaluator"


@functools.cache
def _runtime_or_reason():
    busybox = shutil.which("busybox")
    # A static program names no loader.
    if busybox is None or b"/ld-" in Path(busybox).read_bytes()[:4096]:
        return "Test images are made from a static busybox: install busybox-static."
    try:
        return find_runtime("podman")
    except NoRuntime as reason:
        return str(reason)


def podman() -> Runtime:
    """The real Podman. Skips the test where there is none."""
    found = _runtime_or_reason()
    if isinstance(found, str):
        pytest.skip(found)
    return found


@functools.cache
def busybox_image(*changes: str) -> str:
    """An image of busybox alone, with Containerfile instructions such as `CMD ["true"]`."""
    name = _name("busybox", *changes)
    if not _exists(name):
        flags = [f"--change={change}" for change in changes]
        command = [*podman().command, "import", "--quiet", *flags, "-", name]
        subprocess.run(command, input=_busybox_tar(), check=True, capture_output=True)
    return name


def script_image() -> str:
    """An evaluator that runs the delivery's `evaluate.sh`, so one image serves every test."""
    return busybox_image('ENTRYPOINT ["/bin/sh", "/agent_output/evaluate.sh"]')


def writes_score(**report) -> str:
    """A line of shell that writes `report` as the score file."""
    return f"echo '{json.dumps(report)}' > /results/score.json\n"


@functools.cache
def example_image() -> str:
    """The example evaluator, built from its own Containerfile."""
    sources = [(EXAMPLE / name).read_text() for name in ("tests.txt", "Containerfile", "grade.sh")]
    name = _name("example", *sources)
    if not _exists(name):
        podman().call(
            "build",
            "--quiet",
            "--pull=never",
            "--network=none",
            "--ulimit=nofile=1024:1024",
            "--ulimit=nproc=1024:1024",
            f"--build-arg=BASE={busybox_image()}",
            f"--build-arg=TESTS={sources[0]}",
            f"--tag={name}",
            str(EXAMPLE),
        )
    return name


def containers_under(folder: Path, *, running: bool = False) -> list[str]:
    """The names of the containers of every sandbox whose folder is inside `folder`."""
    listed = json.loads(
        podman().call("ps", "--all", "--filter=label=kolk.sandbox", "--format=json")
    )
    return [
        container["Names"][0]
        for container in listed
        if Path(container["Labels"]["kolk.sandbox"]).is_relative_to(folder)
        and (container["State"] == "running" or not running)
    ]


def _name(kind, *parts):
    digest = hashlib.sha256(repr(parts).encode()).hexdigest()[:12]
    return f"localhost/kolk-test-{kind}:{digest}"


def _exists(name):
    return podman().attempt("image", "exists", name).returncode == 0


def _busybox_tar():
    busybox = Path(shutil.which("busybox")).resolve()
    applets = subprocess.check_output([busybox, "--list"], text=True).split()
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode="w") as archive:
        archive.add(busybox, "bin/busybox")
        for applet in sorted(set(applets) - {"busybox"}):
            link = tarfile.TarInfo(f"bin/{applet}")
            link.type, link.linkname = tarfile.SYMTYPE, "busybox"
            archive.addfile(link)
    return buffer.getvalue()
