"""A task's submission contract: the files that a delivery must hold to be scored at all."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass
from typing import Any

from evaluation.checks.reading import describe_missing
from evaluation.fields import Fields
from evaluation.globs import alternatives, matching
from evaluation.problems import Invalid, Problem
from evaluation.text.quoting import quote

MAX_RULES = 100
_KB = 1024
_FILE_EXAMPLE = '{"path": "report.md"}'


@dataclass(frozen=True)
class FileRule:
    path: str
    max_size_kb: float | None = None
    description: str = ""


@dataclass(frozen=True)
class PatternRule:
    glob: str
    min_files: int = 1
    description: str = ""


@dataclass(frozen=True)
class Contract:
    required_files: tuple[FileRule, ...] = ()
    required_patterns: tuple[PatternRule, ...] = ()
    optional_files: tuple[FileRule, ...] = ()
    max_total_size_mb: float | None = None

    def to_json(self) -> dict[str, Any]:
        return asdict(self, dict_factory=_given)

    def named_paths(self) -> list[str]:
        """The paths and globs that the contract names, with braces multiplied out."""
        paths = [rule.path for rule in self.required_files + self.optional_files]
        return paths + [glob for rule in self.required_patterns for glob in alternatives(rule.glob)]

    def violations(self, sizes: Mapping[str, int]) -> list[Problem]:
        """Every way in which files of these sizes, by path, break the contract."""
        messages = [
            describe_missing(rule.path, sizes)
            for rule in self.required_files
            if rule.path not in sizes
        ]
        for rule in self.required_files + self.optional_files:
            if rule.max_size_kb and sizes.get(rule.path, 0) > rule.max_size_kb * _KB:
                messages.append(
                    f"{quote(rule.path)} has {sizes[rule.path]:,} bytes, and the task allows "
                    f"{rule.max_size_kb:,} KB. Make it smaller."
                )
        for pattern in self.required_patterns:
            if (found := len(matching(pattern.glob, sizes))) < pattern.min_files:
                messages.append(
                    f"Found {found} file{'' if found == 1 else 's'} matching "
                    f"{quote(pattern.glob)}, expected at least {pattern.min_files}. "
                    f"Add {pattern.min_files - found}."
                )
        total = sum(sizes.values())
        if self.max_total_size_mb and total > self.max_total_size_mb * _KB * _KB:
            messages.append(
                f"The files have {total:,} bytes in all, and the task allows "
                f"{self.max_total_size_mb:,} MB. Leave some out or make them smaller."
            )
        return [Problem("files", message) for message in messages]


def parse_contract(raw: object) -> Contract:
    """Raises Invalid with every problem and its place."""
    if raw is None:
        return Contract()
    if not isinstance(raw, dict):
        message = f'Give an object such as {{"required_files": [{_FILE_EXAMPLE}]}}.'
        raise Invalid([Problem("submission_contract", message)])
    problems: list[Problem] = []
    fields = Fields(raw, "submission_contract", problems)
    named: dict[str, str] = {}
    patterns = fields.objects("required_patterns", MAX_RULES, '{"glob": "src/**/*.py"}')
    contract = Contract(
        required_files=_file_rules(fields, "required_files", named),
        required_patterns=tuple(map(_pattern_rule, patterns)),
        optional_files=_file_rules(fields, "optional_files", named),
        max_total_size_mb=fields.positive("max_total_size_mb", _KB),
    )
    fields.refuse_unread(only_misspelt=True)
    if problems:
        raise Invalid(problems)
    return contract


def _file_rules(contract: Fields, key: str, named: dict[str, str]) -> tuple[FileRule, ...]:
    rules = []
    for fields in contract.objects(key, MAX_RULES, _FILE_EXAMPLE):
        path = fields.path("path")
        if path and path.casefold() in named:
            fields.refuse("path", f"{quote(named[path.casefold()])} is listed already. Keep one.")
        named[path.casefold()] = path
        size = fields.positive("max_size_kb", _KB * _KB)
        rules.append(FileRule(path, size, fields.text("description", 1000, required=False)))
        fields.refuse_unread(only_misspelt=True)
    return tuple(rules)


def _pattern_rule(fields: Fields) -> PatternRule:
    glob = fields.path("glob", glob=True)
    least = fields.integer("min_files", 0, 10_000)
    description = fields.text("description", 1000, required=False)
    fields.refuse_unread(only_misspelt=True)
    return PatternRule(glob, 1 if least is None else least, description)


def _given(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    return {
        key: list(value) if isinstance(value, tuple) else value
        for key, value in pairs
        if value not in (None, "")
    }
