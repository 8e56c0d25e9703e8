from django.apps import AppConfig


class ExternalConfig(AppConfig):
    name = "arena.external"

    def ready(self) -> None:
        from arena.external import call_out
        from arena.submissions import modes, runner
        from arena.work import names

        modes.register(call_out.EXTERNAL)
        runner.register_queue(names.EXTERNAL, lambda: call_out.SLOTS)
