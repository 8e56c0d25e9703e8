"""A search that stays on indexes in tables too large to read through."""

import re
from collections.abc import Sequence
from uuid import UUID

from django.db.models import Model, Q

_ID_OR_ITS_START = re.compile(r"[0-9a-f]{8,32}")
_MOST_RELATED = 500


def matching(
    model: type[Model], term: str, *, ids: Sequence[str], texts: Sequence[str]
) -> tuple[Q, bool]:
    """The condition, and whether it covers every match.

    `ids` name UUID columns. `texts` name columns of the model, or one relation away.
    """
    found, complete = Q(pk__in=[]), True
    digits = term.lower().replace("-", "")
    if _ID_OR_ITS_START.fullmatch(digits):
        bounds = [UUID(digits.ljust(32, filler)) for filler in "0f"]
        for name in ids:
            found |= Q(**{f"{name}__gte": bounds[0], f"{name}__lte": bounds[1]})

    related: dict[str, Q] = {}
    for path in texts:
        relation, _, column = path.rpartition("__")
        related[relation] = related.get(relation, Q()) | Q(**{f"{column}__icontains": term})
    found |= related.pop("", Q())
    # Names are looked up first, since a join under an OR would read the whole table.
    for relation, condition in related.items():
        others = getattr(model, relation).field.related_model._default_manager.filter(condition)
        keys = list(others.values_list("pk", flat=True)[:_MOST_RELATED])
        found |= Q(**{f"{relation}__in": keys})
        complete = complete and len(keys) < _MOST_RELATED
    return found, complete
