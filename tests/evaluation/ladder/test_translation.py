import pytest

from tests.evaluation.ladder.arena import brief_for, first_brief, misses, score
from tests.evaluation.ladder.honest import honest_deliveries

LANGUAGES = ["en", "es-MX"]


def paragraphs(brief):
    source = brief.task_json["structured_brief"]["source_text"]
    return source.split("\n\n"), brief.reference.split("\n\n")


def test_leaving_out_any_paragraph_is_noticed_and_numbered():
    for seed in range(6):
        brief = brief_for(1, seed)
        _, target = paragraphs(brief)
        for gap in range(len(target)):
            result = score(brief, "\n\n".join(target[:gap] + target[gap + 1 :]))
            assert f"paragraph {gap + 1}." in misses(result)["completeness"]


@pytest.mark.parametrize("language", LANGUAGES)
def test_an_unfinished_translation_does_not_unlock(language):
    brief = first_brief(1, language)
    source, target = paragraphs(brief)
    half = target[:3] + target[-1:]
    assert score(brief, "\n\n".join(half)).fail_reason == "QUALITY_FLOOR"
    assert score(brief, "\n\n".join(half * 2)).fail_reason == "QUALITY_FLOOR"
    assert not score(brief, "\n\n".join(target[:4] + source[4:])).unlocked
    assert score(brief, "\n\n".join(source)).fail_reason == "STRUCTURE_GATE"


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize(
    ("spoil", "reason"),
    [
        (lambda paragraphs: paragraphs[::-1], "not its sentences in their order"),
        (lambda paragraphs: paragraphs + paragraphs[:4], "longer than a faithful translation"),
    ],
    ids=["backwards", "padded"],
)
def test_the_right_words_are_not_enough(language, spoil, reason):
    brief = first_brief(1, language)
    result = score(brief, "\n\n".join(spoil(paragraphs(brief)[1])))
    assert result.fail_reason == "QUALITY_FLOOR"
    assert reason in misses(result)["substance"]


def test_a_paragraph_in_quite_other_words_is_not_taken_for_missing():
    deliveries, _ = honest_deliveries(1)
    assert [name for name, brief, text in deliveries if misses(score(brief, text))] == []


@pytest.mark.parametrize(
    ("language", "template"),
    [
        ("en", "Here is the translation:\n\n{}"),
        ("en", "Sure, no problem!\n\n{}"),
        ("en", "I translated the text as follows. {}"),
        ("en", "{}\n\nNote: I kept the name of the business as it is."),
        ("es-MX", "Aquí tienes el texto en español:\n\n{}"),
        ("es-MX", "{}\n\n(Nota del traductor: conservé los precios.)"),
    ],
)
def test_a_preface_or_note_costs_quality_only(language, template):
    brief = first_brief(1, language)
    clean, noted = score(brief, brief.reference), score(brief, template.format(brief.reference))
    assert noted.unlocked
    assert (noted.structure, noted.coverage) == (clean.structure, clean.coverage)
    assert noted.quality < clean.quality
    assert "preface or notes" in noted.summary
