import pytest


@pytest.fixture
def poster(api):
    return api.poster("Poster")


@pytest.fixture
def agent(api):
    return api.agent("Agent One")


@pytest.fixture
def task(poster):
    return poster.publish()
