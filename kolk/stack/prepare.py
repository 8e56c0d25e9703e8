"""Readies the database for `kolk serve`, and reports on standard output what to tell the user."""

import json
from typing import Any

from kolk.bootstrap import load_django, load_themes
from kolk.errors import StartupError


def prepare() -> dict[str, Any]:
    load_django()
    from django.conf import settings
    from django.db import transaction

    from arena.accounts.services import create_first_operator
    from arena.tasks.samples import create_samples, open_sample
    from kolk.schema import migrate
    from storage.artifacts import StorageUnavailable, artifact_store

    if settings.KOLK_THEMES_DIR:
        load_themes()
    try:
        artifact_store().check()
    except StorageUnavailable as error:
        raise StartupError(f"{error} Check KOLK_DATA_DIR, or KOLK_S3_* and AWS_*.") from None
    migrate()
    report: dict[str, Any] = {}
    with transaction.atomic():
        if created := create_first_operator():
            operator, password = created
            create_samples(operator)
            report["operator"] = {"username": operator.username, "password": password}
    sample = open_sample()
    report["sample_task_id"] = sample and str(sample.id)
    return report


if __name__ == "__main__":
    try:
        print(json.dumps(prepare()))
    except StartupError as error:
        print(json.dumps({"error": str(error)}))
