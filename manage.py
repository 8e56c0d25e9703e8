#!/usr/bin/env python
"""Django's own commands, on the database that `kolk serve` or DATABASE_URL provides."""

import sys

from django.core.management import execute_from_command_line

from kolk.bootstrap import load_django
from kolk.errors import StartupError

if __name__ == "__main__":
    try:
        load_django()
    except StartupError as error:
        sys.exit(f"kolk: {error}")
    execute_from_command_line(sys.argv)
