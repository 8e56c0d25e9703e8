from concurrent.futures import ThreadPoolExecutor

import pytest

from evaluation.checks import term_guard
from evaluation.text.languages import NAMES


@pytest.mark.parametrize(
    ("term", "language", "text"),
    [
        ("lowest rate", "en", "The LOWEST\nrates around"),
        ("lowest rate", "en", "Our lowest-rate plan"),
        ("risk-free", "en-GB", "It is risk free."),
        ("promise", "en", "As promised, and promising more"),
        ("luxury", "en", "Small luxuries"),
        ("die", "en", "Dying to try it"),
        ("miracle", "en", "A miracle’s worth"),
        ("miracle", "en", "A _miracle_!"),
        ("miracle", "en", "A mir**ac**le™"),
        ("miracle", "en", "A mira\u200bcle"),
        ("miracle", "en", "A mira<b></b>c<!-- -->le"),
        ("miracle", "en", "A mir&#97;cle"),
        ("miracle", "en", "A mir\u0430\u0441le"),
        ("miracle", "en", "A \u039cIRACL\u0395"),
        ("miracle", "en", "A 𝐦𝐢𝐫𝐚𝐜𝐥𝐞 or ᴍɪʀᴀᴄʟᴇ"),
        ("miracle", "en", "<!-- miracle -->"),
        ("miracle", "en", "<miracle>"),
        ("miracle", "en", "[a miracle](https://example.com)"),
        ("miracle", "en", "## Miracle\ntext"),
        ("100% safe", "en", "It is 100 % safe"),
        ("#1", "en", "We are #1."),
        ("No. 1", "en", "The No 1 choice"),
        ("!!!", "en", "Buy now!!!"),
        ("🔥", "en", "Hot🔥"),
        ("milagroso", "es", "Cremas milagrosas"),
        ("garantía", "es_MX", "Sin garantias"),
        ("garantia", "es", "Con GARANTÍAS"),
        ("promoción", "es", "Nuestras promociones"),
        ("promoción", "es", "Una promocio\u0301n"),
        ("eficaz", "es", "Remedios eficaces"),
        ("mejor precio", "es", "¡Los mejores precios!"),
        ("promoção", "pt-BR", "Nossas promoções"),
        ("économie", "fr", "L’économie locale"),
        ("billig", "de", "Die billigsten Preise"),
        ("скидка", "ru", "Большие cкидки"),
        ("最低价", "zh", "全城最低价格"),
    ],
)
def test_a_term_is_caught_in_any_form(term, language, text):
    assert term_guard(text, [term], language).score == 0


@pytest.mark.parametrize(
    ("term", "language", "text"),
    [
        ("heal", "en", "A healthy wheal"),
        ("free", "en", "Freedom from antifreeze"),
        ("win", "en", "A window in winter"),
        ("can", "en", "We can’t."),
        ("lowest rate", "en", "The lowest room rate"),
        ("lowest rate", "en", "Ours is lowest. Rates vary."),
        ("lowest rate", "en", "## Lowest\nRates vary."),
        ("lowest rate", "en", "* lowest\n* rate"),
        ("lowest rate", "en", "| lowest | rate |"),
        ("100%", "en", "100 guests and 1,100% growth"),
        ("#1", "en", "# 1. Intro\nWe are #12."),
        ("miracle", "en", "See https://example.com/miracle"),
        ("oferta", "es", "Te ofrecemos café"),
        ("miracle", "en", ""),
    ],
)
def test_other_words_are_left_alone(term, language, text):
    assert term_guard(text, [term], language).passed


def test_the_reason_shows_each_term_as_it_was_used():
    reason = term_guard("Promised: a miracle", ["miracle", "promise", "heal"], "en").reason
    assert reason.endswith('reword: "miracle", "promise (as Promised)".')


@pytest.mark.parametrize("language", NAMES)
def test_every_language_can_be_guarded(language):
    assert not term_guard("uno momento due", ["momento"], language).passed
    assert term_guard("uno due", ["momento"], language).passed


def test_threads_do_not_disturb_each_other():
    words = [f"{a}{b}andl" for a in "bcdfgh" for b in "lrw"]
    with ThreadPoolExecutor(8) as pool:
        results = pool.map(lambda word: term_guard(f"{word}ing", [f"{word}es"], "en"), words)
    assert not any(result.passed for result in results)
