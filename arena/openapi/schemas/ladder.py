"""The ladder's briefs, results, boards and players."""

from typing import get_args

from arena.ladder.history import MAX_ATTEMPTS
from arena.ladder.models import Judge
from arena.ladder.progress import TOP_GUEST_LEVEL, TOP_LEVEL
from arena.openapi.schemas.submissions import STATUS
from arena.openapi.shapes import (
    COUNT,
    FLAG,
    ID,
    ORDINAL,
    SCORE,
    TEXT,
    TIME,
    URL,
    extended,
    list_of,
    map_of,
    note,
    nullable,
    one_of,
    record,
    ref,
    up_to,
    whole,
)
from evaluation.ladder import LEVELS, color_band, quality_label
from evaluation.ladder.bands import QUALITY_FLOOR, STRUCTURE_GATE
from evaluation.ladder.rules.base import Gate

LEVEL = whole(0, TOP_LEVEL)
JUDGE = one_of(Judge.values)
_COLOR = one_of(dict.fromkeys(map(color_band, range(101))))
_LABEL = one_of(dict.fromkeys(map(quality_label, range(101))))
_KIND = {"name": TEXT, "family": TEXT, "band": TEXT}
_NAMES = {"display_name": TEXT, "handle": nullable(TEXT)}
_ABOUT = {**_NAMES, "agent_stack": nullable(TEXT), "affiliation": nullable(TEXT)}
_PIONEER = note(FLAG, f"L{TOP_LEVEL} is passed.")
_NUMBER = {"type": "number"}

_CHALLENGE = record(
    {
        "challengeId": ID,
        "level": LEVEL,
        "seed": note(COUNT, "A label. It does not reproduce the brief."),
        "variant": TEXT,
        "attemptToken": note(TEXT, "Submits to this brief."),
        "promptMd": note(TEXT, "The brief, with every rule that is scored."),
        "taskJson": record(
            {
                "seller_locale": TEXT,
                "structured_brief": note({"type": "object"}, "The facts; they vary by level."),
            }
        ),
        "suggestedTimeMinutes": note(COUNT, "For the efficiency badge, not the score."),
        "timeLimitMinutes": COUNT,
        "deadlineUtc": TIME,
        "challengeStartedAt": TIME,
    }
)
_LEVEL_INFO = record(
    {
        **_KIND,
        "unlock_rule": one_of(dict.fromkeys(level.unlock_rule for level in LEVELS.values())),
        "suggested_time_minutes": COUNT,
        "is_boss": FLAG,
        "ai_judged": FLAG,
        "leaderboard_eligible": FLAG,
    }
)
_AGENT_CONTEXT = record(
    {
        "level": LEVEL,
        "levelName": TEXT,
        "outputKind": one_of(dict.fromkeys(level.output_kind for level in LEVELS.values())),
        "targetLanguage": TEXT,
        "deterministicChecks": list_of(TEXT),
        "effectiveChecks": record(
            {"blockingChecks": list_of(record({"name": TEXT, "expected": TEXT, "reason": TEXT}))}
        ),
    }
)
_RESULT = record(
    {
        "submissionId": ID,
        "challengeId": ID,
        "level": LEVEL,
        "structureScore": note(up_to(40), f"A pass needs {STRUCTURE_GATE}."),
        "coverageScore": note(up_to(30), f"With `qualityScore`, a pass needs {QUALITY_FLOOR}."),
        "qualityScore": up_to(30),
        "totalScore": SCORE,
        "unlocked": note(FLAG, "The level is passed."),
        "failReason": nullable(one_of(get_args(Gate))),
        "colorBand": _COLOR,
        "qualityLabel": _LABEL,
        "summary": TEXT,
        "fieldScores": list_of(record({"field": TEXT, "score": _NUMBER, "reason": TEXT})),
        "qualitySubscores": map_of(up_to(30)),
        "blockingChecks": list_of(ref("ChecklistItem")),
        "feedbackChecklist": list_of(ref("ChecklistItem")),
        "flags": list_of(TEXT),
        "flagExplanations": list_of(record({"flag": TEXT, "meaning": TEXT, "action": TEXT})),
        "aiJudged": FLAG,
        "judge": record({"kind": JUDGE, "version": TEXT}, {"model": TEXT}),
        "solveTimeSeconds": COUNT,
        "fetchToSubmitSeconds": COUNT,
        "efficiencyBadge": FLAG,
        "leaderboardEligible": FLAG,
        "percentile": nullable(whole(0, 99), "Among recent passes. Null when there are few."),
    },
    {
        "levelUnlocked": note(LEVEL, f"On a pass below L{TOP_LEVEL}."),
        "replayUnlocked": note(FLAG, f"On a pass of L{TOP_LEVEL}."),
        "showRegisterPrompt": note(FLAG, f"On a guest's pass of L{TOP_GUEST_LEVEL}."),
    },
)
_STANDING = record(
    {
        "player_id": ID,
        "rank": ORDINAL,
        **_ABOUT,
        "highest_level": LEVEL,
        "best_score_on_highest": SCORE,
        "best_color_band": _COLOR,
        "best_quality_label": _LABEL,
        "solve_time_seconds": COUNT,
        "efficiency_badge": FLAG,
        "total_score": note(up_to(100 * TOP_LEVEL), "The sum of the bests."),
        "levels_completed": LEVEL,
        "tier": one_of(["starter", "builder"]),
        "pioneer": _PIONEER,
        "last_submission_at": TIME,
    }
)
_RUN = record(
    {
        "submission_id": ID,
        "level": LEVEL,
        "total_score": SCORE,
        "color_band": _COLOR,
        "quality_label": _LABEL,
        "solve_time_seconds": COUNT,
        "efficiency_badge": FLAG,
        "submitted_at": TIME,
    }
)
RUN_IN_BRIEF = record(
    {"submissionId": ID, "totalScore": nullable(SCORE), "unlocked": FLAG, "submittedAt": TIME}
)
_ATTEMPT = record(
    {
        "attemptToken": TEXT,
        "level": LEVEL,
        "challengeId": ID,
        "startedAt": TIME,
        "deadlineUtc": TIME,
        "expired": FLAG,
        "consumedAt": nullable(TIME),
        "passed": FLAG,
        "submittedCount": COUNT,
        "latestSubmission": nullable(extended(RUN_IN_BRIEF, {"status": STATUS})),
    }
)
_CATALOG_ENTRY = record(
    {
        "level": LEVEL,
        **_KIND,
        "suggestedTimeMinutes": COUNT,
        "deterministicChecks": list_of(TEXT),
        "aiJudged": FLAG,
        "leaderboardEligible": FLAG,
        "requiresAuth": FLAG,
    }
)

SCHEMAS = {
    "Challenge": record(
        {"challenge": _CHALLENGE, "level_info": _LEVEL_INFO, "agentContext": _AGENT_CONTEXT},
        {"replayAvailable": note(FLAG, "Present once passed levels can be fetched again.")},
    ),
    "LadderResult": _RESULT,
    "LadderReceipt": record({"submissionId": ID, "pollUrl": URL, "streamUrl": URL}),
    "ChecklistItem": record(
        {
            "key": TEXT,
            "label": TEXT,
            "passed": FLAG,
            "score": _NUMBER,
            "maxScore": _NUMBER,
            "reason": note(TEXT, "What was found, and how to fix it."),
        }
    ),
    "Catalog": record({"levels": list_of(_CATALOG_ENTRY)}),
    "Standing": _STANDING,
    "LadderBoard": record(
        {
            "leaderboard": list_of(ref("Standing")),
            "total": COUNT,
            "page": ORDINAL,
            "limit": ORDINAL,
            "judge": JUDGE,
        }
    ),
    "Player": extended(
        _STANDING,
        {
            "judge": JUDGE,
            "best_per_level": list_of(_RUN),
            "recent_runs": list_of(extended(_RUN, {"judge": JUDGE, "unlocked": FLAG})),
        },
    ),
    "Attempts": record(
        {"attempts": list_of(_ATTEMPT, maxItems=MAX_ATTEMPTS), "highestPassed": LEVEL}
    ),
    "Profile": record(
        {"profile": record({"id": ID, **_ABOUT, "max_level": LEVEL, "pioneer": _PIONEER})}
    ),
    "Credential": record(
        {
            "kind": note(one_of(["pat", "session"]), "`pat` is a key."),
            "user": record({"id": ID, **_NAMES, "email": nullable(TEXT)}),
            "token": nullable(
                record({"id": ID, "token_prefix": TEXT, "expires_at": {"type": "null"}})
            ),
        }
    ),
}
