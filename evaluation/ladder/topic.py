"""The words that show a text to be about one trade rather than about any business."""

import re
from functools import lru_cache

from evaluation.ladder.phrase import Language
from evaluation.ladder.theme import Theme
from evaluation.ladder.words import stems_of, words_of

# Themes use these too, but so does any advertisement or news report.
_ANY_BUSINESS = """
    able ask back become best better big bring business call care change choose client come company
    customer day different end enough every experience feel find first free full get give go going
    good great half help high home hour keep know last learn leave life little local long look lot
    love made make many meet minute month name need new next number offer open order part people
    person personal place plan point professional put quality ready real right say said see service
    set show small start stay still support take team tell thing three time today together two four
    use used value want way week well whole work world year city neighborhood
    ano atencion ayuda bien buen busca calidad cambio casa ciudad cliente cosa cuatro cuenta dar
    decir deja dia dice dijo dos empresa equipo experiencia fin forma gente gran grande gusta hace
    hacer hecho hora llega lleva local lugar mejor menos mes minuto mismo momento mundo necesita
    negocio nombre nuevo numero ofrece parte pasa pequeno persona personal plan poco primer primero
    profesional propio punto queda quiere recibe sabe semana servicio tener tenemos tiempo tiene
    trabajo trabaja tres usa vez veces vida viene city name neighborhood
"""
_GENERIC = frozenset(stems_of(_ANY_BUSINESS.split()))


def topic_stems(theme: Theme, language: Language, extra_words: str) -> tuple[str, ...]:
    extra = stems_of(words_of(extra_words)) - _GENERIC
    return tuple(sorted(_theme_stems(theme, language) | extra))


@lru_cache(maxsize=256)
def _theme_stems(theme: Theme, language: Language) -> frozenset[str]:
    phrases = [theme.kind, theme.category, theme.vocabulary]
    phrases += [part for service in theme.services for part in (service.name, service.detail)]
    for group in (theme.audiences, theme.features, theme.actions, theme.notes, theme.steps):
        phrases += group
    phrases += [*theme.shots, *theme.story]
    text = re.sub(r"[\[\]{}]", " ", " ".join(phrase[language] for phrase in phrases))
    return frozenset(stems_of(words_of(text)) - _GENERIC)
