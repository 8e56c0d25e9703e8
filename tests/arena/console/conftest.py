import re
from dataclasses import replace
from html import unescape

import pytest
from django.conf import settings
from django.test import Client

from arena.accounts.models import Account
from arena.console.cells import admin_url
from arena.submissions.modes import MODES
from evaluation.outcome import EvaluatorError
from tests.support.api import work


class Console:
    """A signed-in operator, who sends each form as a browser would."""

    def __init__(self, account):
        self.account = account
        self.client = Client(SERVER_NAME="127.0.0.1")
        self.client.force_login(account, settings.AUTHENTICATION_BACKENDS[0])

    def open(self, url, **query):
        response = self.client.get(url, query or None)
        assert response.status_code == 200, url
        return response

    def listed(self, model, **query):
        page = self.open(admin_url(model), **query)
        return {str(record.pk) for record in page.context["cl"].result_list}

    def choose(self, model, action, *keys, query="", every_match=False):
        selection = {"action": action, "index": 0, "_selected_action": keys}
        selection["select_across"] = int(every_match)
        return self.client.post(admin_url(model) + query, selection, follow=True)

    def confirm(self, page, **fields):
        """Send the page's last form."""
        form = page.text.rpartition("<form")[2]
        sent = {}
        for name, value in re.findall(r'type="hidden" name="(\w+)" value="([^"]*)"', form):
            sent.setdefault(name, []).append(unescape(value))
        assert "confirmed" in sent, said(page)
        return self.client.post(page.wsgi_request.get_full_path(), sent | fields, follow=True)

    def do(self, model, action, *keys, **fields):
        return self.confirm(self.choose(model, action, *keys), **fields)


def said(page):
    return [str(message) for message in page.context["messages"]]


@pytest.fixture
def console(api):
    return Console(Account.objects.create(username="olive", is_staff=True, is_superuser=True))


@pytest.fixture
def work_in_an_outage(monkeypatch):
    """Like `work`, with an evaluator that fails."""

    def run(message="The evaluator is down.", logs="", retry=False):
        def fail(try_):
            raise EvaluatorError(message, retry=retry, logs=logs)

        with monkeypatch.context() as patch:
            patch.setitem(MODES, "checks", replace(MODES["checks"], evaluate=fail))
            work()

    return run
