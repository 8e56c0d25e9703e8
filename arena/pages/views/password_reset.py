"""Asking for a reset link, on a server that may have no mail."""

import logging
from typing import Any

from allauth.account.views import PasswordResetView
from django.conf import settings
from django.forms import Form
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

log = logging.getLogger(__name__)


class ResetView(PasswordResetView):
    def dispatch(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        if not settings.KOLK_MAIL_ENABLED:
            return render(request, "account/no_mail.html")
        return super().dispatch(request, *args, **kwargs)

    def form_valid(self, form: Form) -> HttpResponse:
        try:
            return super().form_valid(form)
        except OSError as error:
            log.error("A reset link was not sent; check KOLK_EMAIL_URL. %s", error)
            form.add_error(None, "The mail could not be sent. Try later, or ask the operator.")
            return self.render_to_response(self.get_context_data(form=form), status=503)
