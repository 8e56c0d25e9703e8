from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest

from arena.webhooks import services
from arena.webhooks.models import Delivery, Webhook


@admin.register(Webhook)
class WebhookAdmin(admin.ModelAdmin):
    list_display = ["id", "owner", "url", "active", "failing_since", "created_at"]
    list_filter = ["active"]
    list_select_related = ["owner"]
    search_fields = ["url", "owner__username", "owner__display_name"]
    ordering = ["-created_at"]
    readonly_fields = ["owner", "url", "events", "failing_since", "created_at"]

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False


@admin.register(Delivery)
class DeliveryAdmin(admin.ModelAdmin):
    list_display = ["created_at", "event", "webhook__url", "status", "tries", "due_at", "error"]
    list_filter = ["status"]
    list_select_related = ["webhook"]
    search_fields = ["=id", "webhook__url"]
    ordering = ["-created_at"]
    show_full_result_count = False
    actions = ["send_again"]

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_change_permission(self, request: HttpRequest, obj: Delivery | None = None) -> bool:
        return False

    def has_resend_permission(self, request: HttpRequest) -> bool:
        return super().has_change_permission(request)

    @admin.action(description="Send the selected deliveries again", permissions=["resend"])
    def send_again(self, request: HttpRequest, deliveries: QuerySet[Delivery]) -> None:
        self.message_user(request, f"Deliveries queued again: {services.send_again(deliveries)}.")
