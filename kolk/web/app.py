"""Puts the async routes in front of Django."""

from typing import cast

from a2wsgi import WSGIMiddleware
from django.core.handlers.wsgi import WSGIHandler
from starlette.routing import Route, Router
from starlette.types import ASGIApp

from arena.ladder import routes as ladder
from arena.live.hub import hub
from arena.monitoring import routes as monitoring
from arena.submissions import routes as submissions
from arena.tasks import routes as tasks
from kolk.web.bodies import BodyGuard
from kolk.web.hygiene import Hygiene
from kolk.web.requests import RequestLog

DJANGO_THREADS = 8
ASYNC_ROUTES: list[Route] = [
    *submissions.routes,
    *tasks.routes,
    *ladder.routes,
    *monitoring.routes,
]


def create_app() -> ASGIApp:
    django = WSGIMiddleware(WSGIHandler(), workers=DJANGO_THREADS)  # type: ignore[arg-type]
    router = Router(
        ASYNC_ROUTES,
        redirect_slashes=False,
        default=cast(ASGIApp, django),
        lifespan=lambda app: hub.running(),
    )
    return RequestLog(Hygiene(BodyGuard(router)))
