"""The questions that a model judge is asked about any piece of business writing."""

from evaluation.ladder.level import RubricItem

TRUE_TO_BRIEF = RubricItem(
    "no_invention", "Is every claim about the client supported by the brief, with none invented?"
)
QUALITY = (
    RubricItem("tone", "Is it in the tone that the brief asks for, throughout?", "toneFit"),
    RubricItem(
        "clear", "Is it fluent, well organised and free of filler and commentary?", "clarity"
    ),
    RubricItem("ready", "Could the client use it as it is, without rewriting?", "usefulness"),
    RubricItem(
        "specific",
        "Is it specific to this client and its audience, rather than true of any business?",
        "businessFit",
    ),
)
PAGE = (
    RubricItem(
        "hero", "Does the Hero say what is offered and to whom, in a way that draws one in?"
    ),
    RubricItem("services", "Does Services describe each of the client's services concretely?"),
    RubricItem("cta", "Does the CTA give one clear next step and the way to take it?"),
)
PROMPT_PACK = (
    RubricItem(
        "usable_prompts",
        "Does each prompt describe a distinct image, with subject, setting and style, in enough "
        "detail for an image model?",
    ),
    RubricItem(
        "negatives", "Do the negative prompts suit their images and the client's list to avoid?"
    ),
)
