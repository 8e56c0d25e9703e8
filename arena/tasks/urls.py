from django.urls import path

from arena.tasks import views

urlpatterns = [
    path("tasks", views.TasksView.as_view()),
    path("tasks/<uuid:id>", views.TaskView.as_view()),
    path("tasks/<uuid:id>/rubric", views.RubricView.as_view()),
    path("tasks/<uuid:id>/publish", views.PublishView.as_view()),
    path("tasks/<uuid:id>/close", views.CloseView.as_view()),
]
