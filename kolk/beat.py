"""Runs Celery beat. It keeps no state, and a second one does no harm."""

import logging.config

from celery import signals

from kolk.celery import app
from kolk.config import Config
from kolk.logs import logging_settings


def run_beat(config: Config) -> None:
    logging.config.dictConfig(logging_settings(config))
    signals.setup_logging.connect(lambda **kwargs: None, weak=False)
    app.Beat(quiet=True, redirect_stdouts=False, max_interval=1).run()
