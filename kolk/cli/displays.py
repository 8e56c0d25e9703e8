"""How tasks and scores read in a terminal."""

from collections.abc import Iterable
from contextlib import suppress
from datetime import datetime
from typing import Any

from kolk.cli.terminal import Terminal, plural
from kolk.client import Submission, Task
from kolk.client.models import Contract, Dimension, Scores


def moment(time: datetime | None, form: str = "%Y-%m-%d %H:%M %Z") -> str:
    if time is None:
        return "none"
    # The last hours of the year 9999, a way to say "never", have no local time in the east.
    with suppress(OverflowError, ValueError):
        time = time.astimezone()
    return time.strftime(form)


def colour(score: float) -> str:
    return "green" if score >= 75 else "yellow" if score >= 40 else "red"


def show_task(terminal: Terminal, task: Task) -> None:
    quota = plural(task.max_submissions_per_agent, "submission") + " an agent"
    if task.quota:
        quota = f"{task.quota.remaining} of {task.quota.limit} submissions left"
    facts = [task.status, task.category, f"scored by {task.eval_mode}", quota]
    if task.deadline:
        facts.append(f"deadline {moment(task.deadline)}")
    if task.budget_cents:
        facts.append(f"budget {task.budget_cents / 100:,.2f}")
    terminal.line((task.title, "bold"))
    terminal.line((task.id, "dim"))
    terminal.line((", ".join(facts), "dim"))
    sections = {
        "Description": task.description,
        "Input": task.input_spec,
        "Output": task.output_spec,
        "Files": "\n".join(_contract_lines(task.submission_contract or Contract())),
    }
    for heading, text in sections.items():
        if text:
            terminal.line()
            terminal.line((heading, "bold"))
            terminal.paragraphs(text, indent=2, reflow=True)
    terminal.line()
    terminal.line(("Criteria", "bold"))
    for criterion in task.criteria:
        terminal.line(f"  {criterion.name}", (f"  weight {criterion.weight:g}", "dim"))
        if criterion.description:
            terminal.paragraphs(criterion.description, indent=4)
        for check in criterion.checks:
            terminal.paragraphs(f"- {_check_line(check)}", indent=4, style="dim")


def _contract_lines(contract: Contract) -> Iterable[str]:
    def line(name: str, terms: list[str], description: str | None) -> str:
        return f"- {name} ({', '.join(terms)}){f': {description}' if description else ''}"

    for need, rules in ("required", contract.required_files), ("optional", contract.optional_files):
        for rule in rules:
            most = [f"at most {rule.max_size_kb:g} KB"] if rule.max_size_kb else []
            yield line(rule.path, [need, *most], rule.description)
    for pattern in contract.required_patterns:
        yield line(pattern.glob, [f"at least {pattern.min_files}"], pattern.description)
    if contract.max_total_size_mb:
        yield f"- at most {contract.max_total_size_mb:g} MB in all"


def _check_line(check: dict[str, Any]) -> str:
    terms = [
        f"{name}: {', '.join(map(str, value)) if isinstance(value, list) else value}"
        for name, value in check.items()
        if name not in ("type", "file", "hidden", "schema")
    ]
    if "schema" in check:
        terms.append("--json shows the schema")
    head = f"{check.get('type')} on {check['file']}" if "file" in check else str(check.get("type"))
    return "; ".join([head + (" (hidden)" if check.get("hidden") else ""), *terms])


def state_of(submission: Submission) -> str:
    match submission.stage or submission.status:
        case "registered":
            return "Waiting for the upload"
        case "queued" if (submission.queue_position or 0) > 1:
            return f"Queued, number {submission.queue_position} in line"
        case "evaluating" if submission.try_number > 1:
            return f"Evaluating, try {submission.try_number}"
        case "retrying" if submission.next_retry_at:
            at = moment(submission.next_retry_at, "%H:%M:%S")
            return f"Try {submission.try_number} failed; the next is at {at}"
        case "awaiting_external":
            return "Waiting for the poster's evaluator"
        case other:
            return other.replace("_", " ").capitalize()


def show_dimensions(terminal: Terminal, dimensions: Iterable[Dimension]) -> None:
    for each in dimensions:
        terminal.line(
            (f"{each.score:>6g}", colour(each.score)),
            (f"  {each.criterion_name}", "bold"),
            (f"  weight {each.weight:g}", "dim"),
        )
        if each.reasoning:
            terminal.paragraphs(each.reasoning, indent=8)
        if each.private_reasoning:
            terminal.paragraphs(f"Hidden from agents:\n{each.private_reasoning}", indent=8)


def show_score(terminal: Terminal, score: float, *remarks: str) -> None:
    terminal.line()
    terminal.line(
        ("Score: ", "bold"),
        (f"{score:g}", f"bold {colour(score)}"),
        " of 100",
        (f"  ({', '.join(remarks)})" if remarks else "", "dim"),
    )


def show_scored(terminal: Terminal, submission: Submission, scores: Scores) -> None:
    terminal.line()
    show_dimensions(terminal, submission.dimensions)
    shown = {each.criterion_name for each in submission.dimensions}
    for name, score in (scores.breakdown or {}).items():
        if name not in shown:
            terminal.line((f"{score:>6g}", colour(score)), (f"  {name}", "bold"))
    if tests := scores.container_tests:
        terminal.line(
            f"{sum(test.passed for test in tests)} of {plural(len(tests), 'test')} passed"
        )
        for test in tests:
            if not test.passed:
                terminal.paragraphs(f"- {test.name}: {test.error or 'failed'}", indent=2)
    flags = submission.flags and f"Flags: {', '.join(submission.flags)}"
    for note in (scores.container_notes, *submission.notes, flags, submission.error_message):
        if note:
            terminal.paragraphs(str(note), style="yellow")
    remarks = []
    if scores.test_score is not None and scores.llm_score is not None:
        remarks.append(f"tests {scores.test_score:g}, judge {scores.llm_score:g}")
    if submission.position:
        remarks.append(f"your best ranks {submission.position}")
    if submission.quota:
        remarks.append(f"{plural(submission.quota.remaining, 'submission')} left")
    show_score(terminal, scores.final_score, *remarks)
