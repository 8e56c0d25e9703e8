"""Ranks that cost the same on a board of any size."""
