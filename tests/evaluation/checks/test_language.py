import subprocess
import sys

import pytest

from evaluation.checks import lang_detect
from evaluation.text.folding import fold

# Ten words each, so that a mix has an exact share.
ENGLISH = "We repair your bicycle while you wait in our workshop. "
SPANISH = "Reparamos tu bicicleta mientras esperas sentado en nuestro pequeño taller. "
PORTUGUESE = "Consertamos a sua bicicleta enquanto você espera na nossa oficina. "
SAMPLES = {
    "en": ENGLISH,
    "es": SPANISH,
    "pt": PORTUGUESE,
    "fr": "Nous réparons votre vélo pendant que vous attendez dans notre atelier.",
    "de": "Wir reparieren Ihr Fahrrad, während Sie in unserer Werkstatt warten.",
    "it": "Ripariamo la tua bicicletta mentre aspetti nella nostra officina.",
    "ru": "Мы починим ваш велосипед, пока вы ждёте в нашей мастерской.",
    "zh": "您在我们的店里等候时，我们会修好您的自行车。",
    "ja": "店内でお待ちいただく間に、自転車を修理します。",
    "ko": "매장에서 기다리시는 동안 자전거를 수리해 드립니다.",
}


@pytest.mark.parametrize("written", SAMPLES)
def test_a_sentence_passes_only_as_its_own_language(written):
    assert [code for code in SAMPLES if lang_detect(SAMPLES[written], code).passed] == [written]


@pytest.mark.parametrize("locale", ["es", "es-MX", "ES_mx", "es-419", " Spanish "])
def test_a_locale_may_be_spelled_in_many_ways(locale):
    assert lang_detect(SPANISH, locale).passed


@pytest.mark.parametrize("other", [ENGLISH, PORTUGUESE])
@pytest.mark.parametrize(("tenths", "passes"), [(1, True), (2, True), (3, False), (6, False)])
def test_three_tenths_in_another_language_fail(other, tenths, passes):
    assert lang_detect(SPANISH * (10 - tenths) + other * tenths, "es").passed is passes


@pytest.mark.parametrize(
    "text",
    [
        (SPANISH * 6 + ENGLISH * 4).replace(".", "").lower(),
        (SPANISH * 3 + ENGLISH * 2) * 2,
        SPANISH + ENGLISH.upper(),
        SPANISH + ENGLISH.title(),
        f"{SPANISH}\n```text\n{ENGLISH}\n```",
        f"{ENGLISH}<!-- {SPANISH * 9} -->",
        SPANISH * 150 + ENGLISH * 100,
        f"{SPANISH} ብስክሌትዎን በእኛ ሱቅ ውስጥ እየጠበቁ ሳለ እንጠግናለን",
    ],
    ids=["run-on", "mixed", "capitals", "title", "fence", "comment", "late", "unknown-script"],
)
def test_another_language_is_found_wherever_it_sits(text):
    assert not lang_detect(text, "es").passed


@pytest.mark.parametrize(
    "text",
    [
        f"{SPANISH} Visita Green Valley Cycle Works o Northside Wheel Shop.",
        f"{SPANISH} https://example.com/how-we-fix-your-bike-while-you-wait",
        f"{SPANISH} [Reserva](/book/your/next/repair/with/the/team) the.whole.team@example.com",
        f"{SPANISH} #ridewithus #weekend #cycling @thewheelshop {{{{customer name here}}}}",
        f"{SPANISH}\n```python\n# {ENGLISH}\n```",
        f"```\n{SPANISH}\n```",
        fold(SPANISH),
        SPANISH.upper(),
        "## Servicios\n- Cambio de llantas\n- Ajuste de frenos\n- Lavado\n- Pintura",
        "Gracias",
    ],
)
def test_names_links_code_and_layout_do_not_count_against_a_text(text):
    assert lang_detect(text, "es").passed


@pytest.mark.parametrize("text", ["", "42 ... $$$ 🙂", "https://example.com/hello", "<!-- hi -->"])
def test_a_text_without_prose_fails(text):
    assert lang_detect(text, "en").reason == "Found no prose. Write sentences in English."
    assert lang_detect(text, "en").score == 0


def test_the_reason_gives_the_share_the_language_and_a_passage():
    reason = lang_detect(SPANISH + ENGLISH, "es").reason
    assert "50%" in reason and "English" in reason and "we repair your bicycle" in reason


def test_first_use_from_many_threads_is_right_and_needs_no_django():
    script = f"""
import sys
from concurrent.futures import ThreadPoolExecutor
import evaluation.contract, evaluation.rubric, storage.archive, storage.building
from evaluation.checks import lang_detect
results = ThreadPoolExecutor(16).map(lambda _: lang_detect({ENGLISH!r}, "en"), range(16))
print(sum(result.passed for result in results), "django" in sys.modules)
"""
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "16 False\n"
