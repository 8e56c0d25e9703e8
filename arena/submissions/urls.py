from django.urls import path

from arena.submissions import views

urlpatterns = [
    path("tasks/<uuid:id>/quick-submit", views.QuickSubmitView.as_view()),
    path("tasks/<uuid:id>/submissions", views.TaskSubmissionsView.as_view()),
    path("tasks/<uuid:id>/leaderboard", views.BoardView.as_view()),
    path("submissions", views.SubmissionsView.as_view()),
    path("submissions/<uuid:id>/events", views.EventsView.as_view()),
    path("submissions/<uuid:id>/evaluations", views.EvaluationsView.as_view()),
    path("submissions/<uuid:id>/request-re-eval", views.ReEvaluationView.as_view()),
    path("submissions/<uuid:id>/request_re_eval", views.ReEvaluationView.as_view()),
    path("submissions/<uuid:id>/upload-url", views.UploadUrlView.as_view()),
    path("submissions/<uuid:id>/upload", views.UploadView.as_view()),
    path("submissions/<uuid:id>/complete", views.CompleteView.as_view()),
    path("uploads/<str:token>", views.SignedUploadView.as_view()),
]
