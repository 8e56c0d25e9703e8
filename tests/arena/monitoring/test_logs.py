import json

from tests.support.api import GOOD, Caller, eventually, ok

TOKEN = "a-token-for-the-scraper-0123456789"


def test_json_logs_lead_from_a_request_to_its_submissions_score(start_server):
    server = start_server(roles=("web", "worker"), KOLK_LOG_FORMAT="json", KOLK_METRICS_TOKEN=TOKEN)
    agent, task = server.agent(), server.poster().publish()
    response = agent.post(
        f"tasks/{task}/quick-submit", {"files": GOOD}, headers={"X-Request-ID": "trace-0001"}
    )
    submission = ok(response, 202)["id"]
    assert response.headers["X-Request-ID"] == "trace-0001"
    eventually(lambda: "Scored 100." in server.logs())
    metrics = Caller(server.http, TOKEN).get("/metrics").text
    assert "kolk_workers 1.0" in metrics
    assert 'kolk_evaluations_ended{status="completed",window="5m"} 1.0' in metrics

    lines = [json.loads(line) for line in server.logs().splitlines()]
    accepted, answered = (line for line in lines if line.get("request_id") == "trace-0001")
    assert (accepted["event"], accepted["submission_id"]) == ("queued", submission)
    assert answered["status"] == 202
    steps = {line["message"] for line in lines if line.get("submission_id") == submission}
    assert steps == {"Queued.", "Scored 100."}
    assert agent.key not in server.logs() and TOKEN not in server.logs()
