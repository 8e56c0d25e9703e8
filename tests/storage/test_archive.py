import bz2
import gzip
import io
import random
import struct
import tarfile
import tracemalloc
import zipfile
import zlib
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from storage.archive import BadArchive, open_archive
from storage.building import build_zip
from storage.limits import MAX_FILES, MAX_ZIP_BYTES, MB
from tests.storage.zips import Entry, raw_zip, read_all

seeded = settings(derandomize=True, deadline=None, database=None)
FILES = {"report.md": b"# Report\n" * 20, "src/main.py": b"print(1)\n", "empty": b""}
METHODS = [zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED, zipfile.ZIP_BZIP2, zipfile.ZIP_LZMA]


def zipped(files, method=zipfile.ZIP_DEFLATED, comment=b""):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", method) as archive:
        archive.comment = comment
        for name, content in files.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def tarred(content):
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode="w") as archive:
        entry = tarfile.TarInfo("inner.zip")
        entry.size = len(content)
        archive.addfile(entry, io.BytesIO(content))
    return buffer.getvalue()


@contextmanager
def memory_under(limit):
    tracemalloc.start()
    try:
        yield
        assert tracemalloc.get_traced_memory()[1] < limit
    finally:
        tracemalloc.stop()


@pytest.mark.parametrize("method", METHODS)
def test_each_compression_method_reads_back(method):
    files = {**FILES, "long": bytes(600_000) + random.Random(0).randbytes(300_000)}
    assert read_all(zipped(files, method)) == files


def test_a_zip_from_macos_reads_like_a_clean_one():
    clutter = {"w/": b"", "w/.DS_Store": b"x", "w/Icon\r": b"", "__MACOSX/w/._report.md": b"x"}
    assert read_all(zipped({f"w/{path}": data for path, data in FILES.items()} | clutter)) == FILES


def test_a_zip_from_windows_reads_like_a_clean_one():
    entries = [Entry(f"w/{path}".replace("/", "\\").encode(), data) for path, data in FILES.items()]
    assert read_all(raw_zip(Entry(b"w\\src\\", b""), *entries, Entry(b"w\\Thumbs.db"))) == FILES


def test_dot_folders_comments_and_a_self_extractor_stub_do_not_matter():
    files = {"./": b"", **{f"./{path}": data for path, data in FILES.items()}}
    assert read_all(b"MZ stub" + zipped(files, comment=b"made today")) == FILES


def test_a_folder_that_the_task_names_is_kept():
    assert list(read_all(zipped({"src/main.py": b""}), ["src/*.py"])) == ["src/main.py"]


def test_zip64_reads_back(monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(zipfile, "ZIP64_LIMIT", 1)
        data = zipped(FILES, zipfile.ZIP_STORED)
    assert b"PK\6\6" in data
    assert read_all(data) == FILES


def test_a_zip_written_to_a_pipe_reads_back():
    class Pipe(io.BytesIO):
        def seek(self, *args):
            raise OSError

    pipe = Pipe()
    with zipfile.ZipFile(pipe, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("a.md", "sizes follow the data")
    assert read_all(pipe.getvalue()) == {"a.md": b"sizes follow the data"}


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("menú año.md", "utf-8"),
        ("menú año.md", "cp437"),
        ("menú año.md", "cp1252"),
        ("Größe.txt", "cp437"),
        ("résumé.md", "cp1252"),
        ("promoção.md", "cp850"),
        ("Отчёт за май.md", "cp866"),
        ("報告書のまとめ.md", "cp932"),
        ("予定表.md", "cp932"),
        ("项目报告.md", "gb2312"),
    ],
)
def test_names_in_a_legacy_code_page_are_read(name, encoding):
    assert list(read_all(raw_zip(Entry(name.encode(encoding))))) == [name]


def test_a_name_in_the_task_settles_an_ambiguous_code_page():
    data = raw_zip(Entry("Índice.md".encode("cp850")))
    assert list(read_all(data, ["Índice.md"])) == ["Índice.md"]


def test_decomposed_names_and_the_unicode_path_field_are_read():
    field = struct.pack("<BI", 1, zlib.crc32(b"_.md")) + "ő.md".encode()
    extra = struct.pack("<HH", 0x7075, len(field)) + field
    data = raw_zip(Entry(b"_.md", extra=extra), Entry("u\u0301.md".encode(), flags=0x800))
    assert set(read_all(data)) == {"ő.md", "ú.md"}


@pytest.mark.parametrize(
    ("cause", "data"),
    [
        ("is empty", b""),
        ("not a zip", b"hello"),
        ("gzip", gzip.compress(b"hello", mtime=0)),
        ("tar file", tarred(zipped(FILES))),
        ("truncated", zipped(FILES)[:-30]),
        ("truncated", zipped(FILES)[:3]),
        ("truncated", raw_zip(Entry(b"a.docx", zipped(FILES)))[:-70]),
        ("no files", raw_zip()),
        ("no files", raw_zip(Entry(b"w/", b""), Entry(b"w/.DS_Store"))),
        ("password", raw_zip(Entry(b"a", flags=1, method=99))),
        ("symbolic link", raw_zip(Entry(b"a", b"b", mode=0o120777))),
        ("climbs", raw_zip(Entry(b"../a"))),
        ("climbs", raw_zip(Entry(b"a"), Entry(b"..\\b\\", b""))),
        ("absolute", raw_zip(Entry(b"/a"))),
        ("control character", raw_zip(Entry(b"a.md\0.exe"))),
        ("'a' twice", raw_zip(Entry(b"a"), Entry(b"./a"))),
        ("'a' and 'A'", raw_zip(Entry(b"a"), Entry(b"A"))),
        ("'a' and 'a/b'", raw_zip(Entry(b"a"), Entry(b"a/b"))),
        ("method 9", raw_zip(Entry(b"a", method=9))),
        ("unpacks to", raw_zip(Entry(b"a", size=600 * MB), Entry(b"b", size=600 * MB))),
        ("overlap", raw_zip(Entry(b"a"), Entry(b"b", offset=0))),
        ("outside", raw_zip(Entry(b"a"), Entry(b"b", offset=10**6))),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_zip_is_refused_before_anything_is_unpacked(cause, data):
    with pytest.raises(BadArchive, match=cause):
        open_archive(io.BytesIO(data))


@pytest.mark.parametrize(
    ("cause", "entry"),
    [
        ("checksum", Entry(b"a", checksum=1)),
        ("cut short", Entry(b"a", size=99)),
        ("larger", Entry(b"a", size=0)),
        ("header", Entry(b"a", header_name=b"b")),
        *(("cannot be unpacked", Entry(b"a", packed=b"\xff" * 20, method=m)) for m in METHODS[1:]),
    ],
)
def test_a_damaged_member_fails_both_verifying_and_reading(cause, entry):
    archive = open_archive(io.BytesIO(raw_zip(entry)))
    with pytest.raises(BadArchive, match=f"'a' is damaged.*{cause}"):
        archive.verify()
    with pytest.raises(BadArchive, match=cause):
        archive.open("a").read(4)


def test_the_file_limit_is_exact():
    entries = [Entry(b"%d" % number) for number in range(MAX_FILES)]
    assert len(open_archive(io.BytesIO(raw_zip(*entries, Entry(b".DS_Store")))).sizes) == MAX_FILES
    with pytest.raises(BadArchive, match="more than 10,000 files"):
        open_archive(io.BytesIO(raw_zip(*entries, Entry(b"more"))))


def test_a_zip_past_the_size_limit_is_refused(tmp_path):
    with (tmp_path / "large.zip").open("w+b") as file:
        file.truncate(MAX_ZIP_BYTES + 1)
        with pytest.raises(BadArchive, match="limit is 200 MB"):
            open_archive(file)


@pytest.mark.parametrize("count", [100_000, 600_000])
def test_a_giant_list_of_files_is_refused_without_loading_it(count):
    listing = (b"PK\1\2" + bytes(42)) * count
    file = io.BytesIO(listing + struct.pack("<4s4x2H2I2x", b"PK\5\6", 1, 1, len(listing), 0))
    with memory_under(8 * MB), pytest.raises(BadArchive, match="10,000 files"):
        open_archive(file)


@pytest.mark.parametrize("method", [zipfile.ZIP_DEFLATED, zipfile.ZIP_BZIP2])
def test_a_member_that_lies_about_its_size_is_not_inflated(method):
    zeros = bytes(16 * MB)
    packed = bz2.compress(zeros, 1) if method == zipfile.ZIP_BZIP2 else zlib.compress(zeros, 1, -15)
    archive = open_archive(io.BytesIO(raw_zip(Entry(b"a", packed=packed, method=method))))
    with memory_under(4 * MB), pytest.raises(BadArchive, match="larger than the zip says"):
        archive.open("a").read()


def test_a_large_member_is_streamed():
    file = io.BytesIO(raw_zip(Entry(b"a", bytes(16 * MB))))
    with memory_under(4 * MB):
        archive = open_archive(file)
        archive.verify()
        member = archive.open("a")
        assert sum(map(len, iter(lambda: member.read(65536), b""))) == 16 * MB


def test_threads_may_share_an_archive():
    files = {str(seed): random.Random(seed).randbytes(600_000) for seed in range(8)}
    archive = open_archive(io.BytesIO(build_zip(files)))
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(lambda path: archive.open(path).read(), files)) == [*files.values()]


def test_a_failing_disk_is_not_blamed_on_the_zip():
    class Failing(io.BytesIO):
        def read(self, size=-1):
            if self.tell():
                raise OSError("disk gone")
            return super().read(size)

    with pytest.raises(OSError, match="disk gone"):
        open_archive(Failing(zipped(FILES)))


@seeded
@given(st.dictionaries(st.text("abñ字 -", min_size=1).map("f{}".format), st.binary(), min_size=1))
def test_whatever_is_built_reads_back(files):
    assert read_all(build_zip(files)) == files


@settings(seeded, max_examples=200)
@given(
    st.sampled_from([zipped(FILES, method) for method in METHODS]),
    st.lists(st.tuples(st.integers(0, 600), st.integers(0, 255)), min_size=1, max_size=3),
)
def test_a_corrupted_zip_is_refused_or_gives_true_contents(data, changes):
    corrupted = bytearray(data)
    for position, byte in changes:
        corrupted[position % len(data)] = byte
    try:
        files = read_all(bytes(corrupted))
    except BadArchive as error:
        assert str(error).isprintable()
    else:
        assert set(files.values()) <= set(FILES.values())
