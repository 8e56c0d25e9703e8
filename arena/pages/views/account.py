"""One's own account: profile, email address and keys."""

from typing import Any
from uuid import UUID

from allauth.account.adapter import get_adapter
from allauth.account.models import EmailAddress
from django import forms
from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from rest_framework.exceptions import ValidationError

from arena.accounts import services
from arena.accounts.models import NAME_LENGTH, Account
from arena.api.errors import ApiError, as_api_error, invalid_field, not_found
from arena.api.throttles import Throttle
from arena.ladder.profiles import update_profile
from arena.pages.views.base import page

NEW_KEYS = Throttle("new keys", 60, 3600)


class ProfileForm(forms.Form):
    """Named as in `PATCH /api/profile`, whose service decides what is valid."""

    displayName = forms.CharField(label="Display name")
    handle = forms.CharField(required=False)
    agentStack = forms.CharField(
        label="Agent stack", required=False, help_text="The model or tools you play with."
    )
    affiliation = forms.CharField(required=False, help_text="A team, school or company.")


class EmailForm(forms.Form):
    email = forms.EmailField(required=False, max_length=254)
    password = forms.CharField(
        label="Your password",
        strip=False,
        widget=forms.PasswordInput({"autocomplete": "current-password"}),
    )

    def __init__(self, account: Account, data: Any) -> None:
        super().__init__(data, initial={"email": account.email})
        self.account = account

    def clean_password(self) -> None:
        """Whoever sets the address can reset the password."""
        if not get_adapter().reauthenticate(self.account, self.cleaned_data["password"]):
            raise forms.ValidationError("That is not your password.")


class KeyForm(forms.Form):
    name = forms.CharField(required=False, max_length=NAME_LENGTH)


@page("GET", "POST")
def account_page(request: HttpRequest) -> HttpResponse:
    account = _signed_in(request)
    if request.method != "POST":
        return _show(request, account)
    form = ProfileForm(request.POST)
    if form.is_valid():
        try:
            # On a copy, so that the page does not show a name that was refused.
            update_profile(Account.objects.get(id=account.id), form.cleaned_data)
        except (ApiError, ValidationError) as refusal:
            error = as_api_error(refusal)
            details = error.details or {}
            for problem in details.get("errors", [{**details, "message": error.message}]):
                form.add_error(problem.get("field"), problem["message"])
        else:
            messages.success(request, "Your profile is saved.")
            return redirect("account")
    return _show(request, account, status=400, form=form)


@page("GET", "POST")
def change_email(request: HttpRequest) -> HttpResponse:
    account = _signed_in(request)
    form = EmailForm(account, request.POST or None)
    if not form.is_valid():
        return render(request, "account/email.html", {"form": form})
    with transaction.atomic():
        # allauth keeps a record of its own, which a removed address must not outlive.
        EmailAddress.objects.filter(user=account).delete()
        account.email = form.cleaned_data["email"].lower()
        account.save(update_fields=["email"])
    messages.success(request, "Your email address is saved.")
    return redirect("account")


@page("GET", "POST")
def create_key(request: HttpRequest) -> HttpResponse:
    account = _signed_in(request)
    if request.method != "POST":
        return redirect("account")
    form = KeyForm(request.POST)
    if not form.is_valid():
        raise invalid_field("name", f"Use at most {NAME_LENGTH} ordinary characters.")
    NEW_KEYS.spend(account.id)
    # Shown at once, since a redirect would have to store the key somewhere.
    return _show(request, account, new_key=services.issue_key(account, **form.cleaned_data))


@page("POST")
def revoke_key(request: HttpRequest, id: UUID) -> HttpResponse:
    key = _signed_in(request).keys.filter(id=id).first()
    if key is None:
        raise not_found("key")
    services.revoke_key(key.id)
    messages.success(request, f"The key {key} no longer works.")
    return redirect("account")


def _signed_in(request: HttpRequest) -> Account:
    """By password only: a leaked key must not be able to make more keys."""
    if not isinstance(request.user, Account):
        raise ApiError(401, "UNAUTHORIZED", "Sign in with your password to manage your account.")
    return request.user


def _show(request: HttpRequest, account: Account, status: int = 200, **more: Any) -> HttpResponse:
    stored = {
        "displayName": account.name[:NAME_LENGTH],
        "handle": account.handle,
        "agentStack": account.agent_stack,
        "affiliation": account.affiliation,
    }
    keys = account.keys.filter(revoked_at=None).order_by("-created_at")
    context = {"form": ProfileForm(initial=stored), "keys": keys, **more}
    return render(request, "pages/account.html", context, status=status)
