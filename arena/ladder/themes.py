from functools import cache

from django.conf import settings

from evaluation.ladder import Theme, load_themes


@cache
def themes() -> tuple[Theme, ...]:
    """The built-in themes and the operator's. Raises ThemeError, whose one line names the file."""
    return load_themes(settings.KOLK_THEMES_DIR)
