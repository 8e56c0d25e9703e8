from django.urls import path

from arena.openapi import views

urlpatterns = [
    path("openapi.json", views.specification, name="openapi"),
    path("docs", views.reference, name="docs"),
    path("llms.txt", views.guide, name="llms"),
]
