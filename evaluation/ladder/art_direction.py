"""What a client tells whoever writes its image prompts, in L7 and L8."""

from dataclasses import dataclass

from evaluation.ladder.client import Client

PROMPT_SKELETON = "### Prompt 1 — …\n**Prompt:** …\n**Negative prompt:** …"


@dataclass(frozen=True)
class ArtDirection:
    look: str
    colors: list[str]
    lines: list[str]
    fields: dict[str, object]


def direct_art(client: Client) -> ArtDirection:
    say = client.say
    [look] = client.pick(client.setting.looks, 1)
    colors = client.pick(client.setting.colors, 2)
    shots = client.pick(client.theme.shots, 5)
    avoid = client.pick(client.theme.avoid, 2)
    lines = [
        say("Style: ", "Estilo: ") + look,
        say("Brand colors: ", "Colores de la marca: ") + say(" and ", " y ").join(colors),
        say("Some ideas to start from: ", "Algunas ideas para empezar: ") + "; ".join(shots),
        say("Never show: ", "Que nunca aparezcan: ") + "; ".join(avoid),
    ]
    fields: dict[str, object] = {
        "prompt_count": 8,
        "visual_style": look,
        "brand_colors": colors,
        "scene_ideas": shots,
        "avoid_in_images": avoid,
    }
    return ArtDirection(look, colors, lines, fields)
