from arena.redis import client
from arena.submissions import lifecycle
from arena.work import names, queues


def jobs_waiting():
    return client().llen(names.broker_queue(names.CHECKS))


def submit(api, count):
    agent, task = api.agent(), api.poster().publish()
    for _ in range(count):
        agent.submit(task)


def test_lost_jobs_are_sent_again_but_a_backlog_is_not_flooded(api):
    submit(api, 6)
    assert jobs_waiting() == 6
    queues.top_up({"checks": 4})
    assert jobs_waiting() == 6

    client().flushall()
    for _ in range(5):
        queues.top_up({"checks": 4})
    assert jobs_waiting() == 4


def test_busy_slots_are_sent_at_most_one_job(api):
    submit(api, 6)
    for _ in range(4):
        lifecycle.claim("checks")
    client().flushall()
    queues.top_up({"checks": 4}), queues.top_up({"checks": 4})
    assert jobs_waiting() == 1


def test_one_job_drains_the_queue_in_order_unless_its_slots_are_taken(api, monkeypatch):
    submit(api, 3)
    monkeypatch.setattr(queues, "_free_slots", {})
    started = "SELECT id FROM submissions_submission WHERE status = 'completed' ORDER BY "
    queues.serve({"checks": 0})
    queues.drain("checks")
    assert not api.sql(started + "started_at")
    queues.serve({"checks": 1})
    queues.drain("checks")
    assert len(order := api.sql(started + "started_at")) == 3
    assert order == api.sql(started + "created_at")
