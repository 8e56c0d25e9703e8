"""Restores a backup in one transaction: rebuild its schema, load its rows, store its artifacts."""

import os
import tempfile
from contextlib import ExitStack
from pathlib import Path

import psycopg
from django.db import DatabaseError, connection, transaction
from django.db.migrations import Migration
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from psycopg.sql import SQL, Identifier

from kolk import schema
from kolk.backup import format
from kolk.backup.format import Backup, Manifest, Table
from kolk.config import Config
from kolk.datadir import DataDir
from kolk.errors import StartupError
from storage.artifacts import StorageUnavailable, artifact_store

# What `kolk migrate` and an idle worker write. A database with no more than this is still empty.
_BOOKKEEPING = {"django_migrations", "django_content_type", "auth_permission", "work_worker"}
_COUNTERS = """
    SELECT table_name, column_name FROM information_schema.columns
    WHERE table_schema = current_schema() AND is_identity = 'YES'
"""


def restore_into(config: Config, backup: Backup) -> list[str]:
    """Gives what the operator must know about what did not come back."""
    manifest = backup.manifest
    try:
        plan = _migration_plan(manifest)
        with ExitStack() as undo:
            with transaction.atomic():
                database = connection.connection
                database.execute(format.SESSION_SETTINGS)
                _clear_empty_schema(config, database)
                MigrationExecutor(connection).migrate(None, plan=plan)
                notes = _load_tables(database, backup)
                _store_artifacts(backup, undo)
                notes += _install_secret_key(config, backup)
            undo.pop_all()
    except (DatabaseError, psycopg.Error, StorageUnavailable, OSError) as error:
        raise StartupError(f"Nothing was restored: {str(error).splitlines()[0]}") from None
    else:
        schema.migrate()
    finally:
        connection.close()
        connection.close_pool()  # type: ignore[attr-defined]
    if manifest.bucket:
        notes.append(
            f"Artifacts are NOT in this backup. They were in the S3 bucket {manifest.bucket!r}: "
            "KOLK_S3_BUCKET must name it or a copy. If the old server still runs, use a copy: "
            "housekeeping deletes the artifacts that this database does not know."
        )
    return notes


def _migration_plan(manifest: Manifest) -> list[tuple[Migration, bool]]:
    """The migrations that lead from nothing to the schema that the backup was taken from."""
    graph = MigrationLoader(None).graph
    applied = {(app, name) for app, name in manifest.migrations}
    squashed = {old for migration in graph.nodes.values() for old in migration.replaces}
    if unknown := sorted(applied - set(graph.nodes) - squashed):
        raise format.too_new(
            manifest.kolk_version, f"it has the migration {'.'.join(unknown[0])!r}"
        )
    in_order = dict.fromkeys(
        key for leaf in graph.leaf_nodes() for key in graph.forwards_plan(leaf)
    )
    return [(graph.nodes[key], False) for key in in_order if key in applied]


def _clear_empty_schema(config: Config, database: psycopg.Connection) -> None:
    """Refuse a database that is in use. One that was only migrated is taken back to nothing."""
    found = connection.introspection.table_names()
    ours = {*connection.introspection.django_table_names(), *_BOOKKEEPING}
    if not found:
        return
    in_use = _first_in_use(database, found, ours)
    if not in_use:
        # Look again under a lock. Taking it first would stall a server that is plainly in use.
        every_table = SQL(", ").join(map(Identifier, found))
        database.execute(SQL("LOCK {}").format(every_table))
        in_use = _first_in_use(database, found, ours)
    if in_use:
        target, advice = "The database at DATABASE_URL", "Name a new database there."
        if not config.database_url:
            target, advice = str(config.data_dir), "Set KOLK_DATA_DIR to a new folder."
        raise StartupError(f"{target} is not empty ({in_use}), so nothing was restored. {advice}")
    database.execute(SQL("DROP TABLE {}").format(every_table))


def _first_in_use(database: psycopg.Connection, tables: list[str], ours: set[str]) -> str | None:
    for name in sorted(set(tables) - _BOOKKEEPING):
        if name not in ours:
            return f"it has a table {name}"
        if database.execute(SQL("SELECT FROM {} LIMIT 1").format(Identifier(name))).rowcount:
            return f"{name} has rows"
    return None


def _load_tables(database: psycopg.Connection, backup: Backup) -> list[str]:
    built = connection.introspection.table_names()
    # Migrations have written rows of their own, and the backup holds those too.
    database.execute("SET CONSTRAINTS ALL IMMEDIATE")
    database.execute(SQL("TRUNCATE {}").format(SQL(", ").join(map(Identifier, built))))
    database.execute("SET CONSTRAINTS ALL DEFERRED")
    notes = []
    for table in backup.manifest.tables:
        if table.name in built:
            _load_table(database, backup, table)
        else:
            notes.append(f"Warning: the table {table.name!r} is not Kolk's, and was left out.")
    database.execute("SET CONSTRAINTS ALL IMMEDIATE")
    for name, column in database.execute(_COUNTERS).fetchall():
        statement = SQL(
            "SELECT setval(pg_get_serial_sequence(quote_ident(%s), %s), max({})) FROM {}"
        )
        database.execute(statement.format(Identifier(column), Identifier(name)), [name, column])
    database.execute(SQL("ANALYZE {}").format(SQL(", ").join(map(Identifier, built))))
    return notes


def _load_table(database: psycopg.Connection, backup: Backup, table: Table) -> None:
    statement = SQL("COPY {} ({}) FROM STDIN").format(
        Identifier(table.name), SQL(", ").join(map(Identifier, table.columns))
    )
    cursor = database.cursor()
    with backup.zip.open(format.TABLES + table.name) as member, cursor.copy(statement) as rows:
        while chunk := member.read(format.CHUNK):
            rows.write(chunk)
    if cursor.rowcount != table.rows:
        raise StartupError(
            f"The backup is damaged: {table.name} has {cursor.rowcount} of {table.rows} rows. "
            "Nothing was restored. Use another backup."
        )


def _store_artifacts(backup: Backup, undo: ExitStack) -> None:
    """Into this server's own store, so a backup also moves artifacts from a folder to a bucket."""
    store = artifact_store()
    for name in backup.artifact_names:
        try:
            store.size(name)
        except FileNotFoundError:
            undo.callback(store.discard, name)
        with backup.zip.open(format.ARTIFACTS + name) as member:
            store.save(name, member)


def _install_secret_key(config: Config, backup: Backup) -> list[str]:
    otherwise = "or sessions, upload addresses and external evaluators' secrets stop working."
    if not backup.manifest.has_secret_key:
        return [] if config.secret_key else [f"Set KOLK_SECRET_KEY as it was, {otherwise}"]
    key = backup.zip.read(format.SECRET_KEY)
    if config.secret_key:
        differs = config.secret_key.encode() != key.strip()
        return [f"Set KOLK_SECRET_KEY to the backup's secret-key file, {otherwise}"] * differs
    data = DataDir(config.data_dir)
    data.create()
    with tempfile.NamedTemporaryFile(dir=data.root, delete=False) as draft:
        draft.write(key)
        draft.flush()
        os.fsync(draft.fileno())
    Path(draft.name).replace(data.secret_key_file)
    return []
