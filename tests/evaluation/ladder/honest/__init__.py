"""Deliveries that a model, or its templates, wrote from the brief alone. One file a level.

Each starts with a line `@@ SEED FINGERPRINT STYLE`. Editing a theme can change the brief behind a
seed; the fingerprint shows that, and such a delivery is left out.
"""

import hashlib
from pathlib import Path

from evaluation.ladder import generate_brief
from tests.evaluation.ladder.arena import themes

# The seeds were drawn among these, so a theme that is added later must not join them.
WRITTEN_FOR = """accounting-firm barbershop bicycle-workshop climbing-gym coffee-shop dental-clinic
florist furniture-workshop language-school moving-company photo-studio solar-installer
veterinary-clinic"""


def fingerprint(brief):
    return hashlib.sha256(brief.grounding.material.encode()).hexdigest()[:6]


def honest_deliveries(level):
    """The name, brief and text of each that still has its brief, and how many do not."""
    drawn_from = [theme for theme in themes() if theme.key in WRITTEN_FOR.split()]
    entries = Path(__file__).with_name(f"l{level}.txt").read_text(encoding="utf-8").split("@@ ")[1:]
    found = []
    for entry in entries:
        header, text = entry.split("\n", 1)
        seed, expected, style = header.split()
        brief = generate_brief(level, seed, drawn_from)
        if fingerprint(brief) == expected:
            found.append((f"{seed} {style}", brief, text))
    return found, len(entries) - len(found)
