from django.apps import AppConfig


class LadderConfig(AppConfig):
    name = "arena.ladder"

    def ready(self) -> None:
        from arena.accounts.signals import guest_adopted
        from arena.ladder import adoption, housekeeping, mode
        from arena.submissions import modes
        from arena.submissions.states import submission_moved
        from arena.work import signals

        modes.register(mode.LADDER)
        submission_moved.connect(mode.follow_submission)
        guest_adopted.connect(adoption.carry_over)
        signals.housekeeping.connect(housekeeping.tidy)
