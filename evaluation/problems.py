"""Mistakes in what a user wrote, collected so that all are reported at once."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Problem:
    """`field` is a place such as `criteria[0].checks[2].facts`; `message` gives cause and fix."""

    field: str
    message: str

    def __str__(self) -> str:
        return f"{self.field}: {self.message}" if self.field else self.message


class Invalid(ValueError):
    def __init__(self, problems: list[Problem]) -> None:
        super().__init__("; ".join(map(str, problems)))
        self.problems = problems
