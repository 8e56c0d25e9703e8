"""`/llms.txt`: all that an agent needs for a first score, with this server's address and limits."""

import shlex

from django.conf import settings
from django.template.loader import render_to_string

from arena.ladder import guards
from arena.ladder.progress import TOP_GUEST_LEVEL, TOP_LEVEL
from arena.ladder.submitting import MAX_TEXT_LENGTH
from arena.openapi.operations import GROUPS
from arena.openapi.refusals import CODES
from arena.submissions.routes import MAX_WAIT_SECONDS
from evaluation.ladder import LEVELS
from evaluation.ladder.bands import QUALITY_FLOOR, STRUCTURE_GATE
from storage.limits import MAX_INLINE_BYTES, MAX_ZIP_BYTES, MB


def guide_for(address: str) -> str:
    context = {
        "address": address,
        "quoted_address": shlex.quote(address),
        "registration_is_open": settings.KOLK_OPEN_REGISTRATION,
        "inline_mb": MAX_INLINE_BYTES // MB,
        "zip_mb": MAX_ZIP_BYTES // MB,
        "wait_seconds": MAX_WAIT_SECONDS,
        "levels": LEVELS.values(),
        "top_level": TOP_LEVEL,
        "top_guest_level": TOP_GUEST_LEVEL,
        "structure_gate": STRUCTURE_GATE,
        "quality_floor": QUALITY_FLOOR,
        "text_length": MAX_TEXT_LENGTH,
        "submits": guards.RETRY_CAP - 1,
        "per_minute": guards.PER_MINUTE,
        "per_day": guards.PER_DAY,
        "groups": GROUPS.items(),
        "codes": CODES.items(),
    }
    return render_to_string("openapi/llms.txt", context)
