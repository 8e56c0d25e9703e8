"""Fixtures on real services, which start when a test first needs them.

In this process: `db` for the ORM, `api` for the whole ASGI app, and `work()` in place of a worker.
In processes of their own, on a database of their own: `server`, and `start_server(**settings)`.
"""

import gc
import time
from contextlib import ExitStack
from datetime import UTC, datetime

import psycopg
import pytest
from django.conf import settings as django_settings
from django.db import connection
from hypothesis import HealthCheck
from hypothesis import settings as hypothesis_settings
from starlette.testclient import TestClient

from arena import redis
from kolk import schema
from kolk.config import Config
from kolk.datadir import database_url
from kolk.stack.services import own_services
from tests.support.api import Api
from tests.support.server import Cluster

hypothesis_settings.register_profile(
    "kolk", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
hypothesis_settings.load_profile("kolk")


def pytest_collection_finish():
    # Everything is imported by now, and the collector would keep walking it all.
    gc.freeze()
    gc.set_threshold(10_000)


@pytest.fixture(scope="session")
def cluster(django_db_blocker):
    with own_services(Config(), "tests"):
        with django_db_blocker.unblock():
            schema.migrate()
            connection.close()
            connection.close_pool()
        cluster = Cluster(Config())
        cluster.administer("CREATE DATABASE migrated TEMPLATE kolk")
        yield cluster
        connection.close_pool()


@pytest.fixture(scope="session")
def django_db_setup(cluster):
    """The embedded database is this process's own, so pytest-django need not make another."""


@pytest.fixture(scope="session")
def _empty_tables(cluster):
    with psycopg.connect(database_url(Config()), autocommit=True) as database:
        tables = database.execute(
            "SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND tablename NOT IN "
            "('django_migrations', 'django_content_type', 'auth_permission')"
        ).fetchall()
        database.execute("SET session_replication_role = replica")
        yield lambda: database.execute(";".join(f"DELETE FROM {name}" for (name,) in tables))


@pytest.fixture
def db(_empty_tables, django_db_blocker):
    """Real commits, as in production; the tables are emptied afterwards."""
    with django_db_blocker.unblock():
        yield
        connection.close()
    _empty_tables()
    redis.client().flushdb()


@pytest.fixture(scope="session")
def _app(cluster):
    from kolk.web.app import create_app

    app = create_app()
    with TestClient(app, django_settings.KOLK_LOCAL_URL, client=("127.0.0.1", 50000)) as client:
        yield client


@pytest.fixture
def api(db, _app):
    """The app in this process. Its client waits for a whole response, so streams must end."""
    _app.cookies.clear()
    return Api(_app, database_url(Config()))


@pytest.fixture(scope="session")
def server(cluster):
    """Web, worker and beat with default settings, shared by tests that leave it as it is."""
    with cluster.server() as running:
        yield running


@pytest.fixture
def start_server(cluster):
    with ExitStack() as stack:
        yield lambda **options: stack.enter_context(cluster.server(**options))


@pytest.fixture
def same_day():
    """Waits out a midnight that is under a minute away, for a test that counts a day's use."""
    from arena.ladder.guards import DAY_ZONE

    # The judge's budget has the first day, and the ladder's cap the second.
    while any(f"{datetime.now(zone):%H:%M}" == "23:59" for zone in (UTC, DAY_ZONE)):
        time.sleep(1)
