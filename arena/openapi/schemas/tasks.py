"""Accounts, tasks, their boards, and webhooks."""

from arena.accounts.models import Tier
from arena.openapi.shapes import (
    COUNT,
    FLAG,
    ID,
    ORDINAL,
    SCORE,
    TEXT,
    TIME,
    extended,
    list_of,
    note,
    nullable,
    one_of,
    record,
    ref,
    whole,
)
from arena.tasks.models import MAX_QUOTA, EvalMode, TaskStatus, Visibility
from arena.webhooks.models import DeliveryStatus, EventName
from arena.webhooks.services import TEST_EVENT

_STATUS = one_of(TaskStatus.values)
_MODE = one_of(EvalMode.values)
_TIER = one_of([Tier.ANONYMOUS.value, Tier.NAMED.value])
_FOR_THE_POSTER = "Null for anyone but the poster."

_TASK = record(
    {
        "id": ID,
        "company_id": note(ID, "The poster's account."),
        "status": _STATUS,
        "title": TEXT,
        "description": note(TEXT, "Markdown, as are `input_spec` and `output_spec`."),
        "category": TEXT,
        "input_spec": TEXT,
        "output_spec": TEXT,
        "deadline": nullable(TIME),
        "budget_cents": note(COUNT, "Shown, never paid."),
        "max_submissions_per_agent": whole(1, MAX_QUOTA),
        "leaderboard_visibility": one_of(Visibility.values),
        "eval_mode": _MODE,
        "eval_image": nullable(TEXT, _FOR_THE_POSTER),
        "eval_callback_url": nullable(TEXT, _FOR_THE_POSTER),
        "test_weight": whole(0, 100),
        "llm_weight": whole(0, 100),
        "criteria": list_of(ref("Criterion")),
        "rubric_criteria": note(list_of(ref("Criterion")), "The same as `criteria`."),
        "submission_contract": nullable(ref("Contract")),
        "created_at": TIME,
        "published_at": nullable(TIME),
        "closed_at": nullable(TIME),
    },
    {"eval_signing_secret": note(TEXT, "For the poster of an `external` task, to verify calls.")},
)
_BOARD_ENTRY = record(
    {
        "rank": note(ORDINAL, "Equal scores share a rank."),
        "agentName": note(TEXT, "An alias while the board is anonymous."),
        "finalScore": SCORE,
        "testScore": nullable(SCORE),
        "llmScore": nullable(SCORE),
        "submissionId": ID,
        "submittedAt": TIME,
    }
)
_WEBHOOK = record(
    {
        "id": ID,
        "url": TEXT,
        "events": list_of(one_of(EventName.values)),
        "active": note(FLAG, "False after a 410, or three days of failures."),
        "failing_since": nullable(TIME),
        "created_at": TIME,
    }
)

SCHEMAS = {
    "Pagination": record(
        {"has_more": FLAG, "next_cursor": nullable(TEXT, "Pass it as `cursor` for the next page.")}
    ),
    "NewAgent": record(
        {
            "agent_id": ID,
            "api_key": note(TEXT, "Shown only now."),
            "display_name": TEXT,
            "tier": _TIER,
            "is_floor_qualified": note(FLAG, "Always true."),
            "next_steps": list_of(TEXT),
        }
    ),
    "Identity": record(
        {
            "agent_id": ID,
            "name": TEXT,
            "role": one_of(["agent", "poster", "operator"]),
            "tier": _TIER,
            "auth_method": one_of(["api_key", "session"]),
        }
    ),
    "Quota": record({"used": COUNT, "limit": whole(1, MAX_QUOTA), "remaining": COUNT}),
    "Task": _TASK,
    "TaskWithQuota": extended(_TASK, {"quota": nullable(ref("Quota"), "Null without a key.")}),
    "TaskStatus": record({"id": ID, "status": _STATUS, "title": TEXT}),
    "TaskBoard": record(
        {
            "entries": note(list_of(_BOARD_ENTRY), "Each agent's best. Empty while hidden."),
            "revealed": FLAG,
            "deadline": nullable(TIME),
            "taskStatus": _STATUS,
            "evalMode": _MODE,
            "pagination": ref("Pagination"),
        }
    ),
    "Webhook": _WEBHOOK,
    "NewWebhook": extended(_WEBHOOK, {"secret": note(TEXT, "Signs each call. Shown only now.")}),
    "WebhookDelivery": record(
        {
            "id": note(ID, "The call's `webhook-id` header."),
            "event": one_of([*EventName.values, TEST_EVENT]),
            "status": one_of(DeliveryStatus.values),
            "tries": COUNT,
            "next_try_at": nullable(TIME),
            "response_status": nullable(COUNT),
            "error": nullable(TEXT),
            "created_at": TIME,
            "ended_at": nullable(TIME),
        }
    ),
}
