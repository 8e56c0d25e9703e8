from typing import Any
from uuid import UUID

from rest_framework.request import Request
from rest_framework.response import Response

from arena.accounts.identity import require_account
from arena.accounts.models import Account
from arena.api.paging import Page
from arena.api.throttles import Throttle
from arena.api.views import ApiView
from arena.webhooks import services
from arena.webhooks.models import Delivery, Webhook

# Each of these can make the server call out.
WEBHOOK_CHANGES = Throttle("new webhooks and tests", 60, 60)


class SubscriberView(ApiView):
    def throttled_owner(self) -> Account:
        owner = require_account(self.http)
        WEBHOOK_CHANGES.spend(owner.id)
        return owner


class WebhooksView(SubscriberView):
    def get(self, request: Request) -> Response:
        webhooks = require_account(self.http).webhooks.all()
        shown, pagination = Page.of(self.http).newest_first(webhooks)
        return Response({"data": list(map(_webhook_document, shown)), "pagination": pagination})

    def post(self, request: Request) -> Response:
        webhook = services.subscribe(self.throttled_owner(), self.body())
        return Response({**_webhook_document(webhook), "secret": webhook.secret}, 201)


class WebhookView(ApiView):
    def delete(self, request: Request, id: UUID) -> Response:
        services.unsubscribe(id, require_account(self.http))
        return Response(status=204)


class WebhookTestView(SubscriberView):
    def post(self, request: Request, id: UUID) -> Response:
        delivery = services.send_test(id, self.throttled_owner())
        message = f"A test event is queued. GET /api/v1/webhooks/{id}/deliveries shows how it went."
        return Response({"delivery_id": delivery.id, "message": message})


class DeliveriesView(ApiView):
    def get(self, request: Request, id: UUID) -> Response:
        webhook = services.own_webhook(id, require_account(self.http))
        shown, pagination = Page.of(self.http).newest_first(webhook.deliveries.defer("body"))
        return Response({"data": list(map(_delivery_document, shown)), "pagination": pagination})


def _webhook_document(webhook: Webhook) -> dict[str, Any]:
    shown = ("id", "url", "events", "active", "failing_since", "created_at")
    return {name: getattr(webhook, name) for name in shown}


def _delivery_document(delivery: Delivery) -> dict[str, Any]:
    return {
        "id": delivery.id,
        "event": delivery.event,
        "status": delivery.status,
        "tries": delivery.tries,
        "next_try_at": None if delivery.sending else delivery.due_at,
        "response_status": delivery.response_status,
        "error": delivery.error or None,
        "created_at": delivery.created_at,
        "ended_at": delivery.ended_at,
    }
