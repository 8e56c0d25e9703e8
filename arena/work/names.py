"""The names of queues and jobs. Beat imports this without Django."""

CHECKS = "checks"
JUDGE = "judge"
CONTAINER = "container"
EXTERNAL = "external"
WEBHOOKS = "webhooks"
# Every worker serves this one.
MAINTENANCE = "maintenance"

WORK_JOB = "kolk.work"
SWEEP_JOB = "kolk.sweep"
HOUSEKEEPING_JOB = "kolk.housekeeping"


def broker_queue(queue: str) -> str:
    return f"kolk.{queue}"
