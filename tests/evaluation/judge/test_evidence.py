import pytest

from evaluation.judge.evidence import Source

SOURCE = Source(
    [
        "## Menú\n\n- **Café de olla** costs $1200,\n  and it’s served hot.\n- Tea is free 🎉",
        '{"message": "Hola Jos\\u00e9.\\nWelcome aboard"}',
        "本店は毎朝七時に開店します。",
    ]
)


@pytest.mark.parametrize(
    "quotation",
    [
        "Café de olla costs $1200",
        "CAFE DE OLLA",
        "costs $1200, and it's served hot",
        "Café de olla … served hot",
        "Hola José.\nWelcome aboard",
        "Hola Jos\\u00e9.\\nWelcome",
        "毎朝七時",
        "🎉",
    ],
)
def test_a_faithful_quotation_is_found(quotation):
    assert SOURCE.has(quotation)


@pytest.mark.parametrize(
    "quotation",
    ["costs $120", "served cold", "served hot ... Café de olla", "is free Hola", "##", "...", "e"],
)
def test_an_altered_or_empty_quotation_is_not(quotation):
    assert not SOURCE.has(quotation)
