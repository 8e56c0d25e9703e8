"""Finding what an outage left unscored."""

from datetime import datetime

from django.db.models import Count, F, QuerySet
from django.db.models.functions import Left

from arena.submissions.models import Evaluation, Status, Submission


def failures(since: datetime, until: datetime) -> QuerySet[Evaluation]:
    """Evaluator failures that are still their submission's last word.

    They include failed re-evaluations, where the submission reads `completed` with its old score.
    """
    return Evaluation.objects.filter(
        status=Status.EVALUATION_FAILED,
        ended_at__gte=since,
        ended_at__lt=until,
        iteration=F("submission__iteration"),
        submission__task__isnull=False,
        submission__disqualified=False,
    )


def submissions_of(failed: QuerySet[Evaluation]) -> QuerySet[Submission]:
    return Submission.objects.filter(id__in=failed.values("submission_id"))


def commonest_causes(failed: QuerySet[Evaluation]) -> list[tuple[str, int]]:
    causes = failed.annotate(cause=Left("error_message", 200)).values_list("cause")
    return list(causes.annotate(count=Count("id")).order_by("-count", "cause")[:10])
