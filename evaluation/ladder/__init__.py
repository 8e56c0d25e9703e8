"""The L0-L8 ladder: briefs, the rules that they state, and the scoring of a delivery."""

from evaluation.ladder.bands import color_band, quality_label
from evaluation.ladder.brief import Brief
from evaluation.ladder.catalog import LEVELS
from evaluation.ladder.datafile import ThemeError
from evaluation.ladder.generator import generate_brief
from evaluation.ladder.judge import LadderJudge
from evaluation.ladder.level import Level
from evaluation.ladder.refusals import DeliveryRefused, GreetingMissing, InvalidJson
from evaluation.ladder.rules_judge import RulesJudge
from evaluation.ladder.score import LadderScore
from evaluation.ladder.scoring import precheck, score_delivery
from evaluation.ladder.theme import Theme, load_themes

__all__ = [
    "LEVELS",
    "Brief",
    "DeliveryRefused",
    "GreetingMissing",
    "InvalidJson",
    "LadderJudge",
    "LadderScore",
    "Level",
    "RulesJudge",
    "Theme",
    "ThemeError",
    "color_band",
    "generate_brief",
    "load_themes",
    "precheck",
    "quality_label",
    "score_delivery",
]
