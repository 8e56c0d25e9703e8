"""The four limits on submits. A submit that one of them refuses is spent too."""

import math
from dataclasses import dataclass
from datetime import UTC, datetime, time, timedelta
from typing import Any
from zoneinfo import ZoneInfo

from django.conf import settings

from arena import sql
from arena.api.errors import ApiError
from arena.ladder.models import Attempt

PER_MINUTE = 6
PER_HOUR = 40
PER_DAY = 99
# The submit that reaches this number is the one refused.
RETRY_CAP = 10
DAY_ZONE = ZoneInfo("America/Los_Angeles")

# Far past every limit; it keeps the count quick for a player who ignores the refusals.
_COUNT_UP_TO = 1000
_SPENT = f"""
    SELECT
        ARRAY(
            SELECT spent_at FROM ladder_spend WHERE attempt_id = %s LIMIT {_COUNT_UP_TO}
        ) AS times,
        (SELECT count(*) FROM (
            SELECT FROM ladder_spend WHERE player_id = %s AND spent_at >= %s LIMIT {_COUNT_UP_TO}
        ) spent) AS today
"""


@dataclass(frozen=True)
class Refusal:
    """An answer that is stored, to be given again to the same request."""

    status: int
    code: str
    message: str
    details: dict[str, Any]

    def error(self, until: datetime | None, now: datetime) -> ApiError:
        if until is None:
            return ApiError(self.status, self.code, self.message, details=self.details)
        wait = max(1, math.ceil((until - now).total_seconds()))
        message = f"{self.message} Wait {wait} s, then submit again."
        details = {**self.details, "retryAfter": wait}
        return ApiError(self.status, self.code, message, details=details, retry_after=wait)


def check(attempt: Attempt, now: datetime) -> tuple[Refusal | None, datetime | None]:
    """The refusal of one more submit, and the end of its cooldown. The player must be locked."""
    today, tomorrow = day_around(now)
    spent = sql.rows(_SPENT, [attempt.id, attempt.player_id, today])[0]
    times = sorted([*spent["times"], now])
    minute, hour = timedelta(minutes=1), timedelta(hours=1)
    limits = {
        "minute": {"used": sum(at > now - minute for at in times), "max": PER_MINUTE},
        "hour": {"used": sum(at > now - hour for at in times), "max": PER_HOUR},
        "day": {"used": spent["today"] + 1, "max": PER_DAY},
        "retry": {"used": len(times), "max": RETRY_CAP},
    }

    def refuse(code: str, message: str) -> Refusal:
        return Refusal(429, code, message, {"limits": limits})

    if len(times) >= RETRY_CAP:
        message = f"This attempt has had its {RETRY_CAP - 1} submits. Fetch the level again."
        return refuse("RETRY_LIMIT_EXCEEDED", message), None
    if limits["minute"]["used"] > PER_MINUTE:
        message = f"An attempt takes {PER_MINUTE} submits a minute."
        return refuse("RATE_LIMIT_MINUTE", message), times[-PER_MINUTE] + minute
    if limits["hour"]["used"] > PER_HOUR:
        message = f"An attempt takes {PER_HOUR} submits an hour."
        return refuse("RATE_LIMIT_HOUR", message), times[-PER_HOUR] + hour
    if limits["day"]["used"] > PER_DAY and settings.KOLK_RATE_LIMITS:
        message = f"A player has {PER_DAY} submits a day, which ends at midnight US/Pacific."
        return refuse("RATE_LIMIT_DAY", message), tomorrow
    return None, None


def day_around(moment: datetime) -> tuple[datetime, datetime]:
    """The midnights before and after, in UTC, where subtraction is right across a clock change."""
    midnight = datetime.combine(moment.astimezone(DAY_ZONE).date(), time(), DAY_ZONE)
    return midnight.astimezone(UTC), (midnight + timedelta(days=1)).astimezone(UTC)
