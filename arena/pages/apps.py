from django.apps import AppConfig
from django.contrib import admin
from django.contrib.auth.signals import user_logged_in

from arena.work.signals import housekeeping


class PagesConfig(AppConfig):
    name = "arena.pages"

    def ready(self) -> None:
        from arena.pages import sign_in

        user_logged_in.connect(sign_in.keep_progress)
        housekeeping.connect(sign_in.forget_expired_sessions)
        admin.site.login_form = sign_in.AdminSignInForm
