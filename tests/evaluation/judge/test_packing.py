import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from evaluation.delivery import MemoryDelivery
from evaluation.judge.packing import BUDGET, MAX_FILES, MAX_LISTED, pack_files

PNG = b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR" + bytes(range(256))


def pack(files, **options):
    return pack_files(MemoryDelivery(files), **options)


def test_the_summary_comes_first_then_wanted_files_then_the_rest_from_the_top():
    names = ["yarn.lock", "a/deep.py", "b.md", "z/report.md", "SUBMISSION.md"]
    packed = pack(dict.fromkeys(names, "text"), wanted=["z/report.md"])
    assert list(packed.texts) == ["SUBMISSION.md", "z/report.md", "b.md", "a/deep.py", "yarn.lock"]
    assert packed.left_out == {}


def test_a_binary_is_listed_and_an_empty_file_is_shown():
    packed = pack({"logo.png": PNG, "empty.txt": ""})
    assert packed.texts == {"empty.txt": ""}
    assert packed.listing() == [f"logo.png: not shown, binary; it has {len(PNG)} bytes"]


def test_a_huge_file_does_not_push_out_the_work_beside_it():
    packed = pack({"a.log": "noise " * 500_000, "report.md": "word " * 5_000})
    assert packed.texts["report.md"] == "word " * 5_000
    assert packed.listing() == ["a.log: cut after 95,000 characters; it has 3,000,000 bytes"]


def test_a_huge_summary_leaves_half_of_the_room_to_the_work():
    packed = pack({"SUBMISSION.md": "s" * 500_000, "work.py": "w" * 500_000})
    assert [len(text) for text in packed.texts.values()] == [BUDGET // 2, BUDGET // 2]


def test_generated_files_get_only_what_is_left():
    packed = pack({"node_modules/x/index.js": "x" * 100_000, "app.js": "a" * 110_000})
    assert [len(text) for text in packed.texts.values()] == [110_000, 10_000]


def test_ten_thousand_files_give_a_bounded_prompt():
    packed = pack({f"{n:05}.txt": "tiny" for n in range(10_000)})
    assert len(packed.texts) == MAX_FILES
    assert packed.listing()[MAX_LISTED:] == [f"and {10_000 - MAX_FILES - MAX_LISTED:,} more files"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-32", "cp1252"])
@pytest.mark.parametrize("shift", range(4))
def test_a_long_file_reads_the_same_however_it_was_saved_and_wherever_it_is_cut(encoding, shift):
    line = "Señor, ¿un café?\n" if encoding == "cp1252" else "ñ😀😀é😀\n"
    text = "x" * shift + line * 5_000
    packed = pack({"a.txt": text.replace("\n", "\r\n").encode(encoding)}, budget=3_000)
    assert packed.texts == {"a.txt": text[:3_000]}


@settings(derandomize=True, max_examples=60, deadline=None)
@given(
    st.dictionaries(
        st.sampled_from(["SUBMISSION.md", "wanted.md", "a.md", "b.md", "c/d.py", "uv.lock"]),
        st.integers(0, 12_000),
    )
)
def test_the_budget_holds_and_whatever_is_not_read_whole_is_reported(lengths):
    files = {path: "é" * length for path, length in lengths.items()}
    packed = pack(files, wanted=["wanted.md"], budget=10_000)
    assert sum(map(len, packed.texts.values())) <= 10_000
    assert set(packed.left_out) == {path for path in files if packed.texts.get(path) != files[path]}
    if sum(lengths.values()) <= 10_000:
        assert packed.texts == files
