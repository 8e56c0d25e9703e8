"""The statements that each hot path may run. BEGIN and COMMIT count too."""

from arena.accounts.services import named_account
from arena.ladder import attempts, board
from arena.ladder.submitting import Delivery, submit
from arena.submissions.runner import run_next
from evaluation.ladder import LEVELS
from tests.support.ladder import reference


def test_a_fetch_a_submit_and_a_pass_take_few_queries(api, django_assert_max_num_queries):
    account = named_account("ada")
    with django_assert_max_num_queries(5):
        token = attempts.fetch(LEVELS[1], account, address="").attempt.token
    delivery = Delivery(token, reference(api, token))
    with django_assert_max_num_queries(11):
        submit(delivery, account, key="one", address="")
    with django_assert_max_num_queries(21):
        run_next("checks")
    assert board.standing_of(account.id)["highest_level"] == 1


def test_reading_the_board_takes_few_queries(record, django_assert_max_num_queries):
    for number in range(5):
        account = named_account(f"p{number}")
        record(account, 1, 50 + number)
    with django_assert_max_num_queries(2):
        assert len(board.board_page()["leaderboard"]) == 5
    with django_assert_max_num_queries(3):
        assert board.player_document(account.id)["rank"] == 1
