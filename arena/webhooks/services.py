"""What a subscriber or an operator does with webhooks."""

import base64
import secrets
from typing import Any
from uuid import UUID

from django.db import transaction
from django.db.models import QuerySet
from django.db.models.functions import Now
from rest_framework import serializers

from arena.accounts.models import Account
from arena.api import fields
from arena.api.errors import ApiError, not_found
from arena.webhooks.calls import caller
from arena.webhooks.events import body_of
from arena.webhooks.models import Delivery, DeliveryStatus, EventName, Webhook
from arena.work import names
from arena.work.queues import wake_on_commit

MAX_WEBHOOKS = 10
TEST_EVENT = "webhook.test"


class Subscription(serializers.Serializer):
    url = fields.Line()
    events = serializers.ListField(
        child=fields.Choice(EventName.values), allow_empty=False, max_length=20
    )

    def validate_url(self, url: str) -> str:
        if problem := caller().url_problem(url):
            raise serializers.ValidationError(problem)
        return url


@transaction.atomic
def subscribe(owner: Account, given: dict[str, Any]) -> Webhook:
    subscription = fields.validated(Subscription, given)
    # Locked, so that requests that race cannot pass the limit together.
    Account.objects.select_for_update(no_key=True).get(id=owner.id)
    if owner.webhooks.count() >= MAX_WEBHOOKS:
        message = f"An account may have {MAX_WEBHOOKS} webhooks. Delete one first."
        raise ApiError(409, "TOO_MANY_WEBHOOKS", message)
    return Webhook.objects.create(
        owner=owner,
        url=subscription["url"],
        events=list(dict.fromkeys(subscription["events"])),
        secret=f"whsec_{base64.b64encode(secrets.token_bytes(32)).decode()}",
    )


def own_webhook(webhook_id: UUID, owner: Account, *, lock: bool = False) -> Webhook:
    webhooks = Webhook.objects.select_for_update() if lock else Webhook.objects.all()
    if webhook := webhooks.filter(id=webhook_id, owner=owner).first():
        return webhook
    raise not_found("webhook")


@transaction.atomic
def unsubscribe(webhook_id: UUID, owner: Account) -> None:
    own_webhook(webhook_id, owner, lock=True).delete()


@transaction.atomic
def send_test(webhook_id: UUID, owner: Account) -> Delivery:
    """This also turns a webhook on again that its failures turned off."""
    webhook = own_webhook(webhook_id, owner, lock=True)
    if not webhook.active:
        webhook.active, webhook.failing_since = True, None
        webhook.save()
    wake_on_commit(names.WEBHOOKS)
    body = body_of(TEST_EVENT, {"webhook_id": webhook.id})
    return Delivery.objects.create(webhook=webhook, event=TEST_EVENT, body=body)


@transaction.atomic
def send_again(deliveries: QuerySet[Delivery]) -> int:
    """Give those that have ended a fresh set of tries, and count them."""
    wake_on_commit(names.WEBHOOKS)
    return deliveries.exclude(status=DeliveryStatus.PENDING).update(
        status=DeliveryStatus.PENDING, tries=0, due_at=Now(), ended_at=None
    )
