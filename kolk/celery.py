"""The Celery app. Jobs only wake workers up; what there is to do is in PostgreSQL."""

from celery import Celery

from arena.work import names
from kolk import datadir
from kolk.config import Config

SWEEP_SECONDS = 1
HOUSEKEEPING_SECONDS = 600


def _broker_url(redis_url: str) -> str:
    """Kombu spells socket and TLS addresses differently from redis-py."""
    if redis_url.startswith("unix://"):
        address = redis_url.removeprefix("unix://")
        return "redis+socket://" + address.replace("?db=", "?virtual_host=")
    if redis_url.startswith("rediss://") and "ssl_cert_reqs" not in redis_url:
        return redis_url + ("&" if "?" in redis_url else "?") + "ssl_cert_reqs=required"
    return redis_url


# No Django fixup: jobs give their connections back themselves, and beat needs no Django.
app = Celery("kolk", fixups=set(), set_as_current=True)
app.set_default()
app.conf.update(
    broker_url=_broker_url(datadir.redis_url(Config())),
    broker_connection_max_retries=None,
    broker_connection_retry_on_startup=True,
    broker_connection_timeout=1,
    broker_transport_options={
        # Redis need not remember who took a job: the sweeper replaces any that is lost.
        "ack_emulation": False,
        "max_retries": 0,
        "socket_connect_timeout": 1,
        "socket_timeout": 2,
        "socket_keepalive": True,
    },
    task_default_queue=names.broker_queue(names.MAINTENANCE),
    task_ignore_result=True,
    task_publish_retry=False,
    worker_enable_remote_control=False,
    worker_hijack_root_logger=False,
    # A job never waits for a thread (see arena.work.queues), so none is hoarded. Any limit makes
    # the threads pool pause until its event loop next wakes.
    worker_prefetch_multiplier=0,
    beat_scheduler="celery.beat:Scheduler",
    beat_schedule={
        job: {"task": job, "schedule": seconds, "options": {"expires": max(seconds, 30)}}
        for job, seconds in [
            (names.SWEEP_JOB, SWEEP_SECONDS),
            (names.HOUSEKEEPING_JOB, HOUSEKEEPING_SECONDS),
        ]
    },
)
