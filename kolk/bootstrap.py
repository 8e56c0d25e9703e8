"""Loading Django, for every entry point that needs it."""

import gc
import os

from kolk.errors import StartupError


def load_django() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "kolk.settings")
    # Start-up makes a great many objects that live for good. Collecting meanwhile, and walking
    # them ever after, would find nothing.
    gc.disable()
    import django

    import kolk.celery  # noqa: F401  (jobs are sent through the current app)

    django.setup()
    gc.freeze()
    gc.set_threshold(10_000)
    gc.enable()


def load_themes() -> None:
    """At start-up, so that a mistake in an operator's theme does not wait for the first fetch."""
    from arena.ladder.themes import themes
    from evaluation.ladder import ThemeError

    try:
        themes()
    except ThemeError as error:
        raise StartupError(f"KOLK_THEMES_DIR: {error}") from None
