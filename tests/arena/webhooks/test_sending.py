import threading
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from django.db import connection
from django.db.models.functions import Now
from django.utils import timezone

from arena.webhooks import sending
from arena.webhooks.models import Delivery, Webhook
from arena.work.jobs import run_housekeeping
from tests.support.api import ok, work
from tests.support.receiver import Receiver


@pytest.fixture
def ping(api, receiver):
    """Queues a test event for one webhook on `receiver`."""
    agent = api.agent()
    webhook = receiver.subscribe(agent)
    return lambda: ok(agent.post(f"webhooks/{webhook['id']}/test"))["delivery_id"]


def skip_the_wait():
    Delivery.objects.filter(status="pending").update(due_at=Now())


def seconds_to_next_try():
    return (Delivery.objects.get().due_at - timezone.now()).total_seconds()


def another_worker():
    try:
        return sending.run_next()
    finally:
        connection.close()


def test_failures_back_off_and_then_give_up(receiver, ping):
    receiver.answer = lambda call: 500
    ping()
    for shortest, longest in ((50, 120), (950, 1200)):
        assert work() == 1
        assert shortest < seconds_to_next_try() <= longest
        skip_the_wait()
    work()

    delivery = Delivery.objects.get()
    assert (delivery.status, delivery.tries, delivery.response_status) == ("failed", 3, 500)
    assert len({(call.headers["webhook-id"], call.body) for call in receiver.calls}) == 1


def test_a_receiver_that_recovers_gets_the_event_and_a_clean_record(receiver, ping):
    receiver.answer = lambda call: (503, {"Retry-After": "999999"})
    ping()
    work()
    assert 3500 < seconds_to_next_try() <= 3600
    assert Webhook.objects.get().failing_since

    receiver.answer = lambda call: 204
    skip_the_wait()
    work()
    assert Delivery.objects.values_list("status", "error").get() == ("delivered", "")
    assert Webhook.objects.get().failing_since is None


def test_the_address_is_checked_again_at_each_try(receiver, ping, settings):
    ping()
    settings.KOLK_ALLOWED_PRIVATE_NETWORKS = []
    work()
    assert "KOLK_ALLOWED_PRIVATE_NETWORKS" in Delivery.objects.get().error
    assert receiver.calls == []


@pytest.mark.parametrize(("status", "failing_for"), [(410, 0), (500, 4)])
def test_gone_or_days_of_failure_turn_a_webhook_off_until_a_test(
    api, receiver, ping, status, failing_for
):
    Webhook.objects.update(failing_since=timezone.now() - timedelta(days=failing_for))
    receiver.answer = lambda call: status
    ping(), ping()
    work()
    api.poster().publish()

    assert not Webhook.objects.get().active
    assert [delivery.status for delivery in Delivery.objects.all()] == ["failed"] * 2
    assert len(receiver.calls) == 1
    ping()
    assert Webhook.objects.get().active


def test_a_slow_receiver_takes_only_its_accounts_share_of_the_slots(api, receiver, ping):
    slow_account, released = api.agent(), threading.Event()
    share = sending.SLOTS_PER_ACCOUNT
    with Receiver(lambda call: released.wait(60) and 200) as slow, ThreadPoolExecutor(8) as pool:
        for _ in range(share + 2):
            ok(slow_account.post(f"webhooks/{slow.subscribe(slow_account)['id']}/test"))
        ping()
        for _ in range(share + 3):
            pool.submit(another_worker)
        try:
            slow.wait_for(share)
            receiver.wait_for(1)
            assert not sending.run_next()
            assert (len(slow.calls), sending.QUEUE.backlog(10).due) == (share, 0)
        finally:
            released.set()
        pool.shutdown()
        work()
        assert len(slow.calls) == share + 2


def test_a_worker_that_outlived_its_lease_changes_nothing(receiver, ping):
    thawed = threading.Event()
    receiver.answer = lambda call: 200 if len(receiver.calls) > 1 else thawed.wait(60) and 500
    ping()
    with ThreadPoolExecutor() as pool:
        frozen = pool.submit(another_worker)
        receiver.wait_for(1)
        assert work() == 0
        skip_the_wait()
        work()
        thawed.set()
        frozen.result()
    assert Delivery.objects.values_list("status", "tries").get() == ("delivered", 2)


def test_a_delivery_that_keeps_losing_its_worker_ends(receiver, ping):
    ping()
    Delivery.objects.update(sending=True, tries=4)
    work()
    assert (Delivery.objects.get().status, receiver.calls) == ("failed", [])


def test_housekeeping_forgets_only_old_ended_deliveries(ping):
    old, recent = ping(), ping()
    work()
    waiting = ping()
    long_ago = timezone.now() - timedelta(days=31)
    Delivery.objects.update(created_at=long_ago)
    Delivery.objects.filter(id=old).update(ended_at=long_ago)
    run_housekeeping()
    assert {str(delivery.id) for delivery in Delivery.objects.all()} == {recent, waiting}
