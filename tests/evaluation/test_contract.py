import pytest

from evaluation.contract import parse_contract
from evaluation.problems import Invalid

RAW = {
    "required_files": [{"path": "report.md", "max_size_kb": 2, "description": "The findings"}],
    "required_patterns": [{"glob": "{src,lib}/**/*.py", "min_files": 2}],
    "optional_files": [{"path": "notes.txt", "max_size_kb": 1}],
    "max_total_size_mb": 0.5,
}
GOOD = {"report.md": 2048, "src/a.py": 0, "lib/b/c.py": 10, "extra.bin": 100}


def test_a_delivery_at_the_limits_keeps_the_contract():
    assert parse_contract(RAW).violations(GOOD) == []


def test_no_contract_asks_for_nothing():
    assert parse_contract(None) == parse_contract({})
    assert parse_contract(None).violations({"a": 10**9}) == []


def test_every_violation_is_listed_with_its_fix():
    sizes = {"Report.md": 1, "notes.txt": 1025, "src/a.py": 600_000}
    missing, large, few, total = (item.message for item in parse_contract(RAW).violations(sizes))
    assert '"report.md" is missing. If it is "Report.md"' in missing
    assert '"notes.txt" has 1,025 bytes' in large
    assert "Found 1 file matching" in few and "at least 2" in few
    assert "0.5 MB" in total


def test_a_contract_survives_storage():
    assert parse_contract(RAW).to_json() == RAW
    assert parse_contract(parse_contract(None).to_json()) == parse_contract(None)


def test_named_paths_cover_files_and_globs():
    named = parse_contract(RAW).named_paths()
    assert named == ["report.md", "notes.txt", "src/**/*.py", "lib/**/*.py"]


@pytest.mark.parametrize(
    ("raw", "places"),
    [
        ([], [""]),
        ({"required_files": "a.md"}, [".required_files"]),
        ({"required_file": []}, [".required_file"]),
        ({"required_files": ["a.md", {}]}, [".required_files[0]", ".required_files[1].path"]),
        ({"required_files": [{"path": "../a"}]}, [".required_files[0].path"]),
        ({"required_files": [{"path": "a"}, {"path": "./A"}]}, [".required_files[1].path"]),
        (
            {"optional_files": [{"path": "a", "max_size_kb": True}]},
            [".optional_files[0].max_size_kb"],
        ),
        (
            {"required_patterns": [{"glob": "*", "min_files": -1}]},
            [".required_patterns[0].min_files"],
        ),
        ({"max_total_size_mb": float("nan")}, [".max_total_size_mb"]),
    ],
)
def test_a_bad_contract_is_refused_at_each_place(raw, places):
    with pytest.raises(Invalid) as caught:
        parse_contract(raw)
    found = [problem.field for problem in caught.value.problems]
    assert found == [f"submission_contract{place}" for place in places]
