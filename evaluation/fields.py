"""Reading the JSON that a poster wrote, noting every mistake with its place."""

import re
import unicodedata
from collections.abc import Iterator
from difflib import get_close_matches
from typing import Any

from evaluation.globs import alternatives
from evaluation.problems import Problem
from evaluation.text.folding import fold
from evaluation.text.languages import language_code
from evaluation.text.quoting import shorten

# PostgreSQL stores neither NUL nor half of a surrogate pair.
UNSTORABLE = re.compile("[\0\ud800-\udfff]")
MAX_PATH_LENGTH = 255
MAX_PHRASES = 100
MAX_PHRASE_LENGTH = 500


class Fields:
    """One JSON object. A reader that notes a problem returns an empty value, and reading goes on.

    A field that is null counts as absent.
    """

    def __init__(self, raw: dict[str, Any], place: str, problems: list[Problem]) -> None:
        self._raw = raw
        self._place = place
        self._problems = problems
        self._known: list[str] = []

    def refuse(self, key: str, message: str) -> None:
        self._problems.append(Problem(self._place_of(key), message))

    def get(self, key: str) -> Any:
        self._known.append(key)
        return self._raw.get(key)

    def text(self, key: str, longest: int, *, required: bool = True) -> str:
        value = self.get(key)
        if value is None and not required:
            return ""
        return self._text(key, value, longest, required=required)

    def phrase(self, key: str) -> str:
        return self._phrase(key, self.get(key))

    def phrases(self, key: str) -> list[str]:
        value = self.get(key)
        if not isinstance(value, list) or not 1 <= len(value) <= MAX_PHRASES:
            self.refuse(key, f"Give a list of 1 to {MAX_PHRASES} strings.")
            return []
        return [self._phrase(f"{key}[{index}]", item) for index, item in enumerate(value)]

    def flag(self, key: str) -> bool:
        value = self.get(key)
        if value is not None and not isinstance(value, bool):
            self.refuse(key, "Give true or false.")
        return value is True

    def integer(self, key: str, lowest: int, highest: int, *, required: bool = False) -> int | None:
        value = self.get(key)
        if type(value) in (int, float) and lowest <= value <= highest and value == int(value):
            return int(value)
        if required or value is not None:
            self.refuse(key, f"Give a whole number from {lowest} to {highest:,}.")
        return None

    def positive(self, key: str, highest: int, *, required: bool = False) -> float | None:
        value = self.get(key)
        if type(value) in (int, float) and 0 < value <= highest:
            return value
        if required or value is not None:
            self.refuse(key, f"Give a number above 0 and at most {highest:,}.")
        return None

    def language(self, key: str, *, default: str | None = None) -> str:
        value = self.get(key)
        if value is None:
            value = default
        try:
            language_code(value if isinstance(value, str) and len(value) <= 35 else "")
        except ValueError as error:
            self.refuse(key, str(error))
            return ""
        return value.strip()

    def path(self, key: str, *, glob: bool = False) -> str:
        """A path inside the delivery, spelled as the delivery's own paths are."""
        written = self.text(key, MAX_PATH_LENGTH)
        if not written:
            return ""
        path = unicodedata.normalize("NFC", written).replace("\\", "/")
        parts = [part for part in path.split("/") if part not in ("", ".")]
        if not parts or ".." in parts or re.search(r"^/|^[A-Za-z]:|[\x00-\x1f\x7f-\x9f]", path):
            self.refuse(key, "Give a path inside the delivery, such as docs/report.md.")
        elif path.endswith("/"):
            self.refuse(key, "Name a file, not a folder.")
        elif not glob and "*" in path:
            self.refuse(key, "Name one file: a glob is not allowed here.")
        else:
            try:
                alternatives(path)
            except ValueError as error:
                self.refuse(key, str(error))
            else:
                return "/".join(parts)
        return ""

    def objects(self, key: str, most: int, example: str) -> Iterator["Fields"]:
        """The objects of an optional list."""
        value = self.get(key)
        if value is None:
            return
        if not isinstance(value, list) or len(value) > most:
            self.refuse(key, f"Give a list of at most {most} objects such as {example}.")
            return
        for index, item in enumerate(value):
            if isinstance(item, dict):
                yield Fields(item, self._place_of(f"{key}[{index}]"), self._problems)
            else:
                self.refuse(f"{key}[{index}]", f"Give an object such as {example}.")

    def refuse_unread(self, *, only_misspelt: bool = False) -> None:
        """Call last. A misspelt field that was ignored would silently change the scoring."""
        known = list(dict.fromkeys(self._known))
        for key in [shorten(str(key), 40) for key in self._raw if key not in known][:20]:
            if close := get_close_matches(key.lower(), known, 1, 0.8):
                self.refuse(key, f"Unknown field. Did you mean {close[0]}?")
            elif not only_misspelt:
                self.refuse(key, f"Unknown field. The fields here are {', '.join(known)}.")

    def _place_of(self, key: str) -> str:
        return ".".join(filter(None, [self._place, key]))

    def _text(self, key: str, value: object, longest: int, *, required: bool = True) -> str:
        if not isinstance(value, str) or len(value) > longest or (required and not value.strip()):
            self.refuse(key, f"Give a string of {int(required)} to {longest:,} characters.")
        elif UNSTORABLE.search(value):
            self.refuse(key, "Remove the NUL character or lone surrogate.")
        else:
            return value.strip()
        return ""

    def _phrase(self, key: str, value: object) -> str:
        phrase = self._text(key, value, MAX_PHRASE_LENGTH)
        if phrase and not fold(phrase):
            self.refuse(
                key, "Give some words: emphasis marks and invisible characters are ignored."
            )
            return ""
        return phrase
