"""Carries a guest's play over to the account that it became."""

from typing import Any

from arena.accounts.models import Account
from arena.ladder import standings
from arena.ladder.models import Attempt, Judge, Run, Spend


def carry_over(*, guest: Account, account: Account, **kwargs: Any) -> None:
    """Progress, bests and the day's count all derive from these rows, so moving them merges all.

    Nothing of the guest's is in motion: its row is locked against fetches and submits, and its
    submissions, which their own app has just moved, against workers.
    """
    standings.lock_player(account.id)
    for model in (Attempt, Run, Spend):
        model.objects.filter(player=guest).update(player=account)
    for judge in Judge.values:
        standings.refresh(judge, guest.id, account.id)
