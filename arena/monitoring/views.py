from django.conf import settings
from django.http import HttpResponse
from django.utils.crypto import constant_time_compare
from prometheus_client.exposition import CONTENT_TYPE_PLAIN_0_0_4, generate_latest
from rest_framework.request import Request

from arena.api.errors import ApiError
from arena.api.views import ApiView
from arena.monitoring.metrics import ArenaCollector


class Metrics(ApiView):
    schema = None

    def get(self, request: Request) -> HttpResponse:
        if not settings.KOLK_METRICS_TOKEN:
            advice = "Metrics are off. Set KOLK_METRICS_TOKEN on the server to turn them on."
            raise ApiError(404, "NOT_FOUND", advice)
        scheme, _, token = request.headers.get("Authorization", "").partition(" ")
        known = constant_time_compare(token.strip(), settings.KOLK_METRICS_TOKEN)
        if scheme.lower() != "bearer" or not known:
            advice = "Send `Authorization: Bearer TOKEN`, with the server's KOLK_METRICS_TOKEN."
            raise ApiError(401, "UNAUTHORIZED", advice)
        text = generate_latest(ArenaCollector())
        return HttpResponse(text, content_type=CONTENT_TYPE_PLAIN_0_0_4)
