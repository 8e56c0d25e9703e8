"""What can be held true of the container files without an engine to start them."""

import re
import tomllib
from urllib.parse import urlsplit

import pytest
import yaml
from typer.main import get_command

from kolk.cli import app
from kolk.config import Config
from tests.support.server import ROOT

COMPOSE = (ROOT / "docker-compose.yml").read_text()
SERVICES = yaml.safe_load(COMPOSE)["services"]
OURS = [name for name, service in SERVICES.items() if "build" in service]
EXAMPLE = dict(re.findall(r"^(\w+)=(.*)$", (ROOT / ".env.example").read_text(), re.MULTILINE))
VARIABLE = re.compile(r"\$\{(\w+)(:.)?[^}]*\}")


def test_compose_starts_only_once_every_secret_is_filled_in():
    used = VARIABLE.findall(COMPOSE)
    secrets = {name for name, _ in used if re.search("SECRET|PASSWORD", name)}

    assert {operator for _, operator in used} == {":?"}
    assert {name for name, _ in used} == set(EXAMPLE)
    assert secrets == {name for name, value in EXAMPLE.items() if not value}


@pytest.mark.parametrize("name", OURS)
def test_each_kolk_service_has_a_real_command_and_valid_settings(name):
    program, command = SERVICES[name]["command"]
    settings = {
        key: VARIABLE.sub(lambda found: EXAMPLE[found[1]] or "0123abcd", value)
        for key, value in SERVICES[name]["environment"].items()
    }
    config = Config(settings)

    assert (program, command) == ("kolk", name)
    assert command in get_command(app).commands
    assert f"-bucket={config.s3_bucket}" in SERVICES["seaweedfs"]["command"]
    for url in (config.database_url, config.redis_url, config.s3_endpoint_url):
        assert urlsplit(url).hostname in SERVICES


def test_nothing_is_published_beyond_this_machine():
    ports = [port for service in SERVICES.values() for port in service.get("ports", [])]
    assert {port.split(":")[0] for port in ports} == {"127.0.0.1"}


def test_the_image_is_built_from_all_that_the_package_needs_and_does_not_run_as_root():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())
    needed = {*project["tool"]["hatch"]["build"]["targets"]["wheel"]["packages"], "constraints.txt"}
    let_in = re.findall(r"^!(.+)$", (ROOT / ".dockerignore").read_text(), re.MULTILINE)
    users = re.findall(r"^USER (\d+)", (ROOT / "Dockerfile").read_text(), re.MULTILINE)

    assert needed | {project["project"]["readme"], "pyproject.toml"} <= set(let_in)
    assert int(users[-1]) > 0
