"""Why a zip was refused."""


class BadArchive(Exception):
    """The zip cannot be used. The message gives the cause and the fix."""
