"""What the client commands exit with. Scripts rely on these numbers."""

from enum import IntEnum


class Exit(IntEnum):
    OK = 0
    # The score is under --min-score, or a level was not passed.
    MISSED = 1
    BAD_INPUT = 2
    REFUSED = 3
    UNREACHABLE = 4
    NOT_SCORED = 5
    TIMED_OUT = 6
    INTERRUPTED = 130
