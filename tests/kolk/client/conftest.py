import socket
from contextlib import ExitStack

import pytest

from kolk.client import Client, credentials
from tests.kolk.client.relay import Relay


@pytest.fixture
def nowhere():
    """An address of ours that refuses connections."""
    with socket.socket() as reserved:
        reserved.bind(("127.0.0.1", 0))
        yield f"http://127.0.0.1:{reserved.getsockname()[1]}"


@pytest.fixture(autouse=True)
def own_config(tmp_path_factory, monkeypatch, nowhere):
    """Neither the real home folder nor a server at the default address is ever touched."""
    monkeypatch.setenv("KOLK_CONFIG_DIR", str(tmp_path_factory.mktemp("home") / "kolk"))
    monkeypatch.setattr(credentials, "DEFAULT_URL", nowhere)


@pytest.fixture
def relay():
    with ExitStack() as stack:
        yield lambda upstream=None: stack.enter_context(Relay(upstream))


@pytest.fixture
def connect():
    with ExitStack() as stack:
        yield lambda *given, **options: stack.enter_context(Client(*given, **options))


@pytest.fixture
def task(server):
    return server.poster().publish()
