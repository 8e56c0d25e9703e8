"""The routes that go with the server's calls out: webhooks and external evaluation."""

from arena.external.answers import ExternalAnswer
from arena.openapi.operation import (
    PAGING,
    SUBMISSION_ID,
    Access,
    Body,
    Operation,
    answer,
    in_path,
)
from arena.openapi.operations.submissions import THE_ZIP
from arena.openapi.schemas.submissions import STAGE, STATUS
from arena.openapi.shapes import FLAG, ID, SCORE, SIGNED_TOKEN, TEXT, nullable, page_of, record, ref
from arena.webhooks.services import TEST_EVENT, Subscription

_WEBHOOK_ID = in_path("id", "The webhook's id.")
_SETTLED = record(
    {
        "submission_id": ID,
        "status": STATUS,
        "stage": STAGE,
        "evaluated": FLAG,
        "final_score": nullable(SCORE),
    }
)

SUBSCRIBING = [
    Operation(
        "POST /api/v1/webhooks",
        "create_webhook",
        "Have events posted to your address",
        "Each call is `{event, timestamp, data}`, signed as Standard Webhooks and sent at least "
        "once. Reply with any 2xx.",
        body=Body(
            Subscription(),
            {"url": "https://example.com/kolk", "events": ["submission.completed"]},
            {"url": {"description": "A public http or https address."}, "events": {"minItems": 1}},
        ),
        answers={201: answer("The webhook and its secret.", ref("NewWebhook"))},
        errors=["TOO_MANY_WEBHOOKS", "RATE_LIMITED"],
    ),
    Operation(
        "GET /api/v1/webhooks",
        "list_webhooks",
        "List your webhooks",
        parameters=PAGING,
        answers={200: answer("A page of webhooks.", page_of("Webhook"))},
    ),
    Operation(
        "DELETE /api/v1/webhooks/{id}",
        "delete_webhook",
        "Delete a webhook",
        parameters=[_WEBHOOK_ID],
        answers={204: answer("It is gone, with its waiting deliveries.")},
    ),
    Operation(
        "POST /api/v1/webhooks/{id}/test",
        "test_webhook",
        "Send a test event",
        f"The event is `{TEST_EVENT}`. This also turns on a webhook that failures turned off.",
        parameters=[_WEBHOOK_ID],
        answers={200: answer("It is queued.", record({"delivery_id": ID, "message": TEXT}))},
        errors=["RATE_LIMITED"],
    ),
    Operation(
        "GET /api/v1/webhooks/{id}/deliveries",
        "list_webhook_deliveries",
        "List a webhook's deliveries, newest first",
        parameters=[_WEBHOOK_ID, *PAGING],
        answers={200: answer("A page of deliveries.", page_of("WebhookDelivery"))},
    ),
]

EXTERNAL = [
    Operation(
        "GET /api/v1/downloads/{token}",
        "download_for_evaluation",
        "Download the zip from a call's artifact_url",
        access=Access.UNCHECKED,
        parameters=[in_path("token", "The end of `artifact_url`. It expires.", SIGNED_TOKEN)],
        answers={200: THE_ZIP},
        errors=["FORBIDDEN"],
    ),
    Operation(
        "POST /api/v1/submissions/{id}/external-score",
        "post_external_score",
        "Answer a call to an external task's evaluator",
        "Give either `final_score` or `error_message`. A refused body leaves the token good.",
        access=Access.UNCHECKED,
        parameters=[SUBMISSION_ID],
        body=Body(
            ExternalAnswer(),
            {
                "callback_token": "CALLBACK_TOKEN",
                "final_score": 85,
                "dimensions": [{"criterion_name": "Facts", "score": 85, "reasoning": "One gap."}],
            },
            {
                "callback_token": {"description": "From the call. It is the only credential."},
                "retry": {"description": "With `error_message`: ask for another try."},
            },
        ),
        answers={200: answer("Where the submission now stands.", _SETTLED)},
        errors=["UNAUTHORIZED", "WRONG_STATUS"],
    ),
]
