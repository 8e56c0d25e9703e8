"""Commands that save a server's data to one file, and bring it back."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from kolk.bootstrap import load_django
from kolk.cli.server import configure, stoppable
from kolk.errors import StartupError

if TYPE_CHECKING:
    from kolk.backup.format import Manifest

app = typer.Typer()


@app.command()
def backup(
    file: Annotated[Path, typer.Argument(help="Where to write it; an older backup is replaced.")],
) -> None:
    """Save the database and local artifacts to one file. The server may be running."""
    from kolk.backup.saving import save
    from kolk.datadir import DataDir
    from kolk.stack.services import any_services

    config = configure()
    if not config.database_url and not DataDir(config.data_dir).postgres.exists():
        raise StartupError(
            f"{config.data_dir} holds no database to back up. Set KOLK_DATA_DIR or DATABASE_URL "
            "as the server has them."
        )
    with stoppable(), any_services(config, "backup"):
        manifest, notes = save(config, file)
    _report(f"Saved {_contents(manifest)} to {file}. It holds secrets: keep it private.", notes)


@app.command()
def restore(
    file: Annotated[Path, typer.Argument(help="A file that `kolk backup` wrote.")],
) -> None:
    """Fill a new data folder or an empty database from a backup, then migrate it."""
    from kolk.backup.format import open_backup
    from kolk.stack.services import any_services

    config = configure()
    with stoppable(), open_backup(file) as saved, any_services(config, "restore"):
        load_django()
        from kolk.backup.restoring import restore_into

        notes = restore_into(config, saved)
    _report(f"Restored {_contents(saved.manifest)}, saved at {saved.manifest.created_at}.", notes)


def _contents(manifest: "Manifest") -> str:
    rows = sum(table.rows for table in manifest.tables)
    return f"{rows:,} rows and {manifest.artifacts:,} artifacts"


def _report(summary: str, notes: list[str]) -> None:
    typer.echo(summary)
    for note in notes:
        typer.echo(note, err=True)
