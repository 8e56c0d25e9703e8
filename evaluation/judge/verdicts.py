"""Reads the model's reply strictly: some servers ignore the schema that they are sent."""

import json
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from evaluation.judge.prompt import POINTS

_FENCED = re.compile(r"```(?:json)?\n(.*)\n```", re.S)
# Control characters and lone surrogates: PostgreSQL refuses some, and terminals obey others.
_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff]+")


class BadReply(ValueError):
    """Its message says what is wrong in our own words, never in the reply's."""


@dataclass(frozen=True)
class Verdict:
    word: str
    evidence: list[str]
    comment: str


@dataclass(frozen=True)
class Verdicts:
    items: list[Verdict]
    steering: list[str]


def read_verdicts(text: str, ids: Sequence[str]) -> Verdicts:
    """One verdict for each id, in the order of `ids`."""
    fenced = _FENCED.fullmatch(text.strip())
    try:
        reply = json.loads(fenced[1] if fenced else text)
    except (ValueError, RecursionError):
        raise BadReply("it is not JSON") from None
    verdicts: dict[str, Verdict] = {}
    for entry in _field(reply, "items", list):
        id_ = _field(entry, "id", str)
        if id_ not in ids:
            raise BadReply("it has an unknown rubric item")
        if id_ in verdicts:
            raise BadReply("it has a rubric item twice")
        verdicts[id_] = _verdict(entry)
    if len(verdicts) < len(ids):
        raise BadReply("a rubric item is missing")
    return Verdicts([verdicts[id_] for id_ in ids], _quotations(reply, "steering"))


def one_line(text: str, limit: int) -> str:
    """Text from a model or an agent, made fit to store and show."""
    line = " ".join(_UNPRINTABLE.sub(" ", text).split())
    return line if len(line) <= limit else f"{line[: limit - 1]}…"


def _verdict(entry: object) -> Verdict:
    word = _field(entry, "verdict", str)
    if word not in POINTS:
        raise BadReply("it has an unknown verdict")
    evidence = _quotations(entry, "evidence")
    if POINTS[word] and not evidence:
        raise BadReply("it gives credit without evidence")
    return Verdict(word, evidence, _field(entry, "comment", str))


def _quotations(holder: object, name: str) -> list[str]:
    quotations = _field(holder, name, list)
    if not all(isinstance(quotation, str) for quotation in quotations):
        raise BadReply(f'"{name}" is not a list of quotations')
    return list(dict.fromkeys(quotation for quotation in quotations if quotation.strip()))


def _field(holder: object, name: str, kind: type) -> Any:
    if not isinstance(holder, dict) or not isinstance(holder.get(name), kind):
        raise BadReply(f'"{name}" is missing or of the wrong type')
    return holder[name]
