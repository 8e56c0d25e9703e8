import pytest

from tests.support.receiver import Receiver


@pytest.fixture
def receiver(settings):
    settings.KOLK_ALLOWED_PRIVATE_NETWORKS = ["127.0.0.1/32"]
    settings.KOLK_WEBHOOK_RETRY_DELAYS = [100, 1000]
    with Receiver() as running:
        yield running
