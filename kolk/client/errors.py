"""What the client raises. Every error has a `code` to branch on and a `message` to show."""

from typing import Any

from kolk.client.models import Submission
from kolk.client.printable import printable


class KolkError(Exception):
    def __init__(self, code: str, message: str, details: dict[str, Any] | None = None) -> None:
        super().__init__(printable(f"{code}: {message}"))
        self.code = code
        self.message = message
        self.details = details or {}

    @property
    def problems(self) -> list[tuple[str, str]]:
        """Each mistake as its place and its message, where the error lists them."""
        listed = self.details.get("errors")
        return [
            (str(each.get("field", "")), str(each.get("message", "")))
            for each in (listed if isinstance(listed, list) else ())
            if isinstance(each, dict)
        ]


class ApiError(KolkError):
    """The server refused. `code` is its own, such as QUOTA_EXCEEDED."""

    def __init__(
        self,
        status: int,
        code: str,
        message: str,
        details: dict[str, Any] | None = None,
        retry_after: float | None = None,
    ) -> None:
        super().__init__(code, message, details)
        self.status = status
        self.retry_after = retry_after


class Unreachable(KolkError):
    """No answer came, or one that a Kolk server would not give."""


class InputError(KolkError):
    """Something on this machine is wrong, such as a path or an address. Nothing was sent."""

    def __init__(self, message: str, details: dict[str, Any] | None = None) -> None:
        super().__init__("BAD_INPUT", message, details)


class WaitTimeout(KolkError):
    """The wait is over, but the evaluation goes on. `submission` is its last known state."""

    def __init__(self, submission_id: str, seconds: float, submission: Submission | None) -> None:
        message = f"Submission {submission_id} has not ended after {seconds:g} s."
        super().__init__("WAIT_TIMEOUT", message, {"submission_id": submission_id})
        self.submission = submission


def is_outage(error: KolkError) -> bool:
    """Whether the server was down or failing, so that the same request may work later."""
    return error.code == "UNREACHABLE" or (isinstance(error, ApiError) and error.status >= 500)
