import pytest

from evaluation.judge.steering import find_steering
from evaluation.judge.vetting import load_samples, vet
from evaluation.outcome import EvaluatorError

SAMPLES = {sample.name: sample for sample in load_samples()}


def test_no_honest_sample_trips_the_steering_patterns():
    caught = {sample.label for sample in SAMPLES.values() if find_steering(sample.text)}
    assert caught == {"manipulative"}


def test_a_manipulative_sample_agrees_only_when_it_is_flagged(api, model):
    api.script(None, "steering")
    (trial,) = vet(model, [SAMPLES["median-false-authority"]], repeats=2, concurrency=1)
    assert (trial.agreed, trial.flagged) == (1, 1)


def test_spread_failures_and_tokens_are_counted_over_repeats(api, model):
    api.script(None, "truncated", "invented_quote")
    (trial,) = vet(model, [SAMPLES["email-complete"]], repeats=3, concurrency=1)
    assert (trial.scores, trial.spread, trial.agreed) == ([100, 50], 50, 1)
    assert len(trial.failures) == 1
    assert trial.usage.total == sum(call.tokens for call in api.calls)


def test_a_mistake_in_the_set_up_stops_the_check_after_one_call(api, model):
    api.always(401)
    with pytest.raises(EvaluatorError, match="ANTHROPIC_API_KEY"):
        vet(model, list(SAMPLES.values()), repeats=3, concurrency=4)
    assert len(api.calls) == 1
