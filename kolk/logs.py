"""How log records are written: one JSON object a line, or plain text for a terminal."""

import json
import logging
import re
from datetime import UTC, datetime
from typing import Any

from arena.tracing import current_ids
from kolk.config import Config

_CONTROLS = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]")


class JsonFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        entry = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname.lower(),
            "logger": record.name,
            "message": record.getMessage(),
            **current_ids(),
            **getattr(record, "fields", {}),
        }
        if record.exc_info:
            entry["exception"] = self.formatException(record.exc_info)
        return json.dumps(entry, default=str)


class TextFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        ids = "".join(f" {name}={value}" for name, value in current_ids().items())
        time = self.formatTime(record, "%H:%M:%S")
        line = f"{time} {record.levelname.lower():7} {record.getMessage()}{ids}"
        line = line.replace("\n", "\\n")
        if record.exc_info:
            line += "\n" + self.formatException(record.exc_info)
        # Messages quote what users sent, and this goes to a terminal.
        return _CONTROLS.sub("\ufffd", line)


def logging_settings(config: Config) -> dict[str, Any]:
    as_json = config.log_format == "json"
    level = config.log_level.upper()
    return {
        "version": 1,
        "disable_existing_loggers": False,
        "formatters": {"kolk": {"()": JsonFormatter if as_json else TextFormatter}},
        "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "kolk"}},
        "root": {"handlers": ["stderr"], "level": "WARNING"},
        "loggers": {
            "arena": {"level": level},
            "evaluation": {"level": level},
            "kolk": {"level": level},
            # A line a request would drown a terminal.
            "kolk.requests": {"level": level if as_json or level == "DEBUG" else "WARNING"},
            "django": {"handlers": [], "level": "ERROR"},
            # It warns at every reconnection attempt; the outage itself is logged by its callers.
            "psycopg.pool": {"level": "ERROR"},
        },
    }
