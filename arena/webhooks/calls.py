"""Calls to users' addresses, signed as Standard Webhooks. External evaluation uses them too."""

from ipaddress import ip_network

from django.conf import settings
from django.utils import timezone
from standardwebhooks import Webhook

from evaluation.outbound import Caller, Reply

CALL_SECONDS = 10


def caller() -> Caller:
    return Caller(
        [ip_network(network, strict=False) for network in settings.KOLK_ALLOWED_PRIVATE_NETWORKS]
    )


def post_signed(url: str, body: bytes, *, secret: str, message_id: str) -> Reply:
    """Raises CallFailed."""
    now = timezone.now()
    headers = {
        "Content-Type": "application/json",
        "webhook-id": message_id,
        "webhook-timestamp": str(int(now.timestamp())),
        "webhook-signature": Webhook(secret).sign(message_id, now, body.decode()),
    }
    return caller().post(url, body, headers, seconds=CALL_SECONDS)
