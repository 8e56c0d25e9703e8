"""Bringing the database's schema up to date."""

from django.core.management import call_command
from django.db import ProgrammingError, connection
from django.db.migrations.exceptions import MigrationSchemaMissing
from django.db.migrations.executor import MigrationExecutor

from kolk.errors import StartupError

_LOCK = "hashtext('kolk migrate')"


def migrate() -> int:
    """Apply what is missing, and say how many migrations that was."""
    with connection.cursor() as cursor:
        # Several machines may start at once.
        cursor.execute(f"SELECT pg_advisory_lock({_LOCK})")
        cursor.execute("SET idle_in_transaction_session_timeout = 0")
        try:
            executor = MigrationExecutor(connection)
            missing = executor.migration_plan(executor.loader.graph.leaf_nodes())
            if missing:
                call_command("migrate", verbosity=0, interactive=False, skip_checks=True)
        except (ProgrammingError, MigrationSchemaMissing) as error:
            if "permission denied" not in str(error):
                raise
            raise StartupError(
                "DATABASE_URL's user may not create tables. Make it the database's owner, or run: "
                "GRANT CREATE ON SCHEMA public TO that_user"
            ) from None
        finally:
            cursor.execute("RESET idle_in_transaction_session_timeout")
            cursor.execute(f"SELECT pg_advisory_unlock({_LOCK})")
    return len(missing)
