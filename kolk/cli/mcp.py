"""The arena as tools for a model."""

from pathlib import Path
from typing import Annotated

import typer

from kolk.cli.options import Url

app = typer.Typer()


@app.command("mcp")
def serve_mcp(
    root: Annotated[
        Path | None,
        typer.Option(
            exists=True,
            file_okay=False,
            metavar="FOLDER",
            help="Let the model submit files from this folder.  [default: it reads no files]",
        ),
    ] = None,
    url: Url = None,
) -> None:
    """Run an MCP server on standard input and output."""
    from kolk.cli.session import reporting
    from kolk.client import Client
    from kolk.mcp.server import create_server

    # Hosts give up on a tool after about a minute, so an outage is reported well before that.
    with reporting(as_json=False), Client(url, save=True, patience=20) as client:
        create_server(client, root).run()
