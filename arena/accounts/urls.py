from django.urls import path

from arena.accounts import views

urlpatterns = [
    path("agent/register-anonymous", views.RegisterView.as_view()),
    path("agent/whoami", views.WhoAmIView.as_view()),
]
