"""Five ways of being junk, each a weighted sum of signs.

Honest writing shows any one sign: a joke has foreign words, a small model repeats itself. Junk
shows several at once. The weights come from a logistic fit; docs/ladder-scoring.md has the method.
"""

import math
from dataclasses import dataclass

from evaluation.ladder.grounding import Genre
from evaluation.ladder.signs import Signs


@dataclass(frozen=True)
class Suspicion:
    weights: dict[str, float]
    limits: dict[Genre, float]

    def excess(self, signs: Signs, genre: Genre) -> float:
        """Above 0 for junk. The scale is that of log odds."""
        if genre not in self.limits:
            return -math.inf
        total: float = sum(weight * getattr(signs, name) for name, weight in self.weights.items())
        return total - self.limits[genre]


# About something else, with the client's words added or not.
UNRELATED = Suspicion(
    weights={
        "foreign": 36,
        "adrift": 12,
        "meta": 23,
        "personal": 17,
        "mute": 8,
        "aloof": 5,
        "negative": 7,
        "apt": -10,
        "concrete": -18,
        "practical": -4,
        "voiced": -3,
        "bound": -3,
    },
    limits={"copy": 2.4, "message": 4.1, "plan": 0.8, "prompts": -0.4},
)
# Filler and pasted notes: the writer adds nothing that another business could not use.
GENERIC = Suspicion(
    weights={
        "idle": 9,
        "empty": 22,
        "pasted": 9,
        "repeated": 17,
        "specific": -31,
        "concrete": -24,
        "trade": -7,
        "practical": -22,
        "bound": -7,
    },
    limits={"copy": -13.3, "message": -14.8, "plan": -20.8, "prompts": -19.8},
)
# The right words in no meaningful order.
NONSENSE = Suspicion(
    weights={"disorder": 388, "scattered": 57, "reused": 23, "apt": -10},
    limits={"copy": 6.5, "message": 8.0, "plan": 5.6, "prompts": 6.7},
)
# The same few things, said again and again. Image prompts rightly share most of their words.
REPETITIVE = Suspicion(
    weights={"bare": 8, "reused": 20, "repeated": 65, "restated": 13, "empty": 34, "carried": 11},
    limits={"copy": 13.9, "message": 9.8, "plan": 29.1},
)
# The client's facts one after another, behind labels or connectives.
LISTED = Suspicion(
    weights={
        "labelled": 34,
        "trailing": 57,
        "strung": 29,
        "copied": 13,
        "carried": 7,
        "voiced": -5,
    },
    limits={"copy": 15.7, "message": 14.1, "plan": 14.8, "prompts": 12.6},
)
