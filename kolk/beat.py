"""Runs Celery beat. It keeps no state, and a second one does no harm."""

import logging.config

from celery import signals

from kolk.celery import app
from kolk.config import Config
from kolk.logs import logging_settings


def _without_traceback(record: logging.LogRecord) -> bool:
    """While Redis is down, beat would log the whole stack every second."""
    if str(record.msg).startswith("Message Error") and isinstance(record.args, tuple):
        record.msg, record.args, record.exc_info = "%s", record.args[:1], None
    return True


def run_beat(config: Config) -> None:
    logging.config.dictConfig(logging_settings(config))
    logging.getLogger("celery.beat").addFilter(_without_traceback)
    signals.setup_logging.connect(lambda **kwargs: None, weak=False)
    app.Beat(quiet=True, redirect_stdouts=False, max_interval=1).run()
