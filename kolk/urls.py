"""Django's routes. Those that wait are in `kolk.web.app`."""

from django.contrib import admin
from django.urls import include, path, re_path

from arena.api.views import UnknownRoute

urlpatterns = [
    path("api/v1/", include("arena.accounts.urls")),
    path("api/v1/", include("arena.tasks.urls")),
    path("api/v1/", include("arena.submissions.urls")),
    path("api/v1/", include("arena.external.urls")),
    path("api/v1/", include("arena.webhooks.urls")),
    path("api/", include("arena.ladder.urls")),
    re_path(r"^api(/|$)", UnknownRoute.as_view()),
    path("admin/", admin.site.urls),
    path("", include("arena.openapi.urls")),
    path("", include("arena.monitoring.urls")),
    path("", include("arena.pages.urls")),
]

handler400 = "arena.api.views.bad_request"
handler500 = "arena.api.views.server_error"
