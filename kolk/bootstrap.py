"""Loading Django, for every entry point that needs it."""

import os


def load_django() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "kolk.settings")
    import django

    import kolk.celery  # noqa: F401  (jobs are sent through the current app)

    django.setup()
