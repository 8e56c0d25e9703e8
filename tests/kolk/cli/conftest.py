import json

import pytest
from typer.testing import CliRunner

from kolk.cli import app
from tests.kolk.client.conftest import connect, nowhere, own_config, relay, task  # noqa: F401


@pytest.fixture
def run(monkeypatch, tmp_path):
    """A command in this process, in an empty folder. With --json, the result has `json`."""
    monkeypatch.chdir(tmp_path)
    for name in ("FORCE_COLOR", "TTY_COMPATIBLE", "TTY_INTERACTIVE"):
        monkeypatch.delenv(name, raising=False)

    def run(*arguments, exits=0, input=None):
        words = [str(each) for each in arguments]
        result = CliRunner().invoke(app, words, input=input, catch_exceptions=False)
        assert result.exit_code == exits, result.output
        result.json = json.loads(result.stdout) if "--json" in words else None
        return result

    return run


@pytest.fixture
def kolk(run, server, monkeypatch):
    """`run`, against the shared server."""
    monkeypatch.setenv("KOLK_URL", server.url)
    return run
