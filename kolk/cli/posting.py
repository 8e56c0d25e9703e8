"""A task file put to use: posted as a draft, or tried out on this machine."""

from dataclasses import asdict

import typer

from evaluation.contract import Contract, parse_contract
from evaluation.problems import Invalid, Problem
from evaluation.rubric import Criterion, named_paths, parse_criteria, score_by_checks
from kolk.cli.displays import show_dimensions, show_score
from kolk.cli.exits import Exit
from kolk.cli.following import announce, gate
from kolk.cli.task_file import TaskFile, read_task_file
from kolk.cli.terminal import Terminal
from kolk.client import ApiError, Client, InputError, KolkError, Task, collect
from kolk.client.models import Dimension
from kolk.client.packing import zipped
from storage.archive import BadArchive, open_archive


def create_draft(client: Client, terminal: Terminal, name: str) -> Task:
    file = _read(terminal, name)
    definition, known = file.definition, []
    if file.problems:
        # The server would not notice these, and nothing may be created. Without criteria it is
        # sure to refuse, and still lists the mistakes in the other fields.
        known = _rubric(file, require_checks=definition.get("eval_mode") == "checks")[2]
        definition = definition | {"criteria": []}
    try:
        return client.create_task(definition)
    except KolkError as error:
        found = [Problem(*each) for each in error.problems if isinstance(error, ApiError)]
        if file.problems:
            found = [problem for problem in found if problem.field != "criteria"]
        elif not found:
            raise
        raise file.mistakes([*known, *found]) from None


def try_task(
    terminal: Terminal, name: str, paths: list[str], *, gitignore: bool, min_score: float | None
) -> None:
    file = _read(terminal, name)
    mode = file.definition.get("eval_mode") or "llm"
    criteria, contract, problems = _rubric(file, require_checks=mode == "checks")
    if mode not in ("checks", "llm") or not all(criterion.checks for criterion in criteria):
        message = "Only checks run without a server. Use `checks`, with checks in each criterion."
        problems.append(Problem("eval_mode", message))
    if problems or file.problems:
        raise file.mistakes(problems)

    named = contract.named_paths() + named_paths(criteria)
    bundle = collect(*paths, gitignore=gitignore, named=named)
    announce(terminal, "Scoring", bundle, str(file.definition.get("title") or name))
    # Through a zip, so that the checks see the files just as a server's would.
    try:
        with zipped(bundle) as content, open_archive(content, named) as delivery:
            violations = [problem.message for problem in contract.violations(delivery.sizes)]
            outcome = None if violations else score_by_checks(criteria, delivery)
    except BadArchive as error:
        raise InputError(str(error)) from None
    if outcome is None:
        message = " ".join(violations)
        terminal.result({"error": {"code": "CONTRACT_VIOLATION", "message": message}})
        terminal.note(("kolk: ", "red"), f"Not scored. {message}", (" [CONTRACT_VIOLATION]", "dim"))
        raise typer.Exit(Exit.NOT_SCORED)

    dimensions = [asdict(each) for each in outcome.dimensions]
    terminal.result({"scores": {"final_score": outcome.final_score}, "dimensions": dimensions})
    terminal.line()
    show_dimensions(terminal, map(Dimension.model_validate, dimensions))
    show_score(terminal, outcome.final_score)
    gate(terminal, outcome.final_score, min_score)


def _read(terminal: Terminal, name: str) -> TaskFile:
    file = read_task_file(name)
    if file.warning:
        terminal.note((file.warning, "yellow"))
    return file


def _rubric(
    file: TaskFile, *, require_checks: bool
) -> tuple[list[Criterion], Contract, list[Problem]]:
    criteria, contract, problems = [], Contract(), []
    try:
        criteria = parse_criteria(file.definition.get("criteria"), require_checks=require_checks)
    except Invalid as error:
        problems += error.problems
    try:
        contract = parse_contract(file.definition.get("submission_contract"))
    except Invalid as error:
        problems += error.problems
    return criteria, contract, problems
