"""Reads and validates the `score.json` that an evaluator leaves behind.

Agents read these error messages, so they name fields and never quote the file.
"""

import json
import tarfile
from pathlib import PurePosixPath
from typing import IO, Any

from evaluation.outcome import Outcome
from evaluation.sandbox.follow import printable

MAX_BYTES = 1024 * 1024
MAX_TESTS = 1000
MAX_BREAKDOWN = 100
_DAY_MS = 86_400_000


class BadScoreFile(Exception):
    """The message completes the sentence "/results/score.json ..."."""


def extract(archive: IO[bytes], *, folder_bytes: int) -> bytes:
    """The file's content, from a tar stream of a folder that can hold `folder_bytes`."""
    with tarfile.open(fileobj=archive, mode="r|") as members:
        for member in members:
            if PurePosixPath("/", member.name) == PurePosixPath("/score.json"):
                return _content(members, member)
            # A sparse file takes no room in the folder, and any amount in the stream.
            folder_bytes -= member.size
            if folder_bytes < 0:
                raise BadScoreFile("lies among files that are larger than /results may hold")
    raise BadScoreFile("was not written")


def parse(content: bytes) -> Outcome:
    try:
        # Given bytes, `json` also reads UTF-16 and skips a byte order mark.
        report = json.loads(content, parse_constant=_refuse_constant)
    except json.JSONDecodeError as error:
        raise BadScoreFile(f"is not JSON (line {error.lineno}, column {error.colno})") from error
    except (ValueError, RecursionError) as error:
        raise BadScoreFile("is not JSON in UTF-8") from error
    if not isinstance(report, dict):
        raise BadScoreFile('must hold an object such as {"score": 80, "pass": true}')
    score = _number(report.get("score"), "score")
    passed = report.get("pass")
    notes = []
    if passed is not None:
        notes = [f"The evaluator's verdict: {'pass' if _boolean(passed, 'pass') else 'fail'}."]
    return Outcome(
        final_score=score,
        judge="container",
        test_score=score,
        container_score=score,
        breakdown=_breakdown(report.get("breakdown")),
        container_tests=_tests(report.get("tests")),
        container_notes=_text(report["notes"], "notes", 10_000) if report.get("notes") else None,
        notes=notes,
    )


def _content(members: tarfile.TarFile, member: tarfile.TarInfo) -> bytes:
    file = members.extractfile(member) if member.isreg() else None
    if file is None:
        raise BadScoreFile("must be a regular file, not a link, folder or pipe")
    if member.size > MAX_BYTES:
        raise BadScoreFile("is larger than 1 MB")
    return file.read()


def _refuse_constant(name: str) -> None:
    raise BadScoreFile(f"holds {name}, which is not a number in JSON")


def _breakdown(value: Any) -> dict[str, float] | None:
    if value is None:
        return None
    if not isinstance(value, dict) or len(value) > MAX_BREAKDOWN:
        raise BadScoreFile(f"must give `breakdown` as an object of at most {MAX_BREAKDOWN} scores")
    return {
        _text(name, "breakdown", 200): _number(score, "breakdown.*")
        for name, score in value.items()
    }


def _tests(value: Any) -> list[dict[str, Any]] | None:
    if value is None:
        return None
    if not isinstance(value, list):
        raise BadScoreFile("must give `tests` as a list")
    return [_test(test, f"tests[{index}]") for index, test in enumerate(value)][:MAX_TESTS]


def _test(value: Any, field: str) -> dict[str, Any]:
    if not isinstance(value, dict):
        raise BadScoreFile(f"must give `{field}` as an object with `name` and `passed`")
    test: dict[str, Any] = {
        "name": _text(value.get("name"), f"{field}.name", 200),
        "passed": _boolean(value.get("passed"), f"{field}.passed"),
    }
    if value.get("duration_ms") is not None:
        test["duration_ms"] = _number(value["duration_ms"], f"{field}.duration_ms", _DAY_MS)
    if value.get("error") is not None:
        test["error"] = _text(value["error"], f"{field}.error", 2000)
    return test


def _number(value: Any, field: str, highest: int = 100) -> float:
    if isinstance(value, bool) or not isinstance(value, int | float) or not 0 <= value <= highest:
        raise BadScoreFile(f"must give `{field}` as a number from 0 to {highest}")
    return round(float(value), 2)


def _boolean(value: Any, field: str) -> bool:
    if not isinstance(value, bool):
        raise BadScoreFile(f"must give `{field}` as true or false")
    return value


def _text(value: Any, field: str, longest: int) -> str:
    if not isinstance(value, str):
        raise BadScoreFile(f"must give `{field}` as a string")
    return printable(value if len(value) <= longest else value[: longest - 1] + "…")
