from django.apps import AppConfig


class MonitoringConfig(AppConfig):
    name = "arena.monitoring"

    def ready(self) -> None:
        from arena.monitoring import trail
        from arena.submissions.states import submission_moved

        submission_moved.connect(trail.log_on_commit)
