"""The submit is in `arena.ladder.routes`, because it waits."""

from django.urls import path

from arena.ladder import views

urlpatterns = [
    path("challenge/<str:level>", views.ChallengeView.as_view()),
    path("challenges/catalog", views.CatalogView.as_view()),
    path("leaderboard", views.LeaderboardView.as_view()),
    path("leaderboard/<uuid:player_id>", views.PlayerView.as_view()),
    path("session/attempts", views.AttemptsView.as_view()),
    path("profile", views.ProfileView.as_view()),
    path("tokens/me", views.TokenView.as_view()),
]
