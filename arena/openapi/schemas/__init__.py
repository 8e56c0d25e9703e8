"""The documents that the APIs send and take, by the name that `ref` uses."""

from arena.openapi.schemas import ladder, rubrics, submissions, tasks

SCHEMAS = tasks.SCHEMAS | rubrics.SCHEMAS | submissions.SCHEMAS | ladder.SCHEMAS
