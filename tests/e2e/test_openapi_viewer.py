"""`/docs` in a browser. The `visit` fixture fails on a script error or a CSP violation."""

from playwright.sync_api import expect

from arena.openapi.operations import OPERATIONS
from tests.browser.conftest import chromium, visit  # noqa: F401


def test_a_reader_can_try_a_route_with_files_from_this_server_alone(server, visit):  # noqa: F811
    policy = server.get("/docs").headers["Content-Security-Policy"]
    assert "default-src 'none'" in policy
    assert "unsafe" not in policy and "http" not in policy

    page = visit(server, "/docs")
    expect(page.locator(".opblock")).to_have_count(len(OPERATIONS))
    register = page.locator("#operations-Accounts-register")
    register.locator(".opblock-summary-control").click()
    register.get_by_role("button", name="Try it out").click()
    register.get_by_role("button", name="Execute").click()
    expect(register.locator(".live-responses-table")).to_contain_text('"api_key": "kat_')
