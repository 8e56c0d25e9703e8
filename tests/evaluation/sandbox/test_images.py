import dataclasses

import pytest

from evaluation.delivery import MemoryDelivery
from evaluation.outcome import EvaluatorError
from evaluation.sandbox.images import image_name_problem, qualified
from tests.support.containers import busybox_image
from tests.support.receiver import Receiver

NOTHING = MemoryDelivery({})


@pytest.mark.parametrize(
    ("name", "full"),
    [
        ("python", "docker.io/library/python"),
        ("python:3.12-slim", "docker.io/library/python:3.12-slim"),
        ("example/my_grader", "docker.io/example/my_grader"),
        ("localhost/grader:V1", "localhost/grader:V1"),
        ("registry.example.com:5000/a/b", "registry.example.com:5000/a/b"),
        (f"ghcr.io/a/b:1@sha256:{'0' * 64}", f"ghcr.io/a/b:1@sha256:{'0' * 64}"),
    ],
)
def test_ordinary_names_are_accepted_and_get_a_registry(name, full):
    assert image_name_problem(name) is None
    assert qualified(name) == full


@pytest.mark.parametrize(
    "name",
    ["", "--privileged", "a b", "a\n", "a;b", "$(a)", "/a", "../a", "dir:a", "oci:/a", "a" * 256],
    ids=lambda name: name[:12],
)
def test_anything_else_is_not_an_image_name(name):
    assert "not an image name" in image_name_problem(name)


def test_a_registry_that_the_operator_has_not_listed_is_never_called(sandbox):
    with Receiver() as registry, pytest.raises(EvaluatorError) as raised:
        sandbox.evaluate(f"127.0.0.1:{registry.port}/grader", NOTHING)
    assert "KOLK_CONTAINER_REGISTRIES" in str(raised.value)
    assert "grader" not in str(raised.value)
    assert not raised.value.retry


def test_a_failed_pull_is_worth_another_try(sandbox):
    with Receiver() as registry, pytest.raises(EvaluatorError, match="not be pulled") as raised:
        host = f"127.0.0.1:{registry.port}"
        dataclasses.replace(sandbox, registries=[host]).evaluate(f"{host}/grader", NOTHING)
    assert raised.value.retry
    assert host in raised.value.logs
    assert "grader" not in str(raised.value)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [((), "neither an ENTRYPOINT nor a CMD"), (('CMD ["/typo"]',), "cannot run its ENTRYPOINT")],
)
def test_an_image_that_cannot_start_is_not_tried_again(sandbox, changes, cause):
    with pytest.raises(EvaluatorError, match=cause) as raised:
        sandbox.evaluate(busybox_image(*changes), NOTHING)
    assert not raised.value.retry
