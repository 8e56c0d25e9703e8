from django.urls import path

from arena.external.views import ExternalScoreView

urlpatterns = [path("submissions/<uuid:id>/external-score", ExternalScoreView.as_view())]
