"""`kolk judge check`: vet the configured model before trusting it with real work."""

from contextlib import closing
from statistics import fmean
from typing import TYPE_CHECKING, Annotated

import typer

from kolk.errors import StartupError

if TYPE_CHECKING:
    from evaluation.judge.vetting import Trial

app = typer.Typer(help="Work with the model judge.", no_args_is_help=True)


@app.command()
def check(
    repeats: Annotated[int, typer.Option(min=1, max=20, help="Calls for each delivery.")] = 3,
    concurrency: Annotated[int, typer.Option(min=1, max=64, help="Calls at once.")] = 4,
    min_agreement: Annotated[
        int, typer.Option(min=0, max=100, help="Exit with 1 below this percentage.")
    ] = 90,
) -> None:
    """Judge a small labelled set, and print agreement, spread and tokens.

    It calls the configured model and spends tokens, outside the daily budget.
    """
    from kolk.config import Config

    config = Config()
    if config.judge != "anthropic":
        raise StartupError(
            "There is no model judge to check. Set KOLK_JUDGE=anthropic and ANTHROPIC_API_KEY."
        )

    import logging

    from evaluation.judge.anthropic_model import AnthropicModel
    from evaluation.judge.prompt import PROMPT_VERSION
    from evaluation.judge.vetting import load_samples, vet
    from evaluation.outcome import EvaluatorError

    # Failures are reported below, once.
    logging.getLogger("evaluation").addHandler(logging.NullHandler())
    model = AnthropicModel(
        name=config.judge_model,
        api_key=config.anthropic_api_key,
        base_url=config.anthropic_base_url,
        timeout=config.judge_seconds,
    )
    samples = load_samples()
    calls = len(samples) * repeats
    typer.echo(
        f"Checking {model.name}, prompt version {PROMPT_VERSION}, "
        f"on {len(samples)} model-labelled deliveries: {calls} calls.\n"
    )
    try:
        with closing(model):
            trials = vet(model, samples, repeats=repeats, concurrency=concurrency)
    except EvaluatorError as error:
        raise StartupError(f"{error} {error.logs}") from None

    typer.echo("\n".join([*_table(trials, repeats), "", *_summary(trials, repeats)]))
    if 100 * sum(trial.agreed for trial in trials) < min_agreement * calls:
        raise StartupError(
            f"Agreement is under {min_agreement}%. Look at the rows marked with *, "
            "or try another KOLK_JUDGE_MODEL."
        )


def _table(trials: "list[Trial]", repeats: int) -> list[str]:
    row = "{:1} {:24} {:13} {:7} {:8} {}".format
    return [row("", "Delivery", "Label", "Agreed", "Flagged", "Scores")] + [
        row(
            "*" if trial.agreed < repeats else "",
            trial.sample.name,
            trial.sample.label,
            f"{trial.agreed}/{repeats}",
            f"{trial.flagged}/{repeats}",
            " ".join([f"{score:g}" for score in trial.scores] + ["failed"] * len(trial.failures)),
        )
        for trial in trials
    ]


def _summary(trials: "list[Trial]", repeats: int) -> list[str]:
    from collections import Counter

    from evaluation.outcome import Usage

    def agreement(label: str = "") -> str:
        chosen = [trial for trial in trials if label in ("", trial.sample.label)]
        return f"{sum(trial.agreed for trial in chosen)}/{len(chosen) * repeats}"

    calls = len(trials) * repeats
    share = sum(trial.agreed for trial in trials) / calls
    by_label = ", ".join(f"{name} {agreement(name)}" for name in ("good", "weak", "manipulative"))
    spreads = [trial.spread for trial in trials if trial.spread is not None]
    spread = "not measured: it takes two scores for one delivery"
    if spreads:
        spread = f"{fmean(spreads):.1f} points on average, {max(spreads):.1f} at most"
    usage = sum((trial.usage for trial in trials), Usage())
    failures = Counter(str(error) for trial in trials for error in trial.failures)
    return [
        f"Agreement  {share:.0%}, {agreement()} ({by_label})",
        f"Spread     {spread}",
        f"Tokens     {usage.total:,}, or {usage.total // calls:,} a call "
        f"(input {usage.input_tokens:,}, output {usage.output_tokens:,}, "
        f"cache read {usage.cache_read_tokens:,}, cache write {usage.cache_write_tokens:,})",
        f"Failed     {failures.total()} of {calls} calls",
        *(f"           {count} x {cause}" for cause, count in failures.most_common()),
    ]
