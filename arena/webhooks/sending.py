"""The webhook queue: claim a delivery under a lease, send it, and write down what happened."""

import logging
import random
from datetime import timedelta
from http import HTTPStatus
from typing import Any

from django.conf import settings
from django.db import transaction
from django.db.models import QuerySet
from django.db.models.functions import Now

from arena import sql
from arena.webhooks.calls import CALL_SECONDS, post_signed
from arena.webhooks.models import Delivery, DeliveryStatus, Webhook
from arena.work import names
from arena.work.queues import Backlog, Queue
from evaluation.outbound import CallFailed, Reply

log = logging.getLogger(__name__)

SLOTS = 32
# Across all workers and all of an account's webhooks, so a slow receiver leaves room for others.
SLOTS_PER_ACCOUNT = 4
LEASE = timedelta(seconds=CALL_SECONDS + 5)
MAX_RETRY_AFTER = 3600
TURN_OFF_AFTER = timedelta(days=3)
KEPT_FOR = timedelta(days=30)

_IN_FLIGHT = "d.sending AND d.due_at > now()"
_FROM = "FROM webhooks_delivery d JOIN webhooks_webhook w ON w.id = d.webhook_id"
_CLAIMABLE = f"""
    {_FROM} WHERE d.due_at <= now() AND w.owner_id NOT IN (
        SELECT w.owner_id {_FROM} WHERE {_IN_FLIGHT}
        GROUP BY w.owner_id HAVING count(*) >= {SLOTS_PER_ACCOUNT}
    )
"""
_CLAIM = f"""
    WITH oldest AS (
        SELECT d.id, w.url, w.secret {_CLAIMABLE}
        ORDER BY d.due_at LIMIT 1 FOR NO KEY UPDATE OF d SKIP LOCKED
    )
    UPDATE webhooks_delivery d SET sending = true, tries = tries + 1, due_at = now() + %s
    FROM oldest WHERE d.id = oldest.id
    RETURNING d.id, d.webhook_id, d.body, d.tries, d.due_at, oldest.url, oldest.secret
"""
_BACKLOG = f"""
    SELECT (SELECT count(*) FROM (SELECT {_CLAIMABLE} LIMIT %s) waiting) AS due,
           (SELECT count(*) FROM webhooks_delivery d WHERE {_IN_FLIGHT}) AS running
"""


def run_next() -> bool:
    claimed = _claim()
    if claimed is None:
        return False
    # The lease's end is the fence: a worker that outlived it no longer matches the row.
    held = Delivery.objects.filter(id=claimed["id"], due_at=claimed["due_at"])
    # A lost try counts, or a delivery that crashes workers would come back for ever. One more
    # than usual is allowed, so that a crash on the last try does not cost the delivery.
    if claimed["tries"] > len(settings.KOLK_WEBHOOK_RETRY_DELAYS) + 2:
        _end(held, DeliveryStatus.FAILED, error="Workers kept stopping while they sent it.")
        return True
    sql.release_connection()
    try:
        reply = post_signed(
            claimed["url"],
            claimed["body"].encode(),
            secret=claimed["secret"],
            message_id=str(claimed["id"]),
        )
    except CallFailed as error:
        _failed(held, claimed, str(error))
        return True
    if reply.ok:
        _end(held, DeliveryStatus.DELIVERED, response_status=reply.status, error="")
        failing = Webhook.objects.filter(id=claimed["webhook_id"], failing_since__isnull=False)
        failing.update(failing_since=None)
    else:
        _failed(held, claimed, reply.complaint, reply)
    return True


def forget_old_deliveries(**kwargs: Any) -> None:
    Delivery.objects.filter(ended_at__lt=Now() - KEPT_FOR).delete()


@transaction.atomic
def _claim() -> sql.Row | None:
    # One claim at a time, or two workers could both take an account's last slot.
    sql.lock_name("kolk.webhooks.claim")
    return sql.row(_CLAIM, [LEASE])


def _failed(
    held: QuerySet[Delivery], claimed: sql.Row, error: str, reply: Reply | None = None
) -> None:
    log.info("Try %d of webhook delivery %s failed: %s", claimed["tries"], claimed["id"], error)
    ending = {"error": error, "response_status": reply and reply.status}
    gone = reply is not None and reply.status == HTTPStatus.GONE
    delays = settings.KOLK_WEBHOOK_RETRY_DELAYS
    if gone or claimed["tries"] > len(delays):
        _end(held, DeliveryStatus.FAILED, **ending)
    else:
        asked = min((reply.retry_after or 0) if reply else 0, MAX_RETRY_AFTER)
        delay = max(delays[claimed["tries"] - 1] * random.uniform(1, 1.2), asked)
        held.update(sending=False, due_at=Now() + timedelta(seconds=delay), **ending)

    webhook = Webhook.objects.filter(id=claimed["webhook_id"])
    webhook.filter(failing_since=None).update(failing_since=Now())
    hopeless = webhook if gone else webhook.filter(failing_since__lt=Now() - TURN_OFF_AFTER)
    if hopeless.update(active=False):
        waiting = Delivery.objects.filter(
            webhook=claimed["webhook_id"], status=DeliveryStatus.PENDING, sending=False
        )
        _end(waiting, DeliveryStatus.FAILED, error=f"The webhook was turned off. {error}")


def _end(deliveries: QuerySet[Delivery], status: DeliveryStatus, **ending: Any) -> None:
    deliveries.update(status=status, sending=False, due_at=None, ended_at=Now(), **ending)


def _backlog(limit: int) -> Backlog:
    return Backlog(**sql.rows(_BACKLOG, [limit])[0])


QUEUE = Queue(names.WEBHOOKS, lambda: SLOTS, run_next, _backlog)
