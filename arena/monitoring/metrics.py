"""The figures, in Prometheus's terms. All are gauges, since no process keeps a count."""

from collections.abc import Iterator
from datetime import timedelta

from django.conf import settings
from prometheus_client.core import GaugeMetricFamily
from prometheus_client.registry import Collector

from arena import sql
from arena.judging.budget import tokens_used_today
from arena.monitoring import figures
from arena.work.presence import live_workers

WINDOWS = {"5m": timedelta(minutes=5), "1h": figures.HOUR}
_QUEUE_GAUGES = {
    "waiting": "Items that are due and that no worker has claimed.",
    "running": "Items that a worker holds.",
    "slots": "How many items the live workers can run at once.",
    "oldest_wait_seconds": "How long the oldest unclaimed item has been due.",
}


class ArenaCollector(Collector):
    def collect(self) -> Iterator[GaugeMetricFamily]:
        now = sql.database_now()
        yield _gauge("workers", "Workers with a recent heartbeat.", live_workers().count())

        loads = figures.queue_loads(now)
        for name, meaning in _QUEUE_GAUGES.items():
            family = GaugeMetricFamily(f"kolk_queue_{name}", meaning, labels=["queue"])
            for load in loads:
                family.add_metric([load.name], getattr(load, name))
            yield family

        parked = figures.parked()
        yield _gauge("submissions_retrying", "Submissions with a retry ahead.", parked.retrying)
        yield _gauge(
            "submissions_awaiting_external",
            "Submissions that wait for a poster's evaluator.",
            parked.awaiting_external,
        )
        yield _gauge(
            "lease_overdue_seconds",
            "How long ago the oldest lease lapsed without being swept.",
            parked.overdue_seconds,
        )

        family = GaugeMetricFamily(
            "kolk_evaluations_ended",
            "Evaluations that ended within the window.",
            labels=["status", "window"],
        )
        for window, length in WINDOWS.items():
            for status, count in figures.endings_since(now - length).items():
                family.add_metric([status, window], count)
        yield family

        family = GaugeMetricFamily(
            "kolk_time_to_score_seconds",
            "From queued to scored, in the last hour.",
            labels=["percentile"],
        )
        for quantile, seconds in figures.time_to_score(now).items():
            family.add_metric([f"{quantile * 100:g}"], seconds)
        yield family

        yield _gauge("judge_tokens_today", "Model tokens since 00:00 UTC.", tokens_used_today())
        yield _gauge("judge_tokens_budget", "The daily limit.", settings.KOLK_JUDGE_DAILY_TOKENS)


def _gauge(name: str, meaning: str, value: float) -> GaugeMetricFamily:
    return GaugeMetricFamily(f"kolk_{name}", meaning, value=value)
