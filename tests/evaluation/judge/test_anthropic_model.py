import json
import logging
import socket
import time
import traceback
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from datetime import UTC, datetime, timedelta
from email.utils import format_datetime

import pytest

from evaluation.judge.anthropic_model import MAX_RETRY_AFTER, AnthropicModel
from evaluation.judge.packing import Pack
from evaluation.judge.prompt import Item, build_prompt
from evaluation.outcome import EvaluatorError
from tests.support.model_api import KEY, MODEL


def prompt(text="Some delivered words."):
    items = [Item("Clear", "Easy to read")]
    return build_prompt("Write a note.", items, Pack({"note.md": text}))


def failure(model):
    with pytest.raises(EvaluatorError) as raised:
        model.ask(prompt())
    return raised.value


def connect(api, **overrides):
    settings = {"name": MODEL, "api_key": KEY, "base_url": api.url, "timeout": 60}
    return closing(AnthropicModel(**settings | overrides))


def test_a_call_sends_the_schema_and_marks_the_stable_prefix_for_caching(api, model):
    reply = model.ask(prompt("First delivery."))
    model.ask(prompt("Second delivery."))

    first, second = (call.body for call in api.calls)
    assert first["output_config"]["format"] == {"type": "json_schema", "schema": prompt().schema}
    assert first["system"] == second["system"]
    assert first["system"][-1]["cache_control"] == {"type": "ephemeral"}
    assert json.loads(reply.text)["items"][0]["id"] == "item_1"
    assert (reply.model, reply.usage.total) == (MODEL, api.calls[0].tokens)
    assert reply.usage.cache_read_tokens == len(api.calls[0].system) // 4


@pytest.mark.parametrize(
    ("fault", "cause"),
    [
        *((status, f"HTTP {status}") for status in (408, 409, 429, 500, 502, 503, 529)),
        ("disconnect", "could not be reached"),
        ("not_json", "malformed"),
        ("html", "malformed"),
        ("truncated", "cut off"),
        ("refusal", "refused to assess"),
    ],
)
def test_a_passing_fault_is_one_call_and_asks_for_a_retry(api, model, fault, cause):
    api.always(fault)
    error = failure(model)
    assert cause in str(error)
    assert error.retry
    assert len(api.calls) == 1
    assert error.usage.total == api.calls[0].tokens


@pytest.mark.parametrize("fault", ["hang", "drip"])
def test_an_answer_that_never_ends_times_out(api, fault):
    api.always(fault)
    with connect(api, timeout=0.3) as model:
        error = failure(model)
    assert "timed out" in str(error)
    assert error.retry


def test_a_closed_port_is_a_failed_try(api):
    with socket.socket() as not_listening:
        not_listening.bind(("127.0.0.1", 0))
        with connect(api, base_url=f"http://127.0.0.1:{not_listening.getsockname()[1]}") as model:
            error = failure(model)
    assert error.retry
    assert "ANTHROPIC_BASE_URL" in error.logs


@pytest.mark.parametrize(
    ("header", "seconds"),
    [("7", 7), ("86400", MAX_RETRY_AFTER), ("-1", None), ("nan", None), ("soon", None)],
)
def test_retry_after_is_passed_on_with_a_cap(api, model, header, seconds):
    api.always(429)
    api.retry_after = header
    assert failure(model).retry_after == seconds


def test_retry_after_may_be_a_date(api, model):
    api.always(503)
    api.retry_after = format_datetime(datetime.now(UTC) + timedelta(seconds=100), usegmt=True)
    assert 40 < failure(model).retry_after <= 100


@pytest.mark.parametrize(
    ("overrides", "setting"),
    [({"api_key": "wrong-key-123"}, "ANTHROPIC_API_KEY"), ({"name": "typo"}, "KOLK_JUDGE_MODEL")],
)
def test_a_bad_key_or_model_is_final_and_tells_the_operator(api, caplog, overrides, setting):
    with connect(api, **overrides) as model:
        error = failure(model)
    assert not error.retry
    assert setting in str(error)
    assert [setting in r.getMessage() for r in caplog.records if r.levelname == "ERROR"] == [True]


@pytest.mark.parametrize("status", [307, 400, 402, 403, 413])
def test_a_request_that_cannot_succeed_is_not_retried(api, model, status):
    api.always(status)
    assert not failure(model).retry


@pytest.mark.parametrize("status", [401, 500])
def test_a_key_repeated_by_the_api_reaches_no_message_log_or_traceback(api, caplog, status):
    key = KEY if status == 500 else "gateway-secret-without-the-usual-prefix"
    api.always(status)
    caplog.set_level(logging.DEBUG)
    with connect(api, api_key=key) as model:
        error = failure(model)
    assert "[redacted]" in error.logs
    assert key not in error.logs + caplog.text + "".join(traceback.format_exception(error))


def test_a_key_inside_a_reply_is_removed(api, model):
    api.text = f"The key is {KEY}"
    assert model.ask(prompt()).text == "The key is [redacted]"


def test_other_anthropic_variables_are_ignored(api, monkeypatch, tmp_path):
    strays = {
        "API_KEY": "stray",
        "AUTH_TOKEN": "stray",
        "BASE_URL": f"{api.url}/stray",
        "PROFILE": "stray",
        "CONFIG_DIR": str(tmp_path),
        "CUSTOM_HEADERS": "Authorization: Bearer stray\nX-Extra: stray",
    }
    for name, value in strays.items():
        monkeypatch.setenv(f"ANTHROPIC_{name}", value)
    with connect(api) as model:
        model.ask(prompt())
    assert "stray" not in json.dumps(api.calls[0].headers)


def test_text_that_utf8_cannot_carry_is_still_sent(api, model):
    model.ask(prompt("half an emoji \ud83d here"))
    assert api.calls[0].delivery == "half an emoji ? here"


def test_one_client_keeps_more_than_64_calls_in_flight(api, model):
    api.hold()
    with ThreadPoolExecutor(128) as pool:
        replies = [pool.submit(model.ask, prompt(f"Delivery {n}")) for n in range(128)]
        deadline = time.monotonic() + 50
        while api.in_flight < 128 and time.monotonic() < deadline:
            time.sleep(0.02)
        api.release()
    assert api.peak == 128
    quoted = [json.loads(reply.result().text)["items"][0]["evidence"] for reply in replies]
    assert quoted == [[f"Delivery {n}"] for n in range(128)]
