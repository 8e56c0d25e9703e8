"""Using the site in this process, as a browser without scripts would."""

import re
from html.parser import HTMLParser

from django.test import Client

from arena.accounts.models import Account

PASSWORD = "correct horse battery"


class Document(HTMLParser):
    """A page's text, its elements, and what each of its forms would send."""

    def __init__(self, response):
        super().__init__()
        self.elements, self.forms, self._text = [], [], []
        self._select = self._textarea = None
        self.feed(response.text)

    @property
    def text(self):
        return " ".join("".join(self._text).split())

    def handle_starttag(self, tag, pairs):
        given = dict(pairs)
        self.elements.append((tag, given))
        if tag in ("td", "dd", "p", "b"):
            self._text.append(" ")
        name = given.get("name")
        if tag == "form":
            self.forms.append({})
        elif tag == "input" and given.get("type") == "checkbox":
            self.forms[-1] |= {name: "on"} if "checked" in given else {}
        elif tag == "input" and given.get("type") != "file":
            self.forms[-1][name] = given.get("value") or ""
        elif tag == "textarea":
            self._textarea, self.forms[-1][name] = name, ""
        elif tag == "select":
            self._select = name
        elif tag == "option" and ("selected" in given or self._select not in self.forms[-1]):
            self.forms[-1][self._select] = given["value"]

    def handle_endtag(self, tag):
        self._textarea = None

    def handle_data(self, data):
        self._text.append(data)
        if self._textarea:
            self.forms[-1][self._textarea] += re.sub(r"\r?\n", "\r\n", data.removeprefix("\n"))

    def form(self, field):
        return next(form for form in self.forms if field in form)

    def all(self, tag):
        return [given for name, given in self.elements if name == tag]


class Visitor(Client):
    """Signed in as `caller`, one of the API tests' callers, if given. CSRF is enforced."""

    def __init__(self, caller=None, **defaults):
        super().__init__(enforce_csrf_checks=True, **defaults)
        if caller:
            self.force_login(Account.objects.get(id=caller.id))

    def open(self, path, status=200):
        response = self.get(path)
        assert response.status_code == status, response.text
        return Document(response)

    def send(self, path, fields=None, **options):
        if "csrftoken" not in self.cookies:
            self.get("/ladder")
        token = {"csrfmiddlewaretoken": self.cookies["csrftoken"].value}
        return self.post(path, {**(fields or {}), **token}, **options)

    def sign_up(self, username, **more):
        fields = {"username": username, "password1": PASSWORD, "password2": PASSWORD}
        return self.send("/accounts/signup/", fields | more)

    def sign_in(self, username, password=PASSWORD, **options):
        return self.send("/accounts/login/", {"login": username, "password": password}, **options)

    @property
    def signed_in(self):
        return self.get("/account").status_code == 200
