"""What the briefs of every industry share: cities, policies, travel constraints, visual styles."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

from evaluation.ladder.datafile import Entry, read_datafile
from evaluation.ladder.phrase import Phrase

_SLOTS = ("name", "kind", "city", "neighborhood", "year", "hours", "action", "phone", "url")
_LISTS = (
    *("hours", "tones", "payments", "occasions", "openings", "passages", "closings"),
    *("looks", "colors", "channels"),
)


@dataclass(frozen=True)
class City:
    name: Phrase
    neighborhoods: tuple[str, ...]
    places: tuple[Phrase, ...]
    cuisine: Phrase


@dataclass(frozen=True)
class Constraint:
    text: Phrase
    cues: Phrase


@dataclass(frozen=True)
class Setting:
    cities: tuple[City, ...]
    constraints: tuple[Constraint, ...]
    hours: tuple[Phrase, ...]
    tones: tuple[Phrase, ...]
    payments: tuple[Phrase, ...]
    occasions: tuple[Phrase, ...]
    openings: tuple[Phrase, ...]
    passages: tuple[Phrase, ...]
    closings: tuple[Phrase, ...]
    looks: tuple[Phrase, ...]
    colors: tuple[Phrase, ...]
    channels: tuple[Phrase, ...]


@cache
def load_setting() -> Setting:
    path = Path(__file__).with_name("setting.yaml")
    fields = read_datafile(path).fields(("cities", "constraints", *_LISTS))
    lists = {name: tuple(item.phrase(_SLOTS) for item in fields[name].items()) for name in _LISTS}
    return Setting(
        cities=tuple(_city(item) for item in fields["cities"].items()),
        constraints=tuple(_constraint(item) for item in fields["constraints"].items()),
        **lists,
    )


def _city(entry: Entry) -> City:
    fields = entry.fields(("name", "neighborhoods", "places", "cuisine"))
    return City(
        name=fields["name"].phrase(),
        neighborhoods=tuple(item.text() for item in fields["neighborhoods"].items()),
        places=tuple(item.phrase() for item in fields["places"].items(4)),
        cuisine=fields["cuisine"].phrase(),
    )


def _constraint(entry: Entry) -> Constraint:
    fields = entry.fields(("text", "cues"))
    return Constraint(fields["text"].phrase(), fields["cues"].phrase())
