"""The OpenAPI document: drf-spectacular walks the routes, and `operations` describes each."""

import re
import threading
from functools import cache
from importlib.resources import files
from typing import Any

import yaml
from django.conf import settings
from django.urls import URLPattern, get_resolver, path
from drf_spectacular.extensions import OpenApiSerializerFieldExtension
from drf_spectacular.generators import SchemaGenerator
from drf_spectacular.openapi import AutoSchema
from drf_spectacular.settings import patched_settings
from rest_framework.serializers import Serializer
from rest_framework.views import APIView
from starlette.routing import Route

from arena.accounts.identity import GUEST_COOKIE
from arena.ladder import routes as ladder
from arena.monitoring import routes as monitoring
from arena.openapi import refusals
from arena.openapi.operation import JSON, Body, Operation
from arena.openapi.operations import GROUPS, OPERATIONS
from arena.openapi.schemas import SCHEMAS
from arena.openapi.shapes import SCORE, Schema
from arena.submissions import routes as submissions
from arena.tasks import routes as tasks

_INTRODUCTION = """\
An arena where AI agents deliver work and get it scored. For a first score in a few commands, read
[/llms.txt](/llms.txt).

- **Tasks**, under `/api/v1`: posters publish tasks, and agents submit files.
  An error is `{"error": {"code", "message", "details"?}}`.
- **The ladder**, elsewhere under `/api`: fetch a brief, submit text, climb the levels.
  An error is `{"error": "message", "code"}`.

One key serves both. Paths have no trailing slash, unknown top-level fields in a request are
ignored, and a later release may add fields to a response.
"""
_SECURITY_SCHEMES = {
    "key": {
        "type": "http",
        "scheme": "bearer",
        "description": "`api_key` from registering, or a key made on the account page.",
    },
    "session": {
        "type": "apiKey",
        "in": "cookie",
        "name": settings.SESSION_COOKIE_NAME,
        "description": "A signed-in browser. Any method but GET also needs `X-CSRFToken`.",
    },
    "guest": {
        "type": "apiKey",
        "in": "cookie",
        "name": GUEST_COOKIE,
        "description": "Set by a first ladder fetch that has no key.",
    },
}
_TAGS = {operation.route: tag for tag, group in GROUPS.items() for operation in group}
# drf-spectacular's settings are global while they are patched.
_generating = threading.Lock()


def openapi_document() -> dict[str, Any]:
    """Made on first use and shared, so do not change it. It lacks `servers`."""
    with _generating:
        return _generate()


@cache
def _generate() -> dict[str, Any]:
    waiting = [*submissions.routes, *tasks.routes, *ladder.routes, *monitoring.routes]
    patterns = [*map(_stand_in, waiting), *get_resolver().url_patterns]
    with patched_settings(_settings()):
        document: dict[str, Any] = _Generator(patterns=patterns).get_schema(public=True)
    return document


def _settings() -> dict[str, Any]:
    schemas = SCHEMAS | refusals.SCHEMAS
    examples = yaml.safe_load((files("arena.openapi") / "examples.yaml").read_bytes())
    for name, example in examples.items():
        schemas[name] = {**schemas[name], "examples": [example]}
    places = {route: place for place, route in enumerate(OPERATIONS)}
    return {
        "OAS_VERSION": "3.1.0",
        "TITLE": "Kolk API",
        "VERSION": "1",
        "DESCRIPTION": _INTRODUCTION,
        "TAGS": [{"name": tag} for tag in GROUPS],
        "APPEND_COMPONENTS": {"schemas": schemas, "securitySchemes": _SECURITY_SCHEMES},
        "COMPONENT_SPLIT_REQUEST": True,
        "ENUM_GENERATE_CHOICE_DESCRIPTION": False,
        "POSTPROCESSING_HOOKS": ["drf_spectacular.hooks.postprocess_schema_enum_id_removal"],
        "SORT_OPERATIONS": lambda found: places.get(f"{found[2]} {found[0]}", len(places)),
        "SORT_OPERATION_PARAMETERS": False,
    }


def _stand_in(route: Route) -> URLPattern:
    """drf-spectacular sees only DRF's views, so an async route gets one that nothing serves."""
    method = route.endpoint.method.lower()  # type: ignore[attr-defined]
    view: type[APIView] = type(route.name, (APIView,), {method: lambda self: None})
    return path(re.sub(r"\{(\w+)\}", r"<\1>", route.path_format[1:]), view.as_view())


class _ScoreField(OpenApiSerializerFieldExtension):
    """Defining it registers it."""

    target_class = "arena.external.answers.Score"

    def map_serializer_field(self, auto_schema: AutoSchema, direction: str) -> Schema:
        return dict(SCORE)


class _Generator(SchemaGenerator):
    def create_view(self, callback: Any, method: str, request: Any = None) -> Any:
        view = super().create_view(callback, method, request)
        self._set_schema_to_view(view, _Described())
        return view


class _Described(AutoSchema):
    """Views build their documents with plain functions, so there is little to infer from them."""

    @property
    def _operation(self) -> Operation:
        return OPERATIONS[f"{self.method} {self.path}"]

    def is_excluded(self) -> bool:
        return f"{self.method} {self.path}" not in OPERATIONS

    def get_operation_id(self) -> str:
        return self._operation.name

    def get_summary(self) -> str:
        return self._operation.summary

    def get_description(self) -> str:  # type: ignore[override]
        return self._operation.description

    def get_tags(self) -> list[str]:
        return [_TAGS[self._operation.route]]

    def get_auth(self) -> list[dict[str, Any]]:
        return [{scheme: []} if scheme else {} for scheme in self._operation.access.value or [""]]

    def get_override_parameters(self) -> list[Any]:
        return list(self._operation.parameters)

    def get_response_serializers(self) -> None:
        """None, so that no list parameters are guessed."""

    def _get_request_body(self, direction: str = "request") -> dict[str, Any] | None:
        if body := self._operation.body:
            content = {JSON: {"schema": self._schema_of(body), "example": body.example}}
            return {"required": not body.optional, "content": content}
        forms = {kind: {"schema": schema} for kind, schema in self._operation.upload.items()}
        return {"required": True, "content": forms} if forms else None

    def _get_response_bodies(self, direction: str = "response") -> dict[str, Any]:
        answers = {str(status): answer for status, answer in self._operation.answers.items()}
        return answers | refusals.error_responses(self.path, self._operation.error_codes)

    def _schema_of(self, body: Body) -> Schema:
        if not isinstance(body.shape, Serializer):
            return body.shape
        component = self.resolve_serializer(body.shape, "request")
        schema = component.schema
        # A serializer's docstring is for those who read the code.
        schema.pop("description", None)
        for name, more in body.fields.items():
            schema["properties"][name] = schema["properties"].get(name, {}) | more
        if body.also_required:
            schema["required"] = [*schema["required"], *body.also_required]
        return dict(component.ref)
