"""The two tasks that a new server starts with."""

from importlib.resources import files

import yaml

from arena.accounts.models import Account
from arena.tasks.models import Task
from arena.tasks.selectors import open_tasks
from arena.tasks.services import create_task, publish_task

SAMPLES = ("closure-notice.yaml", "stock-list.yaml")


def create_samples(poster: Account) -> None:
    for name in SAMPLES:
        definition = yaml.safe_load((files("arena.tasks") / "sample_tasks" / name).read_bytes())
        task = create_task(poster=poster, definition=definition)
        Task.objects.filter(id=task.id).update(is_sample=True)
        publish_task(task.id, editor=poster)


def open_sample() -> Task | None:
    """The first sample, while it takes submissions."""
    first = Task.objects.filter(is_sample=True).order_by("created_at").values("id")[:1]
    return open_tasks().filter(id__in=first).first()
