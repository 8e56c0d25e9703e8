from django.urls import path

from arena.webhooks import views

urlpatterns = [
    path("webhooks", views.WebhooksView.as_view()),
    path("webhooks/<uuid:id>", views.WebhookView.as_view()),
    path("webhooks/<uuid:id>/test", views.WebhookTestView.as_view()),
    path("webhooks/<uuid:id>/deliveries", views.DeliveriesView.as_view()),
]
