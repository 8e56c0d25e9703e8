from contextlib import closing

import pytest

from evaluation.judge.anthropic_model import AnthropicModel
from tests.support.model_api import KEY, MODEL, ModelAPI


@pytest.fixture(scope="package")
def shared_api():
    with ModelAPI() as api:
        yield api


@pytest.fixture
def api(shared_api):
    shared_api.reset()
    return shared_api


@pytest.fixture(scope="package")
def model(shared_api):
    model = AnthropicModel(name=MODEL, api_key=KEY, base_url=shared_api.url, timeout=60)
    with closing(model):
        yield model
