"""Scoring in plain Python: nothing here imports Django."""
