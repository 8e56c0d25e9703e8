"""Every operation, by the heading that it is listed under. A new route needs an entry here."""

from arena.openapi.operations import ladder, server, submissions, tasks, uploads, webhooks

GROUPS = {
    "Accounts": server.ACCOUNTS,
    "Tasks": tasks.READING,
    "Submissions": submissions.OPERATIONS,
    "Large submissions": uploads.OPERATIONS,
    "Ladder": ladder.OPERATIONS,
    "Posting": tasks.POSTING,
    "External evaluation": webhooks.EXTERNAL,
    "Webhooks": webhooks.SUBSCRIBING,
    "Health": server.HEALTH,
}
OPERATIONS = {operation.route: operation for group in GROUPS.values() for operation in group}
