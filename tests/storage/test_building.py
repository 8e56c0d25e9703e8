import io
import random
import zipfile

from storage.building import build_zip

FILES = {"menú/b.md": b"words " * 1000, "a.bin": random.Random(0).randbytes(5000), "empty": b""}


def test_any_zip_reader_gets_the_files_back():
    with zipfile.ZipFile(io.BytesIO(build_zip(FILES))) as archive:
        assert {name: archive.read(name) for name in archive.namelist()} == FILES


def test_the_bytes_depend_on_neither_order_nor_time():
    data = build_zip(FILES)
    assert data == build_zip(dict(reversed(FILES.items())))
    assert {entry.date_time[0] for entry in zipfile.ZipFile(io.BytesIO(data)).infolist()} == {1980}


def test_only_files_that_shrink_are_deflated():
    archive = zipfile.ZipFile(io.BytesIO(build_zip(FILES)))
    assert [entry.filename for entry in archive.infolist() if entry.compress_type] == ["menú/b.md"]
