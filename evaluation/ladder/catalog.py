"""The published levels. To add one, write its file in `levels/` and list it here."""

from evaluation.ladder.level import Level
from evaluation.ladder.levels import (
    l0_hello,
    l1_translate,
    l2_bio,
    l3_profile,
    l4_itinerary,
    l5_welcome_kit,
    l6_one_page,
    l7_prompt_pack,
    l8_package,
)

LEVELS: dict[int, Level] = {
    level.number: level
    for level in (
        l0_hello.LEVEL,
        l1_translate.LEVEL,
        l2_bio.LEVEL,
        l3_profile.LEVEL,
        l4_itinerary.LEVEL,
        l5_welcome_kit.LEVEL,
        l6_one_page.LEVEL,
        l7_prompt_pack.LEVEL,
        l8_package.LEVEL,
    )
}
