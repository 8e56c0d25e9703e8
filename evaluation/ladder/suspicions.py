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
        "foreign": 28,
        "adrift": 7,
        "meta": 32,
        "personal": 18,
        "carried": 7,
        "restated": 11,
        "mute": 8,
        "apt": -27,
        "trade": -7,
        "voiced": -8,
        "bound": -7,
    },
    limits={"copy": -0.9, "message": 1.5, "plan": -2.7, "prompts": -6.1},
)
# Filler and pasted notes: the writer adds nothing that another business could not use.
GENERIC = Suspicion(
    weights={"idle": 5, "empty": 24, "pasted": 6, "specific": -14, "concrete": -25, "bound": -5},
    limits={"copy": -3.4, "message": -2.7, "plan": -10.4, "prompts": -9.3},
)
# The right words in no meaningful order.
NONSENSE = Suspicion(
    weights={"disorder": 394, "scattered": 43, "reused": 13, "apt": -12},
    limits={"copy": 5.7, "message": 5.9, "plan": 3.4, "prompts": 2.9},
)
# The same few things, said again and again. Image prompts rightly share most of their words.
REPETITIVE = Suspicion(
    weights={"reused": 13, "repeated": 37, "restated": 26, "empty": 33, "mute": 10, "bound": -7},
    limits={"copy": 10.6, "message": 9.1, "plan": 14.3},
)
