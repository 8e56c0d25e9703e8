from django.apps import AppConfig
from django.contrib import admin
from django.contrib.auth.signals import user_logged_in


class PagesConfig(AppConfig):
    name = "arena.pages"

    def ready(self) -> None:
        from arena.pages import sign_in

        user_logged_in.connect(sign_in.keep_progress)
        admin.site.login_form = sign_in.AdminSignInForm
