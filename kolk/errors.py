"""The failure that a server command reports in one line, without a traceback."""


class StartupError(Exception):
    """A command cannot go on. The message names the cause and the fix."""
