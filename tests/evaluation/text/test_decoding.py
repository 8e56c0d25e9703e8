import codecs
import gzip
import random
import struct

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from evaluation.text.decoding import decode

MENU = "## Menú\n“Piña” à la crème – 12 €\nÚltima línea\n"
WIDE = ["utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"]


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-32", "cp1252", *WIDE])
def test_a_file_reads_the_same_however_it_was_saved(encoding, newline):
    assert decode(MENU.replace("\n", newline).encode(encoding)) == MENU


@pytest.mark.parametrize("mark", ["", "\ufeff"])
@pytest.mark.parametrize("encoding", WIDE)
@pytest.mark.parametrize(
    "text", ["ok", "Привет, как ваши дела?\n", "# 菜单\n一个面包\n", "Hi 👋\n"]
)
def test_wide_encodings_are_recognised_in_any_script(text, encoding, mark):
    assert decode((mark + text).encode(encoding)) == text


@pytest.mark.parametrize(
    ("data", "text"),
    [
        (b"", ""),
        (codecs.BOM_UTF8 * 2 + b"twice", "twice"),
        (b"from DOS\r\n\x1a", "from DOS\n"),
        (b"\x1b[32mok\x1b[0m", "\x1b[32mok\x1b[0m"),
        ("piña y limón, ".encode() + "café".encode("cp1252"), "piña y limón, café"),
        ("“CAFÉ” y té".encode("cp1252"), "“CAFÉ” y té"),
        (b"word " * 20 + b"\0end", "word " * 20 + "end"),
        ("cut".encode("utf-16")[:-1], "cu\ufffd"),
    ],
)
def test_untidy_files_keep_their_text(data, text):
    assert decode(data) == text


@pytest.mark.parametrize(
    "data",
    [
        b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR",
        b"%PDF-1.4\n1 0 obj",
        b"\0" * 64,
        b"\0\1\2\3",
        gzip.compress(b"hello", mtime=0),
        struct.pack("<200H", *range(200)),
        *(random.Random(seed).randbytes(2000) for seed in range(5)),
    ],
    ids=lambda data: data[:6].hex(),
)
def test_binary_files_are_not_text(data):
    assert decode(data) is None


@settings(derandomize=True, deadline=None, database=None)
@given(st.sampled_from([b"", codecs.BOM_UTF16_LE, codecs.BOM_UTF32_BE]), st.binary())
def test_whatever_is_decoded_can_be_stored(mark, data):
    stored = (decode(mark + data) or "").encode()
    assert b"\0" not in stored and b"\r" not in stored
