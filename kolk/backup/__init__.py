"""A server's data as one file: its format, saving it and restoring it."""
