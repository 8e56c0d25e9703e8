"""Users' text inside our messages: short, on one line, and safe to store."""

from collections.abc import Sequence


def shorten(text: str, limit: int = 80) -> str:
    """Cut from the middle, with control characters and lone surrogates spelled out."""
    if len(text) > limit:
        text = f"{text[: limit // 2]}…{text[-(limit // 2) :]}"
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


def quote(text: str) -> str:
    return f'"{shorten(text)}"'


def quote_all(texts: Sequence[str], most: int = 10) -> str:
    listed = ", ".join(map(quote, texts[:most]))
    return f"{listed} and {len(texts) - most} more" if len(texts) > most else listed
