"""Wiring: settings, entry points, the embedded stack, the command line and the client."""

__version__ = "0.1.0"
