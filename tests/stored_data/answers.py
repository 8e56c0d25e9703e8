"""What the API says about the stored data, in a form that can be compared between servers."""

import hashlib
import json
import re
from http.cookies import SimpleCookie

from tests.support.api import ok


def read(http, path, headers):
    response = http.get(path, headers={"Cookie": "", **headers})
    if path.endswith("/artifact"):
        return {"sha256": hashlib.sha256(response.raise_for_status().content).hexdigest()}
    text = re.sub(r"http://127\.0\.0\.1:\d+", "http://server", json.dumps(ok(response)))
    # The one field that changes with nothing but the calendar.
    return json.loads(text, object_hook=lambda o: {k: v for k, v in o.items() if k != "expired"})


def cut_down_to(now, then):
    """`now` without the fields that were added since `then`, which a release is free to do."""
    if isinstance(now, dict) and isinstance(then, dict):
        return {key: cut_down_to(now[key], then[key]) for key in then if key in now}
    if isinstance(now, list) and isinstance(then, list) and len(now) == len(then):
        return list(map(cut_down_to, now, then))
    return now


def post_form(http, path, fields, *, cookies=None):
    """As a browser does, with cookies of its own. Gives the response."""
    cookies = SimpleCookie() if cookies is None else cookies

    def send(method, **options):
        header = "; ".join(f"{name}={cookie.value}" for name, cookie in cookies.items())
        response = http.request(method, path, headers={"Cookie": header}, **options)
        for given in response.headers.get_list("set-cookie"):
            cookies.load(given)
        http.cookies.clear()
        return response

    send("GET")
    return send("POST", data={**fields, "csrfmiddlewaretoken": cookies["csrftoken"].value})
