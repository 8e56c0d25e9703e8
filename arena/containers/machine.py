"""This machine's sandbox. Only workers ask: a web process may run where no container can."""

import logging
from collections.abc import Collection
from functools import cache
from typing import Any

from django.conf import settings

from arena.work import names
from evaluation.sandbox.confinement import Limits
from evaluation.sandbox.run import Sandbox
from evaluation.sandbox.runtime import CONTROLLERS, NoRuntime, find_runtime

log = logging.getLogger(__name__)
_runtime = cache(find_runtime)


def sandbox() -> Sandbox:
    """Raises NoRuntime."""
    limits = Limits(
        seconds=settings.KOLK_CONTAINER_SECONDS,
        memory_mb=settings.KOLK_CONTAINER_MEMORY_MB,
        cpus=settings.KOLK_CONTAINER_CPUS,
    )
    return Sandbox(
        _runtime(settings.KOLK_CONTAINER_RUNTIME),
        settings.KOLK_DATA_DIR / "sandbox",
        limits,
        settings.KOLK_CONTAINER_REGISTRIES,
    )


def slots() -> int:
    try:
        runtime = sandbox().runtime
    except NoRuntime as reason:
        log.info("This worker takes no container or hybrid tasks. %s", reason)
        return 0
    if missing := CONTROLLERS - runtime.controllers:
        log.warning(
            "%s has no %s cgroup here, so containers are less tightly limited. "
            "See docs/containers.md.",
            runtime.name,
            " or ".join(sorted(missing)),
        )
    return int(settings.KOLK_CONTAINER_SLOTS)


def clear_leftovers(*, queues: Collection[str], **kwargs: Any) -> None:
    if names.CONTAINER in queues and (removed := sandbox().sweep()):
        log.info("Removed %d containers that a killed worker left behind.", removed)
