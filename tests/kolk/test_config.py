import json
import logging
from pathlib import Path

import pytest

from arena.tracing import traced
from kolk.config import Config
from kolk.datadir import DataDir
from kolk.errors import StartupError
from kolk.logs import JsonFormatter, TextFormatter


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("KOLK_RETRY_DELAYS", "5,soon"),
        ("KOLK_RETRY_DELAYS", "-1"),
        ("KOLK_LEASE_SECONDS", "nan"),
        ("KOLK_RATE_LIMITS", "maybe"),
        ("KOLK_JUDGE", "oracle"),
        ("KOLK_PUBLIC_URL", "kolk.example.com"),
        ("KOLK_PUBLIC_URL", "https://example.com/kolk"),
        ("KOLK_TRUSTED_PROXIES", "the proxy"),
        ("KOLK_THEMES_DIR", "/no/such/folder"),
        ("KOLK_PORT", "70000"),
        ("DATABASE_URL", "mysql://user:hunter2@host/db"),
        ("REDIS_URL", "redis://:hunter2@host:port"),
    ],
)
def test_a_bad_setting_is_named_in_one_line_without_its_value(name, value):
    with pytest.raises(StartupError, match=f"^{name} must be [^\n]+$") as refused:
        Config({name: value})
    assert "hunter2" not in str(refused.value)


def test_a_model_key_is_read_only_when_the_judge_is_on():
    assert Config({"ANTHROPIC_API_KEY": "lying-around"}).anthropic_api_key == ""
    with pytest.raises(StartupError, match="ANTHROPIC_API_KEY"):
        Config({"KOLK_JUDGE": "anthropic"})


def test_every_setting_is_documented():
    class Recording(dict):
        def get(self, name, default=None):
            asked.add(name)
            return super().get(name, default)

    asked = set()
    Config(Recording(KOLK_JUDGE="anthropic", ANTHROPIC_API_KEY="k"))
    manual = (Path(__file__).parents[2] / "docs" / "configuration.md").read_text()
    assert len(asked) > 30 and not {name for name in asked if f"`{name}`" not in manual}


def test_the_secret_key_is_generated_once_and_private(tmp_path):
    data = DataDir(tmp_path / "data")
    assert len(data.secret_key()) >= 50 and data.secret_key() == data.secret_key()
    assert (data.root / "secret-key").stat().st_mode & 0o077 == 0


def test_log_lines_carry_ids_and_keep_users_text_as_text():
    record = logging.makeLogRecord({"msg": "a\n\x1b[2Jb", "levelname": "INFO"})
    with traced(request_id="r1"), traced(submission_id="s1"):
        entry, line = json.loads(JsonFormatter().format(record)), TextFormatter().format(record)
    assert (entry["request_id"], entry["submission_id"]) == ("r1", "s1")
    assert entry["message"] == record.msg
    assert line.isprintable() and "submission_id=s1" in line
