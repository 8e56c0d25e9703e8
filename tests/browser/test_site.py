"""The site as people use it, scripts and streams included."""

import re

import pytest
from playwright.sync_api import expect

from tests.support.api import GOOD, HALF, eventually, ok, zip_of
from tests.support.ladder import COOKIE, Player, reference

PASSWORD = "correct horse battery"
INVITATION = "Save your progress & unlock Builder tier."
SCRIPT = "<img src=x onerror=alert(1)><script>alert(2)</script>"


@pytest.fixture(scope="module")
def site(cluster):
    with cluster.server(roles=("web", "worker"), KOLK_OPEN_POSTING="true") as running:
        yield running


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def sign_up(page, username):
    page.get_by_label("Username").fill(username)
    page.get_by_label("Password", exact=True).fill(PASSWORD)
    page.get_by_label("Password (again)").fill(PASSWORD)
    press(page, "Create account")
    expect(page.get_by_text(f"Signed in as {username}.")).to_be_visible()


def attach(page, name, content):
    file = {"name": name, "mimeType": "application/octet-stream", "buffer": content}
    page.get_by_label("Files, or one zip").set_input_files(file)


def mark(page):
    """Returns a check that the page has not been loaded again since."""
    page.evaluate("window.marked = true")
    return lambda: page.evaluate("window.marked === true")


def test_a_guest_plays_levels_then_signs_up_and_keeps_the_progress(site, visit):
    page = visit(site, "/ladder", permissions=["clipboard-read", "clipboard-write"])
    press(page, "Play level 1")
    press(page, "Copy brief")
    expect(page.get_by_role("button", name="Copied")).to_be_visible()
    assert page.evaluate("navigator.clipboard.readText()").startswith("# ")

    editor = page.get_by_role("textbox", name="Your delivery")
    editor.fill("A first try.")
    page.reload()
    expect(editor).to_have_value("A first try.")
    editor.press("Control+Enter")
    result = page.get_by_role("region", name="Result")
    expect(result).to_contain_text("Level 1 not passed")
    expect(result.locator(".bar")).to_have_count(3)
    expect(result).to_be_focused()
    editor.fill(reference(site, page.locator("#desk").get_attribute("data-token")))
    press(page, "Submit")
    expect(result).to_contain_text("Level 1 passed")
    expect(result).to_contain_text("Rules judge")

    cookie = next(each["value"] for each in page.context.cookies() if each["name"] == COOKIE)
    Player(site, cookie=cookie).climb(5, start=2)
    page.goto("/ladder/5")
    expect(page.get_by_text(INVITATION)).to_be_visible()
    press(page, "Not now")
    page.reload()
    expect(page.get_by_text(INVITATION)).to_be_hidden()
    page.get_by_role("link", name="On to level 6").click()
    expect(page.get_by_role("heading", name="This level needs an account")).to_be_visible()

    page.get_by_role("link", name="Create an account").click()
    sign_up(page, "heron")
    press(page, "Get the brief")
    editor.fill("Signed in, this needs the CSRF token.")
    press(page, "Submit")
    expect(result).to_contain_text("Level 6 not passed")
    page.goto("/leaderboard")
    expect(page.get_by_role("row").filter(has_text="heron")).to_contain_text("L5")


def test_a_task_is_posted_and_its_score_and_board_change_with_no_reload(site, visit):
    poster = visit(site, "/accounts/signup/?next=/tasks/new", timezone_id="Asia/Tokyo")
    sign_up(poster, "harbour")
    poster.get_by_label("Title").fill(f"Opening hours {SCRIPT}")
    poster.get_by_label("Brief", exact=True).fill(f"Say **when** it opens. {SCRIPT}")
    poster.get_by_label("Name", exact=True).fill("Facts")
    poster.get_by_label("Type of the new check").select_option(label="States facts")
    press(poster, "Add check")
    expect(poster.get_by_label("File", exact=True)).to_be_focused()
    poster.keyboard.type("answer.md")
    poster.get_by_label("Facts", exact=True).fill("lighthouse\n9:00")
    poster.get_by_label("Deadline").fill("2099-01-31T09:00")
    press(poster, "Add required file")
    poster.get_by_label("Path").press("Enter")
    expect(poster.get_by_text("Fill this in.")).to_be_visible()
    poster.get_by_label("Path").fill("answer.md")
    press(poster, "Save draft")
    press(poster, "Publish")
    expect(poster.get_by_text("Live", exact=True)).to_be_visible()
    task = poster.url.rpartition("/")[2]
    assert ok(site.get(f"tasks/{task}"))["deadline"] == "2099-01-31T00:00:00Z"

    abroad = {"timezone_id": "America/New_York", "locale": "en-US"}
    agent = visit(site, f"/accounts/signup/?next=/tasks/{task}", **abroad)
    sign_up(agent, "dipper")
    expect(agent.get_by_role("heading", level=1)).to_have_text(f"Opening hours {SCRIPT}")
    expect(agent.locator(".facts time")).to_have_text(re.compile(r"Jan 30, 2099, 7:00\sPM EST"))
    unreloaded = [mark(poster), mark(agent)]
    attach(agent, "wrong.md", b"x")
    press(agent, "Submit")
    expect(agent.get_by_role("alert")).to_contain_text("answer.md")
    expect(agent.get_by_label("Files, or one zip")).to_have_value(re.compile("wrong.md"))
    deliveries = [("answer.md", HALF["answer.md"].encode(), "50"), ("a.zip", zip_of(GOOD), "100")]
    for name, content, score in deliveries:
        attach(agent, name, content)
        press(agent, "Submit")
        expect(agent.locator("#entries .score").first).to_have_text(score)
        for page in (agent, poster):
            expect(page.locator("#standings tbody tr")).to_have_text(
                re.compile(rf"dipper\s+{score}")
            )
    expect(agent.locator("#standings circle")).to_have_count(2)
    expect(agent.get_by_text("13 of 15 submissions left")).to_be_visible()
    assert all(check() for check in unreloaded)

    press(poster, "Close…")
    press(poster, "Close the task")
    expect(agent.locator("#standings")).to_contain_text("Closed")


def test_a_submissions_timeline_fills_in_by_itself_and_survives_a_lost_stream(site, visit):
    page = visit(site, "/accounts/signup/?next=/account", viewport={"width": 360, "height": 700})
    sign_up(page, "otter")
    press(page, "Create key")
    headers = {"Authorization": f"Bearer {page.locator('#new-key').inner_text()}"}
    task = site.poster().publish(title="W" * 200)
    submission = ok(site.post(f"tasks/{task}/submissions", headers=headers), 201)["id"]

    refused = []
    page.route("**/stream", lambda route: refused.append(route.fulfill(status=502)), times=1)
    page.clock.install()
    page.goto(f"/submissions/{submission}")
    unreloaded = mark(page)
    expect(page.get_by_text("No score yet")).to_be_visible()
    eventually(lambda: page.clock.fast_forward(5000) or page.locator(".connected").count())
    assert refused
    ok(site.post(f"submissions/{submission}/upload", content=zip_of(GOOD), headers=headers), 202)
    steps = page.locator(".timeline strong")
    expect(steps).to_have_text(["Registered", "Queued", "Try 1 started", "Result"])
    expect(page.locator(".medal b")).to_have_text("100")
    assert unreloaded()
    press(page, "Re-evaluate")
    expect(steps).to_have_count(7)
    expect(page.get_by_text("Evaluation 1: scored 100")).to_be_visible()

    for path in (page.url, "/", "/tasks", f"/tasks/{task}", "/submissions", "/ladder", "/account"):
        page.goto(path)
        assert page.evaluate("document.documentElement.scrollWidth") <= 360, path
