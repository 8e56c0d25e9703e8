"""The backup file. Every release reads every earlier format.

    manifest.json      a `Manifest`
    tables/NAME        the table's rows, as PostgreSQL's COPY text
    artifacts/NAME     each local artifact, under its name in the store
    secret-key         only if Kolk generated the key

It is a zip, so each part has a checksum and a cut file has no index. It holds rows and no SQL:
migrations rebuild the schema, so a backup moves between PostgreSQL versions and runs no code.
"""

import json
import re
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict, dataclass
from pathlib import Path
from zipfile import BadZipFile, ZipFile

from kolk.errors import StartupError

KIND = "kolk-backup"
FORMAT = 1
MANIFEST = "manifest.json"
TABLES = "tables/"
ARTIFACTS = "artifacts/"
SECRET_KEY = "secret-key"
CHUNK = 1024 * 1024
# Whatever the server's or the role's own defaults are, rows are written and read alike.
SESSION_SETTINGS = """
    SET LOCAL client_encoding = 'UTF8';
    SET LOCAL datestyle = 'ISO';
    SET LOCAL intervalstyle = 'postgres';
    SET LOCAL extra_float_digits = 3;
    SET LOCAL statement_timeout = 0;
    SET LOCAL idle_in_transaction_session_timeout = 0
"""
_ARTIFACT_NAME = re.compile(r"([\w-]+/)+[\w-]+\.zip", re.ASCII)
# RuntimeError and its NotImplementedError are how zipfile meets a flag or a method it lacks.
_DAMAGE = (BadZipFile, zlib.error, EOFError, KeyError, OSError, RuntimeError, TypeError, ValueError)


@dataclass(frozen=True)
class Table:
    name: str
    columns: list[str]
    rows: int


@dataclass(frozen=True)
class Manifest:
    kolk_version: str
    created_at: str
    # The applied ones, as [app, name].
    migrations: list[list[str]]
    tables: list[Table]
    artifacts: int
    # Where the artifacts stayed, if they are in S3.
    bucket: str
    has_secret_key: bool

    def to_json(self) -> str:
        return json.dumps({"kind": KIND, "format": FORMAT, **asdict(self)}, indent=1)


@dataclass(frozen=True)
class Backup:
    zip: ZipFile
    manifest: Manifest

    @property
    def artifact_names(self) -> list[str]:
        members = self.zip.namelist()
        return [name.removeprefix(ARTIFACTS) for name in members if name.startswith(ARTIFACTS)]


def is_backup(path: Path) -> bool:
    try:
        with ZipFile(path) as archive:
            return bool(json.loads(archive.read(MANIFEST))["kind"] == KIND)
    except _DAMAGE:
        return False


@contextmanager
def open_backup(path: Path) -> Iterator[Backup]:
    """A backup whose every byte has been checked."""
    try:
        file = path.open("rb")
    except OSError as error:
        raise StartupError(f"{path} cannot be read: {error.strerror}.") from None
    with file:
        try:
            archive = ZipFile(file)
            backup = Backup(archive, _read_manifest(archive))
            _check_parts(backup)
        except _DAMAGE as error:
            raise StartupError(
                f"{path} is damaged, cut short or not a Kolk backup ({error}). "
                "Nothing was restored. Copy it again, or use another backup."
            ) from None
        yield backup


def too_new(kolk_version: object, sign: str) -> StartupError:
    return StartupError(
        f"This backup was made by a newer Kolk ({kolk_version!r}): {sign}. "
        "Nothing was restored. Upgrade Kolk, then restore it."
    )


def _read_manifest(archive: ZipFile) -> Manifest:
    fields = dict(json.loads(archive.read(MANIFEST)))
    if fields.pop("kind", None) != KIND:
        raise ValueError("its manifest is another program's")
    if (found := fields.pop("format")) > FORMAT:
        raise too_new(fields.get("kolk_version"), f"its format is {found}, not {FORMAT}")
    fields["tables"] = [Table(**table) for table in fields["tables"]]
    return Manifest(**fields)


def _check_parts(backup: Backup) -> None:
    manifest, artifacts = backup.manifest, backup.artifact_names
    expected = [TABLES + table.name for table in manifest.tables]
    for member in expected + [SECRET_KEY] * manifest.has_secret_key:
        backup.zip.getinfo(member)
    if len(artifacts) != manifest.artifacts:
        raise ValueError(f"it has {len(artifacts)} of {manifest.artifacts} artifacts")
    for name in artifacts:
        if not _ARTIFACT_NAME.fullmatch(name):
            raise ValueError(f"{name!r} is no artifact's name")
    if broken := backup.zip.testzip():
        raise ValueError(f"{broken!r} fails its checksum")
