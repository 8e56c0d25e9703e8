import uuid
from datetime import timedelta

import pytest

from arena import sql
from arena.accounts.services import create_guest, reset_operator_password
from arena.ladder.models import Attempt, Run
from arena.ladder.submitting import Delivery, submit
from arena.ladder.themes import themes
from arena.submissions import lifecycle
from arena.submissions.models import Submission
from evaluation.ladder import generate_brief
from evaluation.outcome import Outcome
from tests.support.ladder import Player
from tests.support.model_api import ModelAPI


@pytest.fixture
def new_player(api):
    return lambda **identity: Player(api, in_process=True, **identity)


@pytest.fixture
def player(new_player):
    return new_player()


@pytest.fixture
def operator(db):
    return reset_operator_password("operator")[0]


@pytest.fixture
def record(db):
    """Take a run through the real pipeline with a chosen score and solve time, and no gate."""

    def record(account, level, score, seconds=0, passed=True):
        attempt = Attempt.objects.create(
            player=account,
            token=str(uuid.uuid4()),
            level=level,
            seed=0,
            brief=generate_brief(2, "any", themes()).to_json(),
            started_at=sql.database_now() - timedelta(seconds=seconds),
        )
        run = submit(Delivery(attempt.token, "Text"), account, key=attempt.token, address="")
        claimed = lifecycle.claim(Submission.objects.get(id=run).queue)
        Run.objects.filter(pk=run).update(solve_seconds=seconds)
        result = {"level": level, "unlocked": passed, "leaderboardEligible": passed and level > 0}
        lease = lifecycle.Lease(run, claimed.fence)
        assert lifecycle.settle(lease, Outcome(score, "rules", result=result))
        return run

    return record


@pytest.fixture
def model(settings):
    with ModelAPI() as stand_in:
        for name, value in stand_in.settings.items():
            setattr(settings, name, value)
        yield stand_in


@pytest.fixture
def player_after(new_player, record):
    """A player whose only pass is the given level, which opens the next."""

    def player_after(level, *, registered=False):
        account, cookie = create_guest()
        record(account, level, 50)
        player = new_player(cookie=cookie)
        if registered:
            player.register()
        return player

    return player_after
