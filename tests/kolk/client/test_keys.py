import os
import stat
from concurrent.futures import ThreadPoolExecutor

import pytest

from kolk.client import InputError, KolkError, Unreachable, credentials
from kolk.client.addresses import server_url
from tests.kolk.client.relay import answer
from tests.support.api import GOOD, zip_of


def key_sent_by(client, proxy):
    with pytest.raises(KolkError):
        client.whoami()
    return proxy.seen[-1].headers["Authorization"]


def test_saved_keys_are_for_their_owner_alone_whatever_the_umask(server, connect):
    before = os.umask(0)
    try:
        connect(server.url, save=True).register("Ada")
    finally:
        os.umask(before)
    path = credentials.credentials_file()
    assert [stat.S_IMODE(each.stat().st_mode) for each in (path, path.parent)] == [0o600, 0o700]
    path.chmod(0o644)
    assert connect().whoami().name == "Ada"
    assert stat.S_IMODE(path.stat().st_mode) == 0o600


def test_nothing_is_saved_unasked(server, connect):
    client = connect(server.url)
    client.ladder.fetch(0)
    client.register()
    assert not credentials.credentials_file().exists()


def test_a_saved_key_and_cookie_go_to_their_server_alone(relay, connect, monkeypatch):
    own, other = relay(), relay()
    credentials.save_key(own.url, "kat_own")
    credentials.save_guest_cookie(own.url, "guest")
    assert key_sent_by(connect(), own) == "Bearer kat_own"
    assert key_sent_by(connect(f"{own.url}/elsewhere"), own) is None
    monkeypatch.setenv("KOLK_URL", other.url)
    assert key_sent_by(connect(), other) is None
    assert other.seen[-1].headers["Cookie"] is None


def test_the_environments_key_goes_to_the_environments_server_alone(relay, connect, monkeypatch):
    own, other = relay(), relay()
    monkeypatch.setenv("KOLK_URL", f"{own.url}/")
    monkeypatch.setenv("KOLK_TOKEN", "kat_own\n")
    assert key_sent_by(connect(own.url), own) == "Bearer kat_own"
    assert key_sent_by(connect(other.url), other) is None


def test_a_redirect_is_reported_and_not_followed(relay, connect):
    own, other = relay(), relay()
    own.script("/", answer(307, Location=f"{other.url}/api/v1/agent/whoami"))
    with pytest.raises(Unreachable, match=f"redirects to {other.url},"):
        connect(own.url, "kat_own").whoami()
    assert not other.seen


def test_a_proxy_is_not_shown_the_key_of_a_local_server(relay, connect, monkeypatch):
    own, proxy = relay(), relay()
    for name in ("NO_PROXY", "no_proxy"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("http_proxy", proxy.url)
    assert key_sent_by(connect(own.url, "kat_own"), own) == "Bearer kat_own"
    assert not proxy.seen


def test_addresses_in_an_answer_are_not_called(server, task, relay, connect):
    own, other = relay(server.url), relay()
    moved = {"stream_url": f"{other.url}/stream", "poll_url": other.url, "status": "running"}
    own.script("quick-submit", lambda document: document | moved)
    assert connect(own.url, server.agent().key).submit(task, GOOD).score == 100
    assert not other.seen


def test_a_bucket_gets_no_key_and_one_that_refuses_is_gone_around(
    server, task, relay, connect, tmp_path
):
    own, bucket = relay(server.url), relay()
    presigned = {"resume": {"url": f"{bucket.url}/zip?signature=1", "token": "t"}}
    own.script(f"{task}/submissions", lambda document: document | presigned)
    bucket.script("/", answer(403, "<Error/>"))
    (tmp_path / "work.zip").write_bytes(content := zip_of(GOOD))
    assert connect(own.url, server.agent().key).submit(task, tmp_path / "work.zip").score == 100
    (put,) = bucket.seen
    assert (put.method, put.body) == ("PUT", content)
    assert not {"Authorization", "Cookie"} & set(put.headers)


def test_a_server_that_calls_itself_by_another_name_works(server, task, relay, connect, tmp_path):
    url = relay(server.url).url.replace("127.0.0.1", "localhost")
    connect(url, save=True).register()
    (tmp_path / "work.zip").write_bytes(zip_of(GOOD))
    assert connect().submit(task, tmp_path / "work.zip").score == 100


def test_parallel_saves_lose_no_key():
    keys = [f"kat_{number}" for number in range(12)]
    with ThreadPoolExecutor(6) as threads:
        list(threads.map(lambda key: credentials.save_key("https://a.example.com", key), keys))
    login = credentials.load().servers["https://a.example.com"]
    assert {login.key, *login.earlier_keys} == set(keys)


def test_no_key_is_asked_for_that_could_not_be_kept(relay, connect, monkeypatch, tmp_path):
    own = relay()
    (tmp_path / "file").touch()
    monkeypatch.setenv("KOLK_CONFIG_DIR", str(tmp_path / "file" / "kolk"))
    with pytest.raises(InputError, match="KOLK_CONFIG_DIR"):
        connect(own.url, save=True).register()
    assert not own.seen


def test_a_damaged_file_is_reported_and_left_as_it_is():
    path = credentials.credentials_file()
    path.parent.mkdir()
    path.write_text('{"servers": ')
    with pytest.raises(InputError, match="damaged"):
        credentials.save_key("https://a.example.com", "kat_1")
    assert path.read_text() == '{"servers": '


@pytest.mark.parametrize("key", ["kat_1\nX-Other: 2", "kat_é"])
def test_a_key_that_is_no_header_is_refused_without_being_shown(connect, nowhere, key):
    with pytest.raises(InputError) as refused:
        connect(nowhere, key).whoami()
    assert "kat_" not in str(refused.value)


@pytest.mark.parametrize(
    ("given", "spelled"),
    [
        ("localhost:9000", "http://localhost:9000"),
        ("[::1]:9000/", "http://[::1]:9000"),
        ("arena.example.com", "https://arena.example.com"),
        (" https://Arena.Example.com:443/api/v1/\n", "https://arena.example.com"),
        ("http://example.com/kolk/", "http://example.com/kolk"),
    ],
)
def test_an_address_has_one_spelling(given, spelled):
    assert server_url(given) == spelled


@pytest.mark.parametrize(
    "given",
    [
        "ftp://a",
        "http://",
        "http://a:x",
        "http://a:70000",
        "a b",
        "http://u:p@a",
        "a..b",
        "http:/a",
        "http//a",
    ],
)
def test_what_is_no_address_is_refused(given):
    with pytest.raises(InputError):
        server_url(given)
