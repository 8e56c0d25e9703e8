from django.apps import AppConfig


class WebhooksConfig(AppConfig):
    name = "arena.webhooks"

    def ready(self) -> None:
        from arena.submissions.states import submission_moved
        from arena.tasks.signals import task_status_changed
        from arena.webhooks import events, sending
        from arena.work import queues, signals

        submission_moved.connect(events.on_submission_moved)
        task_status_changed.connect(events.on_task_status_changed)
        queues.register(sending.QUEUE)
        signals.housekeeping.connect(sending.forget_old_deliveries)
