import pytest

from arena.accounts.services import reset_operator_password
from tests.support.ladder import Player


@pytest.fixture
def new_player(api):
    return lambda **identity: Player(api, in_process=True, **identity)


@pytest.fixture
def player(new_player):
    return new_player()


@pytest.fixture
def operator(db):
    return reset_operator_password("operator")[0]
