"""Creating accounts, and their keys, cookies and passwords."""

import hashlib
import secrets
from uuid import UUID

from django.conf import settings
from django.contrib.auth.hashers import make_password
from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils import timezone
from django.utils.crypto import get_random_string

from arena.accounts.models import Account, ApiKey, Tier
from arena.accounts.signals import guest_adopted
from arena.api.errors import ApiError, invalid_field

KEY_PREFIX = "kat_"
FIRST_OPERATOR = "operator"


def digest(secret: str) -> str:
    """Keys and cookies are long and random, so a fast hash protects them as well as a slow one."""
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()


def issue_key(account: Account, *, name: str = "") -> str:
    key = KEY_PREFIX + get_random_string(40)
    ApiKey.objects.create(account=account, name=name, prefix=key[:12], key_hash=digest(key))
    return key


def revoke_key(key_id: UUID) -> None:
    ApiKey.objects.filter(id=key_id, revoked_at=None).update(revoked_at=timezone.now())


def require_open_registration() -> None:
    if not settings.KOLK_OPEN_REGISTRATION:
        message = "Registration is closed on this server. Ask its operator for a key."
        raise ApiError(403, "REGISTRATION_CLOSED", message)


@transaction.atomic
def register_agent(*, display_name: str = "", guest_cookie: str = "") -> tuple[Account, str]:
    require_open_registration()
    suffix = secrets.token_hex(8)
    account = Account.objects.create(
        username=f"agent-{suffix}",
        display_name=display_name or f"Agent {suffix[:6]}",
        tier=Tier.ANONYMOUS,
        password=make_password(None),
    )
    adopt_guest(guest_cookie, account)
    return account, issue_key(account, name="registration")


def create_guest() -> tuple[Account, str]:
    """A new guest, and the value of the cookie that stands for it."""
    cookie, suffix = secrets.token_urlsafe(32), secrets.token_hex(8)
    guest = Account.objects.create(
        username=f"guest-{suffix}",
        display_name=f"Anonymous {suffix[:4]}",
        tier=Tier.GUEST,
        cookie_hash=digest(cookie),
        password=make_password(None),
    )
    return guest, cookie


def adopt_guest(cookie: str, account: Account) -> None:
    """Carry a guest's progress over to an account. The cookie then stands for nobody."""
    if not cookie or account.is_guest:
        return
    with transaction.atomic():
        guests = Account.objects.select_for_update(no_key=True)
        if guest := guests.filter(cookie_hash=digest(cookie), is_active=True).first():
            guest_adopted.send(Account, guest=guest, account=account)
            guest.cookie_hash = None
            guest.save(update_fields=["cookie_hash"])


def named_account(name: str, *, poster: bool = False) -> Account:
    """The account that an operator calls `name`, created if new."""
    try:
        Account._meta.get_field("username").clean(name, None)
    except ValidationError:
        raise invalid_field("NAME", "Use 1 to 150 letters, digits and @ . + - _ only.") from None
    account, _ = Account.objects.get_or_create(
        username=name, defaults={"password": make_password(None)}
    )
    if poster and not account.is_poster:
        account.is_poster = True
        account.save(update_fields=["is_poster"])
    return account


def reset_operator_password(name: str) -> tuple[Account, str]:
    if Account.objects.filter(username=name, is_staff=False).exists():
        # Anyone may have signed up under that name, and would keep their keys.
        raise invalid_field("NAME", f"{name} exists and is no operator. Choose another name.")
    account, password = named_account(name), get_random_string(20)
    account.is_staff = account.is_superuser = account.is_active = True
    account.set_password(password)
    account.save()
    return account, password


def create_first_operator() -> tuple[Account, str] | None:
    if Account.objects.filter(is_staff=True).exists():
        return None
    taken = Account.objects.filter(username=FIRST_OPERATOR).exists()
    return reset_operator_password(FIRST_OPERATOR + (f"-{secrets.token_hex(2)}" if taken else ""))
