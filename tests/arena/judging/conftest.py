import pytest
from django.test import override_settings

from tests.support.model_api import ModelAPI


@pytest.fixture(scope="package")
def _running_model_api():
    with ModelAPI() as running:
        yield running


@pytest.fixture
def model_api(_running_model_api):
    """Turns the model judge on, against the stand-in."""
    _running_model_api.reset()
    with override_settings(**_running_model_api.settings):
        yield _running_model_api


@pytest.fixture
def task(api, model_api):
    criteria = [{"name": "Facts", "weight": 60}, {"name": "Tone", "weight": 40}]
    return api.poster().publish(eval_mode="llm", criteria=criteria)
