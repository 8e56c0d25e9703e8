from django.apps import AppConfig


class TasksConfig(AppConfig):
    name = "arena.tasks"

    def ready(self) -> None:
        from arena.tasks.services import close_overdue_tasks
        from arena.work.signals import sweeping

        sweeping.connect(close_overdue_tasks)
