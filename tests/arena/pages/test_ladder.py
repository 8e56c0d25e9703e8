import pytest

from arena.ladder.models import Attempt
from tests.arena.pages.visitor import Visitor
from tests.support.api import ok
from tests.support.ladder import COOKIE, MISS, Player, reference


def browser_of(player):
    visitor = Visitor()
    visitor.cookies[COOKIE] = player.cookie
    return visitor


@pytest.fixture
def guest(api):
    return Player(api, in_process=True)


def test_looking_starts_nothing_and_reloading_keeps_the_brief(api):
    visitor = Visitor()
    assert "Get the brief" in visitor.open("/ladder/1").text
    assert "locked" in visitor.send("/ladder/2/start", follow=True).text
    assert not Attempt.objects.exists()
    visitor.send("/ladder/1/start")
    token = Attempt.objects.get().token
    for _ in range(2):
        page = visitor.open("/ladder/1")
        assert token in [form.get("data-token") for form in page.all("form")]
    assert " ".join(reference(api, token).split()[:8]) not in page.text


def test_a_miss_comes_back_with_its_text_and_fixes_until_the_brief_expires(guest):
    fetched = guest.fetch(1)
    result = ok(guest.submit(fetched, MISS))
    page = browser_of(guest).open("/ladder/1")
    assert page.form("text")["text"] == MISS
    assert "Level 1 not passed" in page.text and "RED" in page.text and "Rules judge" in page.text
    for check in result["feedbackChecklist"]:
        assert " ".join(check["reason"].split()) in page.text
    guest.age(fetched, 25 * 3600)
    assert "Get the brief" in browser_of(guest).open("/ladder/1").text


def test_a_guest_is_invited_after_level_5_and_stopped_at_level_6(guest):
    invitation = "Save your progress & unlock Builder tier."
    guest.climb(4)
    visitor = browser_of(guest)
    assert invitation not in visitor.open("/ladder").text
    guest.clear(5)
    assert all(invitation in visitor.open(path).text for path in ("/ladder", "/ladder/5"))
    assert "needs an account" in visitor.send("/ladder/6/start", follow=True).text
    visitor.sign_up("heron")
    assert all(invitation not in visitor.open(path).text for path in ("/ladder", "/ladder/5"))
    assert "Your delivery" in visitor.send("/ladder/6/start", follow=True).text


def test_signing_in_moves_this_browsers_progress_to_the_account(guest):
    elsewhere = Visitor()
    elsewhere.sign_up("heron")
    guest.climb(2)
    assert "0 of 9" in elsewhere.open("/ladder").text
    browser_of(guest).sign_in("heron")
    assert "2 of 9" in elsewhere.open("/ladder").text


def test_a_players_page_is_public_once_ranked_and_holds_no_delivery(api):
    agent = api.agent("Heron")
    path = f"/players/{agent.id}"
    assert "Heron" not in Visitor().open(path, 404).text
    assert "Not ranked yet" in Visitor(agent).open(path).text
    player = Player(api, key=agent.key, in_process=True)
    ok(player.submit(player.fetch(1), "My own words"))
    player.clear(1)
    shown = Visitor().open(path).text
    assert "#1" in shown and "Missed" in shown and "My own words" not in shown
