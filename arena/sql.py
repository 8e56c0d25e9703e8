"""Prepared SQL for the few statements that every poll and every evaluation runs.

The ORM spends several times longer building such a statement than PostgreSQL spends running it.
Everything else uses the ORM.
"""

from collections.abc import Mapping, Sequence
from datetime import datetime
from functools import cache
from typing import Any, TypeVar

import psycopg
from django.db import InterfaceError, InternalError, OperationalError, connections, models
from psycopg.rows import dict_row
from psycopg.types.json import Jsonb, JsonbLoader

M = TypeVar("M", bound=models.Model)
Row = dict[str, Any]
Parameters = Sequence[Any] | Mapping[str, Any]
# InternalError is how PostgreSQL reports a transaction that it ended for idling.
DATABASE_DOWN = (OperationalError, InterfaceError, InternalError)
_CURSORS_KEPT = 100


def rows(statement: str, parameters: Parameters = ()) -> list[Row]:
    database: Any = connections["default"]
    database.ensure_connection()
    with database.wrap_database_errors:
        statement, cursor = _cursor_for(database.connection, statement)
        # Django's wrapper, so that query logs and counts include these.
        database._prepare_cursor(cursor).execute(statement, parameters)
        return cursor.fetchall() if cursor.rownumber is not None else []


def _cursor_for(connection: Any, statement: str) -> tuple[str, psycopg.Cursor[Row]]:
    """A cursor that is given the very same string again keeps its converters."""
    cursors = vars(connection).setdefault("kolk_cursors", {})
    if statement not in cursors:
        if len(cursors) >= _CURSORS_KEPT:
            cursors.clear()
        cursor = psycopg.Cursor(connection, row_factory=dict_row)
        # Django leaves JSON as text, for its fields to decode.
        cursor.adapters.register_loader("jsonb", JsonbLoader)
        cursors[statement] = statement, cursor
    return cursors[statement]


def row(statement: str, parameters: Parameters = ()) -> Row | None:
    return next(iter(rows(statement, parameters)), None)


def database_now() -> datetime:
    """Leases and retries go by this one clock, whatever each machine's own says."""
    now: datetime = rows("SELECT clock_timestamp() AS now")[0]["now"]
    return now


def lock_name(name: str) -> None:
    """Wait for whoever holds this name, and hold it until the caller's transaction ends."""
    rows("SELECT pg_advisory_xact_lock(hashtextextended(%s, 0))", [name])


def columns(model: type[models.Model], alias: str) -> str:
    """Spelled out, since a prepared `*` fails once a migration adds a column."""
    return ", ".join(f'{alias}."{field.column}"' for field in _fields(model))


def instance(model: type[M], found: Row) -> M:
    names = [field.attname for field in _fields(model)]
    return model.from_db("default", names, [found[name] for name in names])


def insert(record: models.Model) -> None:
    statement, fields = _insert_statement(type(record))
    record.pk = rows(statement, _values(record, fields))[0]["pk"]
    record._state.adding, record._state.db = False, "default"


def update(record: models.Model) -> None:
    """Write every column of a row that the caller has read under a lock."""
    statement, fields = _update_statement(type(record))
    rows(statement, [*_values(record, fields), record.pk])


def release_connection() -> None:
    """Give this thread's connection back to the pool; the next query takes one again."""
    database = connections["default"]
    if not database.in_atomic_block:
        database.close()


def _fields(model: type[models.Model]) -> Sequence[Any]:
    return model._meta.concrete_fields


def _values(record: models.Model, fields: Sequence[Any]) -> list[Any]:
    values = ((field, getattr(record, field.attname)) for field in fields)
    return [
        Jsonb(value) if value is not None and isinstance(field, models.JSONField) else value
        for field, value in values
    ]


@cache
def _insert_statement(model: type[models.Model]) -> tuple[str, list[Any]]:
    fields = [field for field in _fields(model) if field is not model._meta.auto_field]
    names = ", ".join(f'"{field.column}"' for field in fields)
    slots = ", ".join(["%s"] * len(fields))
    key = model._meta.pk.column
    return (
        f"INSERT INTO {model._meta.db_table} ({names}) VALUES ({slots}) RETURNING {key} AS pk",
        fields,
    )


@cache
def _update_statement(model: type[models.Model]) -> tuple[str, list[Any]]:
    fields = [field for field in _fields(model) if not field.primary_key]
    changes = ", ".join(f'"{field.column}" = %s' for field in fields)
    return f"UPDATE {model._meta.db_table} SET {changes} WHERE {model._meta.pk.column} = %s", fields
