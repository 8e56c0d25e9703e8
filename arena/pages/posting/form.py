"""The task form's state: groups of inputs that hold what was typed, right or wrong.

Adding or removing a criterion, check or file is a round trip, so it works without scripts too.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta
from typing import Any

from arena.api.errors import ApiError, invalid
from arena.pages.posting import layout
from arena.pages.posting.inputs import Input
from arena.tasks.models import EvalMode, Task, TaskStatus
from evaluation.checks import CHECK_TYPES
from evaluation.contract import MAX_RULES
from evaluation.problems import Problem
from evaluation.rubric import MAX_CHECKS, MAX_CRITERIA

Posted = Mapping[str, Any]
_CONTRACT = "submission_contract"
_MINUTE = "%Y-%m-%dT%H:%M"
_BLANK = {"eval_mode": EvalMode.CHECKS, "criteria": [{"weight": 100}]}


@dataclass
class Entry:
    """An input at its place."""

    input: Input
    name: str
    typed: str
    errors: list[str]


@dataclass(eq=False)
class Group:
    """The inputs of one JSON object. `kind` is a check's type."""

    inputs: Sequence[Input]
    typed: dict[str, str]
    kind: str = ""
    checks: list["Group"] = field(default_factory=list)
    place: str = ""
    errors: dict[str, list[str]] = field(default_factory=dict)
    is_new: bool = False

    @classmethod
    def stored(cls, inputs: Sequence[Input], values: Posted, kind: str = "") -> "Group":
        return cls(inputs, {each.key: each.show(values.get(each.key)) for each in inputs}, kind)

    @classmethod
    def posted(cls, inputs: Sequence[Input], data: Posted, place: str, kind: str = "") -> "Group":
        typed = {each.key: data.get(_name(place, each.key), "") for each in inputs}
        return cls(inputs, typed, kind)

    def entries(self) -> Iterator[Entry]:
        for each in self.inputs:
            errors = self.errors.get(each.key, [])
            yield Entry(each, _name(self.place, each.key), self.typed[each.key], errors)

    def read(self, problems: list[Problem]) -> dict[str, Any]:
        values = {}
        for entry in self.entries():
            try:
                values[entry.input.key] = entry.input.read(entry.typed)
            except ValueError as error:
                problems.append(Problem(entry.name, str(error)))
        return values


class TaskForm:
    def __init__(self, task: Task | None = None, data: Posted | None = None) -> None:
        self.task = task
        # An open task may only change its limits.
        self.limits_only = task is not None and task.status != TaskStatus.DRAFT
        # Minutes by which the typed deadline is ahead of UTC; the browser knows.
        self.utc_offset = _offset(data.get("utc_offset", "")) if data else 0
        self.errors: list[str] = []
        self.rubric_errors: list[str] = []
        if data is None:
            self._load(vars(task) if task else _BLANK)
        else:
            self._receive(data)
        self._number()

    def _load(self, stored: Posted) -> None:
        deadline = stored.get("deadline")
        stored = {**stored, "deadline": deadline and f"{deadline.astimezone(UTC):{_MINUTE}}"}
        if stored["eval_mode"] != EvalMode.HYBRID:
            stored["test_weight"] = None
        self.brief, self.scoring, self.limits, self.terms = (
            Group.stored(inputs, stored)
            for inputs in (layout.BRIEF, layout.SCORING, layout.LIMITS, layout.TERMS)
        )
        self.criteria = []
        for criterion in stored["criteria"]:
            self.criteria.append(Group.stored(layout.CRITERION, criterion))
            self.criteria[-1].checks = list(map(_stored_check, criterion.get("checks", [])))
        contract = stored.get(_CONTRACT) or {}
        self.contract = Group.stored(layout.CONTRACT, contract)
        self.files = {
            key: [Group.stored(inputs, rule) for rule in contract.get(key, [])]
            for key, (_, inputs) in layout.FILE_RULES.items()
        }

    def _receive(self, data: Posted) -> None:
        self.brief, self.scoring, self.limits, self.terms = (
            Group.posted(inputs, data, "")
            for inputs in (layout.BRIEF, layout.SCORING, layout.LIMITS, layout.TERMS)
        )
        self.criteria = []
        for place in _places(data, "criteria", "name"):
            self.criteria.append(Group.posted(layout.CRITERION, data, place))
            for inner in _places(data, f"{place}.checks", "type"):
                kind = data[f"{inner}.type"]
                check = Group.posted(layout.check_inputs(kind), data, inner, kind)
                self.criteria[-1].checks.append(check)
        self.contract = Group.posted(layout.CONTRACT, data, _CONTRACT)
        self.files = {
            key: [
                Group.posted(inputs, data, place)
                for place in _places(data, f"{_CONTRACT}.{key}", inputs[0].key)
            ]
            for key, (_, inputs) in layout.FILE_RULES.items()
        }

    def _lists(self) -> dict[str, list[Group]]:
        return {
            "criteria": self.criteria,
            **{f"criteria[{n}].checks": each.checks for n, each in enumerate(self.criteria)},
            **{f"{_CONTRACT}.{key}": rules for key, rules in self.files.items()},
        }

    def _number(self) -> None:
        self.contract.place = _CONTRACT
        for place, groups in self._lists().items():
            for index, group in enumerate(groups):
                group.place = f"{place}[{index}]"

    def file_rules(self) -> Iterator[tuple[str, str, list[Group]]]:
        for key, (label, _) in layout.FILE_RULES.items():
            yield f"{_CONTRACT}.{key}", label, self.files[key]

    def remove(self, place: str) -> None:
        for groups in self._lists().values():
            groups[:] = [group for group in groups if group.place != place]
        self._number()

    def add(self, place: str, check_type: str) -> None:
        groups = self._lists().get(place)
        if groups is None:
            return
        checks = [check for criterion in self.criteria for check in criterion.checks]
        if place == "criteria":
            room, new = MAX_CRITERIA - len(groups), Group.stored(layout.CRITERION, {})
        elif place.startswith(_CONTRACT):
            _, inputs = layout.FILE_RULES[place.partition(".")[2]]
            room, new = MAX_RULES - len(groups), Group.stored(inputs, {})
        elif check_type in CHECK_TYPES:
            # Most rubrics check one file again and again.
            file = checks[-1].typed["file"] if checks else None
            room, new = MAX_CHECKS - len(checks), _stored_check({"type": check_type, "file": file})
        else:
            return
        if room > 0:
            new.is_new = True
            groups.append(new)
            self._number()
        else:
            self.rubric_errors.append("A task has no room for more of these. Remove one first.")

    def definition(self) -> dict[str, Any]:
        """What the task services take. Raises ApiError for what cannot be read at all."""
        problems: list[Problem] = []
        given = self.limits.read(problems)
        given["deadline"] = self._deadline(given["deadline"], problems)
        if not self.limits_only:
            given |= self.brief.read(problems) | self.terms.read(problems)
            given |= {"title": given["title"] or "", **self.scoring.read(problems)}
            for key, modes in layout.SCORING_MODES.items():
                if given["eval_mode"] not in modes:
                    given[key] = None
            given["criteria"] = [
                {**each.read(problems), "checks": [_check(one, problems) for one in each.checks]}
                for each in self.criteria
            ]
            contract = self.contract.read(problems)
            for key, rules in self.files.items():
                contract[key] = [rule.read(problems) for rule in rules]
            given[_CONTRACT] = contract if any(contract.values()) else None
        if problems:
            raise invalid(problems)
        return given

    def _deadline(self, text: str | None, problems: list[Problem]) -> datetime | None:
        if text is None:
            return None
        try:
            local = datetime.fromisoformat(text).replace(tzinfo=UTC)
            moment = local - timedelta(minutes=self.utc_offset)
        except (ValueError, OverflowError):
            problems.append(Problem("deadline", "Give a date and time, such as 2030-01-31T17:00."))
            return None
        # The input drops seconds, which must not count as a change.
        stored = self.task.deadline if self.task else None
        return stored if stored and stored.replace(second=0, microsecond=0) == moment else moment

    def refuse(self, error: ApiError) -> None:
        """Put each problem beside its input, and the rest at the top."""
        groups = [self.brief, self.scoring, self.limits, self.terms, self.contract]
        groups += [group for listed in self._lists().values() for group in listed]
        spots = {entry.name: (each, entry.input.key) for each in groups for entry in each.entries()}
        for criterion in self.criteria:
            spots[f"{criterion.place}.checks"] = criterion, "checks"
            spots |= {check.place: (check, "whole") for check in criterion.checks}
        problems = (error.details or {}).get("errors", [])
        for problem in problems:
            place, message = problem["field"], problem["message"]
            within = [name for name in spots if f"{place}.".startswith((f"{name}[", f"{name}."))]
            if within:
                group, key = spots[max(within, key=len)]
                group.errors.setdefault(key, []).append(_reworded(message, group, key))
            elif place == "criteria":
                self.rubric_errors.append(message if self.criteria else "Add a criterion.")
            else:
                self.errors.append(f"{place}: {message}")
        self.errors.insert(
            0, "Nothing was saved. Fix what is marked below." if problems else error.message
        )


def _reworded(message: str, group: Group, key: str) -> str:
    """The API's advice on something missing is about JSON, which this form does not show."""
    if key == "checks" and not group.checks:
        return "When checks do the scoring, each criterion needs one. Add a check."
    is_blank = key in group.typed and not group.typed[key].strip()
    return "Fill this in." if is_blank else message


def _name(place: str, key: str) -> str:
    return f"{place}.{key}" if place else key


def _places(data: Posted, place: str, key: str) -> Iterator[str]:
    index = 0
    while f"{place}[{index}].{key}" in data:
        yield f"{place}[{index}]"
        index += 1


def _offset(text: str) -> int:
    try:
        return max(-1440, min(1440, int(text)))
    except ValueError:
        return 0


def _stored_check(check: Posted) -> Group:
    rest = {key: value for key, value in check.items() if key not in ("type", "file", "hidden")}
    values = {**check, layout.ANY_PARAMETERS.key: rest}
    return Group.stored(layout.check_inputs(check["type"]), values, check["type"])


def _check(group: Group, problems: list[Problem]) -> dict[str, Any]:
    values = group.read(problems)
    rest = values.pop(layout.ANY_PARAMETERS.key, None)
    return {**(rest if isinstance(rest, dict) else {}), **values, "type": group.kind}
