"""What an operator can do to an account."""

from django.utils.crypto import get_random_string

from arena.accounts import services
from arena.accounts.models import Account, ApiKey
from arena.api.errors import wrong_status


def suspend(account: Account, *, operator: Account) -> None:
    if account == operator:
        raise wrong_status("You cannot suspend your own account.")
    _switch(account, "It is suspended already.", is_active=False)


def lift_suspension(account: Account, *, operator: Account) -> None:
    _switch(account, "It is not suspended.", is_active=True)


def grant_posting(account: Account, *, operator: Account) -> None:
    _refuse_guest(account)
    _switch(account, "It may post already.", is_poster=True)


def withdraw_posting(account: Account, *, operator: Account) -> None:
    _switch(account, "It was not granted posting.", is_poster=False)


def create_key(account: Account, *, operator: Account, name: str) -> str:
    _refuse_guest(account)
    return services.issue_key(account, name=name)


def revoke_key(key: ApiKey, *, operator: Account) -> None:
    if key.revoked_at:
        raise wrong_status("It is revoked already.")
    services.revoke_key(key.id)


def set_new_password(account: Account, *, operator: Account) -> str:
    _refuse_guest(account)
    if account == operator:
        raise wrong_status("For your own password, use “Change password” at the top of the page.")
    password = get_random_string(20)
    account.set_password(password)
    account.save(update_fields=["password"])
    return password


def _switch(account: Account, if_unchanged: str, **flags: bool) -> None:
    if not Account.objects.filter(id=account.id).exclude(**flags).update(**flags):
        raise wrong_status(if_unchanged)


def _refuse_guest(account: Account) -> None:
    if account.is_guest:
        raise wrong_status("A guest is only a ladder cookie. Its player must sign up first.")
