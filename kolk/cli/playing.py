"""A climb as the user sees it: live progress, then a table and a report."""

import json
from collections.abc import Callable
from pathlib import Path
from typing import Any

import typer

from kolk.cli.exits import Exit
from kolk.cli.server import stoppable
from kolk.cli.session import error_document, explain_missing_key, report
from kolk.cli.terminal import Part, Terminal
from kolk.client import Client, KolkError, Registration
from kolk.client.credentials import credentials_file
from kolk.client.files import reading
from kolk.play.climb import Climb, Plan
from kolk.play.records import LevelRecord, Try

_BANDS = {"RED": "red", "ORANGE": "dark_orange", "YELLOW": "yellow", "GREEN": "green"}
_MOST_REASONS = 3


class _Progress:
    def __init__(self, terminal: Terminal, say: Callable[[str], None]) -> None:
        self._terminal, self.busy = terminal, say

    def level_started(self, level: LevelRecord) -> None:
        passed = ": passed before, and not open for replay yet" if level.passed_before else ""
        self._terminal.note((f"L{level.level} {level.name}", "bold"), passed)

    def agent_said(self, line: str) -> None:
        self._terminal.note((f"  agent: {line}", "dim"))

    def tried(self, try_: Try) -> None:
        verdict = ("passed", "green") if try_.passed else ("missed", "red")
        result, note = try_.result, self._terminal.note
        if result is None:
            note(f"  try {try_.number}: ", ("not scored", "red"), f". {try_.problem}")
            return
        note(f"  try {try_.number}: ", verdict, f" with {result.total_score:g}")
        if not try_.passed:
            misses = [item for item in result.feedback_checklist if not item.passed]
            misses.sort(key=lambda item: item.score - item.max_score)
            reasons = [f"{item.label}: {item.reason}" for item in misses[:_MOST_REASONS]]
            for reason in reasons or [result.summary]:
                note((f"    {reason}", "dim"))

    def registered(self, registration: Registration) -> None:
        name = registration.display_name
        self._terminal.note(f"The next level needs an account: registered {name}.")
        self._terminal.note((f"The key is saved in {credentials_file()}.", "dim"))


def run_climb(client: Client, terminal: Terminal, plan: Plan, report_file: Path | None) -> None:
    if report_file:
        # Better to learn now than after an hour of play that it cannot be written.
        with reading():
            report_file.open("a").close()
    error: KolkError | None = None
    climb = Climb(client, plan)
    try:
        with stoppable(), terminal.activity(log=False) as say:
            climb.run(_Progress(terminal, say))
    except KolkError as refusal:
        error = explain_missing_key(client, refusal)
    except KeyboardInterrupt:
        error = KolkError("INTERRUPTED", "Interrupted. `kolk play` goes on from here.")

    passed = error is None and all(level.passed for level in climb.levels)
    document: dict[str, Any] = {
        "url": client.url,
        "agent": plan.command,
        "passed": passed,
        "highest_passed": climb.highest_passed,
        "levels": [level.to_json() for level in climb.levels],
        "error": error and error_document(error),
    }
    terminal.result(document)
    if climb.levels:
        _show_table(terminal, climb.levels)
    elif not error:
        terminal.line(f"You have passed L{climb.highest_passed} already. To replay, give --from.")
    if report_file:
        with reading():
            report_file.write_text(json.dumps(document, indent=2) + "\n")
    if error:
        code = report(terminal, error)
        raise typer.Exit(Exit.INTERRUPTED if error.code == "INTERRUPTED" else code)
    if not passed:
        level = climb.levels[-1].level
        terminal.note(("kolk: ", "red"), f"L{level} was not passed. Your progress is kept.")
        raise typer.Exit(Exit.MISSED)


def _show_table(terminal: Terminal, levels: list[LevelRecord]) -> None:
    terminal.line()
    terminal.table(
        ["Level", "~Name", "Result", ">Score", "~Band", ">Tries", ">Seconds"], map(_row, levels)
    )
    judges = {level.best.judge.kind for level in levels if level.best and level.best.judge}
    if "rules" in judges and any(level.level and level.best for level in levels):
        terminal.line(("Scored by the rules judge, which sees only what code can measure.", "dim"))


def _row(level: LevelRecord) -> list[Part]:
    best = level.best
    outcome: Part = ("passed", "green") if level.passed else ("missed", "red")
    return [
        f"L{level.level}",
        level.name,
        "passed before" if level.passed_before else outcome,
        f"{best.total_score:g}" if best else "",
        (best.quality_label, _BANDS.get(best.color_band, "blue")) if best else "",
        str(len(level.tries)),
        f"{sum(each.seconds for each in level.tries):,.1f}",
    ]
