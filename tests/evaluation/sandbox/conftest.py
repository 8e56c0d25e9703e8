import pytest

from evaluation.sandbox.run import Sandbox
from tests.support.containers import containers_under, podman


@pytest.fixture
def sandbox(tmp_path):
    """A sandbox on real Podman. The test fails if it leaves a container or a file behind."""
    box = Sandbox(podman(), tmp_path / "sand box")
    yield box
    assert containers_under(tmp_path) == []
    assert list(box.folder.glob("*")) == []
