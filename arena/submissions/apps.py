from typing import Any

from django.apps import AppConfig
from django.conf import settings


class SubmissionsConfig(AppConfig):
    name = "arena.submissions"

    def ready(self) -> None:
        from arena.accounts.signals import guest_adopted
        from arena.submissions import artifacts, checks_mode, leases, modes, runner, sweeper
        from arena.tasks.signals import task_status_changed
        from arena.work import names, signals

        modes.register(checks_mode.CHECKS)
        runner.register_queue(names.CHECKS, lambda: settings.KOLK_CHECK_SLOTS)
        signals.worker_starting.connect(_warm_up_checks)
        signals.worker_starting.connect(leases.start_renewing)
        signals.worker_stopping.connect(leases.hand_back)
        signals.sweeping.connect(sweeper.sweep)
        signals.housekeeping.connect(artifacts.remove_strays)
        task_status_changed.connect(sweeper.end_registrations)
        guest_adopted.connect(_move_submissions)


def _warm_up_checks(**kwargs: Any) -> None:
    from evaluation.checks import warm_up

    warm_up()


def _move_submissions(*, guest: Any, account: Any, **kwargs: Any) -> None:
    guest.submissions.update(agent=account)
