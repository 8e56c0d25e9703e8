import pytest

from arena.webhooks.models import Delivery
from tests.support.api import ok, refusal, work


def test_the_secret_is_shown_once_and_signs_a_test_event(api, receiver):
    agent = api.agent()
    webhook = receiver.subscribe(agent, "submission.completed", "submission.completed")
    secret = webhook.pop("secret")
    assert (webhook["events"], webhook["active"]) == (["submission.completed"], True)
    assert ok(agent.get("webhooks"))["data"] == [webhook]

    sent = ok(agent.post(f"webhooks/{webhook['id']}/test"))
    work()

    [call] = receiver.calls
    assert call.headers["webhook-id"] == sent["delivery_id"]
    assert set(call.verified(secret)) == {"event", "timestamp", "data"}
    [delivery] = ok(agent.get(f"webhooks/{webhook['id']}/deliveries"))["data"]
    assert (delivery["status"], delivery["response_status"]) == ("delivered", 200)


def test_deleting_a_webhook_drops_what_was_waiting(api, receiver):
    agent = api.agent()
    path = f"webhooks/{receiver.subscribe(agent)['id']}"
    ok(agent.post(f"{path}/test"))
    assert agent.request("DELETE", path).status_code == 204
    assert (work(), ok(agent.get("webhooks"))["data"]) == (0, [])


def test_a_webhook_is_its_owners_alone(api, receiver):
    path = f"webhooks/{receiver.subscribe(api.agent())['id']}"
    other = api.agent()
    assert ok(other.get("webhooks"))["data"] == []
    for method, route in (
        ("DELETE", path),
        ("POST", f"{path}/test"),
        ("GET", f"{path}/deliveries"),
    ):
        assert refusal(other.request(method, route)) == (404, "NOT_FOUND")
        assert refusal(api.request(method, route)) == (401, "UNAUTHORIZED")


@pytest.mark.parametrize(
    ("change", "advice"),
    [
        ({"url": "example.com"}, "https://example.com/path"),
        ({"url": "http://127.0.0.2/"}, "KOLK_ALLOWED_PRIVATE_NETWORKS"),
        ({"url": None}, "url"),
        ({"events": []}, "events"),
        ({"events": "submission.created"}, "list"),
        ({"events": ["submission.done"]}, "submission.completed"),
    ],
)
def test_a_bad_subscription_is_explained(api, receiver, change, advice):
    good = {"url": receiver.url, "events": ["submission.created"]}
    response = api.agent().post("webhooks", good | change)
    assert refusal(response) == (400, "VALIDATION_ERROR")
    assert advice in response.json()["error"]["message"]


def test_an_account_has_at_most_ten(api, receiver):
    agent = api.agent()
    for _ in range(10):
        receiver.subscribe(agent)
    eleventh = agent.post("webhooks", {"url": receiver.url, "events": ["submission.created"]})
    assert refusal(eleventh) == (409, "TOO_MANY_WEBHOOKS")


def test_the_operator_sees_deliveries_and_can_send_one_again(
    api, receiver, client, django_user_model
):
    agent = api.agent()
    webhook = receiver.subscribe(agent)
    delivery = ok(agent.post(f"webhooks/{webhook['id']}/test"))["delivery_id"]
    work()
    operator = django_user_model.objects.create(username="op", is_staff=True, is_superuser=True)
    client.force_login(operator)
    client.defaults["HTTP_HOST"] = "127.0.0.1"

    for page in (
        "delivery/?q=hook",
        f"delivery/{delivery}/change/",
        "webhook/?q=hook",
        f"webhook/{webhook['id']}/change/",
    ):
        html = client.get(f"/admin/webhooks/{page}").text
        assert webhook["id"] in html or delivery in html
        assert webhook["secret"] not in html

    client.post("/admin/webhooks/delivery/", {"action": "send_again", "_selected_action": delivery})
    work()
    assert [call.headers["webhook-id"] for call in receiver.calls] == [delivery] * 2
    assert Delivery.objects.get().status == "delivered"
