"""The names in a zip, which older tools write in a code page that they do not record."""

import re
import struct
import unicodedata
import zlib
from collections.abc import Collection, Sequence
from zipfile import ZipInfo

_UTF8_FLAG = 0x800
_UNICODE_PATH_FIELD = 0x7075

# Each code page, with what a wrong guess at it looks like. The first that shows no sign wins.
_NOT_WESTERN = (
    r"[^\0-\x7fÀ-ÖØ-öø-ÿŒœŠšŽžºª¿¡–—’€]|[a-z][À-Þ]|[^\0-\x7f]{4}"
    r"|(?<![^/\\])(?:[^\0-\x7f]{2,3}[./\\]|[^\0-\x7f]\\)"  # A name of accented letters alone.
)
_NOT_JAPANESE = r"[^\0-\x7f\u3000-\u30ff\u4e00-\u9fff\uff01-\uff5e]"
_CODE_PAGES = [
    (encoding, re.compile(wrong))
    for encoding, wrong in (
        ("cp437", _NOT_WESTERN),
        ("cp1252", _NOT_WESTERN),
        ("cp850", _NOT_WESTERN),
        ("cp932", _NOT_JAPANESE + r"|\A[^\u3040-\u30ff]*\Z"),
        ("cp866", r"[^\0-\x7fА-яЁё№]|[а-я][А-Я]|[A-Za-z][А-я]|[А-я][A-Za-z]"),
        ("gb2312", _NOT_JAPANESE),
        ("cp932", _NOT_JAPANESE),
    )
]


def entry_names(entries: Sequence[ZipInfo], named: Collection[str]) -> list[str]:
    """Each entry's name as its author saw it. The task's `named` paths settle a doubt."""
    names = [_stated_name(entry) for entry in entries]
    legacy = [name for name in names if isinstance(name, bytes)]
    encoding = _code_page(b"/".join(legacy), named) if legacy else "utf-8"
    return [name.decode(encoding) if isinstance(name, bytes) else name for name in names]


def raw_name(entry: ZipInfo) -> bytes:
    return entry.orig_filename.encode("utf-8" if entry.flag_bits & _UTF8_FLAG else "cp437")


def _stated_name(entry: ZipInfo) -> str | bytes:
    """The name, or its bytes if nothing says how to read them."""
    raw = raw_name(entry)
    try:
        # macOS and Linux tools write UTF-8 without setting the flag for it.
        return (_unicode_path(entry.extra, raw) or raw).decode()
    except UnicodeDecodeError:
        return raw


def _unicode_path(extra: bytes, raw: bytes) -> bytes | None:
    """Info-ZIP's extra field, which holds only while its checksum fits the plain name."""
    position = 0
    while position + 4 <= len(extra):
        kind, size = struct.unpack_from("<HH", extra, position)
        field = extra[position + 4 : position + 4 + size]
        if kind == _UNICODE_PATH_FIELD and field[:5] == struct.pack("<BI", 1, zlib.crc32(raw)):
            return field[5:]
        position += 4 + size
    return None


def _code_page(names: bytes, named: Collection[str]) -> str:
    expected = {part for path in named for part in path.split("/") if not part.isascii()}
    plausible = []
    for encoding, wrong in _CODE_PAGES:
        try:
            text = names.decode(encoding)
        except UnicodeDecodeError:
            continue
        if expected and expected & set(re.split(r"[/\\]", unicodedata.normalize("NFC", text))):
            return encoding
        if not wrong.search(text):
            plausible.append(encoding)
    return plausible[0] if plausible else "cp437"
