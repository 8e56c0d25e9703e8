"""Four ways of being junk, each a weighted sum of signs.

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
        "foreign": 31,
        "adrift": 10,
        "meta": 14,
        "personal": 15,
        "mute": 8,
        "aloof": 8,
        "negative": 6,
        "apt": -15,
        "concrete": -30,
        "practical": -4,
        "voiced": -8,
        "bound": -8,
    },
    limits={"copy": -3.1, "message": -0.6, "plan": -7.0, "prompts": -8.3},
)
# Filler and pasted notes: the writer adds nothing that another business could not use.
GENERIC = Suspicion(
    weights={
        "bare": 2,
        "idle": 10,
        "empty": 42,
        "pasted": 19,
        "specific": -25,
        "concrete": -10,
        "trade": -23,
        "practical": -26,
    },
    limits={"copy": -8.3, "message": -13.3, "plan": -18.4, "prompts": -20.5},
)
# The right words in no meaningful order.
NONSENSE = Suspicion(
    weights={"disorder": 396, "scattered": 45, "reused": 16, "apt": -20},
    limits={"copy": 3.7, "message": 5.2, "plan": -0.5, "prompts": -0.4},
)
# The same few things, said again and again. Image prompts rightly share most of their words.
REPETITIVE = Suspicion(
    weights={
        "bare": 5,
        "reused": 14,
        "repeated": 60,
        "restated": 19,
        "empty": 25,
        "carried": 15,
        "bound": -4,
    },
    limits={"copy": 14.2, "message": 10.2, "plan": 27.0},
)
