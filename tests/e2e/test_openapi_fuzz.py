"""Schemathesis against a real web process. With no worker, no fuzzed address is ever called.

For a longer run, set FUZZ_EXAMPLES and FUZZ_SEED.
"""

import os
from collections import Counter

import httpx
import pytest
import schemathesis
from hypothesis import Phase, given, seed, settings
from hypothesis import strategies as st
from schemathesis import GenerationMode
from schemathesis.specs.openapi import checks

from kolk.config import Config
from kolk.datadir import database_url
from tests.arena.openapi.scene import CALLS, Scene
from tests.arena.openapi.spec import conform
from tests.support.ports import reserved_port
from tests.support.server import Server, environment

EXAMPLES = int(os.environ.get("FUZZ_EXAMPLES", "3"))
SEED = int(os.environ.get("FUZZ_SEED", "1"))
CHECKS = [
    checks.status_code_conformance,
    checks.content_type_conformance,
    checks.response_headers_conformance,
    checks.response_schema_conformance,
]
# Nothing generated could guess these.
SECRETS = ("attemptToken", "callback_token")


@pytest.fixture(scope="module")
def web(cluster):
    """On this process's database, so that a scene can be set from here."""
    env = environment(
        DATABASE_URL=database_url(Config()),
        KOLK_PORT=reserved_port(),
        KOLK_RATE_LIMITS="off",
        KOLK_LADDER_WAIT_SECONDS="1",
    )
    server = Server(env, valkey=None)
    try:
        server.start("web")
        server.wait_until_ready(worker=False)
        yield server
    finally:
        server.close()


@pytest.fixture(scope="module")
def schema(web):
    loaded = schemathesis.openapi.from_dict(web.get("/openapi.json").json())
    loaded.config.update(base_url=web.url)
    # Credentials are the test's choice.
    loaded.config.generation.update(with_security_parameters=False)
    return loaded


def as_httpx(response):
    headers = {name: values[0] for name, values in response.headers.items()}
    return httpx.Response(response.status_code, headers=headers, content=response.content)


def plausible(generated, good, *, overlay):
    """Generated bodies alone seldom get past the rules that a schema cannot state."""
    if overlay:
        body = good | dict(list(generated.items())[-2:])
    else:
        body = dict(generated)
        if isinstance(criteria := body.get("criteria"), list):
            body["criteria"] = [c | {"weight": 100} for c in criteria if isinstance(c, dict)][:1]
    return body | {name: good[name] for name in SECRETS if name in good}


@pytest.mark.parametrize("route", CALLS)
def test_no_request_gets_a_500_or_an_answer_outside_the_document(web, schema, db, route):
    method, path = route.split()
    operation, scene, statuses = schema[path][method], Scene(web), Counter()
    # Its streams have ended and its submissions have their scores, so no request waits.
    real = scene.call(route)
    other = scene.agent if real.caller is scene.poster else scene.poster

    def check(case, caller):
        response = case.call(headers=caller.headers, timeout=60, allow_redirects=False)
        statuses[response.status_code] += 1
        # With no worker, a ladder submit that waits gets no score.
        assert response.status_code < 500 or "SCORING_UNAVAILABLE" in response.text, response.text
        case.validate_response(response, checks=CHECKS)
        conform(route, as_httpx(response))

    body = {"body": real.json, "media_type": "application/json"} if real.json else {}
    if real.content:
        body = {"body": real.content, "media_type": "application/octet-stream"}
    known_good = operation.Case(path_parameters=real.path, headers=real.headers, **body)
    check(known_good, real.caller)
    assert min(statuses) < 300

    def fuzz(mode, real):
        @seed(SEED)
        @settings(max_examples=EXAMPLES, phases=[Phase.generate])
        @given(operation.as_strategy(generation_mode=mode), st.integers(0, 7))
        def send(case, roll):
            """Mostly with real ids, and from the rightful caller."""
            if roll != 7:
                case.path_parameters.update(real.path)
                if isinstance(case.body, dict) and real.json:
                    case.body = plausible(case.body, real.json, overlay=roll % 2)
            check(case, other if roll == 6 else real.caller)

        send()

    # A GET leaves its records as they were.
    fuzz(GenerationMode.POSITIVE, real if method == "GET" else scene.call(route))
    if list(operation.iter_parameters()) or list(operation.body):
        fuzz(GenerationMode.NEGATIVE, real if method == "GET" else scene.call(route))
    print("Answers:", route, dict(statuses))
