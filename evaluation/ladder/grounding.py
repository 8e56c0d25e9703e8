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
    # Words of the client's trade, separated by spaces.
    vocabulary: str = ""
    # The clients of other briefs, and what other briefs have in place of this one's facts.
    strangers: tuple[str, ...] = ()
    alternatives: tuple[str, ...] = ()
    # What kind of business the client is, and where: all that the laziest delivery says of it.
    identity: str = ""
    # The fewest words that a delivery with substance has.
    least_words: int = 0
    genre: Genre = "copy"
    # L1's reference translation.
    reference: str = ""

    @property
    def notes(self) -> str:
        """The material that a delivery could paste: none if it must be in another language."""
        return "" if self.reference else self.material

    @property
    def asks(self) -> str:
        """Likewise, the instructions that it could echo."""
        return "" if self.reference else self.instructions

    @property
    def terse(self) -> bool:
        """Image prompts are written in phrases, and share a style between them."""
        return self.genre == "prompts"
