"""Taking the answer of a poster's service: a score, or the reason why there is none."""

from typing import Any
from uuid import UUID

from rest_framework import serializers

from arena.api import fields
from arena.api.errors import ApiError, invalid_field
from arena.external.credentials import read_callback_token
from arena.submissions import documents, lifecycle
from arena.tasks.selectors import get_task
from evaluation.outcome import Dimension, EvaluatorError, Outcome
from evaluation.rubric import MAX_CRITERIA, Criterion
from evaluation.text.folding import fold

_OPTIONAL: dict[str, Any] = {"required": False, "allow_null": True}


class Score(serializers.FloatField):
    def to_internal_value(self, data: Any) -> float:
        if isinstance(data, bool) or not isinstance(data, int | float) or not 0 <= data <= 100:
            raise serializers.ValidationError("Must be a number from 0 to 100.")
        return round(float(data), 2)


class ExternalDimension(serializers.Serializer):
    criterion_name = fields.Line(max_length=200)
    score = Score()
    reasoning = fields.Text(max_length=10_000, allow_blank=True, **_OPTIONAL)


class ExternalAnswer(serializers.Serializer):
    callback_token = fields.Text()
    final_score = Score(**_OPTIONAL)
    reasoning = fields.Text(max_length=10_000, allow_blank=True, **_OPTIONAL)
    dimensions = serializers.ListField(
        child=ExternalDimension(), max_length=MAX_CRITERIA, **_OPTIONAL
    )
    # Of any length: a service that fails should not also have to trim its traceback.
    error_message = fields.Text(allow_blank=True, **_OPTIONAL)
    retry = serializers.BooleanField(**_OPTIONAL)


def accept_answer(submission_id: UUID, body: dict[str, Any]) -> dict[str, Any]:
    """End the try that the body's token names. A refused body leaves the token good."""
    lease = read_callback_token(submission_id, body.get("callback_token"))
    answer = fields.validated(ExternalAnswer, body)
    if (answer.get("final_score") is None) == (not answer.get("error_message")):
        raise invalid_field("final_score", "Give either final_score or error_message.")
    if answer.get("error_message"):
        result: Outcome | EvaluatorError = EvaluatorError(
            f"The poster's evaluator reported: {answer['error_message']}",
            retry=bool(answer.get("retry")),
        )
    else:
        result = _outcome(answer, get_task(documents.load(submission_id)["task_id"]).rubric)
    if not lifecycle.settle(lease, result):
        raise ApiError(
            409,
            "WRONG_STATUS",
            "This token's try is over: it was answered, timed out or was cancelled. "
            "If there is another try, its call brings a new token.",
        )
    document = documents.document(documents.load(submission_id), as_poster=True)
    return {
        "submission_id": submission_id,
        **{name: document[name] for name in ("status", "stage", "evaluated")},
        "final_score": document["scores"] and document["scores"]["final_score"],
    }


def _outcome(answer: dict[str, Any], rubric: list[Criterion]) -> Outcome:
    criteria = {fold(criterion.name): criterion for criterion in rubric}
    dimensions = []
    for given in answer.get("dimensions") or ():
        name = given["criterion_name"]
        # One that the rubric lacks is still feedback, so it is shown, with no weight.
        criterion = criteria.get(fold(name)) or Criterion(name, "", weight=0, position=0)
        dimensions.append(
            Dimension(
                criterion.name,
                criterion.description,
                criterion.weight,
                given["score"],
                given.get("reasoning") or "",
            )
        )
    return Outcome(
        final_score=answer["final_score"],
        judge="external",
        dimensions=dimensions,
        notes=[answer["reasoning"]] if answer.get("reasoning") else [],
    )
