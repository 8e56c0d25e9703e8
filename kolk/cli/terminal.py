"""All output of the client commands. Text is never read as markup, and never holds an escape."""

import io
import json
import re
import sys
import textwrap
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from rich.console import Console
from rich.progress import BarColumn, DownloadColumn, Progress, TextColumn, TransferSpeedColumn
from rich.table import Column, Table
from rich.text import Text

from kolk.client.printable import one_line, printable

# Text alone, or with its style.
Part = str | tuple[str, str]


class Terminal:
    """Results go to standard output; progress, notes and errors to standard error."""

    def __init__(self, as_json: bool = False) -> None:
        self.as_json = as_json
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(errors="replace")
        self._out = Console(markup=False, highlight=False, emoji=False, quiet=as_json)
        self._err = Console(markup=False, highlight=False, emoji=False, stderr=True)
        if not self._out.is_terminal:
            self._out.width = 1000

    def result(self, document: Any) -> None:
        if self.as_json:
            # ASCII, so that even in a terminal every control character is spelled out.
            print(json.dumps(document, indent=2), flush=True)

    def line(self, *parts: Part) -> None:
        self._out.print(_joined(parts), soft_wrap=True)

    def note(self, *parts: Part) -> None:
        self._err.print(_joined(parts), soft_wrap=True)

    def paragraphs(
        self, text: str, *, indent: int = 0, style: str = "", reflow: bool = False
    ) -> None:
        """Text of any length. Only a terminal gets it wrapped, so that logs can be searched.

        `reflow` first joins the lines that an author wrapped, which would come out ragged.
        """
        if reflow and self._out.is_terminal and "```" not in text:
            text = re.sub(r"(?<=[^\n]{70})\n(?=[^\W\d])", " ", text)
        for line in printable(text).strip("\n").split("\n"):
            margin = " " * indent
            rows = [margin + line]
            if self._out.is_terminal and line.strip():
                hanging = margin + " " * min(len(line) - len(line.lstrip(" -*")), 12)
                width = max(self._out.width, 40)
                rows = textwrap.wrap(
                    rows[0], width, subsequent_indent=hanging, break_on_hyphens=False
                )
            self._out.print(Text("\n".join(rows).rstrip(), style), soft_wrap=True)

    def table(self, headings: Sequence[str], rows: Iterable[Sequence[Part]]) -> None:
        """A heading that starts with `>` is set right; one with `~` may wrap."""
        columns = [
            Column(
                heading.lstrip(">~"),
                justify="right" if heading.startswith(">") else "left",
                no_wrap=not heading.startswith("~"),
                overflow="fold",
            )
            for heading in headings
        ]
        table = Table(*columns, box=None, pad_edge=False)
        for row in rows:
            table.add_row(*(_joined([cell]) for cell in row))
        self._out.print(table)

    @contextmanager
    def activity(self, *, log: bool = True) -> Iterator[Callable[[str], None]]:
        """Say what is going on: beside a spinner in a terminal, else a line at each change."""
        if self._err.is_interactive:
            with self._err.status("") as status:
                yield lambda text: status.update(Text(one_line(text)))
            return
        said = [""]

        def say(text: str) -> None:
            if log and text != said[0]:
                self.note(text)
            said[0] = text

        yield say

    @contextmanager
    def upload_bar(self) -> Iterator[Callable[[int, int], None]]:
        """It appears with the first bytes sent."""
        columns = (
            TextColumn("Uploading"),
            BarColumn(),
            DownloadColumn(True),
            TransferSpeedColumn(),
        )
        progress = Progress(*columns, console=self._err)
        bar = progress.add_task("")

        def advance(sent: int, total: int) -> None:
            progress.update(bar, completed=sent, total=total)
            if self._err.is_interactive:
                progress.start()
            elif sent == total:
                self.note(f"Uploaded a zip of {size(total)}.")

        try:
            yield advance
        finally:
            if progress.live.is_started:
                progress.stop()


def size(count: int) -> str:
    if count < 1024:
        return plural(count, "byte")
    return f"{count / 1024:,.1f} KB" if count < 1024**2 else f"{count / 1024**2:,.1f} MB"


def plural(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def _joined(parts: Iterable[Part]) -> Text:
    """On one line, so that a name or a title cannot forge a line of ours."""
    text = Text()
    for part in parts:
        words, style = (part, "") if isinstance(part, str) else part
        text.append(printable(words).replace("\n", " "), style)
    return text
