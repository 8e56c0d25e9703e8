"""What each side shows the other. Both derive from the server's secret key, so none is stored."""

import base64
from uuid import UUID

from django.core import signing
from django.utils.crypto import salted_hmac

from arena.api.errors import ApiError
from arena.submissions.lifecycle import Lease

_TOKEN_SALT = "external-score"


def signing_secret(task_id: UUID) -> str:
    """With this the poster verifies that a call comes from this server, about this task."""
    key = salted_hmac("external-call", task_id.hex, algorithm="sha256").digest()
    return f"whsec_{base64.b64encode(key).decode()}"


def callback_token(lease: Lease) -> str:
    """It names one try, and a try ends only once: that makes it single-use."""
    return _signer(lease.submission_id).sign(str(lease.fence))


def read_callback_token(submission_id: UUID, token: object) -> Lease:
    try:
        return Lease(submission_id, int(_signer(submission_id).unsign(str(token))))
    except signing.BadSignature:
        message = "Send the callback_token of the call about this submission, exactly as given."
        raise ApiError(401, "UNAUTHORIZED", message) from None


def _signer(submission_id: UUID) -> signing.Signer:
    return signing.Signer(salt=f"{_TOKEN_SALT}:{submission_id.hex}", sep=".")
