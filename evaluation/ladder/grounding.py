"""What a delivery's prose is held against. It is stored with the brief and never sent."""

from dataclasses import dataclass
from typing import Literal

from evaluation.ladder.phrase import Language

Genre = Literal["copy", "message", "plan", "prompts"]


@dataclass(frozen=True)
class Grounding:
    language: Language
    # Strings that the delivery was told to repeat, so repeating them shows nothing.
    facts: tuple[str, ...] = ()
    # The two halves of the brief: what the client says of itself, and what it asks for.
    material: str = ""
    instructions: str = ""
    # Word stems of the client's trade, and those of them that an unrelated text seldom has.
    topic: tuple[str, ...] = ()
    specifics: tuple[str, ...] = ()
    # The clients of other briefs.
    strangers: tuple[str, ...] = ()
    # The least that a delivery with substance has: words, and different words not in the brief.
    least_words: int = 0
    least_new_words: int = 0
    genre: Genre = "copy"
    # L1's reference translation.
    reference: str = ""

    @property
    def terse(self) -> bool:
        """Image prompts are written in phrases, and share a style between them."""
        return self.genre == "prompts"
