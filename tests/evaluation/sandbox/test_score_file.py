import json

import pytest

from evaluation.sandbox.score_file import BadScoreFile, parse


def test_a_full_report_is_read():
    test = {"name": "adds", "passed": False, "duration_ms": 12, "error": "got 3"}
    report = {"score": 66.666, "pass": False, "breakdown": {"Speed": 0}, "notes": "Close."}
    outcome = parse(json.dumps(report | {"tests": [test | {"unknown": 1}]}).encode())
    assert (outcome.final_score, outcome.breakdown) == (66.67, {"Speed": 0})
    assert (outcome.container_notes, outcome.container_tests) == ("Close.", [test])
    assert outcome.notes == ["The evaluator's verdict: fail."]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_it_reads_alike_however_it_was_saved(encoding):
    outcome = parse('{"score": 0,\r\n"notes": "café"}\r\n'.encode(encoding))
    assert (outcome.final_score, outcome.container_notes) == (0, "café")


def test_text_that_the_database_would_refuse_is_replaced():
    assert parse(rb'{"score": 1, "notes": "a\u0000b\ud800"}').container_notes == "a\ufffdb\ufffd"


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "not JSON"),
        (b'{"score": 1,}', "line 1"),
        (b'{"notes": "\xff"}', "UTF-8"),
        (b"[" * 100_000, "not JSON"),
        (b"80", "must hold an object"),
        (b"{}", "`score`"),
        (b'{"score": NaN}', "NaN"),
        (b'{"score": 1e999}', "`score`"),
        (b'{"score": 100.01}', "`score`"),
        (b'{"score": -1}', "`score`"),
        (b'{"score": true}', "`score`"),
        (b'{"score": "80"}', "`score`"),
        (b'{"score": 1, "pass": "yes"}', "`pass`"),
        (b'{"score": 1, "notes": ["a"]}', "`notes`"),
        (b'{"score": 1, "breakdown": [1]}', "`breakdown`"),
        (b'{"score": 1, "breakdown": {"a": 101}}', "`breakdown.*`"),
        (b'{"score": 1, "tests": {}}', "`tests`"),
        (b'{"score": 1, "tests": [{"name": "a"}]}', "`tests[0].passed`"),
    ],
    ids=lambda value: repr(value[:40]),
)
def test_a_flaw_is_named(content, cause):
    with pytest.raises(BadScoreFile) as raised:
        parse(content)
    assert cause in str(raised.value)
