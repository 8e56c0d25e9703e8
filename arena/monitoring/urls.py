from django.urls import path

from arena.monitoring.views import Metrics

urlpatterns = [path("metrics", Metrics.as_view(), name="metrics")]
