"""A theme: what one industry contributes to the briefs of every level. One YAML file each."""

import re
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path

from evaluation.checks import term_guard
from evaluation.ladder.datafile import Entry, ThemeError, read_datafile
from evaluation.ladder.phrase import LANGUAGES, Phrase
from evaluation.text.folding import fold

BUILT_IN = Path(__file__).parent / "themes"
STORY_SLOTS = ("name", "city", "neighborhood")


@dataclass(frozen=True)
class Service:
    name: Phrase
    detail: Phrase
    lowest_price: int
    highest_price: int


@dataclass(frozen=True)
class Trip:
    """Why the team travels, and the work activity that serves that goal."""

    goal: Phrase
    stop: Phrase


@dataclass(frozen=True, eq=False)  # Hashed by identity, since caches are keyed by it.
class Theme:
    key: str
    kind: Phrase
    category: Phrase
    names: tuple[str, ...]
    services: tuple[Service, ...]
    vocabulary: Phrase
    audiences: tuple[Phrase, ...]
    features: tuple[Phrase, ...]
    actions: tuple[Phrase, ...]
    prohibited: tuple[Phrase, ...]
    notes: tuple[Phrase, ...]
    steps: tuple[Phrase, ...]
    shots: tuple[Phrase, ...]
    avoid: tuple[Phrase, ...]
    trips: tuple[Trip, ...]
    story: tuple[Phrase, ...]

    @property
    def details(self) -> list[Phrase]:
        """What a brief may pass on in a line of its notes."""
        return [
            *(part for service in self.services for part in (service.name, service.detail)),
            *(part for trip in self.trips for part in (trip.goal, trip.stop)),
            *(*self.audiences, *self.features, *self.actions),
            *(*self.notes, *self.steps, *self.shots),
        ]


@dataclass(frozen=True)
class _Shape:
    """How many items a list needs, and how many words each may have as written."""

    items: int
    fewest_words: int
    most_words: int
    sentences: bool = False
    slots: Collection[str] = ()


# The bounds keep every brief solvable: facts fit in a sentence, and notes fit L5's ceilings.
_LISTS = {
    "audiences": _Shape(3, 2, 16),
    "features": _Shape(5, 2, 6),
    "actions": _Shape(2, 2, 7),
    "prohibited": _Shape(4, 1, 4),
    "notes": _Shape(6, 4, 16, sentences=True),
    "steps": _Shape(4, 4, 16, sentences=True),
    "shots": _Shape(10, 4, 14),
    "avoid": _Shape(3, 1, 8),
    "story": _Shape(7, 25, 90, sentences=True, slots=STORY_SLOTS),
}
_FIELDS = ("kind", "category", "names", "services", "trips", "vocabulary", *_LISTS)
_PRICE = re.compile(r"(\d{2,6}) ?- ?(\d{2,6})")


def load_themes(extra: Path | None = None) -> tuple[Theme, ...]:
    """The built-in themes and those in `extra`, where a file replaces a built-in one of its name.

    Raises ThemeError.
    """
    files = {path.stem: path for path in _theme_files(BUILT_IN)}
    if extra is not None:
        files |= {path.stem: path for path in _theme_files(extra)}
    return tuple(read_theme(files[key]) for key in sorted(files))


def read_theme(path: Path) -> Theme:
    fields = read_datafile(path).fields(_FIELDS)
    theme = Theme(
        key=path.stem,
        kind=_phrase(fields["kind"], _Shape(1, 2, 10)),
        category=_phrase(fields["category"], _Shape(1, 1, 4)),
        names=tuple(_name(entry) for entry in fields["names"].items(4)),
        services=tuple(_service(entry) for entry in fields["services"].items(5)),
        trips=tuple(_trip(entry) for entry in fields["trips"].items(2)),
        vocabulary=_phrase(fields["vocabulary"], _Shape(1, 100, 800)),
        **{name: _phrases(fields[name], shape) for name, shape in _LISTS.items()},
    )
    _refuse_own_prohibited_terms(theme, fields["prohibited"])
    return theme


def _theme_files(folder: Path) -> list[Path]:
    if not folder.is_dir():
        raise ThemeError(f"{folder}: not a folder; name a folder of .yaml theme files")
    files = sorted(
        path
        for path in folder.iterdir()
        if path.suffix.lower() in (".yaml", ".yml") and not path.name.startswith((".", "~"))
    )
    if not files:
        raise ThemeError(f"{folder}: holds no .yaml theme files")
    return files


def _phrases(entry: Entry, shape: _Shape) -> tuple[Phrase, ...]:
    phrases: list[Phrase] = []
    for item in entry.items(shape.items):
        phrase = _phrase(item, shape)
        if phrase in phrases:
            raise item.error("repeats an earlier item")
        phrases.append(phrase)
    return tuple(phrases)


def _phrase(entry: Entry, shape: _Shape) -> Phrase:
    phrase = entry.phrase(shape.slots)
    for language in LANGUAGES:
        text = phrase[language]
        words = len(text.split())
        if not shape.fewest_words <= words <= shape.most_words:
            raise entry.error(
                f"the {language} text has {words} words, expected "
                f"{shape.fewest_words} to {shape.most_words}"
            )
        if shape.sentences != text.rstrip("]").endswith((".", "!", "?")):
            fix = "end" if shape.sentences else "not end"
            raise entry.error(f"the {language} text must {fix} with a full stop")
    return phrase


def _name(entry: Entry) -> str:
    name = entry.text()
    if len(name) > 30 or re.search(r"[|\[\]{}<>\"]", name):
        raise entry.error("a business name is plain text of at most 30 characters, in one language")
    return name


def _service(entry: Entry) -> Service:
    fields = entry.fields(("name", "detail", "price"))
    price = _PRICE.fullmatch(fields["price"].text())
    if not price or int(price[1]) > int(price[2]):
        raise fields["price"].error("write a range in Mexican pesos, such as 250-400")
    return Service(
        name=_phrase(fields["name"], _Shape(1, 1, 5)),
        detail=_phrase(fields["detail"], _Shape(1, 6, 24)),
        lowest_price=int(price[1]),
        highest_price=int(price[2]),
    )


def _trip(entry: Entry) -> Trip:
    fields = entry.fields(("goal", "stop"))
    return Trip(
        _phrase(fields["goal"], _Shape(1, 3, 16)), _phrase(fields["stop"], _Shape(1, 2, 12))
    )


def _refuse_own_prohibited_terms(theme: Theme, entry: Entry) -> None:
    """A brief must not supply the very words that it forbids."""
    supplied = [theme.kind, theme.category, *theme.details, *theme.avoid, *theme.story]
    for language in LANGUAGES:
        text = ". ".join([*theme.names, *(phrase[language] for phrase in supplied)])
        sentences = fold(text).split(". ")
        for item, term in zip(entry.items(), theme.prohibited, strict=True):
            # Stemming a whole theme is slow, so look only where every word of the term may be.
            starts = [word[:4] for word in fold(term[language]).split()]
            near = [part for part in sentences if all(start in part for start in starts)]
            if near and not term_guard(". ".join(near), [term[language]], language).passed:
                raise item.error(f'"{term[language]}" also appears in the theme\'s own text')
