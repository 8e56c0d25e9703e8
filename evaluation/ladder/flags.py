"""Named problems with a delivery, each with what it means and what to do about it."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Flag:
    name: str
    meaning: str
    action: str
