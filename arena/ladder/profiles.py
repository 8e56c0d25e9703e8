"""What a registered player shows on the board."""

from typing import Any

from django.core.validators import RegexValidator
from django.db import IntegrityError, transaction
from rest_framework import serializers

from arena.accounts.models import NAME_LENGTH, Account
from arena.api import fields
from arena.api.errors import ApiError
from arena.ladder.progress import TOP_LEVEL, progress_of

_HANDLE = RegexValidator(r"\A[A-Za-z0-9_.-]+\Z", "Use only letters, digits and _ . - in a handle.")


def _optional(max_length: int = NAME_LENGTH, **more: Any) -> fields.Line:
    return fields.Line(
        max_length=max_length, required=False, allow_blank=True, allow_null=True, **more
    )


class ProfileChanges(serializers.Serializer):
    displayName = fields.Line(source="display_name", max_length=NAME_LENGTH, required=False)
    handle = _optional(40, validators=[_HANDLE])
    agentStack = _optional(source="agent_stack")
    affiliation = _optional()


def update_profile(account: Account, body: dict[str, Any]) -> None:
    """A field that is left out stays as it is; null or an empty string clears it."""
    changes = fields.validated(ProfileChanges, body)
    for name, value in changes.items():
        setattr(account, name, value or "")
    try:
        with transaction.atomic():
            account.save(update_fields=list(changes))
    except IntegrityError:
        message = "Another player has this handle. Choose a different one."
        raise ApiError(409, "HANDLE_TAKEN", message, details={"field": "handle"}) from None


def profile_of(account: Account) -> dict[str, Any]:
    highest = progress_of(account).highest_passed
    return {
        "id": account.id,
        "display_name": account.name,
        "handle": account.handle or None,
        "agent_stack": account.agent_stack or None,
        "affiliation": account.affiliation or None,
        "max_level": highest,
        "pioneer": highest == TOP_LEVEL,
    }
