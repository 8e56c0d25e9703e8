from django.apps import AppConfig


class ContainersConfig(AppConfig):
    name = "arena.containers"

    def ready(self) -> None:
        from arena.containers import container_mode, hybrid_mode, machine
        from arena.submissions import modes, runner
        from arena.work import names, signals

        modes.register(container_mode.CONTAINER)
        modes.register(hybrid_mode.HYBRID)
        runner.register_queue(names.CONTAINER, machine.slots)
        signals.worker_starting.connect(machine.clear_leftovers)
