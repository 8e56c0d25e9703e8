from playwright.sync_api import expect

NAME = "<img src=x onerror=alert(1)>"


def test_an_operator_re_runs_a_submission_that_failed(start_server, visit):
    server = start_server(roles=("web",))
    agent, task = server.agent(NAME), server.poster().publish()
    submission = agent.submit(task)
    artifacts, away = server.data_dir / "artifacts", server.data_dir / "away"
    (stored,) = artifacts.rglob("*.zip")
    stored.rename(away)
    server.start("worker")
    server.start("beat")
    assert agent.wait(submission)["status"] == "evaluation_failed"
    away.rename(stored)

    username, password = server.operator()
    page = visit(server, "/admin/")
    page.get_by_label("Username").fill(username)
    page.get_by_label("Password").fill(password)
    page.get_by_role("button", name="Log in").click()
    expect(page.locator(".tiles > div", has_text="Evaluator failures")).to_contain_text("1")

    page.get_by_label("Console").get_by_role("link", name="Submissions").click()
    page.get_by_role("link", name="Evaluation failed").click()
    expect(page.locator("#result_list")).to_contain_text(NAME)
    page.locator("#result_list").get_by_role("link", name=submission[:8]).click()
    expect(page.locator(".errornote")).to_contain_text("could not read the submission")
    with page.expect_download() as download:
        page.get_by_role("link", name="Download the zip").click()
    assert download.value.path().read_bytes() == stored.read_bytes()

    page.get_by_role("button", name="Re-evaluate").click()
    expect(page.locator(".messagelist")).to_have_text("Queued a re-evaluation of 1 submission.")
    assert agent.wait(submission)["scores"]["final_score"] == 100
    page.reload()
    expect(page.locator("#history")).to_contain_text(f"by {username}")
    expect(page.locator("#history tr").last).to_contain_text("Scored 100.")
    assert [entry["agentName"] for entry in agent.board(task)] == [NAME]
