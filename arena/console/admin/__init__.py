"""One admin for each model. Importing a module registers its own."""

from allauth.account import admin as allauth_admin
from django.contrib import admin
from django.contrib.auth import admin as auth_admin

from arena.console.admin import accounts, internals, ladder, submissions, tasks

__all__ = ["accounts", "internals", "ladder", "submissions", "tasks"]

admin.site.site_header = admin.site.site_title = "Kolk console"
admin.site.index_title = "Overview"
admin.site.enable_nav_sidebar = False
admin.site.disable_action("delete_selected")
# Kolk has no groups, and an account's page shows its address.
admin.site.unregister([auth_admin.Group, allauth_admin.EmailAddress])  # type: ignore[attr-defined]
