from django.contrib import admin

from arena.accounts.models import Account
from arena.api.errors import wrong_status
from arena.console.operations import Operation
from arena.console.records import RecordAdmin
from arena.webhooks import services
from arena.webhooks.models import Delivery, DeliveryStatus, Webhook


def _switch(name: str, label: str, done: str, *, active: bool) -> Operation:
    def apply(webhook: Webhook, operator: Account) -> None:
        Webhook.objects.filter(id=webhook.id).update(active=active, failing_since=None)

    return Operation(name, label, done, apply, fits=lambda webhook: webhook.active != active)


def _send_again(delivery: Delivery, *, operator: Account) -> None:
    if not services.send_again(Delivery.objects.filter(id=delivery.id)):
        raise wrong_status("It is still pending.")


@admin.register(Webhook)
class WebhookAdmin(RecordAdmin):
    columns = ["id", "owner", "url", "active", "failing_since", "created_at"]
    secrets = ["secret"]
    ordering = ["-created_at"]
    list_filter = ["active"]
    search_ids = ["id", "owner_id"]
    search_fields = ["url", "owner__username", "owner__display_name"]
    related_lists = [(Delivery, "webhook")]
    operations = [
        _switch("switch_off", "Switch off", "Switched off", active=False),
        _switch("switch_on", "Switch on", "Switched on", active=True),
    ]


@admin.register(Delivery)
class DeliveryAdmin(RecordAdmin):
    columns = ["created_at", "event", "webhook", "status", "tries", "due_at", "error"]
    # Pending ones first, then the latest to end: this column has an index.
    ordering = ["-ended_at"]
    list_filter = ["status"]
    search_ids = ["id", "webhook_id"]
    search_fields = ["webhook__url"]
    operations = [
        Operation(
            "send_again",
            "Send again",
            "Queued",
            _send_again,
            fits=lambda delivery: delivery.status != DeliveryStatus.PENDING,
        )
    ]
