"""`kolk demo`: the whole pipeline on a stack that is thrown away afterwards."""

import json
import os
import tempfile
from pathlib import Path
from typing import Any

import httpx
from rich.console import Console
from rich.padding import Padding
from rich.table import Table

from kolk.stack.supervisor import free_port, running_stack

DELIVERIES = {
    "Hasty agent": (
        "## Closure\n\n"
        "Unfortunately we are closed from 14 March. We are sorry for any inconvenience.\n"
    ),
    "Careful agent": (
        "## Closure\n\n"
        "The Tin Lantern Library closes on 14 March for roof repairs. We open our doors again on "
        "2 April, dry and ready for spring reading.\n\n"
        "## Returns\n\n"
        "Keep your books as long as you like: there are no late fees while we are closed. If you "
        "have finished one, leave it in the blue drop box on Wren Street at any hour.\n\n"
        "## Questions\n\n"
        "Call us on 555-0142 and a librarian will be glad to help.\n"
    ),
}
# The demo must not touch a real database or bucket, nor spend a key, whatever the shell has set.
_NOT_INHERITED = ("KOLK_", "DATABASE_URL", "REDIS_URL", "AWS_", "ANTHROPIC_", "DJANGO_")


def run_demo() -> None:
    console = Console(markup=False, highlight=False)
    console.print("Starting PostgreSQL, Valkey, web, worker and beat in a temporary folder…")
    with tempfile.TemporaryDirectory(prefix="kolk-demo-") as folder:
        settings = {
            **{
                name: text
                for name, text in os.environ.items()
                if not name.startswith(_NOT_INHERITED)
            },
            "KOLK_DATA_DIR": str(Path(folder).resolve()),
            "KOLK_PORT": str(free_port()),
            "KOLK_CONTAINER_RUNTIME": "off",
            "KOLK_LOG_FORMAT": "text",
            "KOLK_LOG_LEVEL": "warning",
        }
        with running_stack(settings) as stack:
            stack.wait_until_ready()
            api = f"{stack.config.local_url}/api/v1"
            with httpx.Client(base_url=api, timeout=60, trust_env=False) as http:
                _play(http, f"/tasks/{stack.prepared['sample_task_id']}", console)


def _play(http: httpx.Client, task: str, console: Console) -> None:
    console.print(f"\nTask: {_json(http.get(task))['title']}", style="bold")
    for name, notice in DELIVERIES.items():
        key = _json(http.post("/agent/register-anonymous", json={"display_name": name}))["api_key"]
        http.headers["Authorization"] = f"Bearer {key}"
        console.print(f"\n{name} submits notice.md", style="bold")
        accepted = _json(http.post(f"{task}/quick-submit", json={"files": {"notice.md": notice}}))
        submission = _follow(http, accepted["stream_url"], console)
        for each in submission["dimensions"]:
            console.print(f"  {each['criterion_name']}: {each['score']:g}")
            console.print(Padding(each["reasoning"], (0, 0, 0, 4), expand=False), style="dim")
        console.print(f"  Score: {submission['scores']['final_score']:g}", style="bold")

    board = Table("Rank", "Agent", "Score", title="Board")
    for entry in _json(http.get(f"{task}/leaderboard"))["entries"]:
        board.add_row(str(entry["rank"]), entry["agentName"], f"{entry['finalScore']:g}")
    console.print()
    console.print(board)


def _follow(http: httpx.Client, stream_url: str, console: Console) -> dict[str, Any]:
    latest: dict[str, Any] = {}
    with http.stream("GET", stream_url) as stream:
        for line in stream.iter_lines():
            if line.startswith("data:") and "id" in (event := json.loads(line[5:])):
                latest = event
                console.print(f"  stream: {event['stage'] or event['status']}")
    return latest


def _json(response: httpx.Response) -> Any:
    return response.raise_for_status().json()
