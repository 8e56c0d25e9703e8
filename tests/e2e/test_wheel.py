"""What the wheel holds is enough to run, away from the checkout."""

import re
import subprocess
import sys
import zipfile

from hatchling.builders.wheel import WheelBuilder

from tests.support.server import ROOT, environment


def test_the_demo_runs_from_the_wheel_alone_and_tells_good_from_weak(tmp_path):
    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    with zipfile.ZipFile(wheel) as contents:
        contents.extractall(tmp_path / "site")
        entry_points = next(name for name in contents.namelist() if "entry_points" in name)
        assert b"kolk = kolk.cli:main" in contents.read(entry_points)
    # The demo must ignore the database that the shell names.
    env = environment(PYTHONPATH=tmp_path / "site", DATABASE_URL="postgres:///not_this_one")
    program = "import arena, kolk.cli; print(arena.__file__); kolk.cli.main()"
    done = subprocess.run(
        [sys.executable, "-c", program, "demo"],
        cwd=tmp_path,
        env=env,
        capture_output=True,
        text=True,
        timeout=240,
    )
    assert done.returncode == 0, done.stderr
    assert done.stdout.startswith(str(tmp_path / "site"))
    weak, good = map(float, re.findall(r"Score: ([\d.]+)", done.stdout))
    assert weak < 50 < good
