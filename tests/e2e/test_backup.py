"""`kolk backup` and `kolk restore`, as an operator runs them."""

import hashlib
import json
import stat
import subprocess
import sys
import threading
from zipfile import ZipFile

import psycopg
import pytest

from kolk.backup.format import open_backup
from kolk.backup.saving import save
from kolk.config import Config
from kolk.errors import StartupError
from kolk.stack.services import own_services
from tests.support.api import GOOD, HALF, Caller, ok, zip_of
from tests.support.s3 import S3
from tests.support.server import environment

# COPY's own escapes, and what its end-of-data mark looks like.
AWKWARD_NAME = "Zoë \\N \\. 灯台"


def kolk(*arguments, **settings):
    env = environment(**{"KOLK_SECRET_KEY": "", **settings})
    command = [sys.executable, "-m", "kolk", *map(str, arguments)]
    return subprocess.run(command, env=env, capture_output=True, text=True, check=False)


def succeeded(done):
    assert done.returncode == 0, done.stderr
    return done


def refused(done):
    assert done.returncode == 1
    assert "Traceback" not in done.stderr
    return done.stderr


def parts(path):
    with ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def edited(source, target, changes=None, **manifest):
    members = parts(source) | (changes or {})
    members["manifest.json"] = json.dumps(json.loads(members["manifest.json"]) | manifest)
    target.write_bytes(zip_of({name: part for name, part in members.items() if part is not None}))
    return target


def column(path, table, name):
    with open_backup(path) as backup:
        (index,) = [t.columns.index(name) for t in backup.manifest.tables if t.name == table]
        rows = backup.zip.read(f"tables/{table}").decode().splitlines()
    return [row.split("\t")[index] for row in rows]


@pytest.fixture(scope="module")
def source(cluster):
    with cluster.server(roles=("web", "worker"), KOLK_SECRET_KEY="") as server:
        server.task = server.poster().publish()
        server.player = server.agent(AWKWARD_NAME)
        server.scored = server.player.wait(server.player.submit(server.task, HALF))
        registration = server.player.post(f"tasks/{server.task}/submissions", {})
        server.uploaded = ok(registration, 201)
        server.http.put(server.uploaded["upload_url"], content=zip_of(GOOD)).raise_for_status()
        yield server


@pytest.fixture(scope="module")
def saved(source, tmp_path_factory):
    path = tmp_path_factory.mktemp("backups") / "my backup.zip"
    succeeded(kolk("backup", path, **source.env))
    return path


@pytest.fixture
def empty_database(cluster, request):
    name = "restore_" + hashlib.sha256(request.node.name.encode()).hexdigest()[:8]
    cluster.administer(f"CREATE DATABASE {name}")
    return cluster.url_of(name)


def test_a_backup_is_private_and_leaves_no_draft(saved):
    assert stat.S_IMODE(saved.stat().st_mode) == 0o600
    assert list(saved.parent.iterdir()) == [saved]


def test_a_fresh_data_folder_gets_everything_back(saved, source, tmp_path):
    folder, again = tmp_path / "new folder", tmp_path / "again.zip"
    done = succeeded(kolk("restore", saved, KOLK_DATA_DIR=folder))
    assert "2 artifacts" in done.stdout
    assert not done.stderr

    # With the server stopped, this starts the embedded database for as long as it takes.
    succeeded(kolk("backup", again, KOLK_DATA_DIR=folder))
    before, after = parts(saved), parts(again)
    del before["manifest.json"], after["manifest.json"]
    assert after == before
    assert after["secret-key"] == (source.data_dir / "secret-key").read_bytes()

    with own_services(Config({"KOLK_DATA_DIR": str(folder)}), "serve"):
        succeeded(kolk("backup", again, KOLK_DATA_DIR=folder))
        assert "is not empty" in refused(kolk("restore", saved, KOLK_DATA_DIR=folder))


def test_a_migrated_database_and_a_bucket_take_a_backup_and_carry_on(saved, source, start_server):
    with S3() as s3:
        target = start_server(roles=(), KOLK_SECRET_KEY="", **s3.env)
        succeeded(kolk("restore", saved, **target.env))
        target.start("web")
        target.start("worker")
        target.wait_until_ready()
        player = Caller(target.http, source.player.key)

        assert player.read(source.scored["id"])["scores"] == source.scored["scores"]
        ok(player.post(f"submissions/{source.uploaded['id']}/complete"), 202)
        assert player.wait(source.uploaded["id"])["scores"]["final_score"] == 100
        assert [(e["agentName"], e["finalScore"]) for e in player.board(source.task)] == [
            (AWKWARD_NAME, 100)
        ]

        manifest, notes = save(Config(target.env), target.data_dir / "backup.zip")
        assert manifest.artifacts == 0
        assert notes == [
            f"Artifacts are NOT included: they are in the S3 bucket {s3.bucket}. "
            "Copy the bucket after this backup."
        ]


def test_a_backup_under_load_has_every_rows_artifact_and_history(source, tmp_path):
    stop, path = threading.Event(), tmp_path / "backup.zip"

    def submit():
        while not stop.is_set():
            source.agent().submit(source.task)

    submitter = threading.Thread(target=submit)
    submitter.start()
    try:
        sizes = set()
        while len(sizes) < 5 and submitter.is_alive():
            save(Config(source.env), path)
            kept = {hashlib.sha256(part).hexdigest() for part in parts(path).values()}
            hashes = list(filter(None, column(path, "submissions_submission", "artifact_sha256")))
            versions = column(path, "submissions_submission", "version")

            assert set(hashes) <= kept
            assert sum(name.startswith("artifacts/submissions") for name in parts(path)) == len(
                hashes
            )
            assert sum(map(int, versions)) == len(column(path, "submissions_event", "id"))
            sizes.add(len(versions))
    finally:
        stop.set()
        submitter.join()
    assert len(sizes) == 5


def test_a_lost_artifact_is_reported_and_the_rest_is_saved(source, tmp_path):
    config = Config({**source.env, "KOLK_DATA_DIR": str(tmp_path), "KOLK_SECRET_KEY": "chosen"})
    manifest, notes = save(config, tmp_path / "backup.zip")

    assert "is missing" in notes[0]
    assert "KOLK_SECRET_KEY is not included" in notes[-1]
    assert not manifest.has_secret_key
    assert source.scored["id"] in column(tmp_path / "backup.zip", "submissions_submission", "id")


def test_a_failed_backup_keeps_the_earlier_one(saved, empty_database, tmp_path):
    path = tmp_path / "backup.zip"
    path.write_bytes(saved.read_bytes())
    with pytest.raises(StartupError, match="no Kolk data"):
        save(Config({"DATABASE_URL": empty_database}), path)

    assert list(tmp_path.iterdir()) == [path]
    assert path.read_bytes() == saved.read_bytes()


def test_a_backup_replaces_no_other_file(source, tmp_path):
    (tmp_path / "notes.txt").write_text("mine")
    for path in (tmp_path / "notes.txt", tmp_path):
        with pytest.raises(StartupError, match="is not a Kolk backup"):
            save(Config(source.env), path)
    assert (tmp_path / "notes.txt").read_text() == "mine"


def test_a_mistyped_data_folder_is_not_backed_up_as_an_empty_one(tmp_path):
    done = kolk("backup", tmp_path / "backup.zip", KOLK_DATA_DIR=tmp_path / "typo")

    assert "holds no database" in refused(done)
    assert not list(tmp_path.iterdir())


def flipped(data):
    at = data.index(b"answer.md")
    return data[:at] + b"A" + data[at + 1 :]


@pytest.mark.parametrize(
    "damage",
    [lambda data: data[:-30], lambda data: data[: len(data) // 2], flipped, lambda data: b""],
    ids=["end cut", "half", "one byte changed", "empty"],
)
def test_a_damaged_file_is_refused_before_anything_starts(saved, tmp_path, damage):
    path = tmp_path / "backup.zip"
    path.write_bytes(damage(saved.read_bytes()))

    assert "is damaged" in refused(kolk("restore", path, KOLK_DATA_DIR=tmp_path / "data"))
    assert not (tmp_path / "data").exists()


@pytest.mark.parametrize(
    ("changes", "manifest", "message"),
    [
        ({}, {"format": 2, "more": 1}, "newer Kolk"),
        ({}, {"kind": "other"}, "another program"),
        ({"secret-key": None}, {}, "damaged"),
        ({"tables/tasks_task": None}, {}, "damaged"),
        ({"artifacts/../secret-key": b"x"}, {"artifacts": 3}, "no artifact's name"),
    ],
)
def test_a_file_that_this_release_did_not_write_is_refused(
    saved, tmp_path, changes, manifest, message
):
    path = edited(saved, tmp_path / "backup.zip", changes, **manifest)
    with pytest.raises(StartupError, match=message), open_backup(path):
        pass


def test_an_older_backup_is_migrated_after_it_is_loaded(saved, empty_database, tmp_path):
    """It stands for a release that had no sessions yet."""
    members = parts(saved)
    manifest = json.loads(members["manifest.json"])
    applied = members["tables/django_migrations"].splitlines(keepends=True)
    tables = [table for table in manifest["tables"] if table["name"] != "django_session"]
    next(table for table in tables if table["name"] == "django_migrations")["rows"] -= 1
    older = edited(
        saved,
        tmp_path / "older.zip",
        {"tables/django_migrations": b"".join(row for row in applied if b"sessions" not in row)},
        tables=tables,
        migrations=[each for each in manifest["migrations"] if each[0] != "sessions"],
    )
    succeeded(kolk("restore", older, DATABASE_URL=empty_database, KOLK_DATA_DIR=tmp_path / "data"))

    with psycopg.connect(empty_database) as database:
        assert database.execute("SELECT FROM django_session").rowcount == 0
        assert database.execute("SELECT FROM submissions_submission").rowcount == 2


def test_a_restore_that_fails_leaves_nothing(saved, empty_database, tmp_path):
    settings = {"DATABASE_URL": empty_database, "KOLK_DATA_DIR": tmp_path / "data"}
    newer = edited(saved, tmp_path / "newer.zip", migrations=[["tasks", "9999_later"]])
    assert "newer Kolk" in refused(kolk("restore", newer, **settings))

    # The upload is stored last, after the rows and the other artifact, and its folder is a file.
    artifacts = tmp_path / "data" / "artifacts"
    artifacts.mkdir()
    (artifacts / "uploads").touch()
    assert "Nothing was restored" in refused(kolk("restore", saved, **settings))

    assert not list(artifacts.rglob("*.zip"))
    with psycopg.connect(empty_database) as database:
        assert not database.execute("SELECT FROM pg_tables WHERE schemaname = 'public'").rowcount
