"""What the agent reads after a miss."""

from kolk.play.records import Try


def brief_with_feedback(brief: str, missed: Try) -> str:
    """It stands alone, since the agent is a new process that remembers nothing."""
    return (
        f"{brief.rstrip()}\n\n---\n\n"
        "# Your previous delivery did not pass\n\n"
        f"<previous_delivery>\n{missed.delivery}\n</previous_delivery>\n\n"
        "## Feedback\n\n"
        f"{_feedback(missed)}\n\n"
        "Write the whole delivery again, with these points put right.\n"
    )


def _feedback(missed: Try) -> str:
    result = missed.result
    if result is None:
        return missed.problem
    points = [
        *(f"{item.label}: {item.reason}" for item in result.feedback_checklist if not item.passed),
        *(f"{flag.meaning} {flag.action}" for flag in result.flag_explanations),
        *(f"{each.field} scored {each.score:g}: {each.reason}" for each in result.field_scores),
    ]
    return "\n".join([result.summary, "", *(f"- {point}" for point in points)]).rstrip()
