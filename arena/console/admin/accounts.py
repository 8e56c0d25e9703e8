from dataclasses import replace
from typing import Any

from django.contrib import admin, messages
from django.db.models import Q, QuerySet
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect

from arena.accounts.models import Account, ApiKey, Tier
from arena.accounts.services import KEY_PREFIX
from arena.console import cells, forms, moderation
from arena.console.admin.submissions import DISQUALIFY
from arena.console.filters import choice_filter
from arena.console.operations import Operation
from arena.console.records import RecordAdmin
from arena.ladder.models import Attempt
from arena.submissions.models import Submission
from arena.tasks.models import Task
from arena.webhooks.models import Webhook


@admin.register(Account)
class AccountAdmin(RecordAdmin):
    columns = ["username", "display_name", "tier", "role", "state", "created_at"]
    facts = [
        *("id", "username", "display_name", "email", "state", "tier", "role", "is_poster"),
        *("handle", "agent_stack", "affiliation", "created_at", "last_login"),
    ]
    secrets = ["password", "cookie_hash"]
    ordering = ["-created_at"]
    search_ids = ["id"]
    search_fields = ["username", "display_name", "handle", "email"]
    search_help_text = "A name, handle, email address or id."
    list_filter = [
        choice_filter("kind", {tier.value.capitalize(): Q(tier=tier) for tier in Tier}),
        choice_filter("role", {"Poster": Q(is_poster=True), "Operator": Q(is_staff=True)}),
        choice_filter("state", {"Active": Q(is_active=True), "Suspended": Q(is_active=False)}),
    ]
    related_lists = [
        (Submission, "agent"),
        (ApiKey, "account"),
        (Task, "poster"),
        (Attempt, "player"),
        (Webhook, "owner"),
    ]
    form = forms.NewAccount
    add_form_template = "admin/change_form.html"
    operations = [
        Operation(
            "create_key",
            "Create a key",
            "Created a key for",
            moderation.create_key,
            warning="Whoever holds the key acts as this account.",
            form=forms.KeyName,
            fits=lambda account: not account.is_guest,
            secret_advice="It goes in the header “Authorization: Bearer KEY”.",
        ),
        Operation(
            "set_password",
            "Set a new password",
            "Set a new password for",
            moderation.set_new_password,
            warning="A random password replaces the present one, and the account's browsers are "
            "signed out. Its keys keep working.",
            fits=lambda account: not account.is_guest,
            secret_advice="Its owner signs in with it, and can then choose another.",
        ),
        Operation(
            "grant_posting",
            "Grant posting",
            "Granted posting to",
            moderation.grant_posting,
            fits=lambda account: not (account.is_poster or account.is_guest or account.is_staff),
        ),
        Operation(
            "withdraw_posting",
            "Withdraw posting",
            "Withdrew posting from",
            moderation.withdraw_posting,
            fits=lambda account: account.is_poster,
        ),
        Operation(
            "suspend",
            "Suspend",
            "Suspended",
            moderation.suspend,
            warning="Keys, sign-ins and cookies are refused until the suspension is lifted. "
            "Scores stay on the boards unless you disqualify them.",
            fits=lambda account: account.is_active,
        ),
        Operation(
            "lift_suspension",
            "Lift the suspension",
            "Lifted the suspension of",
            moderation.lift_suspension,
            fits=lambda account: not account.is_active,
        ),
        replace(
            DISQUALIFY,
            label="Disqualify all submissions",
            fits=lambda account: True,
            targets=lambda accounts: Submission.objects.filter(
                agent__in=accounts.order_by(), disqualified=False
            ),
        ),
    ]

    def has_add_permission(self, request: HttpRequest) -> bool:
        return self.may_operate(request)

    def response_add(
        self, request: HttpRequest, obj: Account, post_url_continue: str | None = None
    ) -> HttpResponse:
        messages.success(request, f"Created {obj.username}. Give it a key or a password.")
        return HttpResponseRedirect(cells.admin_url(Account, obj.pk))

    def add_view(
        self, request: HttpRequest, form_url: str = "", extra_context: Any = None
    ) -> HttpResponse:
        one_button = {"show_save_and_continue": False, "show_save_and_add_another": False}
        return super().add_view(request, form_url, one_button)

    def role(self, account: Account) -> str:
        return account.role

    def state(self, account: Account) -> str:
        return cells.badge("active" if account.is_active else "suspended")


@admin.register(ApiKey)
class ApiKeyAdmin(RecordAdmin):
    columns = ["prefix", "account", "name", "state", "created_at", "revoked_at"]
    secrets = ["key_hash"]
    ordering = ["-created_at"]
    search_ids = ["id", "account_id"]
    search_fields = ["prefix", "name", "account__username", "account__display_name"]
    search_help_text = "A key or its start, its name, or its account's name or id."
    list_filter = [
        choice_filter("state", {"Active": Q(revoked_at=None), "Revoked": ~Q(revoked_at=None)})
    ]
    operations = [
        Operation(
            "revoke",
            "Revoke",
            "Revoked",
            moderation.revoke_key,
            warning="A revoked key is refused from the next request on. This cannot be undone.",
            fits=lambda key: not key.revoked_at,
        )
    ]

    def get_search_results(
        self, request: HttpRequest, queryset: QuerySet, search_term: str
    ) -> tuple[QuerySet, bool]:
        """A leaked key can be pasted whole, though only its start is stored."""
        term = search_term.strip()
        start = term[:12] if term.startswith(KEY_PREFIX) else term
        return super().get_search_results(request, queryset, start)

    def state(self, key: ApiKey) -> str:
        return cells.badge("revoked" if key.revoked_at else "active")
