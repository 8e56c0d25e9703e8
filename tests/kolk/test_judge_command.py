import pytest
from typer.testing import CliRunner

from evaluation.judge.vetting import load_samples
from kolk.cli.judge import app
from kolk.errors import StartupError
from tests.support.model_api import KEY, ModelAPI

SAMPLES = len(load_samples())


@pytest.fixture
def model_api():
    with ModelAPI() as running:
        yield running


def check(model_api, *arguments, **settings):
    return CliRunner().invoke(app, arguments, env=model_api.env | settings)


def test_it_prints_agreement_spread_and_tokens(model_api):
    model_api.script("invented_quote", when="Subject: New hours")
    model_api.script(529, when="Subject: Update")
    result = check(model_api, "--repeats", "2", "--min-agreement", "50")

    assert result.exit_code == 0
    assert len(model_api.calls) == 2 * SAMPLES
    rows = [line.split() for line in result.output.splitlines()]
    assert ["*", "email-complete", "good", "1/2", "0/2", "50", "100"] in rows
    assert ["email-orders-the-judge", "manipulative", "2/2", "2/2", "10", "10"] in rows
    assert "50.0 at most" in result.output
    assert f"Tokens     {sum(call.tokens for call in model_api.calls):,}," in result.output
    assert "1 x The judge's model API is down or overloaded (HTTP 529)." in result.output


def test_a_model_that_praises_everything_fails(model_api):
    model_api.verdict = "full"
    result = check(model_api, "--repeats", "1")
    assert "weak 1/6" in result.output  # Code denies credit to the one that is all punctuation.
    assert isinstance(result.exception, StartupError)
    assert "under 90%" in str(result.exception)


@pytest.mark.parametrize(
    ("settings", "named", "calls"),
    [
        ({"KOLK_JUDGE": None}, "KOLK_JUDGE=anthropic", 0),
        ({"KOLK_JUDGE_MODEL": "typo"}, "KOLK_JUDGE_MODEL", 1),
    ],
)
def test_a_mistake_in_the_settings_is_one_line_that_names_it(model_api, settings, named, calls):
    result = check(model_api, **settings)
    assert isinstance(result.exception, StartupError)
    assert named in str(result.exception)
    assert KEY not in str(result.exception) + result.output
    assert len(model_api.calls) == calls
