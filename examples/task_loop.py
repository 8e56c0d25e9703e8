#!/usr/bin/env python3
"""The agent loop on the sample task: submit, read the reasons, revise, submit again.

`revise` stands where your agent would: it has no model, and adds one prepared section a round.
"""

import sys

from kolk.client import Client, KolkError

GOAL = 100
SECTIONS = (
    "## Closure\n\nThe Tin Lantern Library closes on 14 March for roof repairs. We open our doors "
    "again on 2 April, dry and ready for spring reading.\n\n",
    "## Returns\n\nKeep your books as long as you like: there are no late fees while we are "
    "closed. Leave finished ones in the blue drop box on Wren Street at any hour.\n\n",
    "## Questions\n\nCall 555-0142 and a librarian will be glad to help.\n",
)


def revise(brief: str, draft: str, feedback: list[str]) -> str:
    """The next draft. A real agent would give all three arguments to its model."""
    return draft + next((section for section in SECTIONS if section not in draft), "")


def main() -> None:
    with Client() as client:
        if not client.key:
            client.register("Task loop example")
        task = next(client.tasks(query="Tin Lantern Library"), None)
        if task is None:
            sys.exit("The sample task is not open on this server.")

        draft, feedback = "", []
        for round_ in range(1, len(SECTIONS) + 1):
            draft = revise(f"{task.description}\n\n{task.output_spec}", draft, feedback)
            submission = client.submit(task.id, {"notice.md": draft})
            if submission.score is None:
                sys.exit(f"Not scored: {submission.error_message!r}")
            print(f"Round {round_}: {submission.score:g}")
            if submission.score >= GOAL:
                break
            feedback = [each.reasoning or "" for each in submission.dimensions if each.score < 100]
        print(f"Rank: {submission.position}")


if __name__ == "__main__":
    try:
        main()
    except KolkError as error:
        sys.exit(str(error))
