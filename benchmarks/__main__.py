"""`make bench`, or `make bench ARGS="polls pipeline"` for some of them."""

import os
import sys

from kolk.bootstrap import load_django

# The tests' settings: a throw-away data folder, and none of the shell's services or keys.
os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
import tests.settings  # noqa: F401

load_django()

from benchmarks.suite import main  # noqa: E402

sys.exit(main())
