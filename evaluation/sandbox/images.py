"""From the image name that a poster wrote to an image on this machine that is fit to run.

Agents read these error messages, so the name stays out of them: whoever can pull an image can read
its hidden tests.
"""

import json
import re
import threading
from collections.abc import Collection
from pathlib import PurePosixPath
from typing import Any

from evaluation.outcome import EvaluatorError
from evaluation.sandbox.confinement import INPUT, RESULTS, SCRATCH
from evaluation.sandbox.follow import follow
from evaluation.sandbox.runtime import Runtime

PULL_SECONDS = 600

_WORD = r"[a-z0-9]+(?:(?:[._]|__|-+)[a-z0-9]+)*"
_REFERENCE = re.compile(
    rf"(?:{_WORD}:[0-9]{{1,5}}/)?{_WORD}(?:/{_WORD})*"
    r"(?::\w[\w.-]{0,127})?(?:@sha256:[0-9a-f]{64})?",
    re.ASCII,
)
# To Podman, `dir:name` is a folder of the host and not the tag `name` of the image `dir`.
_TRANSPORTS = (
    "atomic:", "containers-storage:", "dir:", "docker-archive:", "docker-daemon:",
    "oci:", "oci-archive:", "ostree:", "sif:", "tarball:",
)  # fmt: skip


def image_name_problem(name: str) -> str | None:
    if len(name) <= 255 and _REFERENCE.fullmatch(name) and not name.startswith(_TRANSPORTS):
        return None
    return (
        "This is not an image name. Write it in lower case as [registry/]name[:tag][@digest], "
        "such as ghcr.io/example/evaluator:1."
    )


def qualified(name: str) -> str:
    """The name with its registry, so that Podman pulls from the one that was checked."""
    first, slash, _ = name.partition("/")
    if slash and ("." in first or ":" in first or first == "localhost"):
        return name
    return f"docker.io/{name}" if slash else f"docker.io/library/{name}"


def resolve_image(
    runtime: Runtime, name: str, *, registries: Collection[str], cancel: threading.Event
) -> str:
    """The image's id, after pulling it if it is missing and its registry is allowed."""
    if problem := image_name_problem(name):
        raise EvaluatorError(f"The task's eval_image cannot be used. {problem}", retry=False)
    found = runtime.attempt("image", "inspect", name)
    description = found.stdout
    if found.returncode:
        if not re.search("no such image|image not known", found.stderr, re.IGNORECASE):
            raise runtime.failure(found.stderr)
        _pull(runtime, name, registries, cancel)
        description = runtime.call("image", "inspect", qualified(name))
    image = json.loads(description)[0]
    if flaw := _flaw(runtime, image.get("Config") or {}):
        raise EvaluatorError(
            f"The evaluator image {flaw}. The task's poster has to rebuild it.", retry=False
        )
    return str(image["Id"])


def _pull(
    runtime: Runtime, name: str, registries: Collection[str], cancel: threading.Event
) -> None:
    source = qualified(name)
    registry = source.partition("/")[0]
    # A pull is a call to an address that a user chose, made where the address guard cannot see it.
    if registry not in registries:
        raise EvaluatorError(
            "The evaluator image is not on this server, which does not pull from its registry. "
            "The operator can load the image, or add the registry to KOLK_CONTAINER_REGISTRIES.",
            retry=False,
            logs=f"Not found: {source}",
        )
    pull = follow(runtime.spawn("pull", "--quiet", source), PULL_SECONDS, cancel, log_bytes=4096)
    if pull.status != 0:
        raise EvaluatorError(
            "The evaluator image could not be pulled. The task's poster should check "
            "that it exists and is public.",
            logs=pull.logs,
        )


def _flaw(runtime: Runtime, config: dict[str, Any]) -> str | None:
    if not config.get("Entrypoint") and not config.get("Cmd"):
        return "has neither an ENTRYPOINT nor a CMD"
    # Podman fills a variable that has no value from its own environment.
    if any("=" not in variable for variable in config.get("Env") or ()):
        return "declares an environment variable without a value"
    volumes = {str(PurePosixPath(path)) for path in config.get("Volumes") or ()}
    # Podman can be told to ignore these. Docker would give each an unbounded folder on disk.
    if not runtime.is_podman and volumes - {INPUT, RESULTS, SCRATCH}:
        return f"declares a VOLUME, but only {SCRATCH} and {RESULTS} may be written"
    return None
