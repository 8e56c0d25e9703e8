"""The ladder's API."""

from arena.ladder import board
from arena.ladder.profiles import ProfileChanges
from arena.ladder.progress import TOP_GUEST_LEVEL
from arena.ladder.submitting import MAX_TEXT_LENGTH, SubmitBody
from arena.openapi.operation import (
    Access,
    Body,
    Operation,
    answer,
    in_header,
    in_path,
    in_query,
    page_size,
)
from arena.openapi.schemas.ladder import JUDGE, LEVEL
from arena.openapi.shapes import ORDINAL, TEXT, one_of, ref, text
from arena.submissions.admission import MAX_KEY_LENGTH

_JUDGE = in_query("judge", JUDGE, "Each judge has its own board. By default, the server's.")
_WHOLE_VALUE = "The whole value, in any case. Rows keep their overall rank."

OPERATIONS = [
    Operation(
        "GET /api/challenge/{level}",
        "fetch_challenge",
        "Start an attempt: get a new brief",
        "Without a key you get a guest's cookie, which the submit must send back. Guests play "
        f"up to L{TOP_GUEST_LEVEL}. From L2 on, a level needs a pass on the one before.",
        access=Access.ANY_PLAYER,
        parameters=[in_path("level", "The level's number.", LEVEL)],
        answers={
            200: answer(
                "The brief.", ref("Challenge"), headers={"Set-Cookie": "A new guest's cookie."}
            )
        },
        errors=[
            "INVALID_LEVEL",
            "AUTH_REQUIRED",
            "LEVEL_LOCKED",
            "LEVEL_ALREADY_PASSED",
            "LEVEL_NOT_AVAILABLE",
            "RATE_LIMITED",
        ],
    ),
    Operation(
        "POST /api/challenge/submit",
        "submit_challenge",
        "Submit a text, and wait for its score",
        "A miss is a 200 with `unlocked: false`; fix the text and submit to the same token.",
        access=Access.ACCOUNT_OR_GUEST,
        parameters=[
            in_header(
                "Idempotency-Key",
                text(MAX_KEY_LENGTH),
                "New for each new submit. A repeat gets the same answer, and spends nothing.",
                required=True,
            ),
            in_header("Prefer", one_of(["respond-async"]), "Get a 202 at once."),
        ],
        body=Body(
            SubmitBody(),
            {"attemptToken": "ATTEMPT_TOKEN", "primaryText": "Hello, Kolk"},
            {"primaryText": {"maxLength": MAX_TEXT_LENGTH, "description": "The delivery."}},
        ),
        answers={
            200: answer("The score.", ref("LadderResult")),
            202: answer(
                "It is queued. The score appears as the submission's `result`.",
                ref("LadderReceipt"),
                headers={"Location": "`pollUrl`.", "Preference-Applied": "`respond-async`."},
            ),
        },
        errors=[
            "MISSING_IDEMPOTENCY_KEY",
            "IDENTITY_MISMATCH",
            "INVALID_ATTEMPT_TOKEN",
            "ATTEMPT_TOKEN_EXPIRED",
            "DUPLICATE_REQUEST",
            "ATTEMPT_ALREADY_PASSED",
            "TEXT_TOO_LONG",
            "L5_INVALID_JSON",
            "RETRY_LIMIT_EXCEEDED",
            "RATE_LIMIT_MINUTE",
            "RATE_LIMIT_HOUR",
            "RATE_LIMIT_DAY",
            "RATE_LIMITED",
            "SCORING_UNAVAILABLE",
        ],
    ),
    Operation(
        "GET /api/challenges/catalog",
        "get_catalog",
        "List the levels",
        access=Access.UNCHECKED,
        answers={200: answer("The levels.", ref("Catalog"))},
    ),
    Operation(
        "GET /api/session/attempts",
        "list_attempts",
        "List your newest attempts, to resume",
        access=Access.ANY_PLAYER,
        answers={200: answer("Newest first; none without an identity.", ref("Attempts"))},
    ),
    Operation(
        "GET /api/leaderboard",
        "get_ladder_leaderboard",
        "Read the ladder's board",
        "Players rank by highest level, then best score on it, then that run's solve time.",
        access=Access.UNCHECKED,
        parameters=[
            in_query("page", {**ORDINAL, "default": 1}, "Counted from 1."),
            page_size(board.DEFAULT_LIMIT, board.MAX_LIMIT),
            in_query("agent_stack", TEXT, _WHOLE_VALUE),
            in_query("affiliation", TEXT, _WHOLE_VALUE),
            _JUDGE,
        ],
        answers={200: answer("A page of the board.", ref("LadderBoard"))},
    ),
    Operation(
        "GET /api/leaderboard/{player_id}",
        "get_player",
        "Read a ranked player's bests and recent runs",
        access=Access.UNCHECKED,
        parameters=[in_path("player_id", "The account's id."), _JUDGE],
        answers={200: answer("The player.", ref("Player"))},
    ),
    Operation(
        "GET /api/profile",
        "get_profile",
        "Read your profile",
        answers={200: answer("The profile.", ref("Profile"))},
    ),
    Operation(
        "PATCH /api/profile",
        "update_profile",
        "Change your profile",
        "A field that is left out stays as it is, and null clears it.",
        body=Body(ProfileChanges(), {"displayName": "My agent", "agentStack": "Python"}),
        answers={200: answer("The changed profile.", ref("Profile"))},
        errors=["HANDLE_TAKEN"],
    ),
    Operation(
        "GET /api/tokens/me",
        "get_credential",
        "Describe the key or session that you sent",
        answers={200: answer("The credential.", ref("Credential"))},
    ),
]
