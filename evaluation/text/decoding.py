"""Bytes to text, however the file was saved."""

import codecs
import re

# UTF-32 comes first, since its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
# Tabs, line ends, form feeds and the escape of terminal colours are at home in text.
_CONTROLS = dict.fromkeys([*range(0x09), *range(0x0E, 0x1B), *range(0x1C, 0x20)])
_STRAY_BYTES = {
    0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(128, 256)
}
_STRAY = re.compile("[\udc80-\udcff]")
_PRINTABLE_ASCII = re.compile(r"[\t\n\r -~]")
_SAMPLE = 4096


def decode(data: bytes) -> str | None:
    """The text with LF line ends and no byte-order mark or NUL, or None for a binary file."""
    if data.startswith(b"%PDF-"):  # The one common binary format that can be all printable.
        return None
    text = _wide(data)
    if text is None:
        text = _narrow(data.removeprefix(codecs.BOM_UTF8))
    text = text.lstrip("\ufeff").removesuffix("\x1a")  # DOS tools end a file with Ctrl-Z.
    if _is_binary(text):
        return None
    return text.replace("\0", "").replace("\r\n", "\n").replace("\r", "\n")


def _is_binary(text: str) -> bool:
    """Random bytes are a tenth control characters; text has at most a stray one."""
    sample = text[: 16 * _SAMPLE]
    return (len(sample) - len(sample.translate(_CONTROLS))) * 50 > len(sample)


def _wide(data: bytes) -> str | None:
    """UTF-16 or UTF-32, known by its mark or by the zero bytes that pad its ASCII characters."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return data.decode(encoding, "replace")
    sample = data[:_SAMPLE]
    if b"\0" not in sample:
        return None
    best, most = None, 0
    for _, encoding in _MARKS:
        try:
            text = codecs.getincrementaldecoder(encoding)().decode(sample, len(data) <= _SAMPLE)
        except UnicodeDecodeError:
            continue
        plain = len(_PRINTABLE_ASCII.findall(text))
        readable = "".join(text.split()).replace("\u200d", "").isprintable()
        if plain > most and (plain * 2 > len(text) or (readable and plain * 12 > len(text))):
            best, most = encoding, plain
    return data.decode(best, "replace") if best else None


def _narrow(data: bytes) -> str:
    try:
        return data.decode()
    except UnicodeDecodeError:
        text = data.decode(errors="surrogateescape")
    stray = _STRAY.subn("", text)[1]
    sound = len(text) - len(text.encode("ascii", "ignore")) - stray
    # UTF-8 with a few bytes pasted in from elsewhere keeps the characters that are sound.
    return text.translate(_STRAY_BYTES) if sound > stray else data.decode("cp1252", "replace")
