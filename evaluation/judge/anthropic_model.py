"""One call to the Messages API, with every failure turned into an `EvaluatorError`.

The SDK takes over a second to import, so import this module only when the model judge is on.
"""

import json
import logging
import re
import time
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime
from typing import Any
from urllib.parse import urlsplit

import anthropic
import httpx2

from evaluation.judge.model import Prompt, Reply
from evaluation.outcome import EvaluatorError, Usage

log = logging.getLogger(__name__)

DEFAULT_BASE_URL = "https://api.anthropic.com"
MAX_RETRY_AFTER = 120.0
MAX_REPLY_BYTES = 2_000_000
CONNECT_TIMEOUT = 10.0

# Statuses that no retry can cure: the cause, and what the operator has to check.
_SET_UP_WRONG = {
    401: ("rejected this server's key", "ANTHROPIC_API_KEY"),
    402: ("asks for payment", "the billing of the account behind ANTHROPIC_API_KEY"),
    403: ("denied this server access", "what ANTHROPIC_API_KEY is allowed to use"),
    404: ("does not know the configured model", "KOLK_JUDGE_MODEL and ANTHROPIC_BASE_URL"),
}
_REFUSED = ("refused the request", "KOLK_JUDGE_MODEL, ANTHROPIC_BASE_URL and the server's log")
_TRANSIENT = {408: "timed out", 409: "reported a conflict", 429: "is rate-limiting this server"}
_STOPS = {
    "max_tokens": "The judge's reply was cut off at its length limit.",
    "model_context_window_exceeded": "The submission did not fit the judge's context window.",
    "refusal": "The judge's model refused to assess this submission.",
}


class _Client(anthropic.Anthropic):
    def __init__(self, *, api_key: str, base_url: str) -> None:
        super().__init__(
            api_key=api_key,
            base_url=base_url,
            max_retries=0,
            open_telemetry=False,
            # The SDK's pool allows 1,000 connections. A redirect would resend the delivery.
            http_client=anthropic.DefaultHttpxClient(follow_redirects=False),
        )
        # No argument stops ANTHROPIC_CUSTOM_HEADERS, which could swap the key for another.
        self._custom_headers = {}


class AnthropicModel:
    """Safe to share between threads, which then share its connections."""

    def __init__(self, *, name: str, api_key: str, base_url: str = "", timeout: float) -> None:
        self.name = name
        self._timeout = timeout
        self._secrets = [secret for secret in (api_key, urlsplit(base_url).password) if secret]
        self._client = _Client(api_key=api_key, base_url=base_url or DEFAULT_BASE_URL)
        # Below WARNING these log addresses and whole deliveries, and ANTHROPIC_LOG turns that on.
        for logger in ("anthropic", "httpx2"):
            logging.getLogger(logger).setLevel(logging.WARNING)

    def close(self) -> None:
        self._client.close()

    def ask(self, prompt: Prompt) -> Reply:
        try:
            body = self._post(prompt)
        except anthropic.APIStatusError as error:
            failure = self._status_failure(error)
        except (anthropic.APITimeoutError, httpx2.TimeoutException, TimeoutError):
            failure = EvaluatorError(
                f"The judge's model timed out: no answer within {self._timeout:g} s.",
                logs="If the model is slow, raise KOLK_JUDGE_SECONDS.",
            )
        except (anthropic.APIError, httpx2.HTTPError) as error:
            failure = EvaluatorError(
                "The judge's model could not be reached.",
                logs=self._excerpt(f"{error.__cause__ or error!r}. Check ANTHROPIC_BASE_URL."),
            )
        else:
            return self._read(body)
        # Raised out here so that the SDK's error, which holds the key, is not chained to it.
        raise failure

    def _post(self, prompt: Prompt) -> bytes:
        # The SDK's time-out restarts with every byte, and its parser lets malformed replies
        # through, so the body is read here, against a deadline.
        deadline = time.monotonic() + self._timeout
        body = bytearray()
        with self._client.messages.with_streaming_response.create(
            model=self.name,
            max_tokens=prompt.max_tokens,
            system=[
                {"type": "text", "text": _encodable(text), "cache_control": {"type": "ephemeral"}}
                for text in prompt.system
            ],
            messages=[{"role": "user", "content": _encodable(prompt.user)}],
            output_config={"format": {"type": "json_schema", "schema": prompt.schema}},
            timeout=httpx2.Timeout(self._timeout, connect=min(self._timeout, CONNECT_TIMEOUT)),
        ) as response:
            for chunk in response.iter_bytes():
                body += chunk
                if time.monotonic() > deadline:
                    raise TimeoutError
                if len(body) > MAX_REPLY_BYTES:
                    break
        return bytes(body)

    def _read(self, body: bytes) -> Reply:
        usage = Usage()
        try:
            message = json.loads(body)
            usage = _usage(message.get("usage") or {})
            stop = message["stop_reason"]
            if stop != "end_turn":
                raise EvaluatorError(
                    _STOPS.get(stop, "The judge's reply ended before it was complete."),
                    logs=self._excerpt(f"stop_reason: {stop!r}"),
                    usage=usage,
                )
            text = "".join(part["text"] for part in message["content"] if part["type"] == "text")
        except (ValueError, TypeError, KeyError, AttributeError, RecursionError):
            raise EvaluatorError(
                "The judge's reply was malformed: it is not a Messages API message.",
                logs=self._excerpt(f"Check ANTHROPIC_BASE_URL. It answered: {body[:2000]!r}"),
                usage=usage,
            ) from None
        served = message.get("model")
        named = isinstance(served, str) and served.isprintable() and 0 < len(served) <= 100
        return Reply(self._redact(text), self._redact(served) if named else self.name, usage)

    def _status_failure(self, error: anthropic.APIStatusError) -> EvaluatorError:
        status = error.status_code
        logs = self._excerpt(
            f"HTTP {status} for model {self.name!r}, request {error.request_id or 'without id'}: "
            f"{error.api_message or error.body!r}"
        )
        if status in _TRANSIENT or status >= 500:
            cause = _TRANSIENT.get(status, "is down or overloaded")
            return EvaluatorError(
                f"The judge's model API {cause} (HTTP {status}).",
                retry_after=_retry_after(error.response.headers.get("retry-after", "")),
                logs=logs,
            )
        cause, check = _SET_UP_WRONG.get(status, _REFUSED)
        log.error("The model API %s: check %s. %s", cause, check, logs)
        return EvaluatorError(
            f"The judge's model API {cause} (HTTP {status}). The operator must check {check}.",
            retry=False,
            logs=logs,
        )

    def _redact(self, text: str) -> str:
        for secret in self._secrets:
            # Local servers take any key, and a dummy such as "none" is also an ordinary word.
            if len(secret) >= 8:
                text = text.replace(secret, "[redacted]")
        return text

    def _excerpt(self, text: str) -> str:
        """Gateways repeat keys in their errors, whole or in part."""
        return re.sub(r"\bsk-[\w*.-]+", "[redacted]", self._redact(text))[:600]


def _encodable(text: str) -> str:
    """Lone surrogates can arrive in valid JSON, but cannot be sent as UTF-8."""
    return text.encode(errors="replace").decode()


def _usage(reported: dict[str, Any]) -> Usage:
    names = ("input", "output", "cache_read_input", "cache_creation_input")
    counts = (reported.get(f"{name}_tokens") for name in names)
    return Usage(*(n if isinstance(n, int) and 0 <= n < 10**8 else 0 for n in counts))


def _retry_after(header: str) -> float | None:
    """Seconds to wait, from a number or an HTTP date."""
    try:
        seconds = float(header)
    except ValueError:
        try:
            seconds = (parsedate_to_datetime(header) - datetime.now(UTC)).total_seconds()
        except (ValueError, TypeError):
            return None
    return min(seconds, MAX_RETRY_AFTER) if seconds > 0 else None
