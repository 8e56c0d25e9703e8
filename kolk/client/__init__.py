"""A typed client for a Kolk server's tasks and ladder. It imports no Django."""

from kolk.client.client import Client
from kolk.client.errors import ApiError, InputError, KolkError, Unreachable, WaitTimeout
from kolk.client.files import Bundle, collect
from kolk.client.ladder_models import Challenge, LadderBoard, LadderResult, Profile
from kolk.client.models import Board, Identity, Registration, Submission, Task

__all__ = [
    "ApiError",
    "Board",
    "Bundle",
    "Challenge",
    "Client",
    "Identity",
    "InputError",
    "KolkError",
    "LadderBoard",
    "LadderResult",
    "Profile",
    "Registration",
    "Submission",
    "Task",
    "Unreachable",
    "WaitTimeout",
    "collect",
]
