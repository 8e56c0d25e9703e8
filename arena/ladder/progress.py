"""Which levels a player has passed, and which are open to them. It holds under either judge."""

from dataclasses import dataclass

from arena import sql
from arena.accounts.identity import HOW_TO_AUTHENTICATE
from arena.accounts.models import Account
from arena.api.errors import ApiError
from evaluation.ladder import LEVELS, Level

TOP_LEVEL = max(LEVELS)
TOP_GUEST_LEVEL = max(number for number, level in LEVELS.items() if not level.requires_auth)

# One index probe a level, however many runs the player has.
_PASSED = f"""
    SELECT wanted.level FROM generate_series(0, {TOP_LEVEL}) wanted (level), LATERAL (
        SELECT FROM ladder_run WHERE player_id = %s AND level = wanted.level AND counts LIMIT 1
    ) pass
"""


@dataclass(frozen=True)
class Progress:
    passed: frozenset[int] = frozenset()
    registered: bool = False

    @property
    def highest_passed(self) -> int:
        return max(self.passed, default=0)

    @property
    def replay_available(self) -> bool:
        return (TOP_LEVEL if self.registered else TOP_GUEST_LEVEL) in self.passed

    def refusal(self, level: Level) -> ApiError | None:
        """Why this level cannot be fetched now."""
        number, next_level = level.number, self.highest_passed + 1
        if level.requires_auth and not self.registered:
            message = (
                f"L{number} needs a registered identity. {HOW_TO_AUTHENTICATE} "
                "Send your cookie with that request, and your progress carries over."
            )
            return ApiError(401, "AUTH_REQUIRED", message)
        if number > next_level:
            message = f"L{number} is locked. Pass L{next_level} first."
            details = {"highest_passed": self.highest_passed, "next_level": next_level}
            return ApiError(403, "LEVEL_LOCKED", message, details=details)
        if number and number in self.passed and not self.replay_available:
            last = TOP_LEVEL if self.registered else TOP_GUEST_LEVEL
            message = f"You have passed L{number}. Fetch L{next_level}; replay opens after L{last}."
            return ApiError(403, "LEVEL_ALREADY_PASSED", message)
        return None


def progress_of(player: Account | None) -> Progress:
    if player is None:
        return Progress()
    passed = frozenset(found["level"] for found in sql.rows(_PASSED, [player.id]))
    return Progress(passed, registered=not player.is_guest)


def published_level(text: str) -> Level:
    if not (text.isascii() and text.isdigit()):
        message = "The level must be a whole number, as in /api/challenge/0."
        raise ApiError(400, "INVALID_LEVEL", message)
    if len(text) > 9 or int(text) not in LEVELS:
        message = "This level is not available. GET /api/challenges/catalog lists those that are."
        raise ApiError(404, "LEVEL_NOT_AVAILABLE", message)
    return LEVELS[int(text)]
