"""Checking what a poster says a task is, with every mistake reported at once."""

from typing import Any
from urllib.parse import urlsplit

from django.utils import timezone
from rest_framework import serializers

from arena.api import fields
from arena.api.errors import problems_in
from arena.tasks.models import MAX_QUOTA, EvalMode, Task, Visibility
from evaluation.contract import parse_contract
from evaluation.problems import Invalid, Problem
from evaluation.rubric import parse_criteria
from evaluation.sandbox.images import image_name_problem

_OPTIONAL: dict[str, Any] = {"required": False, "allow_null": True}
_TEXT: dict[str, Any] = {**_OPTIONAL, "allow_blank": True}
_TEST_WEIGHTS = {"checks": 100, "llm": 0, "container": 100, "external": 100}


class TaskDefinition(serializers.Serializer):
    """The plain fields. Null stands for a field's default."""

    title = fields.Line(max_length=200)
    description = fields.Text(max_length=50_000, **_TEXT)
    category = fields.Line(max_length=100, **_OPTIONAL)
    input_spec = fields.Text(max_length=50_000, **_TEXT)
    output_spec = fields.Text(max_length=50_000, **_TEXT)
    deadline = fields.Moment(**_OPTIONAL)
    budget_cents = fields.WholeNumber(min_value=0, max_value=10**12, **_OPTIONAL)
    max_submissions_per_agent = fields.WholeNumber(min_value=1, max_value=MAX_QUOTA, **_OPTIONAL)
    leaderboard_visibility = fields.Choice(Visibility.values, **_OPTIONAL)
    eval_mode = fields.Choice(EvalMode.values, **_OPTIONAL)
    eval_image = fields.Line(max_length=300, **_TEXT)
    eval_callback_url = fields.Line(max_length=2000, **_TEXT)
    test_weight = fields.WholeNumber(min_value=0, max_value=100, **_OPTIONAL)
    llm_weight = fields.WholeNumber(min_value=0, max_value=100, **_OPTIONAL)


FIELDS = (*TaskDefinition().fields, "criteria", "submission_contract")


def apply_definition(task: Task, given: dict[str, Any]) -> set[str]:
    """Set the given fields on a task, unsaved, and name those that changed. Raises Invalid."""
    before = {name: getattr(task, name) for name in FIELDS}
    problems: list[Problem] = []
    for name, field in TaskDefinition().fields.items():
        if name in given or (field.required and task._state.adding):
            try:
                value = field.run_validation(given.get(name, serializers.empty))
            except serializers.ValidationError as error:
                problems += problems_in(error.detail, name)
            else:
                default = Task._meta.get_field(name).get_default()  # type: ignore[union-attr]
                setattr(task, name, default if value is None else value)

    try:
        raw = given.get("criteria", task.criteria)
        criteria = parse_criteria(raw, require_checks=task.eval_mode == EvalMode.CHECKS)
        task.criteria = [criterion.to_json() for criterion in criteria]
    except Invalid as error:
        problems += error.problems
    try:
        if (raw := given.get("submission_contract", task.submission_contract)) is not None:
            raw = parse_contract(raw).to_json()
        task.submission_contract = raw
    except Invalid as error:
        problems += error.problems

    if task.deadline and task.deadline != before["deadline"] and task.deadline <= timezone.now():
        problems.append(Problem("deadline", "This time has passed. Give a later one, or none."))
    _fill_weights(task, given, mode_changed=task.eval_mode != before["eval_mode"])
    refused = {problem.field for problem in problems}
    problems += [problem for problem in _mode_problems(task) if problem.field not in refused]
    if problems:
        raise Invalid(problems)
    return {name for name in FIELDS if getattr(task, name) != before[name]}


def _fill_weights(task: Task, given: dict[str, Any], *, mode_changed: bool) -> None:
    has_test, has_llm = (given.get(name) is not None for name in ("test_weight", "llm_weight"))
    if task.eval_mode != EvalMode.HYBRID:
        task.test_weight = _TEST_WEIGHTS[task.eval_mode]
    elif has_test and has_llm:
        return
    elif has_llm:
        task.test_weight = 100 - task.llm_weight
    elif not has_test and (mode_changed or "test_weight" in given):
        task.test_weight = 50
    task.llm_weight = 100 - task.test_weight


def _mode_problems(task: Task) -> list[Problem]:
    problems = []
    if task.test_weight + task.llm_weight != 100:
        problems.append(Problem("test_weight", "Make test_weight and llm_weight sum to 100."))
    needs_image = task.eval_mode in (EvalMode.CONTAINER, EvalMode.HYBRID)
    if (needs_image or task.eval_image) and (flaw := image_name_problem(task.eval_image)):
        problems.append(Problem("eval_image", flaw))
    needs_url = task.eval_mode == EvalMode.EXTERNAL
    if (needs_url or task.eval_callback_url) and not _is_web_address(task.eval_callback_url):
        advice = "Give the evaluator's address, such as https://judge.example.com/score."
        problems.append(Problem("eval_callback_url", advice))
    return problems


def _is_web_address(text: str) -> bool:
    try:
        parts = urlsplit(text)
        return parts.scheme in ("http", "https") and bool(parts.hostname) and parts.port != 0
    except ValueError:
        return False
