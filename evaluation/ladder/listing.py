"""Signs that a delivery only lists the client's facts, whether as a table or as sentences."""

from collections.abc import Iterator
from dataclasses import dataclass

from evaluation.ladder.prose import Sentence, Word
from evaluation.ladder.words import word_set

# The columns of a record. A customer is told "Our phone is…", but never "The category is…".
_TELLING_LABELS = word_set(
    """
    activity area audience category city destination detail entry fact feature field item name
    neighborhood neighbourhood point purpose tone trade type value year actividad ano campo
    caracteristica categoria ciudad colonia concepto dato destino detalle giro nombre publico punto
    tipo tono valor zona
    """
)
_LABELS = _TELLING_LABELS | word_set(
    "business color phone place price service style estilo lugar negocio precio servicio telefono"
)
_AND_ALSO = word_set(
    """
    add along also and another next not plus then there there's ademas asimismo despues esta hay
    junto luego mas otra otro sigue sin tambien y
    """
)
_USUAL_CLAUSES = 6


@dataclass(frozen=True)
class Listing:
    clauses: int
    # The different telling labels, and the different words that the client's notes do not have.
    labels: int
    new_words: int
    # Clauses that only say "and also" before something of the client's.
    strung: int
    # The words of clauses to which the writer adds a label at most.
    copied: int
    # Clauses beyond what a sentence usually has.
    trailing: int


def read_listing(sentences: list[Sentence]) -> Listing:
    clauses = [(clause, _added(clause)) for s in sentences for clause in _clauses(s)]
    free = [word for sentence in sentences for word in sentence.words if not word.fact]
    return Listing(
        clauses=len(clauses),
        labels=len({word.text for word in free if not word.borrowed} & _TELLING_LABELS),
        new_words=len({word.stem for word in free if word.stem and not word.noted}),
        strung=sum(_goes_on(clause) and len(added) <= 1 for clause, added in clauses),
        copied=sum(len(clause) for clause, added in clauses if _LABELS.issuperset(added)),
        trailing=sum(max(0, len(sentence.clauses) - _USUAL_CLAUSES) for sentence in sentences),
    )


def _clauses(sentence: Sentence) -> Iterator[list[Word]]:
    start = 0
    for clause in sentence.clauses:
        yield sentence.words[start : start + len(clause)]
        start += len(clause)


def _added(clause: list[Word]) -> list[str]:
    return [w.text for w in clause if w.stem and not (w.fact or w.borrowed or w.noted)]


def _goes_on(clause: list[Word]) -> bool:
    return len(clause) > 1 and clause[0].text in _AND_ALSO and not clause[0].borrowed
