"""Only loopback servers are ever called here: other addresses are classified, not contacted."""

import datetime
import socket
import ssl
import threading
from ipaddress import ip_address, ip_network

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec

from evaluation.outbound import AddressRefused, Caller, CallFailed, is_allowed
from tests.support.receiver import Receiver

LOOPBACK = [ip_network("127.0.0.1/32")]


def resolving(*addresses):
    return lambda host, port: addresses


def caller(**options):
    return Caller(**{"allowed": LOOPBACK, "resolve": resolving("127.0.0.1"), **options})


@pytest.fixture
def receiver():
    with Receiver() as running:
        yield running


@pytest.mark.parametrize(
    "address",
    """0.0.0.0 0.1.2.3 127.0.0.1 127.255.0.9 10.0.0.1 172.16.0.1 172.31.255.255 192.168.1.1
    169.254.169.254 100.64.0.1 100.100.100.200 192.0.0.192 168.63.129.16 198.18.0.1 192.0.2.1
    224.0.0.1 240.0.0.1 255.255.255.255 :: ::1 fe80::1 fe80::1%1 fec0::1 fd00:ec2::254 ff02::1
    ff0e::1 ::ffff:127.0.0.1 ::ffff:10.0.0.1 ::127.0.0.1 ::ffff:0:7f00:1 64:ff9b::a00:1
    64:ff9b:1::1 2002:7f00:1:: 2001::1 2001:db8::1""".split(),  # noqa: SIM905
)
def test_an_address_that_is_not_public_is_refused(address):
    assert not is_allowed(ip_address(address))


@pytest.mark.parametrize(
    "address", ["8.8.8.8", "172.32.0.1", "2606:4700::1111", "::ffff:8.8.8.8", "64:ff9b::808:808"]
)
def test_a_public_address_is_allowed(address):
    assert is_allowed(ip_address(address))


def test_the_operator_opens_only_the_networks_listed():
    allowed = [ip_network("10.1.0.0/16"), ip_network("fd00::/64")]
    for address in ("10.1.2.3", "::ffff:10.1.2.3", "fd00::5"):
        assert is_allowed(ip_address(address), allowed)
    for address in ("10.2.0.1", "127.0.0.1", "fd00:1::5"):
        assert not is_allowed(ip_address(address), allowed)


@pytest.mark.parametrize(
    ("url", "cause"),
    [
        ("", "not a web address"),
        ("example.com/hook", "not a web address"),
        ("file:///etc/hostname", "not a web address"),
        ("http://", "not a web address"),
        ("http://example.com:99999/", "not a web address"),
        ("http://exa mple.com/", "not a web address"),
        ("http://xn--/", "not a web address"),
        ("http://example.com/\r\nX-Evil: 1", "not a web address"),
        ("http://example.com/\ud800", "not a web address"),
        ("https://me:secret@example.com/", "user name"),
        ("https://example.com/" + "a" * 2000, "longer"),
        ("http://localhost:9000/", "KOLK_ALLOWED_PRIVATE_NETWORKS"),
        ("http://[::ffff:127.0.0.1]/", "KOLK_ALLOWED_PRIVATE_NETWORKS"),
    ],
    ids=lambda value: ascii(value[:30]),
)
def test_a_bad_url_is_explained_without_a_look_up(url, cause):
    assert cause in Caller(resolve=pytest.fail).url_problem(url)


def test_ordinary_and_allowed_urls_have_no_problem():
    assert Caller(resolve=pytest.fail).url_problem("https://bücher.example.com/a?b=c") is None
    assert caller().url_problem("http://localhost:9000/") is None


@pytest.mark.parametrize(
    ("host", "answer"),
    [
        ("127.0.0.1", None),
        ("[::ffff:127.0.0.1]", None),
        ("hooks.example.com", "127.0.0.1"),
        ("hooks.example.com", "::ffff:127.0.0.1"),
        ("2130706433", "127.0.0.1"),
    ],
)
def test_loopback_is_refused_before_any_connection(receiver, host, answer):
    with pytest.raises(AddressRefused):
        Caller(resolve=resolving(answer)).post(f"http://{host}:{receiver.port}/", b"{}", {})
    assert receiver.calls == []


def test_the_connection_goes_to_the_address_that_was_checked(receiver):
    answers = iter([["127.0.0.1"], ["127.0.0.2"]])
    rebinding = caller(resolve=lambda host, port: next(answers))
    url = f"http://hooks.example.com:{receiver.port}/a?b=c"

    assert rebinding.post(url, b"{}", {"X-Sent": "yes"}).ok
    with pytest.raises(AddressRefused):
        rebinding.post(url, b"{}", {})

    [call] = receiver.calls
    assert (call.path, call.body, call.headers["x-sent"]) == ("/a?b=c", b"{}", "yes")
    assert call.headers["host"] == f"hooks.example.com:{receiver.port}"


def test_a_refused_address_is_not_a_fallback_for_an_allowed_one(receiver):
    mixed = Caller([ip_network("127.0.0.2/32")], resolving("127.0.0.1", "127.0.0.2"))
    with socket.socket() as closed:
        closed.bind(("127.0.0.2", receiver.port))
        with pytest.raises(CallFailed, match="No connection"):
            mixed.post(f"http://hooks.example.com:{receiver.port}/", b"", {})
    assert receiver.calls == []


def test_the_next_address_is_tried_when_one_is_down(receiver):
    both = Caller([ip_network("127.0.0.0/30")], resolving("127.0.0.2", "127.0.0.1"))
    with socket.socket() as closed:
        closed.bind(("127.0.0.2", receiver.port))
        assert both.post(f"http://hooks.example.com:{receiver.port}/", b"", {}).ok


def test_a_redirect_is_not_followed(receiver):
    with Receiver(lambda call: (307, {"Location": receiver.url})) as redirecting:
        reply = caller().post(redirecting.url, b"{}", {})
    assert not reply.ok
    assert "redirect" in reply.complaint
    assert receiver.calls == []


def test_the_environments_proxy_is_ignored(receiver, monkeypatch):
    with Receiver() as proxy:
        for name in ("http_proxy", "HTTP_PROXY", "ALL_PROXY"):
            monkeypatch.setenv(name, f"http://127.0.0.1:{proxy.port}")
        for name in ("no_proxy", "NO_PROXY"):
            monkeypatch.delenv(name, raising=False)
        caller().post(receiver.url, b"{}", {})
    assert (len(receiver.calls), len(proxy.calls)) == (1, 0)


def test_headers_that_trickle_in_meet_the_deadline(receiver):
    def trickle(call):
        yield b"HTTP/1.1 200 OK\r\nX-Slow: "
        for _ in range(600):
            if receiver.closing.wait(0.05):
                return
            yield b"a"
        yield b"\r\nContent-Length: 0\r\n\r\n"

    receiver.answer = trickle
    with pytest.raises(CallFailed, match=r"within 0\.4 seconds"):
        caller().post(receiver.url, b"{}", {}, seconds=0.4)


def test_a_resolver_that_hangs_meets_the_deadline():
    released = threading.Event()
    with pytest.raises(CallFailed, match="could not be resolved"):
        caller(resolve=lambda host, port: released.wait(30)).post(
            "http://hooks.example.com/", b"", {}, seconds=0.1
        )
    released.set()


def test_a_huge_reply_is_cut_short(receiver):
    sent = []

    def flood(call):
        yield b"HTTP/1.1 200 OK\r\n\r\n"
        for _ in range(200):
            sent.append(1)
            yield b"x" * 1_000_000

    receiver.answer = flood
    assert caller().post(receiver.url, b"{}", {}, max_bytes=100).body == b"x" * 100
    assert len(sent) < 50


def test_an_answer_that_is_not_http_is_a_failure(receiver):
    receiver.answer = lambda call: [b"220 mail ready\r\n\r\n"]
    with pytest.raises(CallFailed, match="valid HTTP"):
        caller().post(receiver.url, b"{}", {})


def test_tls_is_verified_against_the_name_and_not_the_address(tmp_path):
    pem = self_signed("hooks.example.com", tmp_path / "server.pem")
    serving = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    serving.load_cert_chain(pem)
    trusting = caller(tls=ssl.create_default_context(cafile=pem))

    with Receiver(tls=serving) as receiver:
        assert trusting.post(f"https://hooks.example.com:{receiver.port}/", b"{}", {}).ok
        with pytest.raises(CallFailed, match="certificate"):
            trusting.post(f"https://other.example.com:{receiver.port}/", b"{}", {})
        with pytest.raises(CallFailed, match="certificate"):
            caller().post(f"https://hooks.example.com:{receiver.port}/", b"{}", {})
    assert len(receiver.calls) == 1


def self_signed(host, path):
    key = ec.generate_private_key(ec.SECP256R1())
    name = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, host)])
    now, day = datetime.datetime.now(datetime.UTC), datetime.timedelta(days=1)
    certificate = (
        x509.CertificateBuilder(name, name, key.public_key(), 1, now - day, now + day)
        .add_extension(x509.SubjectAlternativeName([x509.DNSName(host)]), critical=False)
        .sign(key, hashes.SHA256())
    )
    pem = serialization.Encoding.PEM
    private = key.private_bytes(
        pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    )
    path.write_bytes(private + certificate.public_bytes(pem))
    return path
