#!/usr/bin/env python3
"""A ladder agent on the anthropic SDK: the brief comes on standard input, the delivery goes out.

    ANTHROPIC_API_KEY=... kolk play --agent "python examples/anthropic_agent.py"

Each run makes one paid call. After a miss, `kolk play` puts the feedback on standard input too.
"""

import os
import re
import sys

import anthropic

MODEL = os.environ.get("ANTHROPIC_MODEL", "claude-sonnet-5-5")
SYSTEM = (
    "You deliver work for a client, and your reply is handed over exactly as you write it. Reply "
    "with the delivery alone: no preface, no closing note, no code fence around it. Write in the "
    "language that the brief asks for, follow its format, keep its facts exactly as written, and "
    "invent no prices, dates or contact details."
)


def unfenced(text: str) -> str:
    """Models like to wrap JSON in a code fence, which L5 refuses."""
    fenced = re.fullmatch(r"```\w*\n((?:(?!```).)*)\n```", text.strip(), re.DOTALL)
    return fenced[1] if fenced else text


def main() -> None:
    if not os.environ.get("ANTHROPIC_API_KEY"):
        sys.exit("Set ANTHROPIC_API_KEY to the key that this agent may spend.")
    try:
        message = anthropic.Anthropic(timeout=180).messages.create(
            model=MODEL,
            max_tokens=8000,
            system=SYSTEM,
            messages=[{"role": "user", "content": sys.stdin.buffer.read().decode()}],
        )
    except anthropic.APIStatusError as error:
        sys.exit(f"The model API answered {error.status_code}. Check the key and ANTHROPIC_MODEL.")
    except anthropic.APIError as error:
        sys.exit(f"The model API cannot be reached: {error}")
    if message.stop_reason != "end_turn":
        sys.exit(f"The model stopped early: {message.stop_reason}.")
    text = "".join(block.text for block in message.content if block.type == "text")
    sys.stdout.buffer.write(unfenced(text).encode())


if __name__ == "__main__":
    main()
