"""Writes a backup. It loads no models and migrates nothing, so it saves any release's database."""

import hashlib
import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from pathlib import Path
from typing import IO
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

import psycopg
from psycopg.sql import SQL, Identifier

from kolk import __version__
from kolk.backup import format
from kolk.backup.format import Manifest, Table
from kolk.config import Config
from kolk.datadir import DataDir, database_url
from kolk.errors import StartupError

_TABLES = """
    SELECT c.relname, array_agg(a.attname::text ORDER BY a.attnum)
    FROM pg_class c JOIN pg_attribute a ON a.attrelid = c.oid
    WHERE c.relkind = 'r' AND c.relnamespace = to_regnamespace(quote_ident(current_schema()))
        AND a.attnum > 0 AND NOT a.attisdropped AND a.attgenerated = ''
    GROUP BY c.relname ORDER BY c.relname
"""
# An upload that awaits `complete` has no hash yet, and may not have arrived.
_ARTIFACTS = """
    SELECT artifact_name, artifact_sha256 FROM submissions_submission WHERE artifact_name <> ''
    UNION
    SELECT upload ->> 'path', '' FROM submissions_submission WHERE status = 'registered'
    ORDER BY 1
"""


def save(config: Config, path: Path) -> tuple[Manifest, list[str]]:
    """Write the file. Also gives what the operator must know about what it lacks."""
    data = DataDir(config.data_dir)
    try:
        with _replacing(path) as file, ZipFile(file, "w", ZIP_DEFLATED) as archive:
            created_at = datetime.now(UTC).isoformat(timespec="seconds")
            with _snapshot(config) as database:
                tables = [
                    _save_table(database, archive, *found) for found in database.execute(_TABLES)
                ]
                applied = database.execute("SELECT app, name FROM django_migrations ORDER BY id")
                migrations = [list(migration) for migration in applied]
                wanted = [] if config.s3_bucket else database.execute(_ARTIFACTS).fetchall()
            # An artifact is stored before its row and never changes, so the snapshot's are there.
            saved, notes = _save_artifacts(archive, data.artifacts, wanted)
            has_key = not config.secret_key and data.secret_key_file.exists()
            if has_key:
                archive.write(data.secret_key_file, format.SECRET_KEY)
            manifest = Manifest(
                __version__, created_at, migrations, tables, saved, config.s3_bucket, has_key
            )
            archive.writestr(format.MANIFEST, manifest.to_json())
    except OSError as error:
        culprit = f" ({error.filename})" if error.filename else ""
        raise StartupError(f"{path} was not written: {error.strerror}{culprit}.") from None
    except psycopg.Error as error:
        cause = str(error).splitlines()[0]
        raise StartupError(f"{path} was not written, as the database failed: {cause}") from None
    if config.s3_bucket:
        notes.append(
            f"Artifacts are NOT included: they are in the S3 bucket {config.s3_bucket}. "
            "Copy the bucket after this backup."
        )
    if config.secret_key:
        notes.append("KOLK_SECRET_KEY is not included. Keep it with your other settings.")
    return manifest, notes


@contextmanager
def _replacing(path: Path) -> Iterator[IO[bytes]]:
    """A file that only its owner can read, which takes its name once it is whole and on disk."""
    path = path.resolve()
    if path.exists() and not (
        path.is_file() and (not path.stat().st_size or format.is_backup(path))
    ):
        raise StartupError(f"{path} exists and is not a Kolk backup. Name another file.")
    if not path.parent.is_dir():
        raise StartupError(f"The folder {path.parent} does not exist. Create it first.")
    handle, draft = tempfile.mkstemp(dir=path.parent, prefix=".kolk-backup-", suffix=".part")
    try:
        with os.fdopen(handle, "wb") as file:
            yield file
            file.flush()
            os.fsync(handle)
        Path(draft).replace(path)
    finally:
        Path(draft).unlink(missing_ok=True)
    folder = os.open(path.parent, os.O_RDONLY)
    try:
        os.fsync(folder)
    finally:
        os.close(folder)


@contextmanager
def _snapshot(config: Config) -> Iterator[psycopg.Connection]:
    """One moment of the database. Writers carry on meanwhile; a migration waits."""
    with psycopg.connect(database_url(config), autocommit=True) as database:
        names = [name for name, _ in database.execute(_TABLES)]
        if "submissions_submission" not in names:
            raise StartupError(
                "The database holds no Kolk data to back up. Set KOLK_DATA_DIR or DATABASE_URL "
                "as the server has them."
            )
        with database.transaction():
            database.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY")
            database.execute(format.SESSION_SETTINGS)
            # Before the first query: a table rewritten after the snapshot would read as empty.
            every_table = SQL(", ").join(map(Identifier, names))
            database.execute(SQL("LOCK {} IN ACCESS SHARE MODE").format(every_table))
            yield database


def _save_table(
    database: psycopg.Connection, archive: ZipFile, name: str, columns: list[str]
) -> Table:
    statement = SQL("COPY {} ({}) TO STDOUT").format(
        Identifier(name), SQL(", ").join(map(Identifier, columns))
    )
    cursor = database.cursor()
    with (
        archive.open(format.TABLES + name, "w", force_zip64=True) as member,
        cursor.copy(statement) as rows,
    ):
        for row in rows:
            member.write(row)
    return Table(name, columns, cursor.rowcount)


def _save_artifacts(
    archive: ZipFile, folder: Path, wanted: list[tuple[str, str]]
) -> tuple[int, list[str]]:
    """One bad artifact must not keep everything else from being saved, so it is only reported."""
    saved, notes = 0, []
    for name, sha256 in wanted:
        try:
            source = (folder / name).open("rb")
        except FileNotFoundError:
            if sha256:
                notes.append(f"Warning: {folder / name} is missing, so the backup lacks it too.")
            continue
        digest = hashlib.sha256()
        # A bare ZipInfo means no compression, which would gain nothing on a zip.
        with source, archive.open(ZipInfo(format.ARTIFACTS + name), "w") as member:
            while chunk := source.read(format.CHUNK):
                digest.update(chunk)
                member.write(chunk)
        saved += 1
        if sha256 and digest.hexdigest() != sha256:
            notes.append(f"Warning: {folder / name} has changed on disk; it was saved as it is.")
    return saved, notes
