"""The routes that the server has, and checking an answer against the OpenAPI document."""

import re
from functools import cache

from django.urls import URLResolver, get_resolver
from jsonschema import Draft202012Validator

from arena.api.views import ApiView, UnknownRoute
from arena.openapi.document import openapi_document
from kolk.web.app import ASYNC_ROUTES
from tests.support.api import events


def django_routes(patterns=None, prefix="/"):
    """Each path, with its parameters as `{name}`, and its view."""
    for each in get_resolver().url_patterns if patterns is None else patterns:
        part = re.sub(r"\(\?P<(\w+)>[^)]*\)", r"{\1}", str(each.pattern).strip("^$"))
        path = prefix + re.sub(r"<(?:\w+:)?(\w+)>", r"{\1}", part)
        if isinstance(each, URLResolver):
            yield from django_routes(each.url_patterns, path)
        else:
            yield path, each.callback


def api_routes():
    """Such as "GET /api/v1/tasks/{id}"."""
    routes = {f"{route.endpoint.method} {route.path_format}" for route in ASYNC_ROUTES}
    for path, view in django_routes():
        kind = getattr(view, "cls", None)
        if path.startswith("/api") and kind is not UnknownRoute:
            assert issubclass(kind, ApiView), path
            routes |= {f"{method} {path}" for method in kind().allowed_methods if method != "HEAD"}
    return routes


def closed(node):
    """A copy in which no described object may have a field that is not described."""
    if isinstance(node, list):
        return [closed(item) for item in node]
    if not isinstance(node, dict):
        return node
    is_record = "properties" in node and "object" in node.get("type", "")
    shut = {"additionalProperties": False} if is_record else {}
    return shut | {key: closed(value) for key, value in node.items()}


@cache
def strict_document():
    return closed(openapi_document())


def described(route):
    method, path = route.split()
    return strict_document()["paths"][path][method.lower()]


def validate(value, schema):
    rooted = {**schema, "components": strict_document()["components"]}
    formats = Draft202012Validator.FORMAT_CHECKER
    Draft202012Validator(rooted, format_checker=formats).validate(value)


def conform(route, response):
    """Fails unless the document describes this response in full."""
    responses = described(route)["responses"]
    assert str(response.status_code) in responses, response.text
    content = responses[str(response.status_code)].get("content")
    if content is None:
        assert not response.content
        return
    media = content[response.headers["Content-Type"].partition(";")[0]]
    if "x-events" in media:
        sent = list(events(response))
        assert [name for name, _ in sent] == sorted(media["x-events"], key="terminal".__eq__)
        for name, data in sent:
            validate(data, media["x-events"][name])
    elif "application/json" in content:
        validate(response.json(), media["schema"])
