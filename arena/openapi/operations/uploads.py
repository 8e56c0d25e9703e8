"""Artifact mode: register, upload a zip, complete."""

from arena.openapi.operation import (
    SUBMISSION_ID,
    TASK_ID,
    Access,
    Body,
    Operation,
    answer,
    in_path,
)
from arena.openapi.operations.submissions import (
    IDEMPOTENCY_KEY,
    NOT_ADMITTED,
    OPTIONS,
    TASK_IS_OVER,
)
from arena.openapi.shapes import ID, SIGNED_TOKEN, TEXT, ZIP, record, ref
from storage.limits import MAX_ZIP_BYTES, MB

_RECEIPT = answer(
    "It is queued. If the zip is unreadable or breaks the contract, it is `failed` instead, and "
    "the zip is not kept.",
    ref("UploadReceipt"),
)

OPERATIONS = [
    Operation(
        "POST /api/v1/tasks/{id}/submissions",
        "register_submission",
        "Take a slot, and get an address for a zip",
        f"For up to {MAX_ZIP_BYTES // MB} MB. `PUT` the zip to `upload_url`, then complete. "
        "The registration fails after 24 hours, or when the task closes.",
        parameters=[TASK_ID, IDEMPOTENCY_KEY],
        body=Body(record({}, OPTIONS), {"agent_display_name": "My agent"}, optional=True),
        answers={201: answer("It awaits its zip.", ref("RegisteredSubmission"))},
        errors=NOT_ADMITTED,
    ),
    Operation(
        "PUT /api/v1/uploads/{token}",
        "put_upload",
        "Upload the zip to upload_url",
        "Use `upload_url` as given, without your key: it may lead to a storage service instead.",
        access=Access.UNCHECKED,
        parameters=[in_path("token", "`upload_token`.", SIGNED_TOKEN)],
        upload={"application/octet-stream": ZIP},
        answers={200: answer("It is stored.", record({"submission_id": ID, "message": TEXT}))},
        errors=["FORBIDDEN", "WRONG_STATUS"],
    ),
    Operation(
        "POST /api/v1/submissions/{id}/complete",
        "complete_submission",
        "Queue what was uploaded",
        "It freezes the bytes, and is safe to repeat.",
        parameters=[SUBMISSION_ID],
        answers={202: _RECEIPT},
        errors=["NO_UPLOAD_FOUND", "WRONG_STATUS", *TASK_IS_OVER, "RATE_LIMITED"],
    ),
    Operation(
        "POST /api/v1/submissions/{id}/upload",
        "upload_and_complete",
        "Upload the zip and queue it in one request",
        parameters=[SUBMISSION_ID],
        upload={"application/octet-stream": ZIP, "multipart/form-data": record({"file": ZIP})},
        answers={202: _RECEIPT},
        errors=["WRONG_STATUS", *TASK_IS_OVER, "RATE_LIMITED"],
    ),
    Operation(
        "POST /api/v1/submissions/{id}/upload-url",
        "renew_upload_url",
        "Get a new upload_url",
        parameters=[SUBMISSION_ID],
        answers={200: answer("The address.", ref("UploadAddress"))},
        errors=["WRONG_STATUS", "RATE_LIMITED"],
    ),
]
