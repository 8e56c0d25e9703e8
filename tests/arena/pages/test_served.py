"""What only real processes show: settings from the environment, mail, and the pasted command."""

import email
import email.policy
import html
import json
import queue
import re
import socketserver
import subprocess
import threading
from contextlib import closing

import httpx
import pytest

from tests.arena.pages.visitor import PASSWORD


class Smtp(socketserver.StreamRequestHandler):
    def handle(self):
        self.wfile.write(b"220 ready\r\n")
        for line in self.rfile:
            if line.upper().startswith(b"DATA"):
                self.wfile.write(b"354 go on\r\n")
                message = b"".join(iter(self.rfile.readline, b".\r\n"))
                self.server.inbox.put(email.message_from_bytes(message, policy=email.policy.SMTP))
            self.wfile.write(b"221 bye\r\n" if line.upper().startswith(b"QUIT") else b"250 ok\r\n")


@pytest.fixture
def smtp():
    with socketserver.TCPServer(("127.0.0.1", 0), Smtp) as listening:
        listening.inbox = queue.Queue()
        threading.Thread(target=listening.serve_forever, args=(0.05,), daemon=True).start()
        yield listening
        listening.shutdown()


def browser(server):
    return closing(
        httpx.Client(base_url=server.url, follow_redirects=True, trust_env=False, timeout=60)
    )


def fill_in(client, path, **fields):
    page = client.get(path)
    token = {"csrfmiddlewaretoken": client.cookies["csrftoken"]}
    return client.post(page.url, data=fields | token)


def test_a_reset_link_is_really_mailed_and_works_once(start_server, smtp):
    url = f"smtp://127.0.0.1:{smtp.server_address[1]}"
    server = start_server(roles=("web",), KOLK_EMAIL_URL=url)
    address, new = "heron@example.com", "another long phrase"
    with browser(server) as client:
        passwords = {"password1": PASSWORD, "password2": PASSWORD}
        fill_in(client, "/accounts/signup/", username="heron", email=address, **passwords)
    with browser(server) as client:
        # Six would be throttled, but this server has KOLK_RATE_LIMITS=off.
        for _ in range(6):
            assert fill_in(client, "/accounts/password/reset/", email=address).status_code == 200
        mail = smtp.inbox.get(timeout=30)
        assert (mail["To"], mail["Subject"]) == (address, "Reset your Kolk password")
        link = re.search(r"http\S+", mail.get_content())[0]
        assert "Signed in as heron" in fill_in(client, link, password1=new, password2=new).text
    with browser(server) as client:
        assert "no longer works" in client.get(link).text
        assert (
            fill_in(client, "/accounts/login/", login="heron", password=new).url.path == "/ladder"
        )
        smtp.shutdown()
        smtp.server_close()
        unsent = fill_in(client, "/accounts/password/reset/", email=address)
        assert unsent.status_code == 503 and "could not be sent" in unsent.text


def test_the_front_pages_command_gets_a_score(server, tmp_path):
    shown = re.search(r'id="first-command"[^>]*>(.*?)</pre>', server.get("/").text, re.DOTALL)[1]
    done = subprocess.run(
        ["sh", "-c", html.unescape(shown)], cwd=tmp_path, capture_output=True, timeout=90
    )
    assert json.loads(done.stdout)["totalScore"] == 100
