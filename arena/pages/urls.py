from allauth.account import views as allauth
from django.templatetags.static import static
from django.urls import path, re_path
from django.views.generic import RedirectView

from arena.pages.views import account, home, ladder, leaderboard, posting, submissions, tasks
from arena.pages.views.password_reset import ResetView

urlpatterns = [
    path("", home.home, name="home"),
    path("favicon.ico", RedirectView.as_view(url=static("pages/icon.svg"))),
    path("ladder", ladder.ladder, name="ladder"),
    re_path(r"^ladder/(?P<number>[0-9]+)$", ladder.level_page, name="level"),
    re_path(r"^ladder/(?P<number>[0-9]+)/start$", ladder.start, name="start"),
    path("leaderboard", leaderboard.leaderboard, name="leaderboard"),
    path("players/<uuid:id>", leaderboard.player_page, name="player"),
    path("tasks", tasks.task_list, name="tasks"),
    path("tasks/new", posting.new_task, name="new_task"),
    path("tasks/<uuid:id>", tasks.task_page, name="task"),
    path("tasks/<uuid:id>/leaderboard", tasks.whole_board, name="board"),
    path("tasks/<uuid:id>/edit", posting.edit_task, name="edit_task"),
    path("tasks/<uuid:id>/publish", posting.publish, name="publish"),
    path("tasks/<uuid:id>/close", posting.close, name="close"),
    path("tasks/<uuid:id>/results.csv", posting.export, name="export"),
    path("tasks/<uuid:id>/submit", submissions.submit, name="submit"),
    path("tasks/<uuid:id>/submissions", submissions.task_submissions, name="task_submissions"),
    path("submissions", submissions.own_submissions, name="submissions"),
    path("submissions/<uuid:id>", submissions.submission_page, name="submission"),
    path("submissions/<uuid:id>/files/<path:path>", submissions.download_file, name="file"),
    path("submissions/<uuid:id>/re-evaluate", submissions.re_evaluate, name="re_evaluate"),
    # Pieces of pages, which scripts fetch and put in place.
    path("parts/standings/<uuid:id>", tasks.standings, name="standings"),
    path("parts/entries/<uuid:id>", tasks.own_entries, name="entries"),
    path("parts/progress/<uuid:id>", submissions.progress, name="progress"),
    path("parts/outcome/<uuid:id>", ladder.run_result),
    path("account", account.account_page, name="account"),
    path("account/email", account.change_email, name="change_email"),
    path("account/keys", account.create_key, name="create_key"),
    path("account/keys/<uuid:id>/revoke", account.revoke_key, name="revoke_key"),
    # Only those of allauth's views that this site uses, at allauth's usual addresses.
    path("accounts/login/", allauth.login, name="account_login"),
    path("accounts/logout/", allauth.logout, name="account_logout"),
    path("accounts/signup/", allauth.signup, name="account_signup"),
    path("accounts/inactive/", allauth.account_inactive, name="account_inactive"),
    path("accounts/password/change/", allauth.password_change, name="account_change_password"),
    path("accounts/password/reset/", ResetView.as_view(), name="account_reset_password"),
    path(
        "accounts/password/reset/done/",
        allauth.password_reset_done,
        name="account_reset_password_done",
    ),
    re_path(
        r"^accounts/password/reset/key/(?P<uidb36>[0-9A-Za-z]+)-(?P<key>.+)/$",
        allauth.password_reset_from_key,
        name="account_reset_password_from_key",
    ),
]
