"""Absolute addresses on this server."""

from django.conf import settings
from django.http import HttpRequest


def base_url(request: HttpRequest | None = None) -> str:
    """The public address if one is set, else the one this request came to."""
    if settings.KOLK_PUBLIC_URL:
        return str(settings.KOLK_PUBLIC_URL)
    return f"{request.scheme}://{request.get_host()}" if request else str(settings.KOLK_LOCAL_URL)


def submission_url(submission_id: object, request: HttpRequest | None = None) -> str:
    return f"{base_url(request)}/api/v1/submissions/{submission_id}"
