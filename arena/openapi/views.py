"""The three ways to learn the APIs: for programs, for people and for agents."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.module_loading import import_string
from django.views.decorators.cache import never_cache
from django.views.decorators.gzip import gzip_page
from django.views.decorators.http import conditional_page, require_safe

from arena.api.rendering import to_json
from arena.links import base_url
from arena.pages.security import POLICY

# Swagger UI's stylesheet draws its icons from data: addresses.
_REFERENCE_POLICY = POLICY.replace("img-src 'self'", "img-src 'self' data:")


@require_safe
@gzip_page
@conditional_page
def specification(request: HttpRequest) -> HttpResponse:
    # By name, so that no process loads drf-spectacular's generator at start-up.
    document = import_string("arena.openapi.document.openapi_document")()
    served = {**document, "servers": [{"url": base_url(request)}]}
    return HttpResponse(to_json(served), content_type="application/json")


@require_safe
@never_cache
def reference(request: HttpRequest) -> HttpResponse:
    response = render(request, "openapi/docs.html")
    response["Content-Security-Policy"] = _REFERENCE_POLICY
    return response


@require_safe
def guide(request: HttpRequest) -> HttpResponse:
    text = import_string("arena.openapi.guide.guide_for")(base_url(request))
    return HttpResponse(text, content_type="text/plain; charset=utf-8")
